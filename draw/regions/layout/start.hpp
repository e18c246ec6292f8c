// A first drawing: valid, though not yet pleasing.
#pragma once

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// The triangulated graph with coordinates, small in the middle of a wide frame. Attempt 0 has the
// longest face outside that may be, and later attempts try the next ones.
Mesh first_drawing(const Plan& plan, Index attempt, Budget& budget);

}  // namespace cplanar::drawing
