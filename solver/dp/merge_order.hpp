#pragma once

#include "model/carving.hpp"
#include "solver/dp/cuts.hpp"

namespace cplanar::dp {

// A guess that costs far less than a carving: a piece is too long, or a sample of them is wide.
bool promises_wide_tables(const Reductions& reductions, const Leaves& leaves);

// A carving of the leaves in postorder: a leaf's number, or none to join the last two bags.
// It follows the carving of the dual if there is one, and is found by the heuristic otherwise.
std::vector<Index> merge_order(const Reductions& reductions, const Leaves& leaves,
                               const Carving* dual_carving);

}  // namespace cplanar::dp
