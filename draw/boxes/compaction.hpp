// From a draft to a tight sketch in which every box has its size.
#pragma once

#include "draw/boxes/sketch.hpp"
#include "draw/boxes/tension.hpp"

namespace cplanar::orthogonal {

void compact(const Piece& piece, Sketch& sketch, Axis first, TensionSolver& solver, Budget& budget);

// Further passes, for a sketch that has been chosen.
void polish(const Piece& piece, Sketch& sketch, TensionSolver& solver, Budget& budget);

}  // namespace cplanar::orthogonal
