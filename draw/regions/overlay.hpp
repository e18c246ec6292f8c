// Edges that do not fit into a c-planar figure, drawn over it with few crossings.
#pragma once

#include "draw/regions/picture/scene.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// Draws each edge of the scene that has no curve yet, keeping the instance's rotation if it has
// one. Marks where those in conflict cross the obstruction, or an outline that they must not.
// Returns how untidy the result is.
double overlay_missing_edges(Scene& scene, Budget& budget);

}  // namespace cplanar::drawing
