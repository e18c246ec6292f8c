#include "draw/regions/picture/ends.hpp"

#include "draw/regions/grid.hpp"

namespace cplanar::drawing {
namespace {

Curve curve_through(const std::vector<Point>& points) {
  Curve curve;
  for (const Point p : points) curve.knots.push_back({p});
  return curve;
}

class Ender {
 public:
  Ender(Scene& scene, Budget& budget)
      : scene_(scene),
        instance_(scene.instance),
        figure_(scene.figure),
        budget_(budget),
        grid_(figure_.bounds(), 30) {
    for (Cluster c = 1; c < count_of(figure_.outlines); ++c)
      add_line(figure_.outlines[c].points(), c);
  }

  void run() {
    std::vector<Vertex> tails = instance_.tails;
    for (Dart d = 0; d < count_of(tails); ++d) {
      if (scene_.edge_roles[edge_of(d)] == Role::saturating) tails[d] = none;
    }
    const Lists darts = group_by(tails, instance_.vertex_count());
    const auto outline_at = [&](Vertex v) {
      const Cluster c =
          instance_.is_stand_in(v) && darts[v].size() == 1 ? instance_.stands_for[v] : none;
      return c != none && c < count_of(figure_.outlines) && !figure_.outlines[c].knots.empty()
                 ? c
                 : none;
    };
    scene_.is_on_outline.resize(instance_.vertex_count());
    std::vector<Edge> loops;
    for (Dart d = 0; d < count_of(tails); ++d) {
      const Cluster c = tails[d] == none ? none : outline_at(tails[d]);
      if (c == none) continue;
      if (outline_at(instance_.head(d)) != c) {
        scene_.is_on_outline[tails[d]] = cut_off(d, c);
      } else if (d % 2 == 0) {
        loops.push_back(edge_of(d));
      }
    }
    if (loops.empty()) return;
    for (const Curve& edge : figure_.edges) add_line(edge.points(), none);
    for (const Point p : figure_.vertices) add_line({p, p}, none);
    for (const Edge e : loops) make_loop(e, outline_at(instance_.tail(2 * e)));
  }

 private:
  struct Line {
    Segment segment;
    Cluster outline;
  };

  void add_line(const std::vector<Point>& points, Cluster outline) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      grid_.add(count_of(lines_), Segment{points[i - 1], points[i]});
      lines_.push_back({{points[i - 1], points[i]}, outline});
    }
  }

  bool cut_off(Dart d, Cluster c) {
    std::vector<Point> points = figure_.edges[edge_of(d)].points();
    if (d % 2 == 1) std::ranges::reverse(points);
    for (Index i = 0; i + 1 < count_of(points); ++i) {
      const Segment piece{points[i], points[i + 1]};
      for (const Index near : grid_.near(Box::of(piece))) {
        budget_.spend(5);
        if (lines_[near].outline != c || !piece.crosses(lines_[near].segment)) continue;
        points[i] = piece.at(piece.meeting(lines_[near].segment));
        points.erase(points.begin(), points.begin() + i);
        if (d % 2 == 1) std::ranges::reverse(points);
        figure_.edges[edge_of(d)] = curve_through(points);
        return true;
      }
    }
    return false;
  }

  // It stands where the outline has most room, and is as small as it must be to meet nothing.
  void make_loop(Edge e, Cluster c) {
    constexpr double largest = 24;
    constexpr Index stops = 48;
    const std::vector<Point> outline = figure_.outlines[c].points();
    const double length = length_of(outline);
    double best_way = 0;
    double best_room = 0;
    for (Index i = 0; i < stops; ++i) {
      const double way = length * (i + 0.5) / stops;
      const Point p = point_along(outline, way);
      double room = std::min(largest, length / 3);
      for (const Index near : grid_.near(Box::around(p, {largest, largest}))) {
        budget_.spend(5);
        if (lines_[near].outline != c)
          room = std::min(room, 0.9 * lines_[near].segment.distance_to(p));
      }
      if (room > best_room) std::tie(best_way, best_room) = std::pair(way, room);
    }
    const Point from = point_along(outline, std::fmod(best_way - best_room / 4 + length, length));
    const Point to = point_along(outline, std::fmod(best_way + best_room / 4, length));
    if (from == to) return;
    // The picture's y axis points down, so the outside is on the left.
    const Point out = 0.85 * best_room * unit(left_of(to - from));
    const Point aside = 0.3 * (to - from);
    figure_.edges[e].knots = {{from}, {from + out - aside, 0.5}, {to + out + aside, 0.5}, {to}};
    add_line(figure_.edges[e].points(), none);
    for (const Dart d : {2 * e, 2 * e + 1}) scene_.is_on_outline[instance_.tail(d)] = true;
  }

  Scene& scene_;
  const Instance& instance_;
  Figure& figure_;
  Budget& budget_;
  Grid grid_;
  std::vector<Line> lines_;
};

}  // namespace

void end_edges_on_outlines(Scene& scene, Budget& budget) {
  if (!scene.instance.stands_for.empty()) Ender(scene, budget).run();
}

Point point_along(const std::vector<Point>& line, double way) {
  for (std::size_t i = 1; i < line.size(); ++i) {
    const double length = distance(line[i - 1], line[i]);
    if (way < length) return between(line[i - 1], line[i], way / length);
    way -= length;
  }
  return line.back();
}

double length_of(const std::vector<Point>& line) {
  double length = 0;
  for (std::size_t i = 1; i < line.size(); ++i) length += distance(line[i - 1], line[i]);
  return length;
}

std::array<Point, 3> arrowhead(const std::vector<Point>& line, double way) {
  const Point tip = point_along(line, way);
  const Point base = point_along(line, way + std::min(9.0, length_of(line) / 4));
  const Point wing = 0.38 * left_of(base - tip);
  return {tip, base + wing, base - wing};
}

}  // namespace cplanar::drawing
