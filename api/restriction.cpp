#include "api/restriction.hpp"

namespace cplanar {

SubInstance restricted(const Instance& instance, const Selection& selection) {
  std::vector<Edge> edges;
  std::vector<bool> occupied(instance.cluster_count());
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    if (!selection.edges[e]) continue;
    edges.push_back(e);
    for (const Dart d : {2 * e, 2 * e + 1}) occupied[instance.home[instance.tail(d)]] = true;
  }
  std::vector<Cluster> clusters;
  for (Cluster c = instance.cluster_count() - 1; c > root_cluster; --c) {
    if (!occupied[c]) continue;
    occupied[instance.parent[c]] = true;
    if (selection.clusters[c]) clusters.push_back(c);
  }
  const Restrictor restrictor(instance, Scope::given_embedding);
  SubInstance part = restrictor.obstruction(std::move(edges), std::move(clusters));
  part.instance.outer_dart = none;
  if (restrictor.has_outer_face() && is_connected(part.instance)) restrictor.add_outer_face(part);
  return part;
}

}  // namespace cplanar
