#include "corpus/exhaustive/clusterings.hpp"

#include <algorithm>
#include <bit>

namespace cplanar::corpus {

using fuzz::Sketch;

std::vector<Family> clusterings(Index vertices, Nesting nesting) {
  std::vector<Family> families(1);
  for (unsigned set = (1U << vertices) - 2; set > 0; --set) {
    if (std::has_single_bit(set)) continue;
    const auto fits = [&](unsigned other) {
      return (other & set) == 0 || (nesting == Nesting::nested && (other & set) == set);
    };
    for (Family family : std::vector(families)) {
      if (!std::ranges::all_of(family, fits)) continue;
      family.push_back(set);
      families.push_back(family);
    }
  }
  return families;
}

Sketch clustered(Sketch graph, const Family& family) {
  for (const unsigned set : family) {
    const Cluster c = graph.add_cluster(graph.home[std::countr_zero(set)]);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if ((set >> v) % 2 == 1) graph.home[v] = c;
    }
  }
  return graph;
}

Sketch with_trivial_clusters(Sketch graph) {
  for (Cluster& home : graph.home) home = graph.add_cluster(home);
  const Cluster all = graph.add_cluster();
  std::replace(graph.parent.begin(), graph.parent.end() - 1, root_cluster, all);
  return graph;
}

}  // namespace cplanar::corpus
