#include "draw/regions/mesh/triangulation.hpp"

#include <numeric>
#include <queue>
#include <unordered_set>

#include "model/errors.hpp"

namespace cplanar::drawing {
namespace {

// Offers `take` the ears a-b-c of each face in turn. Skipping one after a cut halves the face in
// each round, which keeps the degrees low.
template <class Take>
bool cut_ears(Mesh& mesh, Budget& budget, const Take& take) {
  const Index darts = mesh.dart_count();
  for (Dart start = 0; start < darts; ++start) {
    if (mesh.is_outside(start)) continue;
    Dart refused = none;  // the first since the last cut
    for (Dart d = start; mesh.next(mesh.next(d)) != mesh.previous(d);) {
      budget.spend(10);
      const Dart onward = mesh.next(mesh.next(d));
      if (take(mesh.tail(d), mesh.head(d), mesh.tail(onward))) {
        mesh.connect(mesh.corner(d), mesh.corner(onward));
        d = onward;
        refused = none;
        continue;
      }
      if (refused == d) return false;
      if (refused == none) refused = d;
      d = mesh.next(d);
    }
  }
  return true;
}

double height(Point a, Point b, Point c) {
  const double longest = std::max({distance(a, b), distance(b, c), distance(c, a)});
  return longest > 0 ? orientation(a, b, c) / longest : 0;
}

// The two angles that face the dart sum to more than half a turn, by more than rounding explains.
bool wants_flip(const Mesh& mesh, Dart d) {
  const auto [a, b] = mesh.segment(d);
  const Point left = mesh.at(mesh.apex(d));
  const Point right = mesh.at(mesh.apex(twin(d)));
  const double one = dot(a - left, b - left) * orientation(b, a, right);
  const double other = dot(a - right, b - right) * orientation(a, b, left);
  if (one + other >= -1e-6 * (std::abs(one) + std::abs(other))) return false;
  return std::min(height(a, right, left), height(b, left, right)) >
         std::min({height(a, b, left), height(b, a, right), 1e-6});
}

}  // namespace

void triangulate_simply(Mesh& mesh, Budget& budget) {
  std::unordered_set<std::int64_t> joined;
  const auto join = [&](NodeId a, NodeId b) {
    return joined.insert(std::int64_t{std::min(a, b)} * mesh.node_count() + std::max(a, b)).second;
  };
  for (Dart d = 0; d < mesh.dart_count(); d += 2) join(mesh.tail(d), mesh.head(d));
  if (!cut_ears(mesh, budget, [&](NodeId a, NodeId, NodeId c) { return a != c && join(a, c); })) {
    throw InternalError("a face of the drawing has no ear");
  }
}

void triangulate_convex_faces(Mesh& mesh, Budget& budget) {
  cut_ears(mesh, budget, [](NodeId, NodeId, NodeId) { return true; });
}

bool triangulate_polygons(Mesh& mesh, double tolerance, Budget& budget) {
  const auto x_of = [&](NodeId v) { return mesh.at(v).x; };
  std::vector<NodeId> by_x(mesh.node_count());
  std::iota(by_x.begin(), by_x.end(), 0);
  std::ranges::sort(by_x, {}, x_of);
  return cut_ears(mesh, budget, [&](NodeId a, NodeId b, NodeId c) {
    const Point p = mesh.at(a);
    const Point q = mesh.at(b);
    const Point r = mesh.at(c);
    if (height(p, q, r) <= tolerance) return false;
    const double right = std::max({p.x, q.x, r.x}) + tolerance;
    auto v = std::ranges::lower_bound(by_x, std::min({p.x, q.x, r.x}) - tolerance, {}, x_of);
    const double slack = tolerance * distance(r, p);
    for (; v != by_x.end() && x_of(*v) <= right; ++v) {
      budget.spend();
      const Point s = mesh.at(*v);
      if (*v != a && *v != b && *v != c && orientation(p, q, s) >= 0 && orientation(q, r, s) >= 0 &&
          orientation(r, p, s) >= -slack) {
        return false;
      }
    }
    return true;
  });
}

void close_levels(Mesh& mesh) {
  std::priority_queue<std::pair<Index, Dart>> deepest;
  for (Dart d = 0; d < mesh.dart_count(); ++d) {
    if (mesh.link(d).level > 0) deepest.emplace(mesh.link(d).level, d);
  }
  while (!deepest.empty()) {
    const Dart d = deepest.top().second;
    deepest.pop();
    for (const Dart side : {mesh.next(d), mesh.previous(d)}) {
      const Index level = mesh.detour_level(side);
      if (level <= mesh.link(side).level) continue;
      mesh.links[edge_of(side)].level = level;
      deepest.emplace(level, twin(side));
    }
  }
}

void flip_to_delaunay(Mesh& mesh, Budget& budget) {
  std::vector<Dart> doubtful;
  for (Dart start = 0; start < mesh.dart_count(); start += 2) {
    for (doubtful.push_back(start); !doubtful.empty();) {
      budget.spend(10);
      const Dart d = doubtful.back();
      doubtful.pop_back();
      if (mesh.is_solid(d) || !wants_flip(mesh, d)) continue;
      mesh.flip(edge_of(d));
      doubtful.insert(doubtful.end(),
                      {mesh.next(d), mesh.previous(d), mesh.next(twin(d)), mesh.previous(twin(d))});
    }
  }
}

double least_height(const Mesh& mesh) {
  double least = infinity;
  for (Dart d = 0; d < mesh.dart_count(); ++d) {
    if (!mesh.leads_triangle(d)) continue;
    const auto [a, b] = mesh.segment(d);
    least = std::min(least, height(a, b, mesh.at(mesh.apex(d))));
  }
  return least;
}

}  // namespace cplanar::drawing
