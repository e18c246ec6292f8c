#pragma once

#include "model/budget.hpp"
#include "model/certificate.hpp"
#include "model/statistics.hpp"
#include "solver/strands.hpp"

namespace cplanar::sync {

// A saturation or a refutation: for the embedding `given`, or for any if that is null.
// The outer face plays no part.
Evidence decide(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                const Strands& strands, Budget& budget, Statistics& statistics);

// The verdict alone, which is quicker.
bool is_solvable(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                 const Strands& strands, Budget& budget);

}  // namespace cplanar::sync
