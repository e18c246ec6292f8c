#include "checker/check.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/native/emitter.hpp"
#include "formats/proof.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

std::int64_t work_limit(const Arguments& arguments, const Instance& instance) {
  if (!arguments.has("work-limit")) return default_work_limit(instance);
  if (arguments.text("work-limit") == "none") return no_work_limit;
  return arguments.integer("work-limit", 0, 1, no_work_limit);
}

// Checks a proof, and advises where other options would have made it valid.
class Verifier {
 public:
  Verifier(const Arguments& arguments, const Instance& instance, Budget budget)
      : instance_(instance),
        scope_(question(arguments, instance)),
        scope_is_stated_(stated_scope(arguments).has_value()),
        budget_(std::move(budget)),
        steps_(work_limit(arguments, instance)) {}

  Scope scope_for(const AnyProof& proof) const {
    return std::holds_alternative<PlanarizationProof>(proof) && !scope_is_stated_
               ? Scope::any_embedding
               : scope_;
  }

  CheckResult verify(const Certificate& certificate) const {
    const bool c_planar = certificate.c_planar();
    CheckResult result = check(instance_, certificate, scope_, budget_, steps_);
    if (!result.valid && c_planar && !scope_is_stated_ && scope_ == Scope::given_embedding &&
        check(instance_, certificate, Scope::any_embedding, budget_, steps_).valid) {
      result.message += "\nIt does prove c-planarity in another embedding: try --embedding any.";
    }
    if (!c_planar) result.message += advice_on_drawing(certificate.scope);
    return result;
  }

  CheckResult verify(const RepairProof& proof) const {
    CheckResult result = check_repair(instance_, proof, scope_, budget_, steps_);
    if (proof.scope == Scope::any_embedding && scope_ != proof.scope) {
      result.message += "\nIt is about any embedding: try --embedding any.";
    }
    result.message += advice_on_drawing(proof.scope);
    return result;
  }

  CheckResult verify(const PlanarizationProof& proof) const {
    if (scope_is_stated_ && scope_ == Scope::given_embedding)
      return {false, "a planarization is about any embedding"};
    return check_planarization(instance_, proof, budget_, steps_);
  }

 private:
  const char* advice_on_drawing(Scope of_proof) const {
    const bool fits =
        of_proof == Scope::given_embedding && !instance_.rotation && !instance_.positions.empty();
    return fits ? "\nIf it is about the file's coordinates, try --embedding drawing." : "";
  }

  const Instance& instance_;
  Scope scope_;
  bool scope_is_stated_;
  Budget budget_;
  std::int64_t steps_;
};

void write_claim(Emitter& out, const Certificate& certificate) {
  out.key("verdict").text(certificate.c_planar() ? "c-planar" : "not-c-planar");
}

void write_claim(Emitter& out, const RepairProof& proof) {
  out.key("delete")
      .text(deletion_name(proof.deletion))
      .key("count")
      .integer(count_of(proof.deleted));
  out.key("lower_bound").integer(proof.lower_bound.value);
  out.key("optimal").boolean(proof.lower_bound.value == count_of(proof.deleted));
}

void write_claim(Emitter& out, const PlanarizationProof& proof) {
  out.key("crossings")
      .integer(count_of(proof.clusters))
      .key("lower_bound")
      .integer(proof.lower_bound.value);
  out.key("optimal").boolean(proof.lower_bound.value == count_of(proof.clusters));
}

int run(const Arguments& arguments) {
  if (arguments.operands[0] == "-" && arguments.operands[1] == "-") {
    throw InputError("standard input can hold the instance or the certificate, not both");
  }
  const Budget budget(limits_from(arguments));
  const Instance instance = load_instance(arguments);
  const Verifier verifier(arguments, instance, budget);
  AnyProof proof;
  CheckResult result;
  try {
    proof = read_proof(arguments.operands[1], instance);
    show_progress("checking");
    result = std::visit([&](const auto& kind) { return verifier.verify(kind); }, proof);
  } catch (const InvalidCertificate& error) {
    result = {false, error.what()};
  }
  if (arguments.has("json")) {
    Emitter out(Syntax::json);
    out.map().key("valid").boolean(result.valid);
    if (result.valid) std::visit([&](const auto& kind) { write_claim(out, kind); }, proof);
    out.key("scope")
        .text(scope_name(verifier.scope_for(proof)))
        .key("message")
        .text(result.message);
    print(out.end().finish());
  } else {
    print((result.valid ? "valid: " : "invalid: ") + result.message + "\n");
  }
  return result.valid ? status::yes : status::no;
}

Command describe() {
  return {
      "verify",
      "FILE CERT",
      "Check a certificate or another proof, and say which claim it proves.",
      "The checker shares no algorithm with the solver. Give it the input options that\n"
      "the solver had. Exit status: 0 valid, 1 invalid, 2 unreadable, 3 at a limit.",
      input_options() + limit_options() +
          Options{{"work-limit", "STEPS", "give up after this many steps; none lifts the default"},
                  {"json", "", "print the result as JSON"}},
      {"cplanar verify graph.yaml proof.yaml",
       "cplanar-check graph.yaml proof.json --embedding any"},
      run};
}

const Registration registration(20, describe);

}  // namespace
}  // namespace cplanar::cli
