// Saturating edges in a drawing that was made without them.
#pragma once

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// In the triangulated mesh, edge e starts with link e. Each saturating edge takes the shortest way
// through the triangles between its two corners, and gets a node on each air link that it crosses.
void route_saturating_edges(Mesh& mesh, const Plan& plan, Budget& budget);

}  // namespace cplanar::drawing
