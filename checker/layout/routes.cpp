// Rules 3 and 4.
#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

void check_segments(const Scene& scene, Edge e) {
  const std::vector<GridPoint>& route = scene.routes[e];
  if (route.size() < 2) refuse(scene.edge(e) + " has fewer than two points");
  Axis previous = none;
  for (Index i = 0; i + 1 < count_of(route); ++i) {
    scene.budget.spend();
    const auto fail = [&](const char* fault) {
      refuse("segment " + std::to_string(i) + " of " + scene.edge(e) + fault);
    };
    if (route[i] == route[i + 1]) fail(" has no length");
    const Axis axis = route[i][0] == route[i + 1][0] ? 1 : 0;
    if (route[i][across(axis)] != route[i + 1][across(axis)]) fail(" is slanted");
    if (axis == previous) fail(" is not at a right angle to the one before");
    previous = axis;
  }
}

void check_end(const Scene& scene, Dart d, GridPoint end, GridPoint next) {
  const Vertex v = scene.instance.tail(d);
  const Cluster c = border_of(scene.instance, v);
  const Block block = c == none ? scene.grid.snap(scene.layout.vertices[v].box) : scene.frames[c];
  const auto fail = [&](const char* fault) {
    refuse((d % 2 == 0 ? "the tail of " : "the head of ") + scene.edge(edge_of(d)) + fault +
           scene.name(c == none ? Part{Part::Kind::box, v} : scene.parts[c]));
  };
  const auto is_at_side = [&](Axis axis) {
    return end[axis] == block.low[axis] || end[axis] == block.high[axis];
  };
  if (!meet(block, {end, end}) || !(is_at_side(0) || is_at_side(1))) {
    fail(" is not on the border of ");
  }
  if (is_at_side(0) && is_at_side(1)) fail(" is at a corner of ");
  const Axis axis = is_at_side(0) ? 0 : 1;
  if (end[axis] == next[axis]) fail(" is not at a right angle to ");
  const bool inwards = scene.starts_inwards(d);
  const bool rises = end[axis] < next[axis];
  if (end[axis] != (rises == inwards ? block.low : block.high)[axis]) {
    fail(inwards ? " must run into " : " must run away from ");
  }
}

}  // namespace

void check_routes(const Scene& scene) {
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    if (!is_drawn(scene.instance, e)) continue;
    check_segments(scene, e);
    const std::vector<GridPoint>& route = scene.routes[e];
    check_end(scene, 2 * e, route[0], route[1]);
    check_end(scene, twin(2 * e), route.back(), route[route.size() - 2]);
  }
}

void check_clearance(const Scene& scene) {
  const Segments segments = scene.segments(Trim::all_ends);
  if (const auto meeting = find_meeting(segments, scene.solids, scene.budget)) {
    refuse(scene.edge(meeting->first) + " meets " + scene.part(meeting->second));
  }
}

}  // namespace cplanar::checker::geometry
