// How many steps a check may take. Steps are counted, not timed, so a check always ends alike.
#pragma once

#include <cstdint>
#include <limits>

#include "model/instance.hpp"

namespace cplanar {

inline constexpr std::int64_t no_work_limit = std::numeric_limits<std::int64_t>::max();

// It depends on the instance alone, so that no certificate can buy itself more.
std::int64_t default_work_limit(const ClusteredGraph& graph);

}  // namespace cplanar
