// The fractional problem over some variables and their cuts. Only the cuts that have lately been
// tight are rows of the linear program.
#pragma once

#include <unordered_map>

#include "optimise/repair/covering_lp.hpp"
#include "optimise/repair/oracle.hpp"

namespace cplanar::repairing {

inline constexpr double tolerance = 1e-6;

using Column = Index;

class Relaxation {
 public:
  enum class Fate : std::uint8_t { open, goes, stays };

  // What prices that are rounded to whole numbers prove, by the checker's rule for a leaf.
  struct Dual {
    std::vector<LowerBound::Term> terms;  // with the numbers that add() was given
    std::int64_t value = 0;
    std::vector<std::int64_t> slacks;  // by column
  };

  // No repair is known to be heavier than `ceiling`.
  Relaxation(const Problem& problem, Oracle& oracle, Index ceiling);

  // Its variables become columns.
  void add(Index number, const Cut& cut);
  void fix(Column column, Fate fate);

  // Until no cut is violated. False if it must be called again.
  bool solve();
  // The value that fixing a column would give at least. The solution stays as it is.
  double probe(Column column, Fate fate);

  Index column_count() const { return count_of(variables_); }
  Variable variable(Column column) const { return variables_[column]; }
  Fate fate(Column column) const { return fates_[column]; }
  double value() const { return value_; }
  const std::vector<double>& solution() const { return solution_; }  // by column

  Dual dual(Index unit) const;
  // A cut that the solution violates, or none. Only the penalty lets it do so.
  Index unmet_cut() const;
  std::span<const Column> columns_of(Index cut) const { return cuts_[cut]; }
  Dual dual_of(Index cut, Index multiplier, Index unit) const;

 private:
  struct Row {
    Index cut = none;
    Index idle = 0;  // solutions since it was last tight
  };

  bool run_simplex(Index most_iterations);
  double violation(Index cut) const;
  bool add_violated_rows();
  void drop_idle_rows();
  Dual evaluate(std::vector<LowerBound::Term> terms, Index unit) const;

  const Problem& problem_;
  Oracle& oracle_;
  CoveringLp lp_;
  std::unordered_map<Variable, Column> columns_;
  std::vector<Variable> variables_;
  std::vector<Fate> fates_;
  Lists cuts_;  // their columns
  std::vector<Index> demands_;
  std::vector<Index> numbers_;
  std::vector<bool> is_row_;
  std::vector<Row> rows_;
  std::int64_t entries_ = 0;  // in the rows

  bool is_solved_ = false;
  double value_ = 0;
  std::vector<double> solution_;
  std::vector<std::pair<Index, double>> prices_;  // with their cuts
};

}  // namespace cplanar::repairing
