// Coordinates replaced by their ranks, so that the tolerance is applied once and all else is exact.
#pragma once

#include <array>
#include <vector>

#include "model/budget.hpp"
#include "model/layout.hpp"

namespace cplanar::checker::geometry {

inline constexpr double tolerance = 1e-6;

using Axis = int;  // 0 for x, 1 for y
constexpr Axis across(Axis axis) { return axis ^ 1; }

using GridPoint = std::array<Index, 2>;

// A closed rectangle, which may be a segment or a point.
struct Block {
  GridPoint low{};
  GridPoint high{};
  Index owner = none;
};

bool meet(const Block& a, const Block& b);

// Its lines have even ranks, which leaves room for a point between any two.
class Grid {
 public:
  Grid() = default;
  Grid(const std::vector<Point>& points, Budget& budget);

  // Only for the points that the grid was made of.
  GridPoint snap(Point point) const;
  Block snap(const Rectangle& rectangle, Index owner = none) const;
  double coordinate(Axis axis, Index rank) const { return lines_[axis][rank / 2]; }

 private:
  std::array<std::vector<double>, 2> lines_;
};

// The top left one and the bottom right one.
std::array<Point, 2> corners(const Rectangle& rectangle);

}  // namespace cplanar::checker::geometry
