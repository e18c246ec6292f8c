// How poor a sketch looks, in points of wire that would be as bad.
#pragma once

#include "draw/boxes/choices.hpp"
#include "draw/boxes/sketch.hpp"

namespace cplanar::orthogonal {

double cost_of(const Piece& piece, const Sketch& sketch);
// The usual choices draw like parts alike, so another must gain clearly. That shows less in a
// large piece.
double cost_of(const Choices& choices);

}  // namespace cplanar::orthogonal
