// A linear program whose rows ask a sum of columns to reach a demand. CLP solves it.
#pragma once

#include <span>
#include <vector>

#include "model/lists.hpp"

namespace cplanar::repairing {

// It is never infeasible: one hidden column meets every demand, at the price `penalty`.
class CoveringLp {
 public:
  static constexpr double unbounded = 1e30;

  // Throws LimitReached if CLP cannot be loaded.
  explicit CoveringLp(double penalty);
  ~CoveringLp();
  CoveringLp(const CoveringLp&) = delete;
  CoveringLp& operator=(const CoveringLp&) = delete;

  // Their bounds are yet to be set.
  void add_columns(const std::vector<double>& costs);
  void set_bounds(Index column, double lower, double upper);
  void add_rows(const Lists& columns, const std::vector<double>& demands);
  void delete_rows(const std::vector<Index>& rows);

  // By the dual simplex method, from the last basis. False if it needs more iterations.
  bool solve(Index most_iterations);
  Index iterations() const;
  std::vector<unsigned char> basis() const;
  void set_basis(const std::vector<unsigned char>& basis);

  double value() const;
  std::span<const double> solution() const;  // by column
  std::span<const double> prices() const;    // by row
  bool is_slack(Index row) const;

 private:
  void* model_;
  Index columns_ = 0;
  Index rows_ = 0;
};

}  // namespace cplanar::repairing
