// CLP is loaded at first need. Linked in, it would start LAPACK in every run of every program, and
// some builds of that start threads and reserve hundreds of megabytes.
#include "optimise/repair/covering_lp.hpp"

#include <Clp_C_Interface.h>
#include <dlfcn.h>

#include <string>

#include "model/errors.hpp"

namespace cplanar::repairing {
namespace {

void* find_in_clp(const char* name) {
#ifdef __EMSCRIPTEN__
  void* const library = nullptr;
#else
  static void* const library = dlopen("libClp.so.1", RTLD_LAZY | RTLD_LOCAL);
#endif
  void* const function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr) throw LimitReached("the LP solver, libClp.so.1, cannot be loaded");
  return function;
}

// The function of that name, with the type that CLP's header gives it.
#define CLP(name)                                                                         \
  ([] {                                                                                   \
    static const auto function = reinterpret_cast<decltype(&(name))>(find_in_clp(#name)); \
    return function;                                                                      \
  }())

constexpr Index hidden = 1;  // columns before the visible ones

}  // namespace

CoveringLp::CoveringLp(double penalty) : model_(CLP(Clp_newModel)()) {
  CLP(Clp_setLogLevel)(model_, 0);
  CLP(Clp_scaling)(model_, 0);
  columns_ = -hidden;
  add_columns({penalty});
}

CoveringLp::~CoveringLp() { CLP(Clp_deleteModel)(model_); }

void CoveringLp::add_columns(const std::vector<double>& costs) {
  const std::vector<double> lower(costs.size(), 0);
  const std::vector<double> upper(costs.size(), unbounded);
  const std::vector<CoinBigIndex> starts(costs.size() + 1, 0);
  CLP(Clp_addColumns)
  (model_, count_of(costs), lower.data(), upper.data(), costs.data(), starts.data(), nullptr,
   nullptr);
  columns_ += count_of(costs);
}

void CoveringLp::set_bounds(Index column, double lower, double upper) {
  CLP(Clp_columnLower)(model_)[hidden + column] = lower;
  CLP(Clp_columnUpper)(model_)[hidden + column] = upper;
}

void CoveringLp::add_rows(const Lists& columns, const std::vector<double>& demands) {
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> places;
  std::vector<double> coefficients;
  for (Index row = 0; row < count_of(columns); ++row) {
    places.push_back(0);
    coefficients.push_back(demands[row]);
    for (const Index column : columns[row]) places.push_back(hidden + column);
    coefficients.resize(places.size(), 1);
    starts.push_back(count_of(places));
  }
  const std::vector<double> upper(demands.size(), unbounded);
  CLP(Clp_addRows)
  (model_, count_of(demands), demands.data(), upper.data(), starts.data(), places.data(),
   coefficients.data());
  rows_ += count_of(demands);
}

void CoveringLp::delete_rows(const std::vector<Index>& rows) {
  CLP(Clp_deleteRows)(model_, count_of(rows), rows.data());
  rows_ -= count_of(rows);
}

bool CoveringLp::solve(Index most_iterations) {
  constexpr int stopped_at_limit = 3;
  CLP(Clp_setMaximumIterations)(model_, most_iterations);
  CLP(Clp_dual)(model_, 0);
  return CLP(Clp_status)(model_) != stopped_at_limit;
}

Index CoveringLp::iterations() const { return CLP(Clp_numberIterations)(model_); }

std::vector<unsigned char> CoveringLp::basis() const {
  const unsigned char* const first = CLP(Clp_statusArray)(model_);
  return {first, first + hidden + columns_ + rows_};
}

void CoveringLp::set_basis(const std::vector<unsigned char>& basis) {
  CLP(Clp_copyinStatus)(model_, basis.data());
}

double CoveringLp::value() const { return CLP(Clp_objectiveValue)(model_); }

std::span<const double> CoveringLp::solution() const {
  return {CLP(Clp_getColSolution)(model_) + hidden, static_cast<std::size_t>(columns_)};
}

std::span<const double> CoveringLp::prices() const {
  return {CLP(Clp_getRowPrice)(model_), static_cast<std::size_t>(rows_)};
}

bool CoveringLp::is_slack(Index row) const {
  constexpr int basic = 1;
  return CLP(Clp_getRowStatus)(model_, row) == basic;
}

}  // namespace cplanar::repairing
