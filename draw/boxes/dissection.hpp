// Makes the polygons of an orthogonal shape simple, by cutting them into rectangles.
#pragma once

#include <utility>
#include <vector>

#include "draw/boxes/units.hpp"

namespace cplanar::orthogonal {

// A side of a polygon, which lies on its left. The next side is at a right angle.
struct Wall {
  Heading heading = 0;
  Index line = none;  // the variable that is its coordinate
};

using Polygon = std::vector<Wall>;
using Order = std::vector<std::pair<Index, Index>>;  // in each pair, the first line is the lower

// Adds to `order` what keeps the polygon from crossing itself. All cuts run along the axis.
void dissect(Polygon polygon, Axis cuts, Order& order);

// The outer face, as a polygon within a new rectangle. It needs five new lines.
Polygon enclosed(Polygon outer, Axis cuts, Index first_line);

}  // namespace cplanar::orthogonal
