// A search that stops at a limit must still certify and check what it has.
#pragma once

#include "model/budget.hpp"
#include "model/instance.hpp"

namespace cplanar {

// The limits for the search: its deadline comes earlier by what the instance takes to certify.
Limits leaving_time_to_finish(const Limits& limits, const ClusteredGraph& graph);

// The limits for a first step, which may take this share of the time that is left.
Limits share_of(const Limits& limits, double share);

// For the work after the search. Cancelling does not stop it, and it may run a little over time.
Budget budget_for_finishing(Limits limits);

}  // namespace cplanar
