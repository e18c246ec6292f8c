// Rules 6 and 8.
//
// Only parallel segments need to be held apart. If a bend lies on a segment, one of its own two is
// parallel to that. If an end lies on a segment at a right angle to it, or a crossing on a border,
// then a segment runs along a box or a border, which rules 4 and 5 have refused.
#include <numeric>

#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

// Of the edges in a range, with each other and with themselves.
std::int64_t count_crossings(const Scene& scene, Edge first, Edge end) {
  const Segments segments = scene.segments(first, end, Trim::no_ends);
  const std::vector<Index> counts = count_meetings(segments[1], segments[0], 0, scene.budget);
  std::int64_t count = std::accumulate(counts.begin(), counts.end(), std::int64_t{0});
  for (Edge e = first; e < end; ++e) {
    if (!scene.routes[e].empty()) count -= count_of(scene.routes[e]) - 2;  // its bends
  }
  return count;
}

}  // namespace

void check_contacts(const Scene& scene) {
  for (const std::vector<Block>& parallel : scene.segments(Trim::inner_ends)) {
    if (const auto meeting = find_meeting(parallel, scene.budget)) {
      refuse(scene.edge(meeting->first) + " touches " +
             (meeting->first == meeting->second ? "itself" : scene.edge(meeting->second)));
    }
  }
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    if (count_crossings(scene, e, e + 1) > 0) refuse(scene.edge(e) + " crosses itself");
  }
}

void check_crossing_count(const Scene& scene) {
  const Layout& layout = scene.layout;
  const std::int64_t count = count_crossings(scene, 0, scene.instance.edge_count());
  if (count != layout.crossings) {
    refuse("the edges have " + counted(count, "crossing") + ", not " +
           std::to_string(layout.crossings));
  }
  if (layout.lower_bound < 0 || layout.lower_bound > count) {
    refuse("the lower bound of " + std::to_string(layout.lower_bound) + " is not between 0 and " +
           std::to_string(count));
  }
}

}  // namespace cplanar::checker::geometry
