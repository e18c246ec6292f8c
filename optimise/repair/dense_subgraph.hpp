// Looks for a simple subgraph whose weight most exceeds the edges that a planar one can have.
#pragma once

#include <vector>

#include "model/random.hpp"

namespace cplanar::repairing {

struct WeightedGraph {
  Index vertex_count = 0;
  std::vector<Vertex> tails;    // by dart
  std::vector<double> weights;  // by edge; at most 1
};

struct DenseSubgraph {
  double excess = -6;       // of its weight
  Index demand = 0;         // the same for its number of edges
  std::vector<Edge> edges;  // only if the excess is positive
  std::vector<Vertex> side;
};

// A heuristic, which takes about linear time.
DenseSubgraph densest_subgraph(const WeightedGraph& graph, bool bipartite, Random& random);

}  // namespace cplanar::repairing
