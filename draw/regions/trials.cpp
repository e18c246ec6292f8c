#include "draw/regions/trials.hpp"

#include <algorithm>

#include "draw/regions/overtime.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar::drawing {

namespace {

std::optional<Saturation> saturation_in(Answer answer) {
  if (!answer.certificate || !answer.certificate->c_planar()) return std::nullopt;
  return std::get<Saturation>(std::move(answer.certificate->evidence));
}

}  // namespace

Trials::Trials(const Limits& limits, Budget& budget)
    : limits_(limits),
      budget_(budget),
      seconds_to_spare_(limits.seconds > 0 ? std::max(0.8 * budget.seconds_left(), 0.0) : 0) {}

double Trials::seconds_for_looks() const { return budget_.seconds_left() - seconds_to_spare_; }

Answer Trials::ask(const Instance& instance, double seconds) {
  budget_.check();
  SolveOptions options;
  options.limits = limits_;
  options.limits.progress = nullptr;
  options.limits.start.reset();
  if (limits_.seconds > 0) options.limits.seconds = seconds;
  Answer answer = solve(instance, options);
  budget_.check();
  return answer;
}

std::optional<Saturation> Trials::saturate(const Instance& instance) {
  Answer answer = ask(instance, std::max(budget_.seconds_left(), 0.0) + overtime);
  if (!answer.certificate) throw LimitReached(answer.limit);
  return saturation_in(std::move(answer));
}

std::optional<Saturation> Trials::try_to_saturate(const Instance& instance) {
  const double seconds = seconds_for_looks();
  return seconds > 0 ? saturation_in(ask(instance, seconds)) : std::nullopt;
}

void Trials::add_greedily(std::vector<bool>& chosen, const std::vector<Index>& candidates,
                          const ClusteredGraph& graph, const std::function<bool()>& fits) const {
  const std::int64_t size = 1 + graph.vertex_count() + graph.edge_count() + crossing_count(graph);
  const std::int64_t most_trials = std::clamp<std::int64_t>(100'000 / size, 1, 300);
  std::vector<std::pair<Index, Index>> ranges{{0, count_of(candidates)}};
  for (Index trial = 0; trial < most_trials && !ranges.empty(); ++trial) {
    if (trial > 0 && seconds_for_looks() <= 0) break;
    const auto [first, end] = ranges.back();
    ranges.pop_back();
    for (Index i = first; i < end; ++i) chosen[candidates[i]] = true;
    if (first == end || fits()) continue;
    for (Index i = first; i < end; ++i) chosen[candidates[i]] = false;
    const Index middle = (first + end) / 2;
    if (middle > first) ranges.insert(ranges.end(), {{middle, end}, {first, middle}});
  }
}

}  // namespace cplanar::drawing
