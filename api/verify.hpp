// What the bindings share: answers that are never undecided, and the check of any proof's text.
#pragma once

#include "api/solve.hpp"
#include "checker/check.hpp"

namespace cplanar {

// Throws LimitReached in place of an undecided answer.
Answer decided(const Instance& instance, const SolveOptions& options);

// `name` stands for the text in messages. Throws InputError if it is malformed.
CheckResult check_proof(const Instance& instance, std::string text, const std::string& name,
                        std::optional<Scope> stated, const Budget& budget);

}  // namespace cplanar
