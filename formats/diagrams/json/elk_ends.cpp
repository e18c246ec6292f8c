#include "formats/diagrams/json/elk_ends.hpp"

#include <algorithm>

namespace cplanar {

std::vector<Vertex> ports_of_stand_ins(const Instance& instance, const ClusterTree& tree) {
  std::vector<Vertex> ports(instance.vertex_count(), none);
  if (instance.stands_for.empty()) return ports;
  const Lists darts = darts_by_vertex(instance);
  const auto count_crossing = [&](Vertex v) {
    const auto is_inside = [&](Vertex w) {
      return tree.contains(instance.stands_for[v], instance.home[w]);
    };
    return std::ranges::count_if(
        darts[v], [&](Dart d) { return is_inside(instance.head(d)) != is_inside(v); });
  };
  std::vector<bool> may_slide(instance.vertex_count());  // along its one edge across the outline
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    const Cluster c = instance.stands_for[v];
    if (c == none || c == root_cluster) continue;
    may_slide[v] =
        (instance.home[v] == c || instance.home[v] == instance.parent[c]) && count_crossing(v) == 1;
  }
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    if (may_slide[v]) ports[v] = v;
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    const Vertex u = instance.tail(2 * e);
    const Vertex v = instance.head(2 * e);
    if (!may_slide[u] || !may_slide[v] || instance.stands_for[u] != instance.stands_for[v] ||
        instance.home[u] == instance.home[v])
      continue;
    // The two meet on the outline.
    ports[u] = ports[v] = instance.home[u] == instance.stands_for[u] ? u : v;
  }
  return ports;
}

}  // namespace cplanar
