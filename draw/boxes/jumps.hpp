// Adds to a tension problem a cost of each variable that has period 4, and so is not convex. The
// best set of variables to move by one is still a minimum cut.
#pragma once

#include <array>

#include "draw/boxes/tension.hpp"

namespace cplanar::orthogonal {

using PeriodicCost = std::array<std::int32_t, 4>;

// Moves sets up and down while that helps, at most so often. Returns the total cost.
std::int64_t jump(std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                  const std::vector<PeriodicCost>& own_costs, Index most_jumps, Budget& budget);

}  // namespace cplanar::orthogonal
