// The clusters that constrain a drawing, and the places where edges cross their outlines.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace cplanar {

// The cluster tree without the clusters that are empty or have their parent's vertices.
struct Clustering {
  // `dissolved` is empty, or marks more clusters to leave out.
  explicit Clustering(const ClusteredGraph& graph, const std::vector<bool>& dissolved = {});

  Index count() const { return count_of(parent); }
  bool contains(Cluster outer, Cluster inner) const { return outer <= inner && inner < end[outer]; }

  std::vector<Cluster> home;      // by vertex
  std::vector<Cluster> parent;    // in preorder
  std::vector<Cluster> end;       // one past the last descendant
  std::vector<Cluster> original;  // the number in the graph
};

using Strand = Index;

// A strand is the crossing of an edge with an outline.
struct Strands {
  Strands(const ClusteredGraph& graph, const Clustering& clustering);

  Index count() const { return count_of(dart); }

  std::vector<Dart> dart;        // by strand: the one that leaves the cluster
  std::vector<Cluster> cluster;  // by strand
  // Dart d leaves clusters, innermost first, at the strands first[d] up to first[d + 1].
  std::vector<Strand> first;
  std::vector<Cluster> lowest;  // by edge: the lowest cluster that holds both ends
};

}  // namespace cplanar
