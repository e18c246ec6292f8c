// A proof about one instance, read as a proof about a neighbour with the other verdict, is right
// in all but one place. Only the rule that guards that place can refuse it.
#include "fuzz/harness/soundness.hpp"

#include "api/explain.hpp"
#include "checker/check.hpp"
#include "formats/certificate.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/forge.hpp"
#include "fuzz/harness/generate.hpp"
#include "fuzz/harness/oracle.hpp"
#include "fuzz/harness/planarizations.hpp"
#include "fuzz/harness/repairs.hpp"

namespace cplanar::fuzz {
namespace {

// One question about one instance. Its true answer is worked out when the checker first accepts.
class Trial {
 public:
  Trial(Instance instance, Scope question, bool enumerate, Tally& tally)
      : instance_(std::move(instance)), question_(question), enumerate_(enumerate), tally_(tally) {}

  const Instance& instance() const { return instance_; }

  void present(const Certificate& certificate) {
    const CheckResult result = check(instance_, certificate, question_);
    tally_.count("certificates shown", result.valid ? "accepted" : "refused");
    if (!result.valid) return;
    tally_.count("accepted, by reason",
                 certificate.c_planar() ? "saturation" : reason_name(certificate));
    tally_.count_rules("accepted, by rule", certificate);
    if (!c_planar_) c_planar_ = find_truth();
    if (*c_planar_ == certificate.c_planar()) return;
    throw AcceptedForgery(
        std::string(scope_name(question_)) + ": the checker wrongly accepts that " + result.message,
        instance_, certificate);
  }

 private:
  // Past the oracle's reach, two accepted certificates must at least not contradict each other.
  bool find_truth() {
    std::optional<bool> truth;
    if (enumerate_ || Consensus(instance_, question_).suits_dp()) {
      truth = oracle(instance_, question_, 40);
    }
    tally_.count("truth from", truth ? "SAT" : "the solver");
    return truth ? *truth : solve(instance_, {.scope = question_}).verdict == Verdict::c_planar;
  }

  Instance instance_;
  Scope question_;
  bool enumerate_;
  Tally& tally_;
  std::optional<bool> c_planar_;
};

Answer genuine_answer(const Instance& instance, Choices& choices) {
  const std::vector<Scope> scopes = scopes_of(instance);
  const Scope scope = choices.among(scopes);
  if (Consensus(instance, scope).suits_dp() && !choices.one_in(4)) {
    Answer answer = solve(instance, bounded_dp(choices.one_in(2)));
    if (answer.certificate) return answer;
  }
  return solve(instance, {.scope = scope, .engine = Engine::sync});
}

// Most neighbours of a minimal obstruction are c-planar.
Instance obstruction_or_whole(const Instance& instance, Choices& choices) {
  const std::vector<Scope> scopes = scopes_of(instance);
  const Answer answer = solve(instance, {.scope = choices.among(scopes)});
  return answer.verdict == Verdict::not_c_planar ? explain(instance, answer).instance : instance;
}

Instance neighbour_of(const Instance& instance, Choices& choices) {
  Sketch sketch(instance);
  if (sketch.vertex_count() == 0 || choices.one_in(8)) return instance;
  do {
    perturb(sketch, choices);
  } while (choices.one_in(4));
  return sketch.instance();
}

}  // namespace

void try_forgeries(const Instance& whole, Choices& choices, Tally& tally) {
  constexpr int forgeries_each = 5;
  tally.count_size(whole);
  const bool small = whole.edge_count() <= most_edges_to_enumerate;
  // Each of these takes many solves, and a small instance has little to lose by being cut down.
  const bool cut_down = choices.unsteered_one_in(small ? 32 : 2);
  const bool enumerate = small && choices.unsteered_one_in(16);
  const Instance instance = cut_down ? obstruction_or_whole(whole, choices) : whole;
  const Answer answer = genuine_answer(instance, choices);
  const Certificate& genuine = answer.certificate.value();
  const int neighbours = genuine.c_planar() ? 1 : 5;  // a rejection has many more rules
  const std::vector<Scope> scopes = scopes_of(instance);
  for (int round = 0; round < neighbours; ++round) {
    const Scope question = choices.one_in(4) ? choices.among(scopes) : answer.scope;
    Trial trial(neighbour_of(instance, choices), question, enumerate, tally);
    trial.present(genuine);
    for (int i = 0; i < forgeries_each; ++i) {
      const bool fresh = instance.rotation && instance.edge_count() > 0 && choices.one_in(4);
      Certificate forged = fresh ? invent(trial.instance(), choices) : genuine;
      for (Index edits = choices.below(2) + (fresh ? 0 : 1); edits > 0; --edits) {
        tamper(forged, trial.instance(), choices);
      }
      trial.present(forged);
    }
  }
  if (!small || !choices.unsteered_one_in(64)) return;
  const auto forge = choices.unsteered_one_in(2) ? try_forged_repairs : try_forged_planarizations;
  forge(spoiled(whole, choices), choices, tally);
}

}  // namespace cplanar::fuzz
