// A greedy repair, and then two searches side by side: one for a lighter repair, one for a higher
// bound. They trade notes by their counted work, so the result does not depend on the threads'
// speed.
#pragma once

#include "optimise/repair.hpp"
#include "optimise/repair/problem.hpp"

namespace cplanar::repairing {

struct Found {
  std::vector<Variable> gone;
  LowerBound bound;
  std::string limit;  // why the two do not meet
};

// The instance must not be c-planar. A limit ends the search, which always has a result.
Found search(const Problem& problem, const RepairOptions& options);

}  // namespace cplanar::repairing
