// The solver's saturation is any that exists. These are chosen to read well. Their graphs must be
// c-planar, and they may lack the edges that only join components.
#pragma once

#include "draw/regions/trials.hpp"

namespace cplanar::drawing {

// In any embedding: parallel edges lie side by side, loops are empty, and unless the graph is
// large, the outer face has many vertices.
Saturation open_saturation(const ClusteredGraph& graph, Trials& trials);

// In the graph's rotation: the clusters wrap little of the stated, or else the longest, face.
// Returns `known` if that is as good.
Saturation unwrapped_saturation(const ClusteredGraph& graph, const Saturation& known,
                                Trials& trials);

}  // namespace cplanar::drawing
