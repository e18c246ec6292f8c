// The evidence for a drawing with crossings. docs/planarization-proofs.md gives each field its
// meaning and its rule. Nothing here is trusted: any number may be out of range.
#pragma once

#include <vector>

#include "model/repair_proof.hpp"

namespace cplanar {

struct PlanarizationProof {
  struct Route {
    Dart dart = none;
    std::vector<Index> through;  // crossings, from its tail on
  };
  Names names;                    // by crossing
  std::vector<Cluster> clusters;  // likewise
  std::vector<Route> routes;
  Certificate certificate;  // it has the numbers of the planarized instance
  LowerBound lower_bound;
};

// The instance's vertices, and then one for each crossing. The edges with no route, and then the
// pieces of each route in turn. It has no rotation and no coordinates.
struct Planarized {
  Instance instance;
  std::vector<Dart> origins;  // by edge: the instance's dart that its even one is part of
};

// The proof's numbers must be in range.
Planarized planarized(const Instance& instance, const PlanarizationProof& proof);

}  // namespace cplanar
