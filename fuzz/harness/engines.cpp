#include "fuzz/harness/engines.hpp"

#include "checker/check.hpp"
#include "formats/certificate.hpp"
#include "fuzz/harness/oracle.hpp"
#include "model/errors.hpp"
#include "sat-encoder/solve.hpp"

namespace cplanar::fuzz {
namespace {

const char* outcome(const std::optional<Certificate>& certificate) {
  if (!certificate) return "undecided";
  if (certificate->c_planar()) return "yes";
  return std::holds_alternative<Trace>(certificate->evidence) ? "no, by a trace"
                                                              : "no, for a short reason";
}

}  // namespace

std::vector<Scope> scopes_of(const ClusteredGraph& graph) {
  if (!graph.rotation) return {Scope::any_embedding};
  return {Scope::given_embedding, Scope::any_embedding};
}

Limits little_patience() { return {.seconds = 1, .bytes = 1 << 17}; }

SolveOptions bounded_dp(bool reduce) {
  return {.engine = Engine::dp, .reduce = reduce, .limits = little_patience()};
}

void Consensus::hear(const std::string& who, bool c_planar) {
  if (first_.empty()) {
    first_ = who;
    c_planar_ = c_planar;
  }
  if (c_planar == c_planar_) return;
  throw finding((c_planar ? who : first_) + " says yes, and " + (c_planar ? first_ : who) +
                " says no");
}

std::optional<Certificate> Consensus::ask(const std::string& who, const Instance& equivalent,
                                          SolveOptions options) {
  options.scope = scope_;
  Answer answer;
  try {
    answer = solve(equivalent, options);
  } catch (const std::exception& error) {
    throw finding(who + " fails: " + error.what());
  }
  if (!answer.certificate && options.limits.seconds == 0) {
    throw finding(who + " is undecided: " + answer.limit);
  }
  if (answer.certificate) hear(who, answer.verdict == Verdict::c_planar);
  return std::move(answer.certificate);
}

void Consensus::ask_named_engines(Tally& tally, const Limits& limits) {
  if (suits_dp()) {
    ask_sat(tally, limits);
    for (const bool reduce : {true, false}) {
      const std::string who = reduce ? "the DP" : "the DP without reductions";
      const std::optional<Certificate> certificate =
          ask(who, instance_, {.engine = Engine::dp, .reduce = reduce, .limits = limits});
      tally.count(who, outcome(certificate));
      if (certificate) tally.count_rules("certificates by rule", *certificate);
    }
  }
  const std::string who = "synchronized planarity";
  const Certificate certificate = ask(who, instance_, {.engine = Engine::sync}).value();
  tally.count(who + ", " + scope_name(scope_), c_planar_ ? "yes" : "no");
  tally.count_rules("certificates by rule", certificate);
}

void Consensus::ask_every_engine(Tally& tally, const Limits& limits) {
  ask_named_engines(tally, limits);
  ask("the automatic engine", instance_);
}

bool Consensus::ask_enumeration(Index most_calls, Tally& tally) {
  if (suits_dp()) return true;
  const std::optional<bool> truth = oracle(instance_, scope_, most_calls);
  tally.count(std::string("enumeration, ") + scope_name(scope_), !truth   ? "undecided"
                                                                 : *truth ? "yes"
                                                                          : "no");
  if (truth) hear("enumeration", *truth);
  return truth.has_value();
}

Finding Consensus::finding(const std::string& fault) const {
  return Finding(std::string(scope_name(scope_)) + ": " + fault);
}

void Consensus::ask_sat(Tally& tally, const Limits& limits) {
  Budget budget(Limits{.seconds = limits.seconds});
  try {
    const std::optional<Saturation> saturation = solve_by_sat(instance_, budget);
    tally.count("SAT", saturation ? "yes" : "no");
    hear("SAT", saturation.has_value());
    if (!saturation) return;
    const CheckResult result = check(instance_, {*saturation}, scope_);
    expect(result.valid, "the checker refuses the model of SAT: " + result.message);
  } catch (const LimitReached& limit) {
    expect(limits.seconds > 0, std::string("SAT is undecided: ") + limit.what());
    tally.count("SAT", "undecided");
  }
}

}  // namespace cplanar::fuzz
