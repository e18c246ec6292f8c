#pragma once

#include "model/carving.hpp"
#include "model/lists.hpp"

namespace cplanar {

// A narrow carving of a hypergraph, in near-linear time. Each leaf lists its nets, each once; a net
// is cut if it has a leaf on either side. For a dual graph, the nets are the edges.
// The search ends at a width that is `narrow`.
Carving heuristic_carving(const Lists& nets_by_leaf, Index net_count, Index narrow);

// The width that it finds for so many connected leaves of the largest component, by themselves.
Index width_of_sample(const Lists& nets_by_leaf, Index net_count, Index leaf_count);

}  // namespace cplanar
