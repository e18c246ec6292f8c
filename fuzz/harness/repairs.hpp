// Repairs against the search of every subset. Both throw Finding.
#pragma once

#include "fuzz/harness/choices.hpp"
#include "fuzz/harness/finding.hpp"

namespace cplanar::fuzz {

// With a few edges more, so that it often needs several deletions.
Instance spoiled(const Instance& instance, Choices& choices);

void compare_repair(const Instance& instance, Choices& choices, Tally& tally);
void try_forged_repairs(const Instance& instance, Choices& choices, Tally& tally);

}  // namespace cplanar::fuzz
