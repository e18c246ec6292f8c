#pragma once

#include <array>
#include <vector>

#include "model/index.hpp"

namespace cplanar::sync {

// Operations whose witnesses can all be found in the graph as it was before the first.
struct Round {
  Index first_operation = 0;
  Vertex seed = none;  // where the look started that gave the round's expansions
};

// Why the skeleton has no solution, after all operations. Exactly one of these is there.
struct Contradiction {
  Vertex not_planar = none;  // a vertex of such a component
  bool torus = false;        // the last operation failed
  // A cycle of relations between vertices of degree 3, with odd parity.
  std::vector<Vertex> pipes;
  std::vector<std::array<Vertex, 2>> rigid_pairs;
};

}  // namespace cplanar::sync
