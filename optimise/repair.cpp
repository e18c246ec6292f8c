#include "optimise/repair.hpp"

#include <chrono>
#include <new>

#include "api/solve.hpp"
#include "checker/check.hpp"
#include "model/errors.hpp"
#include "optimise/finishing.hpp"
#include "optimise/repair/oracle.hpp"
#include "optimise/repair/search.hpp"
#include "solver/engines.hpp"

namespace cplanar {
namespace {

using repairing::Problem;

bool needs_repair(const Problem& problem, const Limits& limits) {
  return !repairing::Oracle(problem, limits).fits(repairing::complement({}, problem.count()));
}

Repair search_and_prove(const Instance& instance, Scope scope, RepairOptions options) {
  options.limits.start = options.limits.start.value_or(std::chrono::steady_clock::now());
  Budget budget = budget_for_finishing(options.limits);
  const Problem problem(instance, scope, options.deletion);
  Repair result{{scope, options.deletion}};
  if (needs_repair(problem, options.limits)) {
    options.limits = leaving_time_to_finish(options.limits, instance);
    repairing::Found found = repairing::search(problem, options);
    result.proof.deleted = problem.deleted_by(found.gone);
    result.proof.lower_bound = std::move(found.bound);
    result.limit = std::move(found.limit);
  }
  budget.report("checking the repair");
  result.rest = problem.restrictor().rest(options.deletion, result.proof.deleted);
  Statistics unused;
  result.proof.rest = solve_automatically(result.rest.instance, scope, {}, budget, unused);
  const CheckResult check = check_repair(instance, result.proof, scope, budget, no_work_limit);
  if (!check.valid) throw InternalError("the checker refuses the repair: " + check.message);
  return result;
}

}  // namespace

Repair repair(const Instance& instance, const RepairOptions& options) {
  validate(instance);
  const Scope scope = scope_asked(instance, options.scope);
  try {
    return search_and_prove(instance, scope, options);
  } catch (const std::bad_alloc&) {
    throw LimitReached("out of memory");
  }
}

}  // namespace cplanar
