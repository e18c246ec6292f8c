// Planting a "yes": clusters that are discs in a triangulation are c-planar, and deleting edges
// keeps them so.
#pragma once

#include "generate/plane_graphs.hpp"

namespace cplanar::generator {

// A clustered plane graph, still numbered as it was built. Parents come before their children.
struct Draft {
  Neighbours graph;
  std::vector<Cluster> home;
  std::vector<Cluster> parent{none};
};

// Covers a triangulated graph with nested discs, of about sizes[k] vertices at depth k + 1.
Draft grow_discs(Neighbours graph, const std::vector<Index>& sizes, Random& random);

// Grows a disc of up to `size` vertices from those in the root, in all directions at random. It
// becomes so many nested clusters, each with an equal share more than the one inside it.
void grow_rings(Draft& draft, Index size, Index levels, Random& random);

struct Thinning {
  Index longest_face = 0;     // no face grows past this many edges
  Index percent_between = 0;  // of the edges between clusters, this share is tried
};

// Deletes edges in random order, those inside clusters first. The graph stays connected.
void thin_out(Draft& draft, Thinning thinning, Random& random);

}  // namespace cplanar::generator
