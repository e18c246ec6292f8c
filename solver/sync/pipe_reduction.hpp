#pragma once

#include <functional>
#include <optional>

#include "model/budget.hpp"
#include "solver/sync/operations.hpp"
#include "solver/sync/outcome.hpp"

namespace cplanar::sync {

// Applies operations until every pipe has degree 3, or a contradiction shows. `weight`
// estimates the edges in the component of a pipe's end.
std::optional<Contradiction> reduce_pipes(Skeleton& skeleton, Operations& operations,
                                          const std::function<Index(Vertex)>& weight,
                                          std::vector<Round>& rounds, Budget& budget);

}  // namespace cplanar::sync
