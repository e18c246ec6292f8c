#include "solver/strands.hpp"

#include <algorithm>

namespace cplanar {

Clustering::Clustering(const ClusteredGraph& graph, const std::vector<bool>& dissolved)
    : parent{none}, original{root_cluster} {
  std::vector<Index> size(graph.cluster_count());
  for (const Cluster c : graph.home) ++size[c];
  for (Cluster c = graph.cluster_count() - 1; c > 0; --c) size[graph.parent[c]] += size[c];
  std::vector<Cluster> kept(graph.cluster_count(), root_cluster);
  for (Cluster c = 1; c < graph.cluster_count(); ++c) {
    kept[c] = kept[graph.parent[c]];
    if (size[c] == 0 || size[c] == size[graph.parent[c]]) continue;
    if (!dissolved.empty() && dissolved[c]) continue;
    parent.push_back(kept[c]);
    original.push_back(c);
    kept[c] = count() - 1;
  }
  home.reserve(graph.home.size());
  for (const Cluster c : graph.home) home.push_back(kept[c]);
  end.resize(count());
  for (Cluster c = count() - 1; c >= 0; --c) {
    end[c] = std::max(end[c], c + 1);
    if (c != root_cluster) end[parent[c]] = std::max(end[parent[c]], end[c]);
  }
}

Strands::Strands(const ClusteredGraph& graph, const Clustering& clustering)
    : first(graph.dart_count() + 1), lowest(graph.edge_count()) {
  dart.reserve(graph.dart_count());
  cluster.reserve(graph.dart_count());
  for (Dart d = 0; d < graph.dart_count(); ++d) {
    const Cluster target = clustering.home[graph.head(d)];
    Cluster c = clustering.home[graph.tail(d)];
    for (; !clustering.contains(c, target); c = clustering.parent[c]) {
      dart.push_back(d);
      cluster.push_back(c);
    }
    first[d + 1] = count();
    lowest[edge_of(d)] = c;
  }
}

}  // namespace cplanar
