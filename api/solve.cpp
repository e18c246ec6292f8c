#include "api/solve.hpp"

#include <chrono>
#include <new>

#include "checker/check.hpp"
#include "model/errors.hpp"
#include "sat-encoder/solve.hpp"
#include "solver/engines.hpp"

namespace cplanar {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

std::optional<Saturation> ask_sat(const Instance& instance, Scope scope, Budget& budget) {
  if (scope == Scope::any_embedding) throw LimitReached("the SAT encoding needs a given embedding");
  budget.report("solving the SAT encoding");
  return solve_by_sat(instance, budget);
}

void require_agreement(bool sat_says, bool solver_says) {
  if (sat_says == solver_says) return;
  throw InternalError(std::string("the SAT solver finds the instance ") + (sat_says ? "" : "not ") +
                      "c-planar, and the other engine disagrees");
}

Certificate run_engine(const Instance& instance, Scope scope, const SolveOptions& options,
                       Budget& budget, Statistics& statistics) {
  const DpOptions dp{options.reduce, options.carving ? &*options.carving : nullptr};
  if (options.engine == Engine::dp) {
    if (scope == Scope::any_embedding) {
      throw LimitReached("the dynamic program needs a given embedding");
    }
    return solve_by_dp(instance, dp, budget, statistics);
  }
  if (options.engine == Engine::sync) return solve_by_sync(instance, scope, budget, statistics);
  if (options.engine == Engine::automatic) {
    return solve_automatically(instance, scope, dp, budget, statistics);
  }
  statistics.engine = "sat";
  std::optional<Saturation> model = ask_sat(instance, scope, budget);
  if (model && !options.cross_check) return {std::move(*model)};
  // An unsatisfiable formula is no certificate, so another engine supplies that.
  Certificate other = solve_automatically(instance, scope, dp, budget, statistics);
  require_agreement(model.has_value(), other.c_planar());
  return model ? Certificate{std::move(*model)} : other;
}

void decide(const Instance& instance, const SolveOptions& options, Clock::time_point start,
            Answer& answer) {
  Budget budget(options.limits);
  budget.check();
  Certificate certificate = run_engine(instance, answer.scope, options, budget, answer.statistics);
  answer.solve_seconds = seconds_since(start);

  budget.report("checking the answer");
  const CheckResult result = check(instance, certificate, answer.scope, budget, no_work_limit);
  if (!result.valid) throw InternalError("the checker refuses the answer: " + result.message);
  answer.check_seconds = seconds_since(start) - answer.solve_seconds;
  answer.verdict = certificate.c_planar() ? Verdict::c_planar : Verdict::not_c_planar;
  answer.certificate = std::move(certificate);

  if (!options.cross_check || options.engine == Engine::sat) return;
  require_agreement(ask_sat(instance, answer.scope, budget).has_value(),
                    answer.verdict == Verdict::c_planar);
  answer.statistics.engine += "+sat";
}

}  // namespace

Scope scope_asked(const Instance& instance, std::optional<Scope> stated) {
  if (instance.rotation) return stated.value_or(Scope::given_embedding);
  if (stated == Scope::given_embedding) throw InputError("the instance gives no embedding to keep");
  return Scope::any_embedding;
}

Answer solve(const Instance& instance, const SolveOptions& options) {
  validate(instance);
  Answer answer;
  answer.scope = scope_asked(instance, options.scope);
  const Clock::time_point start = Clock::now();
  try {
    decide(instance, options, start, answer);
  } catch (const LimitReached& limit) {
    answer.limit = limit.what();
  } catch (const std::bad_alloc&) {
    answer.limit = "out of memory";
  }
  if (!answer.certificate) answer.solve_seconds = seconds_since(start);
  return answer;
}

const char* verdict_text(Verdict verdict) {
  if (verdict == Verdict::undecided) return "undecided";
  return verdict == Verdict::c_planar ? "c-planar" : "not c-planar";
}

Instance with_embedding(Instance instance, const Saturation& saturation) {
  Rotation rotation;
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    for (const Dart d : saturation.rotation[v]) {
      if (d < instance.dart_count()) rotation.items.push_back(d);
    }
    rotation.close();
  }
  if (instance.rotation == rotation) return instance;
  instance.rotation = std::move(rotation);
  instance.outer_dart = none;
  instance.positions.clear();
  instance.bends.clear();
  return instance;
}

}  // namespace cplanar
