// Diagram editors draw nodes as shapes and edges as curves; an instance has points and polylines.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "formats/diagrams/diagram.hpp"

namespace cplanar {

struct Route {
  std::array<Point, 2> ends;  // NaN where unknown
  std::vector<Point> bends;
};

// An edge runs from a vertex's centre to where it leaves the vertex's box, and it stops at a
// group's box. `from_within` marks a group that holds the other end.
Route trace_route(const Diagram& diagram, const Diagram::Link& link,
                  std::array<bool, 2> from_within);

// The points of a Graphviz spline, in order from the end that is nearer to `tail`. There are
// none if it is straight but for rounding, and strays less than `angle` as seen from its ends. A
// `pos` that is no spline is a list of bends.
std::vector<Point> flatten_spline(std::string_view pos, Point tail, Point head, double angle);

}  // namespace cplanar
