#pragma once

#include "model/instance.hpp"

namespace cplanar::fuzz {

// Throws a Finding unless Boost.Graph agrees on the graph without its clusters, and the solver
// gives that as its reason.
void compare_planarity(const Instance& instance);

}  // namespace cplanar::fuzz
