// The truth about small instances, found without the solver or the checker.
#pragma once

#include <limits>
#include <optional>

#include "model/instance.hpp"

namespace cplanar::fuzz {

// On larger graphs, enumeration seldom ends within the calls that a fuzzer can spare.
inline constexpr Index most_edges_to_enumerate = 14;

inline constexpr Index any_number_of_calls = std::numeric_limits<Index>::max();

// Whether the graph is c-planar. One call of the SAT solver settles a connected graph in its given
// embedding. Otherwise this tries every rotation and every way to connect the components, and
// gives up after `most_calls` partial drawings or a few seconds, unless any number is allowed.
std::optional<bool> oracle(const ClusteredGraph& graph, Scope scope, Index most_calls);

}  // namespace cplanar::fuzz
