#pragma once

#include <optional>

#include "model/budget.hpp"
#include "model/certificate.hpp"
#include "solver/sync/operations.hpp"
#include "solver/sync/outcome.hpp"
#include "solver/sync/segments.hpp"

namespace cplanar::sync {

// The operations that a contradiction depends on, with their witnesses. Undoes all operations.
// None if finding the witnesses takes more than `most_steps` of the budget.
std::optional<Refutation> refute(const Contradiction& contradiction, Skeleton& skeleton,
                                 Operations& operations, const std::vector<Round>& rounds,
                                 const Segments& segments, const Clustering& clustering,
                                 std::int64_t most_steps, Budget& budget);

}  // namespace cplanar::sync
