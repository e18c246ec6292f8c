#include "optimise/repair/assistant.hpp"

#include <algorithm>
#include <cmath>

namespace cplanar::repairing {

Assistant::Assistant(const Problem& problem, const Limits& limits, const std::string& seed)
    : problem_(problem), exchange_(problem, limits, "exchange " + seed), random_("cuts " + seed) {}

void Assistant::brief(Briefing briefing) {
  if (briefing_.settled.empty() || problem_.weight_of(briefing.gone) < problem_.weight_of(best())) {
    exchange_.adopt(briefing.gone);
    improved_at_ = oracle().work();
  }
  briefing_ = std::move(briefing);
}

Assistant::Results Assistant::work_for(std::int64_t work) {
  constexpr double most_for_cuts = 0.7;
  const std::int64_t start = oracle().work();
  const double staleness =
      static_cast<double>(start - improved_at_) / static_cast<double>(start + work);
  owed_to_cuts_ = std::min<std::int64_t>(owed_to_cuts_, 0) +
                  std::llround(most_for_cuts * staleness * static_cast<double>(work));
  Results results;
  std::vector<std::vector<Share>>& solutions = briefing_.solutions;
  while (!solutions.empty() && oracle().work() - start < owed_to_cuts_) {
    for (Cut& cut : separator_.cuts(solutions.back(), nullptr))
      results.cuts.push_back(std::move(cut));
    solutions.resize(solutions.size() - 1 - random_.below(count_of(solutions) / 8 + 1));
  }
  owed_to_cuts_ -= oracle().work() - start;

  const Index before = problem_.weight_of(best());
  exchange_.work_until(start + work, briefing_.settled);
  if (problem_.weight_of(best()) < before) improved_at_ = oracle().work();
  for (Cut& cut : exchange_.take_cuts()) results.cuts.push_back(std::move(cut));
  results.gone = best();
  return results;
}

}  // namespace cplanar::repairing
