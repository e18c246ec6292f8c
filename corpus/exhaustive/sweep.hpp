// Asks every engine about every clustered plane graph of one size.
#pragma once

#include <cstdint>

#include "corpus/exhaustive/clusterings.hpp"
#include "fuzz/harness/finding.hpp"

namespace cplanar::corpus {

// The last size for which sweep() knows how many graphs and clusterings there must be.
inline constexpr Index most_vertices_to_sweep = 8;

struct Census {
  std::int64_t graphs = 0;
  std::int64_t clusterings = 0;
  std::int64_t rejected = 0;          // pairs of the two, in the given embedding
  std::int64_t rejected_for_any = 0;  // those of them that no other embedding saves
  std::int64_t outer_faces = 0;       // further instances, with an outer face within a cluster
};

// Throws Finding if a count is not the known one, or with the instance in YAML if the engines
// disagree, one is undecided, or the checker refuses a certificate.
Census sweep(Index vertices, Nesting nesting, fuzz::Tally& tally);

}  // namespace cplanar::corpus
