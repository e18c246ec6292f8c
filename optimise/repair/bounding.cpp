#include "optimise/repair/bounding.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace cplanar::repairing {

Bounding::Bounding(const Problem& problem, const Limits& limits, const std::string& seed)
    : problem_(problem),
      oracle_(problem, limits),
      random_(seed),
      separator_(problem, oracle_, random_),
      groups_(problem),
      goes_(problem.count()) {}

void Bounding::adopt(const std::vector<Variable>& gone) { gone_ = unseeded_ = gone; }

void Bounding::offer(std::vector<Cut> cuts) {
  for (Cut& cut : cuts) {
    const Index group = groups_.group_of(cut.variables[0]);
    const auto is_inside = [&](Variable x) { return groups_.group_of(x) == group; };
    if (group != none && std::ranges::all_of(cut.variables, is_inside))
      groups_.add(std::move(cut), oracle_);
  }
}

std::vector<Index> Bounding::excess_by_group() {
  std::vector<Index> excess(groups_.count());
  for (Index group = 0; group < groups_.count(); ++group) excess[group] = -groups_[group].bound;
  for (const Variable x : gone_) {
    if (groups_.group_of(x) != none) excess[groups_.group_of(x)] += problem_.weight(x);
  }
  return excess;
}

std::vector<bool> Bounding::settled() {
  const std::vector<Index> excess = excess_by_group();
  std::vector<bool> settled(problem_.count());
  for (Variable x = 0; x < problem_.count(); ++x)
    settled[x] = groups_.group_of(x) != none && excess[groups_.group_of(x)] == 0;
  return settled;
}

// In a dense graph one inequality beats all the obstructions that could be packed.
void Bounding::seed_by_density() {
  std::vector<Share> shares(problem_.count());
  for (Variable x = 0; x < problem_.count(); ++x) shares[x].variable = x;
  std::vector<Cut> cuts = separator_.density().plain(shares);
  std::ranges::stable_sort(cuts, std::greater(), &Cut::demand);
  for (Cut& cut : cuts) {
    if (2 * cut.demand >= count_of(gone_)) groups_.add(std::move(cut), oracle_);
  }
}

// Where much is deleted, what is kept has only long obstructions, and the whole graph has short
// ones.
bool Bounding::pack_near(Variable x) {
  constexpr Index reach = 2048;
  if (8 * count_of(gone_) < problem_.count()) return false;
  const auto is_free = [&](Variable y) { return groups_.group_of(y) == none; };
  std::optional<Cut> cut = separator_.surroundings().obstruction_near(x, is_free, reach);
  if (!cut) return false;
  groups_.add(std::move(*cut), oracle_);
  unseeded_.push_back(x);
  return true;
}

bool Bounding::work_until(std::int64_t work) {
  if (!std::exchange(has_begun_, true)) seed_by_density();
  while (oracle_.work() < work && !is_optimal()) {
    if (!unseeded_.empty()) {
      const Variable x = unseeded_.back();
      unseeded_.pop_back();
      if (groups_.group_of(x) != none) continue;
      if (pack_near(x)) continue;
      std::vector<Variable> fewer = gone_;
      std::erase(fewer, x);
      try_repair(std::move(fewer), x);
      continue;
    }
    const Index group = neediest_group();
    if (group == none) return false;
    search(group, work);
  }
  return true;
}

// Of those that are not settled, the one that has had the least work.
Index Bounding::neediest_group() {
  const std::vector<Index> excess = excess_by_group();
  oracle_.spend(10 * (std::ssize(excess) + std::ssize(gone_)));
  Index neediest = none;
  for (Index group = 0; group < groups_.count(); ++group) {
    if (excess[group] == 0 || groups_[group].stuck) continue;
    if (neediest == none || groups_[group].work < groups_[neediest].work) neediest = group;
  }
  return neediest;
}

void Bounding::search(Index group, std::int64_t work) {
  constexpr std::int64_t slice = 5'000'000;
  const Variable member = groups_[group].variables[0];
  auto& search = groups_[group].search;
  if (!search) {
    search = std::make_unique<Group::Search>(problem_, oracle_,
                                             groups_[group].bound + excess_by_group()[group]);
    for (const Index cut : groups_[group].cuts) search->relaxation.add(cut, groups_.cut(cut));
    search->tree.start(groups_[group].bound + 1);
  }
  const std::int64_t start = oracle_.work();
  while (step(group) && oracle_.work() < std::min(work, start + slice)) {
  }
  groups_[groups_.group_of(member)].work += oracle_.work() - start;
}

