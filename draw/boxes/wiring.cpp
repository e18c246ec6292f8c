#include "draw/boxes/wiring.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "draw/boxes/halves.hpp"
#include "model/cluster_tree.hpp"
#include "model/layout.hpp"
#include "solver/engines.hpp"
#include "solver/union_find.hpp"

namespace cplanar::orthogonal {

Wiring::Wiring(const Instance& instance) {
  graph.home = instance.home;
  graph.parent = instance.parent;
  std::vector<Vertex> ports(instance.vertex_count());  // the two stand-ins of a port are one
  std::iota(ports.begin(), ports.end(), 0);
  for (Vertex v = 0; v < instance.vertex_count(); ++v)
    graph.stands_for.push_back(border_of(instance, v));
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    if (instance.is_within_port(e)) ports[instance.head(2 * e)] = instance.tail(2 * e);
    if (is_drawn(instance, e)) origins.push_back(e);
  }

  const ClusterTree tree(instance.parent);
  std::vector<std::array<bool, 2>> is_taken(instance.vertex_count());  // from outside, from inside
  const auto end_of = [&](Dart d) {
    const Cluster c = graph.stands_for[instance.tail(d)];
    if (c == none) return instance.tail(d);
    const Cluster far_border = graph.stands_for[instance.head(d)];
    const Cluster far = far_border == none ? instance.home[instance.head(d)] : far_border;
    const bool is_inside = far_border != c && tree.contains(c, far);
    Vertex v = ports[instance.tail(d)];
    const bool is_shared = is_taken[v][is_inside ? 0 : 1];
    if ((far_border == c && is_shared) || std::exchange(is_taken[v][is_inside ? 1 : 0], true)) {
      v = graph.vertex_count();
      graph.home.push_back(none);
      graph.stands_for.push_back(c);
    } else if (is_shared) {
      return v;
    } else if (far_border == c) {
      is_taken[v] = {true, true};
    }
    graph.home[v] = is_inside ? instance.parent[c] : c;
    return v;
  };
  for (const Edge e : origins) {
    const Vertex tail = end_of(2 * e);
    graph.add_edge(tail, end_of(2 * e + 1));
  }
  drawn_count = graph.edge_count();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) graph.vertex_names.add(std::to_string(v));
  for (Cluster c = 1; c < graph.cluster_count(); ++c) graph.cluster_names.add(std::to_string(c));
}

void Wiring::add_hints(const Instance& instance, Budget& budget) {
  UnionFind parts(graph.vertex_count());
  for (Dart d = 0; d < graph.dart_count(); d += 2) parts.unite(graph.tail(d), graph.head(d));
  std::vector<Edge> hints;
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    const Vertex u = instance.tail(2 * e);
    const Vertex v = instance.head(2 * e);
    if (is_drawn(instance, e) || graph.is_stand_in(u) || graph.is_stand_in(v)) continue;
    if (parts.unite(u, v)) hints.push_back(e);
  }
  const Index trials = std::max(20'000 / (graph.dart_count() + count_of(hints) + 1), 1);
  add_by_halves(count_of(hints), trials, [&](Index first, Index end) {
    for (Index i = first; i < end; ++i)
      graph.add_edge(instance.tail(2 * hints[i]), instance.head(2 * hints[i]));
    const bool fits = is_c_planar(graph, budget);
    if (fits) origins.insert(origins.end(), hints.begin() + first, hints.begin() + end);
    graph.tails.resize(2 * origins.size());
    return fits;
  });
}

bool Wiring::is_loop(Edge e) const {
  const Vertex u = graph.tail(2 * e);
  const Vertex v = graph.head(2 * e);
  return u == v || (graph.is_stand_in(u) && graph.stands_for[u] == graph.stands_for[v]);
}

}  // namespace cplanar::orthogonal
