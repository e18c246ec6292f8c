// Improves a repair by local search. Each deleted variable has a witness: an obstruction that it
// alone hits. So it can only be exchanged for another of those, and need only be tried again once
// one of those has gone.
#pragma once

#include <unordered_map>
#include <utility>

#include "model/random.hpp"
#include "optimise/repair/surroundings.hpp"

namespace cplanar::repairing {

class Exchange {
 public:
  Exchange(const Problem& problem, const Limits& limits, const std::string& seed);

  // Goes on from this repair.
  void adopt(const std::vector<Variable>& gone);
  // Moves only the variables that are not `settled`. Throws LimitReached.
  void work_until(std::int64_t work, const std::vector<bool>& settled);

  Oracle& oracle() { return oracle_; }
  const std::vector<Variable>& best() const { return best_; }
  std::vector<Cut> take_cuts() { return std::exchange(cuts_, {}); }

 private:
  void start_afresh(const std::vector<bool>& settled);
  void move(Variable x);
  bool has_witness(Variable x) const;
  std::vector<Variable> find_witness(Variable x);
  bool exchange(Variable x, std::vector<Variable> others);
  bool force_back(Variable x);
  void judge_kick(const std::vector<Variable>& before);
  void go_to(const std::vector<Variable>& gone);
  bool fits_with(Variable x);
  void set(Variable x, bool gone);

  const Problem& problem_;
  Oracle oracle_;
  Surroundings surroundings_;
  Random random_;
  std::vector<Variable> best_;
  std::vector<Variable> gone_;
  std::vector<bool> is_gone_;
  std::unordered_map<Variable, std::vector<Variable>> witnesses_;
  std::vector<Cut> cuts_;
  std::vector<Variable> doubtful_;  // deleted, but yet to be tried since the last move
  std::optional<std::vector<Variable>> before_kick_;
  Index lightest_since_start_ = 0;
  std::int64_t last_change_ = 0;  // the work when that last fell
  std::int64_t patience_ = 0;
};

}  // namespace cplanar::repairing
