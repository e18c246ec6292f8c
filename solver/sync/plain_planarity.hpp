// Planarity with no clusters, which needs no skeleton.
#pragma once

#include <optional>

#include "model/budget.hpp"
#include "model/certificate.hpp"
#include "solver/strands.hpp"

namespace cplanar::sync {

// These two pay no heed to the clusters or the rotation.
bool is_planar(const ClusteredGraph& graph);
// A subdivision of K5 or K3,3, if there is one.
std::optional<Refutation> refute_planarity(const ClusteredGraph& graph);

// A saturation or such a refutation, for any embedding. The clustering has only its root.
Evidence decide_planarity(const ClusteredGraph& graph, const Clustering& clustering,
                          Budget& budget);

}  // namespace cplanar::sync
