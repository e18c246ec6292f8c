// Anneals several times, on all cores, from one c-planar subgraph.
#pragma once

#include "optimise/planarize.hpp"
#include "optimise/planarize/drawing.hpp"

namespace cplanar::planarizing {

struct Best {
  Crossings crossings;
  std::string limit;  // what cut the search short, if anything did
};

// The kernel must be c-planar without the `missing` edges. Throws LimitReached if that leaves no
// drawing.
Best search(const Kernel& kernel, const std::vector<Edge>& missing, Index lower_bound,
            double seconds, const PlanarizeOptions& options);

}  // namespace cplanar::planarizing
