#include "formats/diagrams/routes.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/text.hpp"

namespace cplanar {
namespace {

bool is_known(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }
double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }
Point between(Point a, Point b, double t) { return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)}; }

// Makes the path start where it first leaves the node's box. False if it never does.
bool clip_start(std::vector<Point>& path, const Diagram::Node& node) {
  // The margin parts edges that share a port on the border.
  constexpr double margin = 0.5;
  const Point reach{node.size.x / 2 + margin, node.size.y / 2 + margin};
  const auto outside = std::ranges::find_if(path, [&](Point p) {
    return std::abs(p.x - node.centre.x) > reach.x || std::abs(p.y - node.centre.y) > reach.y;
  });
  if (outside == path.end()) return false;
  if (outside == path.begin()) return true;
  const Point from = outside[-1];
  double t = 1;
  for (const auto axis : {&Point::x, &Point::y}) {
    const double step = (*outside).*axis - from.*axis;
    const double border = node.centre.*axis + std::copysign(reach.*axis, step);
    if (step != 0) t = std::min(t, (border - from.*axis) / step);
  }
  outside[-1] = between(from, *outside, t);
  path.erase(path.begin(), outside - 1);
  return true;
}

void append_bezier(std::vector<Point>& path, Point a, Point b, Point c, Point d) {
  constexpr int pieces = 8;
  const bool straight = a == b && c == d;
  for (int i = 1; i < pieces && !straight; ++i) {
    const double t = static_cast<double>(i) / pieces;
    const Point middle = between(b, c, t);
    path.push_back(
        between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t));
  }
  path.push_back(d);
}

// Graphviz rounds its output, so a straight edge strays a little.
bool is_straight(const std::vector<Point>& path, Point from, Point to, double angle) {
  constexpr double rounding = 0.75;
  const double length = distance(from, to);
  return std::ranges::all_of(path, [&](Point p) {
    const double area = (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
    const double nearer_end = std::min(distance(p, from), distance(p, to));
    return std::abs(area) < std::min(rounding, angle * nearer_end) * length;
  });
}

// Without the tips of the arrows, which are written first, as in "e,1,2".
std::vector<Point> control_points(std::string_view spline) {
  spline = trimmed(spline);
  while (spline.starts_with("e,") || spline.starts_with("s,")) {
    spline = trimmed(spline.substr(std::min(spline.find_first_of(" \n"), spline.size())));
  }
  return parse_points(spline);
}

// A spline has 3n + 1 points. OGDF writes the bends alone, each with six decimals and a space.
bool is_polyline(std::string_view pos, std::size_t points) {
  if (pos.find_first_of(";s") != std::string_view::npos || trimmed(pos).starts_with('e'))
    return false;
  constexpr std::size_t from_end = sizeof ".000000 " - 1;
  return points == 1 || points % 3 != 1 ||
         (pos.ends_with(' ') && pos.size() > from_end && pos[pos.size() - from_end] == '.');
}

}  // namespace

Route trace_route(const Diagram& diagram, const Diagram::Link& link,
                  std::array<bool, 2> from_within) {
  const std::array nodes{&diagram.nodes[link.ends[0].node], &diagram.nodes[link.ends[1].node]};
  const auto anchor = [&](int side) {
    return Point{nodes[side]->centre.x + link.ends[side].port.x,
                 nodes[side]->centre.y + link.ends[side].port.y};
  };
  std::vector<Point> path = link.bends;
  // Some files list the centres among the bends.
  if (!path.empty() && path.back() == nodes[1]->centre) path.pop_back();
  if (!path.empty() && path.front() == nodes[0]->centre) path.erase(path.begin());
  path.insert(path.begin(), anchor(0));
  path.push_back(anchor(1));
  if (!std::ranges::all_of(path, is_known)) return {{{{NAN, NAN}, {NAN, NAN}}}, {}};

  for (const int side : {0, 1}) {
    const Diagram::Node& node = *nodes[side];
    if (node.is_group) {
      if (!from_within[side] && node.size != Point{}) clip_start(path, node);
    } else if (link.ends[side].port != Point{}) {
      if (!clip_start(path, node)) path.erase(path.begin());
      path.insert(path.begin(), node.centre);
    }
    std::ranges::reverse(path);
  }
  return {{path.front(), path.back()}, {path.begin() + 1, path.end() - 1}};
}

std::vector<Point> flatten_spline(std::string_view pos, Point tail, Point head, double angle) {
  if (std::vector<Point> bends = control_points(pos); is_polyline(pos, bends.size())) return bends;
  std::vector<Point> path;
  while (!pos.empty()) {
    const std::string_view spline = pos.substr(0, pos.find(';'));
    pos.remove_prefix(std::min(spline.size() + 1, pos.size()));
    const std::vector<Point> p = control_points(spline);
    if (!std::ranges::all_of(p, is_known)) return {{NAN, NAN}};
    if (p.size() % 3 != 1) {
      path.insert(path.end(), p.begin(), p.end());
      continue;
    }
    path.push_back(p[0]);
    for (std::size_t i = 3; i < p.size(); i += 3) {
      append_bezier(path, p[i - 3], p[i - 2], p[i - 1], p[i]);
    }
  }
  if (path.size() < 2) return {};
  if (path.front() == tail) return path;  // not cut short at a shape, so exact as it is
  if (distance(path.front(), head) + distance(path.back(), tail) <
      distance(path.front(), tail) + distance(path.back(), head)) {
    std::ranges::reverse(path);
  }
  if (is_straight(path, tail, head, angle)) return {};
  // Edges that share a port start at one point; a step along each parts them.
  constexpr double step = 0.125;
  path.front() = between(path.front(), path[1], step);
  path.back() = between(path.back(), path[path.size() - 2], step);
  return path;
}

}  // namespace cplanar
