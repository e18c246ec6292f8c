// Finds a minimal set of edges that is not c-planar.
#pragma once

#include <span>
#include <vector>

#include "solver/obstructions/tester.hpp"

namespace cplanar {

// Of all such sets, the one that ends earliest in the list, and so on backwards. It has the list's
// order, and is empty if the whole list is c-planar. The first `fitting` edges must be c-planar.
// The first `needed` of those are known to be in every such set.
// The time depends on where the set ends, and not on the length of the list.
std::vector<Edge> first_obstruction(Tester& tester, std::span<const Edge> edges, Index fitting = 0,
                                    Index needed = 0);

}  // namespace cplanar
