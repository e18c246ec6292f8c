// What a lower bound speaks of: vertices, edges, or all the edges with the same ends.
#pragma once

#include <vector>

#include "checker/context.hpp"
#include "model/repair_proof.hpp"

namespace cplanar::checker {

// Returns the edge or vertex, if the instance has it.
Index known(const Context& context, Deletion deletion, Index item);
bool has_repeats(std::vector<Index> list);

// An item has the number of its vertex, or of its first edge.
class Items {
 public:
  Items(Context& context, Deletion deletion, Scope scope);

  Index count() const { return count_of(weights_); }
  // The item of an edge or vertex, which need not exist.
  Index of(Index written) const;
  Index weight(Index item) const { return weights_[item]; }

 private:
  const Context& context_;
  Deletion deletion_;
  bool bundled_;
  std::vector<Edge> first_parallel_;  // by edge
  std::vector<Index> weights_;
};

}  // namespace cplanar::checker
