#include "optimise/planarize/kernel.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "model/cluster_tree.hpp"
#include "solver/obstructions/core.hpp"
#include "solver/strands.hpp"

namespace cplanar::planarizing {
namespace {

class Reducer {
 public:
  Reducer(const ClusteredGraph& whole, Kernel& kernel)
      : kernel_(kernel), originals_(whole.vertex_count()) {
    kernel.graph = {whole.home, whole.tails, whole.parent};
    kernel.owners.resize(whole.edge_count());
    std::iota(kernel.owners.begin(), kernel.owners.end(), 0);
    std::iota(originals_.begin(), originals_.end(), 0);
    for (Dart d = 0; d < whole.dart_count(); d += 2) kernel.strands.add(std::array{d});
  }

  // Also drops loops, and the vertices that have nothing else.
  void bundle() {
    const ClusteredGraph& graph = kernel_.graph;
    ClusteredGraph simple{{}, {}, graph.parent};
    std::vector<Vertex> numbers(graph.vertex_count(), none);
    std::vector<Vertex> originals;
    std::vector<Dart> images(graph.edge_count(), none);
    std::vector<Dart> latest(graph.vertex_count(), none);
    const Lists darts = darts_by_vertex(graph);
    for (const Dart d : darts.items) {
      if (graph.head(d) <= graph.tail(d)) continue;
      const Dart before = std::exchange(latest[graph.head(d)], d);
      if (before != none && graph.tail(before) == graph.tail(d)) {
        images[edge_of(d)] = images[edge_of(before)] ^ ((before ^ d) & 1);
        continue;
      }
      images[edge_of(d)] = simple.dart_count() + d % 2;
      for (const Vertex v : {graph.tail(d), graph.head(d)}) {
        if (numbers[v] == none) {
          numbers[v] = simple.vertex_count();
          simple.home.push_back(graph.home[v]);
          originals.push_back(originals_[v]);
        }
        simple.tails.push_back(numbers[v]);
      }
    }
    replace(std::move(simple), std::move(originals), images, true);
  }

  void contract_paths() {
    std::vector<Edge> edges(kernel_.graph.edge_count());
    std::iota(edges.begin(), edges.end(), 0);
    Core core(kernel_.graph, Scope::any_embedding);
    core.assign(edges);
    std::vector<Vertex> originals(core.graph().vertex_count());
    for (Vertex v = 0; v < count_of(originals); ++v) originals[v] = originals_[core.original(v)];
    for (Edge& e : edges) e = core.dart_of(e);
    replace(core.graph(), std::move(originals), edges, false);
  }

  // A crossing lies in the lowest of the instance's clusters that stand for its own.
  void settle_clusters(const ClusteredGraph& whole) {
    ClusteredGraph& graph = kernel_.graph;
    Clustering clustering(graph);
    graph.home = std::move(clustering.home);
    graph.parent = std::move(clustering.parent);
    const ClusterTree tree(whole.parent);
    std::vector<Cluster>& lowest = kernel_.clusters;
    lowest.assign(graph.cluster_count(), none);
    const auto take_in = [&](Cluster c, Cluster inner) {
      lowest[c] = lowest[c] == none ? inner : tree.lca(lowest[c], inner);
    };
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      take_in(graph.home[v], whole.home[originals_[v]]);
    for (Cluster c = graph.cluster_count() - 1; c > root_cluster; --c)
      take_in(graph.parent[c], lowest[c]);
  }

 private:
  // `images` has the new dart along each old edge, or none.
  void replace(ClusteredGraph graph, std::vector<Vertex> originals, const std::vector<Dart>& images,
               bool side_by_side) {
    std::vector<Edge> edges = images;
    for (Edge& e : edges) e = edge_of(e);
    const Lists parts = group_by(edges, graph.edge_count());
    Lists strands;
    for (Edge e = 0; e < graph.edge_count(); ++e) {
      const Edge lightest =
          std::ranges::min(parts[e], {}, [&](Edge part) { return kernel_.weight(part); });
      for (const Edge part : side_by_side ? parts[e] : std::span(&lightest, 1)) {
        for (const Dart d : kernel_.strands[part]) strands.items.push_back(d ^ (images[part] & 1));
      }
      strands.close();
    }
    for (Edge& owner : kernel_.owners) owner = owner == none ? none : edges[owner];
    kernel_.graph = std::move(graph);
    kernel_.strands = std::move(strands);
    originals_ = std::move(originals);
  }

  Kernel& kernel_;
  std::vector<Vertex> originals_;  // by vertex
};

}  // namespace

Kernel::Kernel(const ClusteredGraph& whole) {
  Reducer reducer(whole, *this);
  reducer.bundle();
  // A ladder would lose one rung in each pass, so the passes end once they do little.
  for (Index before = graph.edge_count(); before > 0; before = graph.edge_count()) {
    reducer.contract_paths();
    reducer.bundle();
    if (before - graph.edge_count() <= before / 256) break;
  }
  reducer.settle_clusters(whole);
  darts = darts_by_vertex(graph);
}

Kernel Kernel::unreduced(const ClusteredGraph& whole) {
  Kernel kernel;
  const Reducer start(whole, kernel);
  kernel.darts = darts_by_vertex(whole);
  kernel.clusters.resize(whole.cluster_count());
  std::iota(kernel.clusters.begin(), kernel.clusters.end(), 0);
  return kernel;
}

}  // namespace cplanar::planarizing
