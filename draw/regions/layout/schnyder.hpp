// Schnyder's drawing of a triangulation. No triangle is smaller than its share of the area by more
// than a factor linear in their number.
#pragma once

#include "draw/regions/mesh/mesh.hpp"

namespace cplanar::drawing {

// The mesh must be simple, and its last three nodes its frame. The others are placed in a copy of
// the frame that is `frame_ratio` times smaller.
void place_by_schnyder(Mesh& mesh, double frame_ratio);

}  // namespace cplanar::drawing
