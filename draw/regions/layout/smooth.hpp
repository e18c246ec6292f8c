// Outlines and bent edges as elastic bands: short, gently curved, and clear of all else.
#pragma once

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// Vertices and bends stay. The edges marked `elastic` curve; the others keep their course.
void smooth_curves(Mesh& mesh, const Plan& plan, const std::vector<bool>& elastic, Budget& budget);

}  // namespace cplanar::drawing
