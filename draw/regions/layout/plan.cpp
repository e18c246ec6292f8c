#include "draw/regions/layout/plan.hpp"

#include "solver/faces.hpp"
#include "solver/union_find.hpp"

namespace cplanar::drawing {

Plan::Plan(const ClusteredGraph& graph, const Saturation& saturation, Scope scope)
    : ClusteredGraph{graph.home, graph.tails, graph.parent},
      tree(graph.parent),
      order(saturation.rotation),
      real_edges(graph.edge_count()) {
  UnionFind components(vertex_count());
  for (Dart d = 0; d < dart_count(); d += 2) components.unite(tail(d), head(d));
  const bool connected = vertex_count() > 0 && components.size_of(0) == vertex_count();
  if (connected && scope == Scope::given_embedding) outer_dart = graph.outer_dart;
  for (const SaturatingEdge& edge : saturation.edges) tails.insert(tails.end(), {edge.u, edge.v});
}

Mesh plane_graph(const Plan& plan, const std::vector<bool>& chosen) {
  Mesh mesh;
  for (const Cluster home : plan.home) mesh.add_node(plan.node(Node::Kind::vertex, home));
  std::vector<LinkId> link_of(plan.edge_count(), none);
  for (Edge e = 0; e < plan.edge_count(); ++e) {
    if (!chosen[e]) continue;
    const Link::Kind kind = plan.is_shown(e) ? Link::Kind::edge : Link::Kind::air;
    link_of[e] = mesh.add_link(plan.tail(2 * e), plan.head(2 * e), {kind, e, plan.level(e)});
  }
  for (Vertex v = 0; v < plan.vertex_count(); ++v) {
    std::vector<Dart> darts;
    for (const Dart d : plan.order[v]) {
      if (chosen[edge_of(d)]) darts.push_back(2 * link_of[edge_of(d)] + d % 2);
    }
    mesh.set_rotation(v, darts);
  }
  return mesh;
}

std::vector<bool> outer_darts(const Plan& plan) {
  std::vector<bool> outer(plan.dart_count(), true);
  if (plan.outer_dart == none) return outer;
  const Faces faces(plan.order);
  UnionFind merged(faces.count());
  for (Dart d = 2 * plan.real_edges; d < plan.dart_count(); d += 2) {
    merged.unite(faces.face_of[d], faces.face_of[twin(d)]);
  }
  for (Dart d = 0; d < plan.dart_count(); ++d) {
    outer[d] = merged.find(faces.face_of[d]) == merged.find(faces.face_of[plan.outer_dart]);
  }
  return outer;
}

}  // namespace cplanar::drawing
