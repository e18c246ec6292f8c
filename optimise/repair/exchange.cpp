#include "optimise/repair/exchange.hpp"

#include <algorithm>
#include <iterator>

#include "optimise/repair/greedy.hpp"

namespace cplanar::repairing {

namespace {

constexpr std::int64_t least_patience = 100'000'000;

}  // namespace

Exchange::Exchange(const Problem& problem, const Limits& limits, const std::string& seed)
    : problem_(problem),
      oracle_(problem, limits),
      surroundings_(problem, oracle_),
      random_(seed),
      is_gone_(problem.count()) {}

void Exchange::adopt(const std::vector<Variable>& gone) {
  go_to(best_ = gone);
  doubtful_.clear();
  before_kick_.reset();
  lightest_since_start_ = problem_.weight_of(gone);
  last_change_ = oracle_.work();
  if (patience_ == 0) patience_ = std::max(least_patience, 2 * last_change_);
}

void Exchange::go_to(const std::vector<Variable>& gone) {
  for (const Variable x : gone_) is_gone_[x] = false;
  gone_ = gone;
  for (const Variable x : gone_) is_gone_[x] = true;
}

void Exchange::set(Variable x, bool gone) {
  is_gone_[x] = gone;
  if (gone) return gone_.push_back(x);
  gone_.erase(std::ranges::find(gone_, x));
}

void Exchange::work_until(std::int64_t work, const std::vector<bool>& settled) {
  while (oracle_.work() < work) {
    oracle_.spend(10 * std::ssize(gone_));
    if (!doubtful_.empty()) {
      const Variable x = doubtful_.back();
      doubtful_.pop_back();
      if (!settled[x] && !has_witness(x) && fits_with(x)) set(x, false);
    } else if (before_kick_) {
      judge_kick(*std::exchange(before_kick_, std::nullopt));
    } else if (oracle_.work() - last_change_ > patience_) {
      start_afresh(settled);
    } else {
      std::vector<Variable> open = gone_;
      std::erase_if(open, [&](Variable x) { return settled[x]; });
      if (open.empty()) return oracle_.spend(std::max<std::int64_t>(work - oracle_.work(), 0));
      move(open[random_.below(count_of(open))]);
    }
    const Index weight = problem_.weight_of(gone_);
    if (weight < std::exchange(lightest_since_start_, std::min(weight, lightest_since_start_)))
      last_change_ = oracle_.work();
    if (weight <= problem_.weight_of(best_)) best_ = gone_;
  }
}

// Exchanges cannot undo a choice between two large sets, such as two bundles of paths.
void Exchange::start_afresh(const std::vector<bool>& settled) {
  const std::int64_t start = oracle_.work();
  go_to(best_);
  std::vector<Variable> kept = complement(gone_, problem_.count());
  std::erase_if(kept, [&](Variable x) { return !settled[x]; });
  std::vector<Variable> order = random_.permutation(problem_.count());
  const auto is_open = [&](Variable x) { return !settled[x]; };
  if (random_.chance(50)) order = surroundings_.of(order[0], is_open, problem_.count());
  std::erase_if(order, [&](Variable x) { return settled[x]; });
  keep_what_fits(oracle_, order, kept, [] { return true; });
  // Deleting vertices can close in the outer face, so the settled ones alone may be no repair.
  if (oracle_.fits(kept)) go_to(complement(kept, problem_.count()));
  lightest_since_start_ = problem_.weight_of(gone_);
  last_change_ = oracle_.work();
  patience_ = std::max(least_patience, last_change_ - start);
}

void Exchange::move(Variable x) {
  constexpr Index kick_percent = 30;
  if (!has_witness(x)) {
    if (fits_with(x)) return set(x, false);
    witnesses_[x] = find_witness(x);
  }
  if (!exchange(x, witnesses_[x])) {
    if (!random_.chance(kick_percent)) return;
    const std::vector<Variable> before = gone_;
    if (!force_back(x)) return go_to(before);
    before_kick_ = before;
  }
  std::ranges::copy_if(gone_, std::back_inserter(doubtful_),
                       [&](Variable y) { return !has_witness(y); });
  random_.shuffle(doubtful_);
}

// A slightly heavier repair is kept now and then, to get out of a valley.
void Exchange::judge_kick(const std::vector<Variable>& before) {
  constexpr Index uphill_percent = 20;
  const Index weight = problem_.weight_of(gone_);
  if (weight <= problem_.weight_of(before)) return;
  if (weight > problem_.weight_of(best_) + 1 || !random_.chance(uphill_percent)) go_to(before);
}

bool Exchange::has_witness(Variable x) const {
  const auto found = witnesses_.find(x);
  return found != witnesses_.end() &&
         std::ranges::none_of(found->second, [&](Variable y) { return y != x && is_gone_[y]; });
}

// The variable must not fit. Where no obstruction tells why, all that is kept is to blame.
std::vector<Variable> Exchange::find_witness(Variable x) {
  std::optional<Cut> cut = surroundings_.obstruction_near(
      x, [&](Variable y) { return !is_gone_[y]; }, problem_.count());
  if (!cut) {
    std::vector<Variable> kept = complement(gone_, problem_.count());
    kept.push_back(x);
    cut = oracle_.enclosure(kept);
    if (!cut) return kept;
  }
  return cuts_.emplace_back(std::move(*cut)).variables;
}

bool Exchange::fits_with(Variable x) {
  std::vector<Variable> kept = complement(gone_, problem_.count());
  kept.push_back(x);
  return oracle_.fits(kept);
}

bool Exchange::exchange(Variable x, std::vector<Variable> others) {
  constexpr Index most_tries = 16;
  std::erase_if(others,
                [&](Variable y) { return y == x || problem_.weight(y) > problem_.weight(x); });
  random_.shuffle(others);
  others.resize(std::min(count_of(others), most_tries));
  for (const Variable y : others) {
    set(y, true);
    if (fits_with(x)) {
      set(x, false);
      witnesses_[y] = std::move(witnesses_.extract(x).mapped());
      return true;
    }
    set(y, false);
  }
  return false;
}

// Deletes a few others, until the variable fits. False if it does not.
bool Exchange::force_back(Variable x) {
  constexpr Index most = 4;
  for (Index count = 0; count < most; ++count) {
    std::vector<Variable> others = count == 0 ? witnesses_[x] : find_witness(x);
    std::erase(others, x);
    if (others.empty()) return false;
    const Variable y = others[random_.below(count_of(others))];
    others.push_back(x);
    witnesses_[y] = std::move(others);
    set(y, true);
    if (!fits_with(x)) continue;
    set(x, false);
    return true;
  }
  return false;
}

}  // namespace cplanar::repairing
