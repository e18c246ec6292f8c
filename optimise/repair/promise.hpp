// Which variables a good repair is likely to keep.
#pragma once

#include "optimise/repair/oracle.hpp"

namespace cplanar::repairing {

// All the variables, the most promising first: heavy ones, and those on short cycles. Those
// that tie an exclave to its surroundings come last.
std::vector<Variable> by_promise(const Problem& problem, Oracle& oracle);

// Keeps each in turn while the edges form a forest in every cluster, once its children are
// contracted. That is a repair with no test.
std::vector<Variable> forest_among(const Problem& problem, const std::vector<Variable>& order);

}  // namespace cplanar::repairing
