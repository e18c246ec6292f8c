// What the commands that run the solver share.
#pragma once

#include "api/solve.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/certificate.hpp"
#include "formats/native/emitter.hpp"

namespace cplanar::cli {

inline Option engine_option() {
  return {"engine", "auto|dp|sat|sync", "the algorithm (default auto)"};
}

inline Engine engine_from(const Arguments& arguments) {
  const std::string name = arguments.text("engine");
  if (name == "dp") return Engine::dp;
  if (name == "sat") return Engine::sat;
  return name == "sync" ? Engine::sync : Engine::automatic;
}

// The engine and the limits.
inline SolveOptions solve_options(const Arguments& arguments) {
  return {.engine = engine_from(arguments), .limits = limits_from(arguments)};
}

inline Answer undecided(Scope scope, const std::string& cause) {
  Answer answer;
  answer.scope = scope;
  answer.limit = cause;
  return answer;
}

// JSON with an open mapping that has the verdict and its scope.
inline Emitter json_about(const Answer& answer) {
  Emitter out(Syntax::json);
  const bool rejected = answer.verdict == Verdict::not_c_planar;
  out.map().key("verdict").text(rejected ? "not-c-planar" : verdict_text(answer.verdict));
  out.key("scope").text(scope_name(answer.scope));
  return out;
}

}  // namespace cplanar::cli
