// Cuts from Euler's formula: subgraphs that keep more edges than a planar one can, once some
// clusters are contracted.
#pragma once

#include "model/cluster_tree.hpp"
#include "model/random.hpp"
#include "optimise/repair/dense_subgraph.hpp"
#include "optimise/repair/oracle.hpp"

namespace cplanar::repairing {

// How much of a variable a fractional solution deletes.
struct Share {
  Variable variable = none;
  double gone = 0;
};

class DensityCuts {
 public:
  DensityCuts(const Problem& problem, Oracle& oracle, Random& random);

  // The most violated that a quick search finds among these variables, with nothing contracted.
  std::vector<Cut> plain(std::span<const Share> shares);
  // The same after a few steps of hill climbing among contractions, from one that has served
  // before.
  std::optional<Cut> contracted(std::span<const Share> shares);

 private:
  struct Shape {
    bool bipartite = false;
    Cluster within = root_cluster;
    std::vector<Cluster> clusters;  // rising; none holds another
    bool operator==(const Shape&) const = default;
  };
  struct Trial {
    Shape shape;
    double excess = 0;
    std::optional<Cut> cut;
  };

  Trial attempt(Shape shape, std::span<const Share> shares);
  Shape varied(Shape shape, std::span<const Share> shares);
  Shape random_shape(std::span<const Share> shares);
  Cluster some_cluster(std::span<const Share> shares);
  void contract(Shape& shape, Cluster c) const;
  Index point(const Shape& shape, Vertex v) const;

  const Problem& problem_;
  const Instance& graph_;
  ClusterTree tree_;
  Oracle& oracle_;
  Random& random_;
  std::vector<Shape> proven_;
  std::vector<Index> numbers_;  // by point; none between calls
};

}  // namespace cplanar::repairing
