// A first embedding of a piece in which its arrows can follow one direction.
#pragma once

#include "draw/boxes/piece.hpp"
#include "model/budget.hpp"
#include "model/random.hpp"
#include "optimise/planarize/drawing.hpp"

namespace cplanar::orthogonal {

// The kernel is that of the piece's graph, unreduced. Asks the solver about so many times.
planarizing::Drawing embed(const Piece& piece, const planarizing::Kernel& kernel, Index trials,
                           Random& random, Budget& budget);

}  // namespace cplanar::orthogonal
