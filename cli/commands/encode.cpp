#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"
#include "sat-encoder/dimacs.hpp"
#include "sat-encoder/search.hpp"

namespace cplanar::cli {
namespace {

int write_proof(const std::string& path, const sat::Formula& formula, Budget& budget) {
  budget.report("searching for a proof");
  std::string proof;
  if (sat::find_model(formula, budget, &proof)) {
    warn("c-planar: the formula is satisfiable, so no proof was written");
    return status::yes;
  }
  write_file(path, proof);
  warn("not c-planar: the proof refutes the formula");
  return status::no;
}

int run(const Arguments& arguments) {
  const std::string formula_path = arguments.text("output", "-");
  const std::string proof_path = arguments.text("proof");
  Budget budget(limits_from(arguments));
  const Instance instance = load_instance(arguments);
  if (question(arguments, instance) == Scope::any_embedding) {
    throw InputError(source_name(arguments.operands[0]) + ": the formula is about one embedding; " +
                     (instance.rotation ? "leave out --embedding any"
                                        : "give a rotation or use --embedding drawing"));
  }
  const sat::Encoding encoding = sat::encode(instance, budget);
  clear_progress();
  write_file(formula_path, sat::format_dimacs(encoding, instance));
  return proof_path.empty() ? status::yes : write_proof(proof_path, encoding.formula, budget);
}

Command describe() {
  return {"encode",
          "FILE",
          "Write the question as a formula for any SAT solver.",
          "The DIMACS formula is satisfiable exactly if the graph, which must be connected, is\n"
          "c-planar in its given embedding. Comments name its variables.\n"
          "Exit status: 0 written, 1 written and refuted by --proof, 2 bad input,\n"
          "3 disconnected, too large or at a limit.",
          Options{{"output", "CNF", "write the formula here, not to standard output", 'o',
                   Role::main_output},
                  {"proof", "DRAT", "solve it too, and write a proof if it is unsatisfiable", 0,
                   Role::output}} +
              input_options() + limit_options(),
          {"cplanar encode graph.yaml | cadical",
           "cplanar encode graph.yaml -o graph.cnf --proof graph.drat"},
          run};
}

const Registration registration(70, describe);

}  // namespace
}  // namespace cplanar::cli
