// Layouts of diagrams with all kinds of parts, held against the geometric check. Throws Finding.
#pragma once

#include "fuzz/harness/choices.hpp"
#include "fuzz/harness/finding.hpp"

namespace cplanar::fuzz {

void try_layout(Choices& choices, Tally& tally);

}  // namespace cplanar::fuzz
