// Points along an edge.
#pragma once

#include <cmath>

#include "model/instance.hpp"

namespace cplanar::style {

inline double distance(Point a, Point b) { return std::hypot(b.x - a.x, b.y - a.y); }

// So far from one point towards another, which must differ; a negative length leads away.
inline Point towards(Point from, Point to, double length) {
  const double share = length / distance(from, to);
  return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

}  // namespace cplanar::style
