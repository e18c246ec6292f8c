// How poor a sketch looks, in points of wire that would be as bad.
#pragma once

#include "draw/boxes/sketch.hpp"

namespace cplanar::orthogonal {

// Of the room that it takes.
double cost_of_extent(Extent extent);

double cost_of(const Piece& piece, const Sketch& sketch);

}  // namespace cplanar::orthogonal
