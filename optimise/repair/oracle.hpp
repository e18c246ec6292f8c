// Answers questions about sets of variables, and counts the work. Each thread has its own.
#pragma once

#include <atomic>
#include <optional>

#include "optimise/repair/problem.hpp"
#include "solver/obstructions/tester.hpp"

namespace cplanar::repairing {

// All its work may throw LimitReached.
class Oracle {
 public:
  Oracle(const Problem& problem, const Limits& limits);

  // Whether keeping just these variables is a repair.
  bool fits(std::span<const Variable> kept);
  // An obstruction among these, as early in the list as can be; the first `fitting` have none.
  // The outer face plays no part.
  std::optional<Cut> obstruction(std::span<const Variable> order, Index fitting = 0);
  // The same with only the clusters round the first variable, so that long paths cost little.
  std::optional<Cut> long_obstruction(std::span<const Variable> order);
  // An obstruction that rests on the outer face, if the rules have one. Earlier variables are
  // preferred.
  std::optional<Cut> enclosure(std::span<const Variable> kept);
  void certify(Cut& cut);

  std::int64_t work() const { return effort_.spent; }
  // Past this, work throws EffortSpent.
  void allow(std::int64_t most) { effort_.most = most; }
  void spend(std::int64_t work);
  // From any thread: the next work throws.
  void abandon() { abandoned_ = true; }

 private:
  Cut cut_of(Tester& tester, std::vector<Edge> edges) const;
  void list_edges(std::span<const Variable> variables);
  std::vector<Edge> spare_vertices(std::span<const Variable> order, std::vector<Edge> edges);

  const Problem& problem_;
  Effort effort_;
  Tester tester_;
  Tester narrow_tester_;
  Budget budget_;
  std::atomic<bool> abandoned_ = false;
  std::vector<Edge> edges_;
  std::vector<Index> edges_before_;  // by place in the list of variables
  std::vector<Index> marks_;         // by variable; 0 between calls
};

}  // namespace cplanar::repairing
