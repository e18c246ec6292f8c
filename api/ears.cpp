#include "api/ears.hpp"

#include <algorithm>
#include <string>

namespace cplanar {

Lists ears_of(const ClusteredGraph& graph) {
  const Lists darts = darts_by_vertex(graph);
  std::vector<bool> walked(graph.edge_count());
  Lists ears;
  // What the first pass leaves are cycles.
  for (const bool from_degree_two : {false, true}) {
    for (Dart start = 0; start < graph.dart_count(); ++start) {
      if (walked[edge_of(start)] || (darts[graph.tail(start)].size() == 2) != from_degree_two)
        continue;
      for (Dart d = start; !walked[edge_of(d)];) {
        walked[edge_of(d)] = true;
        ears.items.push_back(d);
        const std::span<const Dart> onward = darts[graph.head(d)];
        if (onward.size() == 2) d = onward[0] ^ onward[1] ^ twin(d);
      }
      ears.close();
    }
  }
  return ears;
}

Instance unrolled(const ClusteredGraph& graph, std::span<const Dart> path) {
  Instance result;
  result.parent = graph.parent;
  result.home = graph.home;
  result.tails = graph.tails;
  for (const Dart d : path.subspan(1)) {
    result.home.push_back(graph.home[graph.tail(d)]);
    const Vertex copy = result.vertex_count() - 1;
    if (d == path.back()) {
      result.tails[d] = copy;
    } else {
      result.add_edge(copy, copy + 1);
    }
  }
  for (Vertex v = 0; v < result.vertex_count(); ++v) result.vertex_names.add(std::to_string(v));
  for (Cluster c = 1; c < result.cluster_count(); ++c) result.cluster_names.add(std::to_string(c));
  if (!graph.rotation) return result;
  Rotation& rotation = result.rotation.emplace(darts_by_vertex(result));
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::span<const Dart> given = (*graph.rotation)[v];
    if (given.size() > 2) std::ranges::copy(given, rotation.items.begin() + rotation.first[v]);
  }
  return result;
}

}  // namespace cplanar
