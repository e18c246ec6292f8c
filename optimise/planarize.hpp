// A drawing with as few crossings as can be found. The clusters stay discs, and an edge crosses
// just the outlines that it must. The instance's rotation and outer face play no part.
#pragma once

#include <cstdint>
#include <string>

#include "model/budget.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar {

// A graph whose first drawing needs more is refused.
inline constexpr std::int64_t most_crossings = 250'000;

struct PlanarizeOptions {
  // The work is in proportion to this, and is counted and not timed. At 10 it is about a second of
  // one core for every hundred edges.
  double effort = 10;
  std::uint64_t seed = 1;
  unsigned threads = 0;  // at most; 0: as many as there are cores. The result is the same.
  Limits limits;         // at these the search stops, and the best so far is the result
};

struct Planarization {
  PlanarizationProof proof;  // the checker has accepted it
  Planarized planarized;     // with the certificate's rotation
  std::string limit;         // what cut the search short, if anything did

  Index crossings() const { return count_of(proof.clusters); }
  Index lower_bound() const { return proof.lower_bound.value; }
  bool optimal() const { return crossings() == lower_bound(); }
};

// Throws as solve() does, and LimitReached past most_crossings or if a limit leaves no drawing.
Planarization planarize(const Instance& instance, const PlanarizeOptions& options = {});

// By crossing, its two edges.
std::vector<std::vector<Edge>> edges_by_crossing(const PlanarizationProof& proof);

}  // namespace cplanar
