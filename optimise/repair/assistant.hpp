// The second core's work: lighter repairs, and the longer those fail to come, cuts for the bound.
#pragma once

#include "optimise/repair/exchange.hpp"
#include "optimise/repair/separation.hpp"

namespace cplanar::repairing {

class Assistant {
 public:
  // What the search for the bound has come to.
  struct Briefing {
    std::vector<Variable> gone;
    std::vector<bool> settled;                  // by variable
    std::vector<std::vector<Share>> solutions;  // its latest fractional ones
  };
  struct Results {
    std::vector<Variable> gone;
    std::vector<Cut> cuts;
  };

  Assistant(const Problem& problem, const Limits& limits, const std::string& seed);

  // The first must come before any work.
  void brief(Briefing briefing);
  // Throws LimitReached.
  Results work_for(std::int64_t work);

  Oracle& oracle() { return exchange_.oracle(); }
  const std::vector<Variable>& best() const { return exchange_.best(); }

 private:
  const Problem& problem_;
  Exchange exchange_;
  Random random_;
  Separator separator_{problem_, exchange_.oracle(), random_};
  Briefing briefing_;
  std::int64_t improved_at_ = 0;
  std::int64_t owed_to_cuts_ = 0;
};

}  // namespace cplanar::repairing
