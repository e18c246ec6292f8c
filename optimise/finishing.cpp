#include "optimise/finishing.hpp"

#include <algorithm>
#include <chrono>

#include "model/limits.hpp"

namespace cplanar {

Limits leaving_time_to_finish(Limits limits, const ClusteredGraph& graph) {
  constexpr double seconds_a_segment = 8e-6;
  if (limits.seconds <= 0) return limits;
  const double needed =
      seconds_a_segment * static_cast<double>(graph.edge_count() + crossing_count(graph));
  // Moving the start keeps the user's number in the message.
  const std::chrono::duration<double> reserve(std::min(needed, limits.seconds / 2));
  using Clock = std::chrono::steady_clock;
  limits.start =
      limits.start.value_or(Clock::now()) - std::chrono::duration_cast<Clock::duration>(reserve);
  return limits;
}

Budget budget_for_finishing(Limits limits) {
  limits.cancel = nullptr;
  Budget budget(std::move(limits));
  budget.allow_overtime(0.6);
  return budget;
}

}  // namespace cplanar
