#include "draw/regions/layout/spread.hpp"

#include "draw/regions/layout/outlines.hpp"
#include "draw/regions/layout/start.hpp"
#include "draw/regions/mesh/relax.hpp"

namespace cplanar::drawing {
namespace {

constexpr double room_for_outline = 0.2;

class Spread {
 public:
  Spread(const Mesh& mesh, const Plan& plan) : mesh_(mesh), plan_(plan) {
    for (NodeId v = 0; v < mesh.node_count(); ++v) {
      if (mesh.nodes[v].kind == Node::Kind::vertex && !is_slight(v)) vertices_.push_back(v);
    }
  }

  void operator()(Energy& energy) const {
    for (Dart d = 0; d < mesh_.dart_count(); d += 2) measure_link(d, energy);
    for (Index i = 0; i < count_of(plan_.ties); i += 2) {
      energy.pull(plan_.ties[i], plan_.ties[i + 1], 1.5, 0.1);
    }
    gather(energy);
    straighten(energy);
    unfold(energy);
  }

 private:
  bool is_slight(NodeId v) const {
    return mesh_.nodes[v].kind == Node::Kind::bend ||
           (v >= plan_.first_waypoint && v < plan_.vertex_count());
  }
  double radius(NodeId v) const { return is_slight(v) ? 0.17 : 0.5; }

  // Above all at crossings, where the eye must tell which way an edge goes on.
  void straighten(Energy& energy) const {
    std::vector<Vertex> around;
    for (Vertex v = plan_.first_waypoint; v < plan_.vertex_count(); ++v) {
      around.clear();
      for (const Dart d : plan_.order[v]) {
        if (!plan_.is_saturating(edge_of(d))) around.push_back(plan_.head(d));
      }
      const Index edges = count_of(around) / 2;
      for (Index i = 0; i < edges; ++i)
        energy.straighten(around[i], v, around[i + edges], 1, edges == 2 ? 3 : 0.3);
      if (edges == 2) energy.straighten(around[0], v, around[1], 1, 1.5, pi / 2);
    }
  }

  void measure_link(Dart d, Energy& energy) const {
    const NodeId a = mesh_.tail(d);
    const NodeId b = mesh_.head(d);
    const bool solid = mesh_.is_solid(d);
    for (const Dart side : {d, twin(d)}) {
      if (!solid || mesh_.is_outside(side) || mesh_.on_frame(mesh_.apex(side))) continue;
      const NodeId apex = mesh_.apex(side);
      const double outlines = room_for_outline * mesh_.arcs_round(mesh_.previous(side));
      const double own = is_slight(apex) ? 0.2 : 0.6;
      energy.keep_clear(apex, side, own + outlines, 2 * own);
    }
    if (mesh_.on_frame(a) || mesh_.on_frame(b)) return;
    const double room = radius(a) + radius(b) + room_for_outline * mesh_.crossings(d);
    energy.keep_apart(a, b, 1.15 * room, 2 * room);
    if (solid) energy.pull(a, b, 0.9 * room, mesh_.is_air(d) ? 0.4 : radius(a) + radius(b));
  }

  // Draws each vertex to the centres of its innermost clusters and of the whole drawing.
  void gather(Energy& energy) const {
    constexpr Index levels = 3;
    std::vector<Point> sums(plan_.cluster_count());
    std::vector<double> sizes(plan_.cluster_count());
    for (const NodeId v : vertices_) {
      sums[mesh_.nodes[v].home] = sums[mesh_.nodes[v].home] + mesh_.at(v);
      ++sizes[mesh_.nodes[v].home];
    }
    for (Cluster c = plan_.cluster_count() - 1; c > root_cluster; --c) {
      sums[plan_.parent[c]] = sums[plan_.parent[c]] + sums[c];
      sizes[plan_.parent[c]] += sizes[c];
    }
    std::vector<NodeId> guides(plan_.cluster_count(), none);
    const auto attract = [&](NodeId v, Cluster c, double weight) {
      if (guides[c] == none) guides[c] = v;
      energy.attract(v, (1 / sizes[c]) * sums[c], c == root_cluster ? none : guides[c],
                     weight / sizes[c]);
    };
    for (const NodeId v : vertices_) {
      attract(v, root_cluster, 0.15);
      Cluster c = mesh_.nodes[v].home;
      for (Index i = 0; i < levels && c != root_cluster; ++i, c = plan_.parent[c]) {
        attract(v, c, 0.6);
      }
    }
  }

