#pragma once

#include "model/instance.hpp"

namespace cplanar {

// 1 if c lies to the left of the line from a to b, -1 if to its right, and 0 if on it.
// Exact for all finite coordinates.
int orientation(Point a, Point b, Point c);

// The order in which the sweep meets points.
inline bool precedes(Point a, Point b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }

}  // namespace cplanar
