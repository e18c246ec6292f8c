#pragma once

#include <optional>

#include "model/budget.hpp"
#include "solver/sync/outcome.hpp"
#include "solver/sync/skeleton.hpp"

namespace cplanar::sync {

// Embeds a skeleton whose pipes all have degree 3, so that they and the fixed vertices are met.
// With `decide_only` it just tells whether that can be done.
std::optional<Contradiction> embed_with_parities(Skeleton& skeleton, Budget& budget,
                                                 bool decide_only);

}  // namespace cplanar::sync
