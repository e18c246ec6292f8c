// How poor a sketch looks, in points of wire that would be as bad.
#pragma once

#include "draw/boxes/sketch.hpp"

namespace cplanar::orthogonal {

double cost_of(const Piece& piece, const Sketch& sketch);

}  // namespace cplanar::orthogonal
