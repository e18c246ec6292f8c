// Well-known graphs, and noise to spoil a family with.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

// It has no cluster and no rotation. The figures are from the literature; none if we have none.
struct Classic {
  std::string name;
  Instance instance;
  Index skewness = none;  // the fewest edges whose deletion makes it planar
  Index crossing_number = none;
};

std::vector<Classic> classics();

Instance complete_graph(Index vertices);
Instance complete_bipartite_graph(Index left, Index right);

// With edges between random pairs of different vertices, and so with no rotation.
Instance with_random_edges(Instance instance, Index count, std::uint64_t seed);

}  // namespace cplanar
