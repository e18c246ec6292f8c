// Raises the lower bound to meet a repair. Each deleted variable starts a group with an
// obstruction. A group whose bound is below what the repair deletes in it is searched by branch and
// cut, for one more at a time, with the other groups as the repair has them.
#pragma once

#include <utility>

#include "optimise/repair/groups.hpp"
#include "optimise/repair/separation.hpp"

namespace cplanar::repairing {

class Bounding {
 public:
  Bounding(const Problem& problem, const Limits& limits, const std::string& seed);

  void adopt(const std::vector<Variable>& gone);
  // Takes those that lie within one group.
  void offer(std::vector<Cut> cuts);
  // False if it has nothing left to try. Throws LimitReached, and then still has its results.
  bool work_until(std::int64_t work);

  Oracle& oracle() { return oracle_; }
  Groups& groups() { return groups_; }
  const std::vector<Variable>& best() const { return gone_; }
  Index bound() const { return groups_.bound(); }
  bool is_optimal() const { return groups_.bound() == problem_.weight_of(gone_); }
  // By variable: whether the repair is optimal within its group.
  std::vector<bool> settled();
  // The fractional solutions since the last call, for others to find cuts in.
  std::vector<std::vector<Share>> take_solutions() { return std::exchange(solutions_, {}); }

 private:
  enum class Finding { cut, repair, nothing };

  void seed_by_density();
  bool pack_near(Variable x);
  std::vector<Index> excess_by_group();
  Index neediest_group();
  void search(Index group, std::int64_t work);
  bool step(Index group);
  Finding try_repair(std::vector<Variable> gone, Variable centre);
  Finding try_solution(Index group);
  bool separate(Index group);

  const Problem& problem_;
  Oracle oracle_;
  Random random_;
  Separator separator_;
  Groups groups_;
  std::vector<Variable> gone_;
  std::vector<Variable> unseeded_;
  std::vector<bool> goes_;  // in the repair that is being tried; false between tries
  std::vector<std::vector<Share>> solutions_;
  bool has_begun_ = false;
  std::int64_t separating_ = 0;  // the work below the roots of trees: on cuts,
  std::int64_t solving_ = 0;     // and on linear programs
  double root_value_ = 0;        // when it last rose by much
  Index misses_ = 0;             // rounds of cuts since then; one with none counts more
};

}  // namespace cplanar::repairing
