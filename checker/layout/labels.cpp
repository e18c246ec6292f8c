// Rule 7, without trying every label against every segment of a long edge.
//
// A label does not meet its edge. So the edge comes nearest to it at an end, or on a segment whose
// line passes it by. Only the lines in a narrow band beside each side need to be searched.
#include <algorithm>
#include <cmath>
#include <utility>

#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

constexpr double reach = 8 + tolerance;

bool is_near(const Grid& grid, const Block& a, const Block& b) {
  const auto gap = [&](Axis axis) {
    return std::max(0.0, grid.coordinate(axis, std::max(a.low[axis], b.low[axis])) -
                             grid.coordinate(axis, std::min(a.high[axis], b.high[axis])));
  };
  return std::hypot(gap(0), gap(1)) <= reach;
}

// Segments along one axis, which are apart.
class Parallels {
 public:
  Parallels(const Scene& scene, std::vector<Block> segments, Axis axis)
      : scene_(scene), segments_(std::move(segments)), axis_(axis) {
    std::ranges::sort(segments_, {}, [&](const Block& segment) {
      return std::pair(segment.low[across(axis)], segment.low[axis]);
    });
  }

  bool pass_near(const Block& label) const {
    return is_near_in_band(label, line(label.low) - reach) ||
           is_near_in_band(label, line(label.high));
  }

 private:
  double line(GridPoint point) const {
    return scene_.grid.coordinate(across(axis_), point[across(axis_)]);
  }

  bool is_near_in_band(const Block& label, double start) const {
    const auto line_of = [&](const Block& segment) { return line(segment.low); };
    const auto end_of = [&](const Block& segment) { return segment.high[axis_]; };
    auto first = std::ranges::lower_bound(segments_, start, {}, line_of);
    const auto band_end = std::ranges::upper_bound(segments_, start + reach, {}, line_of);
    while (first != band_end) {
      scene_.budget.spend(16);
      const auto end = std::ranges::upper_bound(first, band_end, line_of(*first), {}, line_of);
      // The nearest on this line is the first that gets as far as the label, or the one before.
      const auto next = std::ranges::lower_bound(first, end, label.low[axis_], {}, end_of);
      if (next != end && is_near(scene_.grid, label, *next)) return true;
      if (next != first && is_near(scene_.grid, label, *std::prev(next))) return true;
      first = end;
    }
    return false;
  }

  const Scene& scene_;
  std::vector<Block> segments_;
  Axis axis_;
};

}  // namespace

void check_labels(const Scene& scene) {
  std::vector<std::vector<Block>> labels(scene.routes.size());
  for (const Block& solid : scene.solids) {
    const Part& part = scene.parts[solid.owner];
    if (part.kind == Part::Kind::label) labels[part.of].push_back(solid);
  }
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    Segments segments = scene.segments(e, e + 1, Trim::no_ends);
    const Parallels horizontals(scene, std::move(segments[0]), 0);
    const Parallels verticals(scene, std::move(segments[1]), 1);
    for (const Block& label : labels[e]) {
      const auto is_at = [&](GridPoint end) { return is_near(scene.grid, label, {end, end}); };
      if (!is_at(scene.routes[e].front()) && !is_at(scene.routes[e].back()) &&
          !horizontals.pass_near(label) && !verticals.pass_near(label)) {
        refuse(scene.part(label.owner) + " is more than 8 points from its edge");
      }
    }
  }
}

}  // namespace cplanar::checker::geometry
