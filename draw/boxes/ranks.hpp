// Which wires can follow the diagram's direction, and which boxes then stand abreast.
#pragma once

#include "draw/boxes/piece.hpp"

namespace cplanar::orthogonal {

// Turns a wire of each cycle backward, and lists the peers.
void rank(Piece& piece);

}  // namespace cplanar::orthogonal
