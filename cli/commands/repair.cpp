#include "optimise/repair.hpp"

#include <limits>

#include "api/phrases.hpp"
#include "cli/commands/searching.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/proof.hpp"
#include "formats/write.hpp"

namespace cplanar::cli {
namespace {

std::string deleted_lines(const Instance& instance, const Repair& repair) {
  const Phrases say(instance);
  const DartNames darts(instance);
  std::string text;
  for (const Index item : repair.deleted()) {
    if (repair.proof.deletion == Deletion::vertices) {
      text += "  " + say.vertex(item) + "\n";
      continue;
    }
    text += "  " + say.edge(instance.tail(2 * item), instance.head(2 * item));
    if (darts.number(item) > 0)
      text += ", number " + std::to_string(darts.number(item)) + " between these";
    text += "\n";
  }
  return text;
}

std::string in_words(const Instance& instance, const Repair& repair) {
  const std::string where =
      repair.proof.scope == Scope::given_embedding ? " in the given embedding" : "";
  if (repair.count() == 0)
    return "The graph is c-planar" + where + ": delete nothing. That is optimal.\n";
  const std::string how_many = repair.proof.deletion == Deletion::edges
                                   ? counted(repair.count(), "edge")
                                   : counted(repair.count(), "vertex", "vertices");
  const std::string text = "Delete " + how_many + " to make the graph c-planar" + where + ":\n" +
                           deleted_lines(instance, repair);
  if (repair.optimal()) return text + "That is optimal: no fewer will do.\n";
  return text + "The lower bound is " + std::to_string(repair.lower_bound()) +
         ", so fewer may do: " + repair.limit + ".\n";
}

std::string as_json(const Instance& instance, const Repair& repair) {
  Emitter out(Syntax::json);
  out.map().key("scope").text(scope_name(repair.proof.scope));
  out.key("delete").text(deletion_name(repair.proof.deletion)).key("deleted").list();
  const DartNames darts(instance);
  for (const Index item : repair.deleted()) {
    if (repair.proof.deletion == Deletion::edges) {
      darts.write_edge(out, item);
    } else {
      out.text(instance.vertex_names[item]);
    }
  }
  out.end().key("count").integer(repair.count()).key("lower_bound").integer(repair.lower_bound());
  out.key("optimal").boolean(repair.optimal());
  if (!repair.optimal()) out.key("limit").text(repair.limit);
  return out.end().finish();
}

int run(const Arguments& arguments) {
  RepairOptions options{.seed = seed_from(arguments), .threads = threads_from(arguments)};
  if (arguments.text("delete") == "vertices") options.deletion = Deletion::vertices;
  if (arguments.has("time-limit")) options.effort = std::numeric_limits<double>::infinity();
  if (arguments.has("effort")) options.effort = arguments.integer("effort", 0, 0, 1'000'000'000);
  const Instance instance = load_instance(arguments);
  options.scope = question(arguments, instance);
  options.limits = interruptible_limits(arguments);
  const Repair result = repair(instance, options);
  watchdog::stand_down();
  clear_progress();
  const std::string proof = arguments.text("output");
  const std::string rest = arguments.text("write-repaired");
  if (!proof.empty()) write_proof(proof, result.proof, instance);
  if (!rest.empty()) write_instance(rest, result.rest.instance, "", warn);
  if (proof == "-" || rest == "-") return status::yes;
  print(arguments.has("json") ? as_json(instance, result) : in_words(instance, result));
  return status::yes;
}

Command describe() {
  return {
      "repair",
      "FILE",
      "Find the fewest deletions that make the graph c-planar.",
      "The search soon has a repair, and then closes the gap between that and a lower\n"
      "bound. It stops when they meet, at a limit or on Ctrl-C, with the best so far.\n"
      "The checker has accepted both. Parallel edges count one each.\n"
      "Exit status: 0 with a repair, optimal or not; 2 bad input; 3 if a limit leaves none.",
      Options{{"delete", "edges|vertices", "what may be deleted (default edges)"},
              {"output", "PROOF", "save the proof of the repair and its bound", 'o', Role::output},
              {"write-repaired", "FILE", "save what is left", 0, Role::output},
              {"effort", "N", "about N seconds of work (default 10, or --time-limit)"}} +
          search_options() + input_options() + limit_options() +
          Options{{"json", "", "print the result as JSON"}},
      {"cplanar repair graph.dot",
       "cplanar repair graph.yaml -o proof.json --write-repaired rest.yaml",
       "cplanar repair map.json --delete vertices --time-limit 60"},
      run};
}

const Registration registration(32, describe);

}  // namespace
}  // namespace cplanar::cli
