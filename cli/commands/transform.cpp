#include "solver/transform/transform.hpp"

#include "cli/commands/carving_options.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/text/files.hpp"
#include "formats/write.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

Transform target_of(const Arguments& arguments) {
  if (!arguments.has("to")) {
    throw InputError("say what to make: --to biconnected, flat, independent, tree or stars");
  }
  const std::map<std::string, Transform> targets{{"biconnected", Transform::biconnected},
                                                 {"flat", Transform::flat},
                                                 {"independent", Transform::independent},
                                                 {"tree", Transform::tree},
                                                 {"stars", Transform::stars}};
  return targets.at(arguments.text("to"));
}

void check_carving_options(const Arguments& arguments, Transform target) {
  if (!arguments.has("write-carving")) {
    if (arguments.has("carving")) throw InputError("--carving needs --write-carving");
  } else if (target != Transform::biconnected) {
    throw InputError("only --to biconnected carries a carving along");
  }
}

Instance transform_file(const Arguments& arguments, const Instance& instance, Transform target) {
  const Scope scope = question(arguments, instance);
  try {
    return transformed(instance, target, scope);
  } catch (const InputError& error) {
    throw InputError(source_name(arguments.operands[0]) + ": " + error.what());
  }
}

int run(const Arguments& arguments) {
  const Transform target = target_of(arguments);
  const std::string path = arguments.text("output", "-");
  const std::string carving_path = arguments.text("write-carving");
  check_carving_options(arguments, target);
  Budget budget(limits_from(arguments));
  const Instance instance = load_instance(arguments);
  if (question(arguments, instance) == Scope::given_embedding) require_format_with_rotation(path);
  const Instance result = transform_file(arguments, instance, target);
  Carving carving;
  if (!carving_path.empty()) {
    const Faces faces = dual_of(arguments, instance);
    carving = chosen_carving(carving_choice(arguments), instance, faces, budget);
    make_biconnected(instance, &carving);
  }
  clear_progress();
  write_instance(path, result);
  if (!carving_path.empty())
    write_carving(carving_path, carving, result, dual_of(arguments, result));
  return status::yes;
}

Command describe() {
  return {
      "transform",
      "FILE",
      "Write an equivalent instance of a special form.",
      "  biconnected  no cut vertex; needs the rotation of a connected plane graph\n"
      "  flat         no cluster inside another\n"
      "  independent  flat, and no edge inside a cluster\n"
      "  tree         independent, and the graph is a tree; needs a connected graph\n"
      "  stars        independent, and every component is a star\n"
      "The result has the verdict that `solve` gives FILE with the same --embedding. It has a\n"
      "rotation unless that is `any`. Exit status: 0 written, 2 bad input or impossible,\n"
      "3 at a limit.",
      Options{{"to", "biconnected|flat|independent|tree|stars", "the form to make"},
              {"output", "OUT", "where to write it; by default to standard output", 'o',
               Role::main_output},
              {"carving", "WHICH", "the carving to carry along: heuristic, exact, or a file", 0,
               Role::input},
              {"write-carving", "FILE", "write a carving of the biconnected graph's dual", 0,
               Role::output}} +
          input_options() + limit_options(),
      {"cplanar transform graph.yaml --to flat -o flat.yaml",
       "cplanar transform graph.yaml --to biconnected -o out.yaml --write-carving carving.yaml"},
      run};
}

const Registration registration(64, describe);

}  // namespace
}  // namespace cplanar::cli
