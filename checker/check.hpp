// The independent checker. Its rules are those of docs/certificates.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "checker/work_limit.hpp"
#include "model/budget.hpp"
#include "model/certificate.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar {

struct CheckResult {
  bool valid = false;
  std::string message;  // the claim that was proved, or the first rule that is broken
};

// Checks that the certificate answers `question` about the instance, which must be valid (see
// validate()) and have a rotation if the question needs one. The certificate may hold anything.
// Throws LimitReached if the budget runs out, or after default_work_limit() steps.
CheckResult check(const Instance& instance, const Certificate& certificate, Scope question,
                  Budget budget = {});

// The same with another number of steps, such as no_work_limit.
CheckResult check(const Instance& instance, const Certificate& certificate, Scope question,
                  Budget budget, std::int64_t work_limit);

// Likewise for the proof of a repair: see docs/repair-proofs.md.
CheckResult check_repair(const Instance& instance, const RepairProof& proof, Scope question,
                         Budget budget = {}, std::optional<std::int64_t> work_limit = {});

// Likewise, for any embedding: see docs/planarization-proofs.md.
CheckResult check_planarization(const Instance& instance, const PlanarizationProof& proof,
                                Budget budget = {}, std::optional<std::int64_t> work_limit = {});

}  // namespace cplanar
