// The engines. Each returns a certificate that is not yet checked, or throws LimitReached.
// The graph must be valid, and have a rotation if the question is about the given embedding.
#pragma once

#include "model/budget.hpp"
#include "model/carving.hpp"
#include "model/certificate.hpp"
#include "model/statistics.hpp"

namespace cplanar {

struct DpOptions {
  bool reduce = true;
  const Carving* carving = nullptr;  // of the dual; null: found by the heuristic
};

// The dynamic program, for the given embedding of a connected graph.
Certificate solve_by_dp(const ClusteredGraph& graph, const DpOptions& options, Budget& budget,
                        Statistics& statistics);

// Synchronized planarity: polynomial on every instance.
Certificate solve_by_sync(const ClusteredGraph& graph, Scope scope, Budget& budget,
                          Statistics& statistics);

// The dynamic program while its tables stay small, and synchronized planarity otherwise.
Certificate solve_automatically(const ClusteredGraph& graph, Scope scope, const DpOptions& options,
                                Budget& budget, Statistics& statistics);

// The verdict alone, for searches that ask often: in the graph's rotation, or in any if it has
// none.
bool is_c_planar(const ClusteredGraph& graph, Budget& budget);

}  // namespace cplanar
