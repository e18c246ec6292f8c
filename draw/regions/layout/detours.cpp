#include "draw/regions/layout/detours.hpp"

#include <algorithm>

namespace cplanar::drawing {
namespace {

// Bends apart the edges that lie on one straight line, each `width` of its length from the next.
Coordinates bowed(const Plan& plan, Coordinates coordinates, double width) {
  for (Vertex u = 0; u < plan.vertex_count(); ++u) {
    std::vector<Dart> darts(plan.order[u].begin(), plan.order[u].end());
    std::erase_if(darts, [&](Dart d) { return plan.is_saturating(edge_of(d)); });
    const auto far_end = [&](Dart d) {
      return coordinates.edges[edge_of(d)].size() == 2 ? plan.head(d) : none;
    };
    // No bundle may straddle the start. If there is just one, it starts at the outer face.
    auto start =
        std::ranges::find_if(darts, [&](Dart d) { return far_end(d) != far_end(darts.back()); });
    if (start == darts.end()) {
      const std::vector<bool> outer =
          darts.size() > 1 && far_end(darts[0]) > u ? outer_darts(plan) : std::vector<bool>();
      start = std::ranges::find_if(darts, [&](Dart d) { return !outer.empty() && outer[d]; });
    }
    std::rotate(darts.begin(), start, darts.end());
    for (Index first = 0, end = 0; first < count_of(darts); first = end) {
      const Vertex v = far_end(darts[first]);
      while (end < count_of(darts) && far_end(darts[end]) == v) ++end;
      for (Index i = first; i < end && v > u && end > first + 1; ++i) {
        const Segment line{coordinates.vertices[u], coordinates.vertices[v]};
        const double offset = width * (0.5 * (first + end - 1) - i);
        std::vector<Point>& course = coordinates.edges[edge_of(darts[i])];
        course.insert(course.begin() + 1, line.at(0.5) + offset * left_of(line.b - line.a));
      }
    }
  }
  return coordinates;
}

// Curls each loop that encloses nothing into its corner at u.
void curl_loops(const Plan& plan, Vertex u, Coordinates& coordinates, double size) {
  constexpr double widest_angle = 0.7;
  const auto is_bare = [&](Dart d) {
    return plan.head(d) == u && coordinates.edges[edge_of(d)].size() < 4;
  };
  std::vector<Dart> darts(plan.order[u].begin(), plan.order[u].end());
  std::erase_if(darts, [&](Dart d) { return plan.is_saturating(edge_of(d)); });
  if (std::ranges::none_of(darts, is_bare)) return;
  const Point centre = coordinates.vertices[u];
  const auto heading = [&](Dart d) {
    const std::vector<Point>& course = coordinates.edges[edge_of(d)];
    return is_bare(d) ? Point{0, -1} : course[d % 2 == 0 ? 1 : course.size() - 2] - centre;
  };
  std::rotate(darts.begin(), std::ranges::find_if_not(darts, is_bare), darts.end());
  std::vector<std::pair<Dart, Point>> corners;
  for (auto first = darts.begin();
       (first = std::find_if(first, darts.end(), is_bare)) != darts.end();) {
    const auto last = std::find_if_not(first, darts.end(), is_bare);
    const Point from = heading(first == darts.begin() ? *first : first[-1]);
    const Point to = heading(last == darts.end() ? darts[0] : *last);
    const double opening = turn(to, from) > 0 ? turn(to, from) : turn(to, from) + 2 * pi;
    const auto count = static_cast<double>(last - first);
    const double step = std::min(opening / (count + 1), widest_angle);
    double angle = std::atan2(from.y, from.x) - (opening - step * (count - 1)) / 2;
    for (; first != last; ++first, angle -= step) {
      corners.emplace_back(*first,
                           centre + size * std::min(norm(from), norm(to)) * direction(angle));
    }
  }
  for (const auto& [d, point] : corners) coordinates.edges[edge_of(d)].assign(4, centre);
  for (const auto& [d, point] : corners) coordinates.edges[edge_of(d)][1 + d % 2] = point;
}

}  // namespace

Coordinates with_detours(const Plan& plan, Coordinates coordinates, double width) {
  coordinates = bowed(plan, std::move(coordinates), width);
  for (Vertex u = 0; u < plan.vertex_count(); ++u) curl_loops(plan, u, coordinates, 2 * width);
  return coordinates;
}

}  // namespace cplanar::drawing
