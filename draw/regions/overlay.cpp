// Each edge takes the best of a family of cubic curves.
#include "draw/regions/overlay.hpp"

#include <map>

#include "draw/regions/grid.hpp"

namespace cplanar::drawing {
namespace {

// A cubic curve between two straight stubs, which show in which directions it leaves its ends.
Curve swept(Point from, Point leaving, Point to, Point arriving, double handle) {
  constexpr Index pieces = 16;
  constexpr double stub = 0.2;
  const Segment first{from + stub * leaving, from + (stub + handle) * leaving};
  const Segment last{to + (stub + handle) * arriving, to + stub * arriving};
  Curve curve{{{from}}};
  for (Index i = 0; i <= pieces; ++i) {
    const double t = 1.0 * i / pieces;
    const Point middle = between(first.b, last.a, t);
    curve.knots.push_back(
        {between(between(first.at(t), middle, t), between(middle, last.at(t), t), t), 0.5});
  }
  curve.knots.push_back({to});
  return curve;
}

class Overlay {
 public:
  Overlay(Scene& scene, Budget& budget)
      : scene_(scene),
        graph_(scene.instance),
        figure_(scene.figure),
        budget_(budget),
        line_grid_(figure_.bounds(), 0.4),
        vertex_grid_(line_grid_) {
    for (Edge e = 0; e < graph_.edge_count(); ++e) add_lines(figure_.edges[e], e, none);
    for (Cluster c = 1; c < count_of(figure_.outlines); ++c)
      add_lines(figure_.outlines[c], none, c);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      vertex_grid_.add(v, Box::around(figure_.vertices[v], {clearance, clearance}));
    }
  }

  // Divides the angle at each end into `sectors`. Returns the cost.
  double draw(Edge e, Index sectors) {
    const Point from = figure_.vertices[graph_.tail(2 * e)];
    const Point to = figure_.vertices[graph_.head(2 * e)];
    const bool is_loop = graph_.tail(2 * e) == graph_.head(2 * e);
    const bool in_conflict = scene_.edge_roles[e] == Role::conflict;
    const Point ahead = is_loop ? Point{0, 1} : to - from;
    const std::vector<Point> arrivals = ways_out(2 * e + 1, -1 * ahead, sectors);
    Verdict best{infinity};
    Curve chosen;
    for (const Point leaving : ways_out(2 * e, ahead, sectors)) {
      for (const Point arriving : arrivals) {
        for (const double swing : {0.15, 0.3, 0.6, 1.2}) {
          const double handle = swing * norm(ahead);
          Curve curve = swept(from, leaving, to, arriving, handle);
          Verdict verdict = judge(e, curve, best.cost);
          if (verdict.cost >= best.cost) continue;
          best = std::move(verdict);
          chosen = std::move(curve);
        }
      }
    }
    figure_.edges[e] = std::move(chosen);
    add_lines(figure_.edges[e], e, none);
    if (in_conflict)
      scene_.crossings.insert(scene_.crossings.end(), best.faults.begin(), best.faults.end());
    return best.cost;
  }

 private:
  static constexpr double clearance = 0.33;  // from other vertices

  struct Line {
    Segment segment;
    Edge edge;
    Cluster outline;
  };
  struct Verdict {
    double cost = 0;
    std::vector<Point> faults;
  };

  void add_lines(const Curve& curve, Edge edge, Cluster outline) {
    for (const Segment& segment : curve.segments()) {
      line_grid_.add(count_of(lines_), segment);
      lines_.push_back({segment, edge, outline});
    }
  }

  Point heading(Dart d) const {
    const std::vector<Knot>& knots = figure_.edges[edge_of(d)].knots;
    return d % 2 == 0 ? knots[1].at - knots[0].at : knots.rbegin()[1].at - knots.back().at;
  }

  // Directions in which the dart may leave: all round, or between its neighbours in the rotation.
  std::vector<Point> ways_out(Dart d, Point ahead, Index sectors) const {
    std::vector<Dart> drawn;  // clockwise from d
    if (graph_.rotation) {
      const auto around = (*graph_.rotation)[graph_.tail(d)];
      drawn.resize(around.size());
      std::rotate_copy(around.begin(), std::ranges::find(around, d), around.end(), drawn.begin());
      std::erase_if(drawn, [&](Dart other) { return figure_.edges[edge_of(other)].knots.empty(); });
    }
    const Point first = drawn.empty() ? -1 * ahead : heading(drawn.front());
    double span = drawn.size() < 2 ? 0 : turn(first, heading(drawn.back()));
    if (span <= 0) span += 2 * pi;

    std::vector<Point> ways;
    for (Index i = 1; i < sectors; ++i)
      ways.push_back(direction(turn({1, 0}, first) + span * i / sectors));
    return ways;
  }

