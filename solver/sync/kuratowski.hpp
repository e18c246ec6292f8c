#pragma once

#include <optional>

#include "model/instance.hpp"
#include "solver/sync/planarity.hpp"

namespace cplanar::sync {

// The paths of a subdivided K5 or K3,3, in the darts of the graph in which a search from a vertex
// has failed. It takes linear time.
Lists kuratowski_paths(const Planarity& failed);

// A K3,3 whose paths are single edges, which is the usual reason in a small, dense graph and quick
// to find there. None in a large graph.
std::optional<Lists> small_k33(const ClusteredGraph& graph);

}  // namespace cplanar::sync
