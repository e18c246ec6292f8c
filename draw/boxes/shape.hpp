// The angles and bends of a skeleton. Each outline has just four corners, and any number of wires
// may leave one side of a box.
#pragma once

#include "draw/boxes/skeleton.hpp"
#include "draw/boxes/tension.hpp"

namespace cplanar::orthogonal {

// By dart.
struct Shape {
  std::vector<Heading> headings;  // as it leaves its tail
  std::vector<int> angles;        // of its corner
  std::vector<int> turns;         // to the right, up to the middle of its link
  std::int64_t cost = 0;
};

inline constexpr std::int32_t bend_cost = 100;

// It has few bends, and most wires follow the diagram's direction.
Shape shape_of(const Piece& piece, const Skeleton& skeleton, const Choices& choices,
               TensionSolver& solver, Budget& budget);

}  // namespace cplanar::orthogonal