  // Stops once the cost reaches `enough`.
  Verdict judge(Edge e, const Curve& curve, double enough) const {
    const std::vector<Segment> pieces = curve.segments();
    Verdict verdict{shape_cost(pieces)};
    std::map<Cluster, std::vector<Point>> outline_crossings;
    for (const Segment& piece : pieces) {
      if (verdict.cost >= enough) return verdict;
      verdict.cost += crowding(e, piece);
      for (const Index i : line_grid_.near(Box::of(piece))) {
        budget_.spend(10);
        const Line& line = lines_[i];
        if (!piece.crosses(line.segment)) continue;
        const Point at = piece.at(piece.meeting(line.segment));
        const double to_end =
            std::min(distance(at, pieces.front().a), distance(at, pieces.back().b));
        if (to_end < 1e-6) continue;
        if (line.edge == none) {
          outline_crossings[line.outline].push_back(at);
          continue;
        }
        const bool matters = scene_.edge_roles[line.edge] != Role::context;
        const double slant =
            std::abs(dot(unit(piece.b - piece.a), unit(line.segment.b - line.segment.a)));
        verdict.cost +=
            (matters ? 5 : 0.7) * (1 + slant * slant) + 8 * std::max(0.0, clearance - to_end);
        if (matters) verdict.faults.push_back(at);
      }
    }
    for (const auto& [cluster, places] : outline_crossings) {
      if (places.size() < 2) continue;
      verdict.cost += 0.8 * count_of(places);
      verdict.faults.insert(verdict.faults.end(), places.begin(), places.end());
    }
    return verdict;
  }

  static double shape_cost(const std::vector<Segment>& pieces) {
    double length = 0;
    double bending = 0;
    for (Index i = 0; i < count_of(pieces); ++i) {
      length += pieces[i].length();
      if (i == 0) continue;
      const double angle = turn(pieces[i - 1].b - pieces[i - 1].a, pieces[i].b - pieces[i].a);
      bending += angle * angle;
    }
    return 0.3 * length + bending;
  }

  // For passing close to a vertex, or running along a line.
  double crowding(Edge e, const Segment& piece) const {
    constexpr double line_clearance = 0.15;
    double cost = 0;
    for (const Vertex v : vertex_grid_.near(Box::of(piece))) {
      if (v == graph_.tail(2 * e) || v == graph_.head(2 * e)) continue;
      cost += 12 * std::max(0.0, clearance - piece.distance_to(figure_.vertices[v]));
    }
    double nearest = line_clearance;
    for (const Index i : line_grid_.near(Box::around(piece.at(0.5), {nearest, nearest}))) {
      nearest = std::min(nearest, lines_[i].segment.distance_to(piece.at(0.5)));
    }
    return cost + 8 * piece.length() * (1 - nearest / line_clearance);
  }

  Scene& scene_;
  const ClusteredGraph& graph_;
  Figure& figure_;
  Budget& budget_;
  std::vector<Line> lines_;
  Grid line_grid_;
  Grid vertex_grid_;
};

}  // namespace

double overlay_missing_edges(Scene& scene, Budget& budget) {
  Overlay overlay(scene, budget);
  Index drawn = 0;
  const bool large = scene.instance.edge_count() > 500;
  double cost = 0;
  for (const bool in_conflict : {true, false}) {
    for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
      const bool due = (scene.edge_roles[e] == Role::conflict) == in_conflict;
      if (!due || !scene.figure.edges[e].knots.empty()) continue;
      // The larger the graph and the more there are, the less care is worth while.
      const Index sectors = ++drawn > 60 ? 2 : large ? 3 : drawn <= 2 && in_conflict ? 24 : 8;
      cost += (in_conflict ? 1 : 0.1) * overlay.draw(e, sectors);
    }
  }
  return cost;
}

}  // namespace cplanar::drawing
