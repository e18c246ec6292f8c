// Lowers an energy by damped Newton steps. No step lets a triangle turn over, so the drawing is
// valid whenever the search stops. Air links flip out of the way between steps.
#pragma once

#include <functional>
#include <vector>

#include "draw/regions/mesh/energy.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

struct Relaxation {
  std::vector<Freedom> freedoms;  // by node
  std::function<void(Energy&)> measure;
  Index steps = 0;
  double work = 0;  // the multiplications that its steps may still take
  double rest = 0;  // it stops early once no node wants to move this far
  // Whether a step foresees the squeezing of every triangle. That costs time, and is worth it
  // where many nodes have far to go.
  bool viscous = false;
  double seconds_to_spare = 0;  // of a time limit, for the work that follows
};

// Returns the energy that it reached.
double relax(Mesh& mesh, Relaxation& relaxation, Budget& budget);

}  // namespace cplanar::drawing
