// Proofs of planarizations. docs/planarization-proofs.md specifies the format.
#pragma once

#include "formats/native/document.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar {

// Throws as parse_certificate() does.
PlanarizationProof read_planarization(Value root, const Instance& instance);

}  // namespace cplanar