  // Opens the angles and faces of a small graph. In a large one, neighbours keep each other away.
  void unfold(Energy& energy) const {
    constexpr Index most_vertices = 400;
    if (count_of(vertices_) > most_vertices) return;
    for (Index i = 0; i < count_of(vertices_); ++i) {
      for (Index j = 0; j < i; ++j) energy.repel(vertices_[i], vertices_[j], 0.2);
    }
  }

  const Mesh& mesh_;
  const Plan& plan_;
  std::vector<NodeId> vertices_;
};

double spread(Mesh& mesh, const Plan& plan, Index steps, double seconds_to_spare, Budget& budget) {
  Relaxation relaxation{.measure = Spread(mesh, plan),
                        .steps = steps,
                        .work = 3e9,
                        .rest = 2e-3,
                        .viscous = true,
                        .seconds_to_spare = seconds_to_spare};
  for (NodeId v = 0; v < mesh.node_count(); ++v) {
    relaxation.freedoms.push_back({mesh.on_frame(v) ? 0 : 2});
  }
  return relax(mesh, relaxation, budget);
}

// Turns the drawing so that it is wide rather than tall, and many edges run along the axes.
void turn_upright(Mesh& mesh) {
  constexpr Index angles = 180;
  const auto turned = [](Point p, Point axis) { return Point{dot(axis, p), cross(axis, p)}; };
  Point grain;
  for (Dart d = 0; d < mesh.dart_count(); d += 2) {
    const auto [a, b] = mesh.segment(d);
    if (mesh.link(d).kind == Link::Kind::edge) grain = grain + direction(4 * turn({1, 0}, b - a));
  }
  const auto cost = [&](double angle) {
    Box box;
    for (NodeId v = 0; v < mesh.node_count(); ++v) {
      if (!mesh.on_frame(v)) box.add(turned(mesh.at(v), direction(angle)));
    }
    const Point size = box.grown(1).size();
    return std::log(size.x * size.y * size.y) -
           6 * dot(grain, direction(4 * angle)) / mesh.link_count();
  };
  std::vector<double> costs(angles);
  for (Index i = 0; i < angles; ++i) costs[i] = cost(pi * i / angles);
  const Point axis = direction(pi * (std::ranges::min_element(costs) - costs.begin()) / angles);
  for (Node& node : mesh.nodes) node.at = turned(node.at, axis);
}

}  // namespace

Mesh spread_layout(const Plan& plan, Budget& budget) {
  constexpr std::size_t bytes_per_node = 5000;  // most are for the sparse matrices
  budget.require_memory(bytes_per_node * (plan.vertex_count() + plan.edge_count() / 3));
  // The effort depends on the size alone, so that the picture does not depend on the machine.
  const Index size = 1 + plan.vertex_count() + plan.edge_count() / 3 + plan.cluster_count() / 2;
  const Index attempts = std::clamp(std::min(size / 4, 600 / size), 1, 6);
  const Index steps = std::min(340'000 / size, 200);
  const double seconds_to_spare = std::max(budget.seconds_left() / 2, 0.0);  // for the outlines
  Mesh best;
  double least = infinity;
  for (Index attempt = 0; attempt < attempts; ++attempt) {
    if (attempt > 0 && budget.seconds_left() < seconds_to_spare) break;
    Mesh mesh = first_drawing(plan, attempt, budget);
    fill_empty_clusters(mesh, plan, budget);
    const double energy =
        spread(mesh, plan, attempts > 1 ? steps / 4 : 0, seconds_to_spare, budget);
    if (attempt > 0 && energy >= least) continue;
    least = energy;
    best = std::move(mesh);
  }
  spread(best, plan, steps, seconds_to_spare, budget);
  turn_upright(best);
  return best;
}

}  // namespace cplanar::drawing
