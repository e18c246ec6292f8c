// A smaller graph with the same crossing number. Parallel edges are one edge with a weight, a path
// within one cluster is its lightest link, and loops and hanging trees are gone.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace cplanar::planarizing {

// Its graph is simple, and has no isolated vertex and no cluster that is empty or its parent's
// equal.
struct Kernel {
  explicit Kernel(const ClusteredGraph& whole);
  // The graph as it is, which must have no loop, no isolated vertex and no empty cluster.
  static Kernel unreduced(const ClusteredGraph& whole);

  Index weight(Edge e) const { return count_of(strands[e]); }

  ClusteredGraph graph;
  Lists darts;                    // by vertex
  Lists strands;                  // by edge: the instance's darts that a curve across it must cross
  std::vector<Edge> owners;       // by edge of the instance: the one that it is part of, or none
  std::vector<Cluster> clusters;  // by cluster: the instance's, for a crossing that lies in it

 private:
  Kernel() = default;
};

}  // namespace cplanar::planarizing
