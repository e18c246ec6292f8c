#include "checker/check.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/certificate.hpp"
#include "formats/native/emitter.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

std::int64_t work_limit(const Arguments& arguments, const Instance& instance) {
  if (!arguments.has("work-limit")) return default_work_limit(instance);
  if (arguments.text("work-limit") == "none") return no_work_limit;
  return arguments.integer("work-limit", 0, 1, no_work_limit);
}

int run(const Arguments& arguments) {
  if (arguments.operands[0] == "-" && arguments.operands[1] == "-") {
    throw InputError("standard input can hold the instance or the certificate, not both");
  }
  const Budget budget(limits_from(arguments));
  const Instance instance = load_instance(arguments);
  const Scope scope = question(arguments, instance);
  const std::int64_t steps = work_limit(arguments, instance);
  CheckResult result;
  bool c_planar = false;
  try {
    const Certificate certificate = read_certificate(arguments.operands[1], instance);
    c_planar = certificate.c_planar();
    show_progress("checking");
    result = check(instance, certificate, scope, budget, steps);
    if (!result.valid && c_planar && !stated_scope(arguments) && scope == Scope::given_embedding &&
        check(instance, certificate, Scope::any_embedding, budget, steps).valid) {
      result.message += "\nIt does prove c-planarity in another embedding: try --embedding any.";
    }
    if (!c_planar && certificate.scope == Scope::given_embedding && !instance.rotation &&
        !instance.positions.empty()) {
      result.message += "\nIf it is about the file's coordinates, try --embedding drawing.";
    }
  } catch (const InvalidCertificate& error) {
    result = {false, error.what()};
  }
  if (arguments.has("json")) {
    Emitter out(Syntax::json);
    out.map().key("valid").boolean(result.valid);
    if (result.valid) out.key("verdict").text(c_planar ? "c-planar" : "not-c-planar");
    out.key("scope").text(scope_name(scope)).key("message").text(result.message);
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
      "Check a certificate, and say which claim it proves.",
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
