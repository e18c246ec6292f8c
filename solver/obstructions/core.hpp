// The part of a subgraph that its verdict depends on. Clusters that bind nothing are dissolved,
// trees that hang within one cluster are pruned, and paths within one cluster become one edge.
// The outer face plays no part.
#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

// The buffers serve one subgraph after another, each in the time of its own size.
class Core {
 public:
  // The graph must outlive this.
  Core(const ClusteredGraph& whole, Scope scope);

  // From now on, dissolves all other clusters. The list must rise.
  void keep_only(std::vector<Cluster> clusters) { wanted_ = std::move(clusters); }
  // No edge may be listed twice.
  void assign(std::span<const Edge> edges);

  // It has a rotation exactly for the given embedding.
  const ClusteredGraph& graph() const { return core_; }
  // The core's edge that the edge at this place in the list is part of, or none.
  Edge path_of(Index place) const { return edge_of(paths_[place]); }
  // The core's dart that runs as that edge does.
  Dart dart_of(Index place) const { return paths_[place]; }
  // By vertex of the core: its number in the whole graph.
  Vertex original(Vertex v) const { return originals_[v]; }
  // By cluster of the core: its number in the whole graph.
  const std::vector<Cluster>& clusters() const { return clusters_; }

 private:
  struct Node {
    Vertex original = none;
    Cluster home = root_cluster;  // in the core
    Index degree = 0;
    Dart darts = 0;  // all that leave it, xored: knowing all but one gives the last
    Vertex in_core = none;
    bool crosses = false;  // whether one of them leaves its home
    bool has_loop = false;
  };

  void copy(std::span<const Edge> edges);
  void dissolve_clusters();
  void prune();
  void contract_paths(std::span<const Edge> edges);
  void copy_rotation();

  const ClusteredGraph& whole_;
  bool embedded_;
  std::optional<std::vector<Cluster>> wanted_;
  std::vector<Index> places_;  // by dart of the whole, among the rotation's items

  // Between calls these hold none, and 0.
  std::vector<Vertex> local_;  // by vertex of the whole
  std::vector<Index> tally_;   // by cluster of the whole: its size

  std::vector<Node> nodes_;
  std::vector<Vertex> tails_;  // by dart of the list; none if it is pruned
  std::vector<Cluster> occupied_;
  std::vector<Cluster> images_;  // by cluster of the whole, if it is occupied: that of the core
  std::vector<Dart> origins_;    // by dart of the core
  ClusteredGraph core_;
  std::vector<Dart> paths_;
  std::vector<Vertex> originals_;
  std::vector<Cluster> clusters_;
};

}  // namespace cplanar
