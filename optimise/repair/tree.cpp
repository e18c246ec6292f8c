#include "optimise/repair/tree.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::repairing {

void Tree::start(Index target) {
  for (; !path_.empty(); path_.pop_back()) {
    for (const Column column : path_.back().columns) relaxation_.fix(column, Fate::open);
  }
  target_ = target;
  // A multiplier must fit 31 bits.
  part_ = {std::numeric_limits<Index>::max(), std::clamp(250'000'000 / target, 1, 10'000)};
  bytes_ = 0;
  is_fresh_ = complete_ = flawed_ = false;
}

std::optional<LowerBound::Part> Tree::take_proof() {
  if (flawed_) return std::nullopt;
  return std::move(part_);
}

bool Tree::close() {
  if (std::exchange(is_fresh_, false)) {
    const Level& above = path_.back();
    learn(above.columns[0], above.goes, relaxation_.value() - above.value, above.share);
  }
  if (relaxation_.value() <= target_ - 1) return false;
  Relaxation::Dual dual = relaxation_.dual(part_.unit);
  if (dual.value <= too_little()) return false;
  add_leaf(std::move(dual.terms), dual.value);
  backtrack();
  return true;
}

void Tree::add_branch(const std::vector<Column>& columns) {
  LowerBound::Node& node = part_.tree.emplace_back();
  for (const Column column : columns) node.branch.push_back(relaxation_.variable(column));
  bytes_ += sizeof(node) + sizeof(Index) * node.branch.capacity();
}

void Tree::add_leaf(std::vector<LowerBound::Term> terms, std::int64_t value) {
  part_.bound = std::min<std::int64_t>(part_.bound, (value - 1) / part_.unit + 1);
  bytes_ += sizeof(LowerBound::Node) + sizeof(LowerBound::Term) * terms.capacity();
  part_.tree.push_back({{}, std::move(terms)});
}

void Tree::backtrack() {
  for (; !path_.empty(); path_.pop_back()) {
    Level& level = path_.back();
    for (const Column column : level.columns)
      relaxation_.fix(column, level.goes ? Fate::stays : Fate::open);
    is_fresh_ = std::exchange(level.goes, false);
    if (is_fresh_) return;
  }
  complete_ = true;
}

void Tree::learn(Column column, bool goes, double rise, double share) {
  const double distance = goes ? 1 - share : share;
  if (distance < tolerance) return;
  records_.resize(relaxation_.column_count());
  // Beyond this the node is closed, however much the penalty adds.
  const double gain =
      std::clamp(rise, 0.0, 1.0 + target_ - std::min<double>(target_, relaxation_.value() - rise)) /
      distance;
  records_[column].at(goes ? 1 : 0).add(gain);
  overall_.at(goes ? 1 : 0).add(gain);
}

// One branch rules out all the columns whose slack alone would close the node.
void Tree::keep_costly_columns() {
  Relaxation::Dual dual = relaxation_.dual(part_.unit);
  std::vector<Column> costly;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (Column column = 0; column < relaxation_.column_count(); ++column) {
    if (relaxation_.fate(column) != Fate::open || relaxation_.solution()[column] > tolerance)
      continue;
    if (dual.value + dual.slacks[column] <= too_little()) continue;
    costly.push_back(column);
    least = std::min(least, dual.slacks[column]);
  }
  if (costly.empty()) return;
  add_branch(costly);
  add_leaf(std::move(dual.terms), dual.value + least);
  for (const Column column : costly) relaxation_.fix(column, Fate::stays);
  path_.push_back({std::move(costly), false});
}

// By the product of the expected rises. Columns with no record are probed.
Column Tree::most_promising() {
  constexpr Index most_probed = 8;
  const std::vector<double>& shares = relaxation_.solution();
  records_.resize(relaxation_.column_count());
  const auto score = [&](Column column) {
    double product = 1;
    for (const int goes : {0, 1}) {
      const Record& record =
          records_[column].at(goes).count > 0 ? records_[column].at(goes) : overall_.at(goes);
      const double gain = record.count > 0 ? record.sum / record.count : 1;
      product *= std::max(gain * (goes == 1 ? 1 - shares[column] : shares[column]), 1e-4);
    }
    return product;
  };
  std::vector<std::pair<double, Column>> ranked;
  for (Column column = 0; column < relaxation_.column_count(); ++column) {
    if (relaxation_.fate(column) == Fate::open && shares[column] > tolerance)
      ranked.emplace_back(-score(column), column);
  }
  if (ranked.empty()) return none;
  std::ranges::sort(ranked);
  ranked.resize(std::min(count_of(ranked), most_probed));
  for (auto& [rank, column] : ranked) {
    if (records_[column][0].count > 0 || shares[column] > 1 - tolerance) continue;
    for (const Fate fate : {Fate::stays, Fate::goes}) {
      learn(column, fate == Fate::goes, relaxation_.probe(column, fate) - relaxation_.value(),
            shares[column]);
    }
    rank = -score(column);
  }
  return std::ranges::min(ranked).second;
}

void Tree::branch() {
  Column column = most_promising();
  if (column != none) keep_costly_columns();
  if (const Index cut = column == none ? relaxation_.unmet_cut() : none; cut != none) {
    for (const Column other : relaxation_.columns_of(cut)) {
      if (relaxation_.fate(other) == Fate::open) column = other;
    }
  }
  if (column == none) return end_without_choice();
  add_branch({column});
  path_.push_back({{column}, true, relaxation_.value(), relaxation_.solution()[column]});
  relaxation_.fix(column, Fate::goes);
  is_fresh_ = true;
}

// The solution is just the columns that go. So they are too heavy, or miss a cut whose other
// columns all stay, or fail for a reason that no cut states. This needs no price from the LP
// solver.
void Tree::end_without_choice() {
  Relaxation::Dual dual =
      relaxation_.dual_of(relaxation_.unmet_cut(), part_.unit * target_, part_.unit);
  flawed_ = flawed_ || dual.value <= too_little();
  add_leaf(std::move(dual.terms), dual.value);
  backtrack();
}

}  // namespace cplanar::repairing
