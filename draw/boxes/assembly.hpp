// Lays out the pieces of a diagram from the innermost outwards, and puts them together.
#pragma once

#include "draw/boxes/search.hpp"
#include "draw/boxes/wiring.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar::orthogonal {

// The proof is about the wiring's graph. The layout is not yet checked.
Layout assemble(const Instance& instance, const Measures& measures, const Wiring& wiring,
                const PlanarizationProof& proof, const SearchOptions& options, Budget& finishing);

}  // namespace cplanar::orthogonal
