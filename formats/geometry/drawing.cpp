#include "formats/geometry/drawing.hpp"

#include <algorithm>
#include <cmath>

#include "formats/geometry/orientation.hpp"
#include "formats/geometry/sweep.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// An edge's polyline, in the direction that makes it the same as that of any edge on top of it.
struct Curve {
  Dart dart = none;
  std::vector<Point> points;
};

bool comes_first(const std::vector<Point>& a, const std::vector<Point>& b) {
  return std::ranges::lexicographical_compare(a, b, precedes);
}

Curve curve_of(const Instance& instance, Edge e) {
  std::vector<Point> points{instance.positions[instance.tail(2 * e)]};
  if (!instance.bends.empty()) {
    points.insert(points.end(), instance.bends[e].begin(), instance.bends[e].end());
  }
  points.push_back(instance.positions[instance.head(2 * e)]);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  std::vector<Point> reversed(points.rbegin(), points.rend());
  if (comes_first(reversed, points)) return {2 * e + 1, std::move(reversed)};
  return {2 * e, std::move(points)};
}

class Drawing {
 public:
  Drawing(const Instance& instance, const std::string& source)
      : instance_(instance), source_(source) {
    require_positions();
    collect_curves();
    collect_segments();
    if (const std::optional<Defect> defect = find_defect(points_, ends_)) fail(describe(*defect));
  }

  Rotation rotation() const {
    // Darts in one direction are ranked so that their order is the reverse at the other end.
    struct Ray {
      Point towards;
      Index rank = 0;
    };
    std::vector<std::optional<Ray>> rays(instance_.dart_count());
    for (Index i = 0; i < count_of(curves_); ++i) {
      const auto& [dart, points] = curves_[i];
      rays[dart] = {points[1], i};
      rays[twin(dart)] = {points[points.size() - 2], -i};
    }
    Rotation rotation = darts_by_vertex(instance_);
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      const Point centre = instance_.positions[v];
      const auto clockwise = [&](Dart a, Dart b) {
        const std::optional<Ray>& first = rays[a];
        const std::optional<Ray>& second = rays[b];
        if (!first || !second) return std::pair(!first, a) < std::pair(!second, b);
        const bool rightwards = precedes(centre, first->towards);
        if (rightwards != precedes(centre, second->towards)) return rightwards;
        const int turn = orientation(centre, first->towards, second->towards);
        return turn != 0 ? turn < 0 : first->rank < second->rank;
      };
      std::sort(rotation.items.begin() + rotation.first[v],
                rotation.items.begin() + rotation.first[v + 1], clockwise);
    }
    return rotation;
  }

  // The outer face lies to the left of the highest segment that leaves the leftmost point.
  Dart outer_dart() const {
    if (ends_.empty()) return none;
    const auto from = [&](Index end) { return points_[ends_[end]]; };
    Index best = 0;
    for (Index end = 1; end < count_of(ends_); ++end) {
      const bool better = from(end) == from(best)
                              ? orientation(from(end), from(twin(best)), from(twin(end))) > 0
                              : precedes(from(end), from(best));
      if (better) best = end;
    }
    Index i = segment_curves_[edge_of(best)];
    if (best % 2 == 0) return curves_[i].dart;
    while (i + 1 < count_of(curves_) && curves_[i + 1].points == curves_[i].points) ++i;
    return twin(curves_[i].dart);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(source_ + ": cannot take the embedding from the drawing: " + cause);
  }

  void require_positions() const {
    if (instance_.positions.empty() && instance_.vertex_count() > 0) {
      fail("the file has no coordinates, not even for the vertex " + describe_vertex(instance_, 0));
    }
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      if (std::isnan(instance_.positions[v].x)) fail(describe_point(v) + " has no coordinates");
    }
  }

  void collect_curves() {
    for (Edge e = 0; e < instance_.edge_count(); ++e) {
      Curve curve = curve_of(instance_, e);
      const std::size_t least = instance_.tail(2 * e) == instance_.head(2 * e) ? 4 : 2;
      if (curve.points.size() >= least) curves_.push_back(std::move(curve));
    }
    std::ranges::stable_sort(curves_, comes_first, &Curve::points);
  }

  // The points are the vertices, then the bends.
  void collect_segments() {
    points_ = instance_.positions;
    for (Index i = 0; i < count_of(curves_); ++i) {
      const auto& [dart, points] = curves_[i];
      if (i > 0 && points == curves_[i - 1].points) continue;
      ends_.push_back(instance_.tail(dart));
      for (std::size_t bend = 1; bend + 1 < points.size(); ++bend) {
        ends_.insert(ends_.end(), 2, count_of(points_));
        points_.push_back(points[bend]);
        bend_curves_.push_back(i);
      }
      ends_.push_back(instance_.head(dart));
      segment_curves_.resize(ends_.size() / 2, i);
    }
  }

  std::string describe_curve(Index i) const {
    const Dart d = curves_[i].dart & ~1;
    return describe_vertex(instance_, instance_.tail(d)) + " -- " +
           describe_vertex(instance_, instance_.head(d));
  }

  std::string describe_point(Vertex v) const {
    return (instance_.is_stand_in(v) ? "an edge's end at " : "the vertex ") +
           describe_vertex(instance_, v);
  }

  std::string describe_curves(Index a, Index b, const std::string& verb, const char* suffix) const {
    if (a == b) return "the edge " + describe_curve(a) + " " + verb + suffix + " itself";
    if (curves_[a].dart > curves_[b].dart) std::swap(a, b);
    return "the edges " + describe_curve(a) + " and " + describe_curve(b) + " " + verb;
  }

  std::string describe(Defect defect) const {
    const auto [kind, first, second] = defect;
    if (kind == Defect::Kind::crossing || kind == Defect::Kind::overlap) {
      const bool cross = kind == Defect::Kind::crossing;
      return describe_curves(segment_curves_[first], segment_curves_[second],
                             cross ? "cross" : "overlap", cross ? "es" : "s");
    }
    const Index n = instance_.vertex_count();
    const std::string at =
        " at (" + format_real(points_[first].x) + ", " + format_real(points_[first].y) + ")";
    if (kind == Defect::Kind::coincidence && second < n) {
      return describe_point(first) + " and " + describe_point(second) + " are both" + at;
    }
    const Index curve =
        kind == Defect::Kind::contact ? segment_curves_[second] : bend_curves_[second - n];
    if (first >= n) return describe_curves(bend_curves_[first - n], curve, "meet", "s") + at;
    return "the edge " + describe_curve(curve) + " passes through " + describe_point(first);
  }

  const Instance& instance_;
  const std::string& source_;
  std::vector<Curve> curves_;  // sorted; loops with no area are left out
  std::vector<Point> points_;
  std::vector<Index> ends_;
  std::vector<Index> segment_curves_;  // the first of the curves that run along it
  std::vector<Index> bend_curves_;
};

}  // namespace

void embed_as_drawn(Instance& instance, const std::string& source) {
  const Drawing drawing(instance, source);
  instance.rotation = drawing.rotation();
  instance.outer_dart = drawing.outer_dart();
}

}  // namespace cplanar
