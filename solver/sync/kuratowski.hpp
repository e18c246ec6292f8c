#pragma once

#include "model/lists.hpp"
#include "solver/sync/planarity.hpp"

namespace cplanar::sync {

// The paths of a subdivided K5 or K3,3, in the darts of the graph in which a search from a vertex
// has failed. It takes linear time.
Lists kuratowski_paths(const Planarity& failed);

}  // namespace cplanar::sync
