#include "optimise/finishing.hpp"

#include <algorithm>
#include <chrono>

#include "model/limits.hpp"

namespace cplanar {

namespace {

// Moving the start keeps the user's number in the message.
Limits earlier_by(Limits limits, double seconds) {
  using Clock = std::chrono::steady_clock;
  limits.start = limits.start.value_or(Clock::now()) - std::chrono::duration_cast<Clock::duration>(
                                                           std::chrono::duration<double>(seconds));
  return limits;
}

}  // namespace

Limits leaving_time_to_finish(const Limits& limits, const ClusteredGraph& graph) {
  constexpr double seconds_a_segment = 8e-6;
  if (limits.seconds <= 0) return limits;
  const double needed =
      seconds_a_segment * static_cast<double>(graph.edge_count() + crossing_count(graph));
  return earlier_by(limits, std::min(needed, limits.seconds / 2));
}

Limits share_of(const Limits& limits, double share) {
  if (limits.seconds <= 0) return limits;
  return earlier_by(limits, (1 - share) * std::clamp(Budget(limits).seconds_left(), 0.0, 1e9));
}

Budget budget_for_finishing(Limits limits) {
  limits.cancel = nullptr;
  Budget budget(std::move(limits));
  budget.allow_overtime(0.6);
  return budget;
}

}  // namespace cplanar
