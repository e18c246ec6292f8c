// The geometry of a finished drawing.
#pragma once

#include <optional>
#include <vector>

#include "draw/regions/geometry.hpp"

namespace cplanar::drawing {

// A corner of a curve. The share `cut` of both its sides is replaced by a parabola.
struct Knot {
  Point at;
  double cut = 0;
};

// A line, or with `control` a quadratic Bézier curve, from where the last stroke ended.
struct Stroke {
  Point to;
  std::optional<Point> control;
};

struct Curve {
  std::vector<Knot> knots;
  bool closed = false;

  // The first only gives the start.
  std::vector<Stroke> strokes() const;
  // A rough copy in straight pieces.
  std::vector<Segment> segments() const;
  // A fine one.
  std::vector<Point> points() const;
};

struct Figure {
  std::vector<Point> vertices;
  std::vector<double> room;     // by vertex: how far it is from all but its own edges
  std::vector<Curve> edges;     // from tail to head; one that is not drawn has no knots
  std::vector<Curve> outlines;  // by cluster, counterclockwise; likewise
  double finest = 1;            // the least distance between things that must not touch

  Box bounds() const;  // never empty
};

}  // namespace cplanar::drawing
