// Where edges end in a picture. All lengths are in pixels.
#pragma once

#include <array>

#include "draw/regions/picture/scene.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// An edge that ends at a cluster is cut off at its outline, and one from a cluster to itself
// becomes a loop on that.
void end_edges_on_outlines(Scene& scene, Budget& budget);

// The point so far along a line, or its last.
Point point_along(const std::vector<Point>& line, double way);
double length_of(const std::vector<Point>& line);

// At the start of a line, with its tip so far along.
std::array<Point, 3> arrowhead(const std::vector<Point>& line, double way);

}  // namespace cplanar::drawing
