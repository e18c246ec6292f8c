// One "yes" can show that every edge of a long path is needed in an obstruction.
#pragma once

#include <span>

#include "model/instance.hpp"

namespace cplanar {

// The maximal paths whose inner vertices have degree 2, as darts. A path may end where it starts.
Lists ears_of(const ClusteredGraph& graph);

// The graph with two copies of such a path of two edges or more: one lacks the last edge, and the
// other the first. So it contains what is left when any one edge of the path is deleted. It has
// numbers for names, and no outer face.
Instance unrolled(const ClusteredGraph& graph, std::span<const Dart> path);

}  // namespace cplanar
