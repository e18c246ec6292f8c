// planar_code lists neighbours, so it does not say which ends of parallel edges belong together.
#pragma once

#include <string>
#include <vector>

#include "model/lists.hpp"

namespace cplanar {

// A slot is a place in `neighbours`, whose lists are clockwise. Returns each slot's mate, the other
// end of its edge, such that the embedding is planar; or nothing if there are parallel edges or
// loops and no way to do that. Throws InputError, naming `source`, if the lists are one-sided.
std::vector<Index> pair_slots(const Lists& neighbours, const std::string& source);

}  // namespace cplanar
