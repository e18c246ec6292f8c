// Shamos and Hoey's sweep. Until the leftmost defect, the segments that meet the sweep line keep
// their order, and the two that make that defect become neighbours before the line reaches it.
// Ordering points by x and then y tilts the line a little, so no segment is parallel to it.
#include "formats/geometry/sweep.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "formats/geometry/orientation.hpp"

namespace cplanar {
namespace {

struct Segment {
  Point left;
  Point right;
  Index number = none;

  int side(Point p) const { return orientation(left, right, p); }
  bool parts(const Segment& other) const { return side(other.left) * side(other.right) < 0; }
};

struct Below {
  using is_transparent = void;

  bool operator()(const Segment& a, const Segment& b) const {
    if (a.left == b.left) return a.side(b.right) > 0;
    return precedes(a.left, b.left) ? a.side(b.left) > 0 : b.side(a.left) < 0;
  }
  bool operator()(const Segment& segment, Point p) const { return segment.side(p) > 0; }
};

class Sweep {
 public:
  Sweep(std::span<const Point> points, std::span<const Index> ends)
      : points_(points),
        ends_(ends),
        at_(group_by(ends, count_of(points))),
        places_(ends.size() / 2) {}

  std::optional<Defect> pass(Index point) {
    const Point p = points_[point];
    const auto far_end = [&](Index end) { return points_[ends_[twin(end)]]; };
    for (const Index end : at_[point]) {
      if (precedes(far_end(end), p)) active_.erase(places_[edge_of(end)]);
    }
    const auto above = active_.lower_bound(p);
    if (above != active_.end() && above->side(p) == 0) {
      return Defect{Defect::Kind::contact, point, above->number};
    }
    Index started = 0;
    for (const Index end : at_[point]) {
      if (precedes(far_end(end), p)) continue;
      const auto [place, is_new] = active_.insert({p, far_end(end), edge_of(end)});
      if (!is_new) return Defect{Defect::Kind::overlap, place->number, edge_of(end)};
      places_[edge_of(end)] = place;
      ++started;
    }
    const std::optional<Defect> defect = crossing_under(above);
    return defect ? defect : crossing_under(std::prev(above, started));
  }

 private:
  using Place = std::set<Segment, Below>::const_iterator;

  std::optional<Defect> crossing_under(Place upper) const {
    if (upper == active_.begin() || upper == active_.end()) return std::nullopt;
    const Segment& lower = *std::prev(upper);
    if (!lower.parts(*upper) || !upper->parts(lower)) return std::nullopt;
    return Defect{Defect::Kind::crossing, lower.number, upper->number};
  }

  std::span<const Point> points_;
  std::span<const Index> ends_;
  Lists at_;  // by point: the ends of segments
  std::set<Segment, Below> active_;
  std::vector<Place> places_;  // by segment
};

}  // namespace

std::optional<Defect> find_defect(std::span<const Point> points, std::span<const Index> ends) {
  std::vector<Index> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, precedes, [&](Index i) { return points[i]; });
  const auto same = std::ranges::adjacent_find(order, {}, [&](Index i) { return points[i]; });
  if (same != order.end()) return Defect{Defect::Kind::coincidence, same[0], same[1]};
  Sweep sweep(points, ends);
  for (const Index point : order) {
    if (const std::optional<Defect> defect = sweep.pass(point)) return defect;
  }
  return std::nullopt;
}

}  // namespace cplanar
