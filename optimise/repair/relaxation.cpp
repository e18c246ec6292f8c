#include "optimise/repair/relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace cplanar::repairing {

Relaxation::Relaxation(const Problem& problem, Oracle& oracle, Index ceiling)
    : problem_(problem), oracle_(oracle), lp_(20.0 * ceiling) {}

void Relaxation::add(Index number, const Cut& cut) {
  const Column first_new = column_count();
  std::vector<double> costs;
  for (const Variable x : cut.variables) {
    const auto [place, is_new] = columns_.emplace(x, column_count());
    cuts_.items.push_back(place->second);
    if (!is_new) continue;
    variables_.push_back(x);
    costs.push_back(problem_.weight(x));
  }
  cuts_.close();
  demands_.push_back(cut.demand);
  numbers_.push_back(number);
  is_row_.push_back(false);
  if (costs.empty()) return;
  lp_.add_columns(costs);
  fates_.resize(variables_.size());
  solution_.resize(variables_.size());
  for (Column column = first_new; column < column_count(); ++column) fix(column, Fate::open);
}

// A path has no upper bound: a price on that would be charged for each of its links. It needs none,
// as it is in no cut with a demand above 1.
void Relaxation::fix(Column column, Fate fate) {
  fates_[column] = fate;
  const double upper = problem_.items(variables_[column]).size() == 1 ? 1 : CoveringLp::unbounded;
  lp_.set_bounds(column, fate == Fate::goes ? 1 : 0, fate == Fate::stays ? 0 : upper);
  is_solved_ = false;
}

bool Relaxation::run_simplex(Index most_iterations) {
  const std::int64_t size = entries_ + 4 * (column_count() + count_of(rows_));
  constexpr std::int64_t work_in_one_go = 50'000'000;
  const std::int64_t work_an_iteration = 2000 + 4 * size;
  const bool finished =
      lp_.solve(std::clamp<std::int64_t>(work_in_one_go / work_an_iteration, 4, most_iterations));
  oracle_.spend(40'000 + 50 * size + lp_.iterations() * work_an_iteration);
  return finished;
}

bool Relaxation::solve() {
  constexpr Index most_iterations = 100'000;
  if (rows_.empty() && !add_violated_rows()) return true;
  while (!is_solved_ || add_violated_rows()) {
    if (!run_simplex(most_iterations)) return false;
    is_solved_ = true;
    value_ = lp_.value();
    solution_.assign(lp_.solution().begin(), lp_.solution().end());
  }
  prices_.clear();
  for (Index row = 0; row < count_of(rows_); ++row) {
    if (lp_.prices()[row] > tolerance) prices_.emplace_back(rows_[row].cut, lp_.prices()[row]);
  }
  drop_idle_rows();
  return true;
}

double Relaxation::probe(Column column, Fate fate) {
  constexpr Index most_iterations = 25;
  const std::vector<unsigned char> basis = lp_.basis();
  fix(column, fate);
  run_simplex(most_iterations);
  const double value = lp_.value();
  fix(column, Fate::open);
  lp_.set_basis(basis);
  return value;
}

double Relaxation::violation(Index cut) const {
  double lack = demands_[cut];
  for (const Column column : cuts_[cut]) lack -= solution_[column];
  return lack;
}

bool Relaxation::add_violated_rows() {
  const Index most = 20 + count_of(rows_) / 8;
  std::vector<std::pair<double, Index>> violated;
  for (Index cut = 0; cut < count_of(cuts_); ++cut) {
    if (is_row_[cut]) continue;
    const double lack = violation(cut);
    if (lack > 10 * tolerance) violated.emplace_back(-lack / std::sqrt(cuts_[cut].size()), cut);
  }
  oracle_.spend(count_of(cuts_.items));
  if (violated.empty()) return false;
  std::ranges::sort(violated);
  violated.resize(std::min(count_of(violated), most));
  Lists columns;
  std::vector<double> demands;
  for (const auto& [depth, cut] : violated) {
    columns.add(cuts_[cut]);
    demands.push_back(demands_[cut]);
    rows_.push_back({cut});
    is_row_[cut] = true;
  }
  entries_ += count_of(columns.items);
  lp_.add_rows(columns, demands);
  is_solved_ = false;
  return true;
}

void Relaxation::drop_idle_rows() {
  constexpr Index patience = 8;
  std::vector<Index> idle;
  for (Index row = 0; row < count_of(rows_); ++row) {
    rows_[row].idle = lp_.is_slack(row) ? rows_[row].idle + 1 : 0;
    if (rows_[row].idle > patience) idle.push_back(row);
  }
  if (count_of(idle) < count_of(rows_) / 8 + 4 || idle.size() == rows_.size()) return;
  for (const Index row : idle) {
    is_row_[rows_[row].cut] = false;
    entries_ -= count_of(cuts_[rows_[row].cut]);
  }
  lp_.delete_rows(idle);
  std::erase_if(rows_, [&](const Row& row) { return row.idle > patience; });
}

Relaxation::Dual Relaxation::dual(Index unit) const {
  constexpr double largest = 1e9;
  std::vector<LowerBound::Term> terms;
  for (const auto& [cut, price] : prices_) {
    const auto multiplier = static_cast<Index>(std::min(price * unit + tolerance, largest));
    if (multiplier > 0) terms.push_back({cut, multiplier});
  }
  return evaluate(std::move(terms), unit);
}

Index Relaxation::unmet_cut() const {
  for (const Row& row : rows_) {
    if (violation(row.cut) > 10 * tolerance) return row.cut;
  }
  return none;
}

Relaxation::Dual Relaxation::dual_of(Index cut, Index multiplier, Index unit) const {
  if (cut == none) return evaluate({}, unit);
  return evaluate({{cut, multiplier}}, unit);
}

Relaxation::Dual Relaxation::evaluate(std::vector<LowerBound::Term> terms, Index unit) const {
  Dual dual{std::move(terms)};
  for (const Variable x : variables_)
    dual.slacks.push_back(std::int64_t{unit} * problem_.weight(x));
  for (auto& [cut, multiplier] : dual.terms) {
    dual.value += std::int64_t{multiplier} * demands_[cut];
    for (const Column column : cuts_[cut]) dual.slacks[column] -= multiplier;
    cut = numbers_[cut];
  }
  for (Column column = 0; column < column_count(); ++column) {
    const std::int64_t slack = dual.slacks[column];
    if (slack < 0 && fates_[column] != Fate::stays)
      dual.value += slack * std::ssize(problem_.items(variables_[column]));
    if (slack > 0 && fates_[column] == Fate::goes) dual.value += slack;
  }
  return dual;
}

}  // namespace cplanar::repairing
