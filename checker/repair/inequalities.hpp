// The rules that give facts about every repair.
#pragma once

#include <vector>

#include "checker/repair/items.hpp"

namespace cplanar::checker {

// At least `demand` of the items go.
struct Fact {
  std::vector<Index> items;
  Index demand = 0;
};

std::vector<Fact> check_inequalities(Context& context, const LowerBound& bound, const Items& items,
                                     Deletion deletion, Scope scope);

}  // namespace cplanar::checker
