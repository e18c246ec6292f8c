// Proofs of repairs. docs/repair-proofs.md specifies the format.
#pragma once

#include "formats/native/document.hpp"
#include "formats/native/emitter.hpp"
#include "model/repair_proof.hpp"

namespace cplanar {

// Throws as parse_certificate() does.
RepairProof read_repair(Value root, const Instance& instance);
// From the keys lower_bound, inequalities and parts. May also throw UnknownName.
LowerBound read_lower_bound(const Fields& fields, const Instance& instance, Deletion deletion,
                            Scope scope);

// Those keys, into an open mapping.
void emit_lower_bound(Emitter& out, const LowerBound& bound, const Instance& instance,
                      Deletion deletion, Scope scope);

}  // namespace cplanar
