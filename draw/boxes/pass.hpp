// Moves the parts of a sketch along one axis to their best places. Two parts that lie across from
// each other keep their order, and so the topology stays.
#pragma once

#include "draw/boxes/sketch.hpp"
#include "draw/boxes/tension.hpp"

namespace cplanar::orthogonal {

enum class Stage {
  stretching,  // boxes may be too large, and parts too close are pushed apart
  packing,     // boxes have their sizes
  polishing    // and what can be centred is
};

void make_pass(const Piece& piece, Sketch& sketch, Axis axis, Stage stage, TensionSolver& solver,
               Budget& budget);

}  // namespace cplanar::orthogonal
