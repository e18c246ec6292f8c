// The free layout: edges pull, nodes push, and each cluster gathers.
#pragma once

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// A mesh whose vertices are spread evenly, with room for the outlines between them.
Mesh spread_layout(const Plan& plan, Budget& budget);

}  // namespace cplanar::drawing
