// Planarizations, held against what they imply. Both throw Finding.
#pragma once

#include "fuzz/harness/choices.hpp"
#include "fuzz/harness/finding.hpp"

namespace cplanar::fuzz {

void compare_planarization(const Instance& instance, Choices& choices, Tally& tally);
void try_forged_planarizations(const Instance& instance, Choices& choices, Tally& tally);

}  // namespace cplanar::fuzz