// False if the group or the repair has changed.
bool Bounding::step(Index group) {
  auto& [relaxation, tree] = *groups_[group].search;
  const std::int64_t start = oracle_.work();
  const bool is_solved = relaxation.solve();
  if (!tree.is_at_root()) solving_ += oracle_.work() - start;
  if (!is_solved) return true;
  if (!tree.close()) {
    const auto is_whole = [](double share) {
      return std::abs(share - std::round(share)) < tolerance;
    };
    if (!std::ranges::all_of(relaxation.solution(), is_whole)) {
      if (separate(group)) return true;
    } else if (const Finding finding = try_solution(group); finding != Finding::nothing) {
      return finding == Finding::cut && groups_[group].search != nullptr;
    }
    tree.branch();
  }
  if (!tree.is_complete()) return true;
  std::optional<LowerBound::Part> proof = tree.take_proof();
  groups_[group].stuck = !proof;
  if (proof) groups_.prove(group, std::move(*proof), oracle_);
  tree.start(groups_[group].bound + 1);
  misses_ = 0;
  root_value_ = 0;
  return false;
}

bool Bounding::separate(Index group) {
  const auto& [relaxation, tree] = *groups_[group].search;
  std::vector<Share>& solution = solutions_.emplace_back();
  for (Column column = 0; column < relaxation.column_count(); ++column) {
    solution.push_back({relaxation.variable(column), relaxation.solution()[column]});
  }
  // Cuts at the root serve the whole tree, which is the larger the higher its target. Below it,
  // branching does more for its work.
  if (tree.is_at_root() ? misses_ >= tree.target() - 1 : 5 * separating_ > solving_) return false;
  const std::int64_t start = oracle_.work();
  std::vector<Cut> cuts = separator_.cuts(solution, [&](Variable x) {
    return groups_.group_of(x) == none || groups_.group_of(x) == group;
  });
  bool found = false;
  for (Cut& cut : cuts) {
    // One of free variables alone will be met again when a repair is tried.
    const auto is_inside = [&](Variable x) { return groups_.group_of(x) == group; };
    if (std::ranges::any_of(cut.variables, is_inside) && groups_.add(std::move(cut), oracle_))
      found = true;
  }
  if (!tree.is_at_root()) {
    separating_ += oracle_.work() - start;
    return found;
  }
  const bool has_risen = relaxation.value() > root_value_ + 0.1;
  if (has_risen) root_value_ = relaxation.value();
  misses_ = has_risen ? 0 : misses_ + (found ? 1 : 3);
  return true;
}

Bounding::Finding Bounding::try_solution(Index group) {
  const auto& [relaxation, tree] = *groups_[group].search;
  std::vector<Variable> gone;
  for (Column column = 0; column < relaxation.column_count(); ++column) {
    if (relaxation.solution()[column] > 0.5) gone.push_back(relaxation.variable(column));
  }
  if (problem_.weight_of(gone) >= tree.target() || relaxation.unmet_cut() != none)
    return Finding::nothing;
  std::ranges::sort(gone);
  const std::vector<Variable> inside = gone;
  std::vector<Variable> restored;
  for (const Variable x : gone_) {
    if (groups_.group_of(x) != group) {
      gone.push_back(x);
    } else if (!std::ranges::binary_search(inside, x)) {
      restored.push_back(x);
    }
  }
  return try_repair(std::move(gone), restored[random_.below(count_of(restored))]);
}

// Adopts the lighter repair, or else learns an obstruction near the centre. That keeps clear of
// other groups if it can, as small groups are much the easier.
Bounding::Finding Bounding::try_repair(std::vector<Variable> gone, Variable centre) {
  oracle_.spend(10 * std::ssize(gone));
  for (const Variable x : gone) goes_[x] = true;
  const Index own = groups_.group_of(centre);
  const auto is_kept = [&](Variable x) { return !goes_[x]; };
  const auto is_ours = [&](Variable x) {
    return is_kept(x) && (groups_.group_of(x) == none || groups_.group_of(x) == own);
  };
  std::optional<Cut> cut =
      separator_.surroundings().obstruction_near(centre, is_ours, 2048 + problem_.count() / 8);
  if (!cut) cut = separator_.surroundings().obstruction_near(centre, is_kept, problem_.count());
  for (const Variable x : gone) goes_[x] = false;
  if (!cut) {
    const std::vector<Variable> kept = complement(gone, problem_.count());
    if (!problem_.encloses(kept)) {
      adopt(gone);
      return Finding::repair;
    }
    cut = oracle_.enclosure(kept);
  }
  return cut && groups_.add(std::move(*cut), oracle_) ? Finding::cut : Finding::nothing;
}

}  // namespace cplanar::repairing
