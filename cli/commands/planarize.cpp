#include "optimise/planarize.hpp"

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

std::string in_words(const Instance& instance, const Planarization& result) {
  constexpr Index most_shown = 20;
  if (result.crossings() == 0) return "The graph is c-planar: 0 crossings. That is optimal.\n";
  const Phrases say(instance);
  const auto name = [&](Edge e) { return say.edge(instance.tail(2 * e), instance.head(2 * e)); };
  const std::vector<std::vector<Edge>> edges = edges_by_crossing(result.proof);
  std::string text =
      "The graph can be drawn with " + counted(result.crossings(), "crossing") + ":\n";
  for (Index x = 0; x < std::min(result.crossings(), most_shown); ++x) {
    text += "  " + name(edges[x][0]) + " with " + name(edges[x][1]);
    if (result.proof.clusters[x] != root_cluster)
      text += ", in " + say.cluster(result.proof.clusters[x]);
    text += "\n";
  }
  if (result.crossings() > most_shown)
    text += "  and " + std::to_string(result.crossings() - most_shown) + " more\n";
  if (result.optimal()) return text + "That is optimal: no fewer will do.\n";
  return text + "The lower bound is " + std::to_string(result.lower_bound()) + ", so fewer may do" +
         (result.limit.empty() ? "" : ": " + result.limit) + ".\n";
}

std::string as_json(const Instance& instance, const Planarization& result) {
  Emitter out = json_about(result);
  const DartNames darts(instance);
  out.key("pairs").list();
  for (const std::vector<Edge>& pair : edges_by_crossing(result.proof)) {
    out.list();
    for (const Edge e : pair) darts.write_edge(out, e);
    out.end();
  }
  return out.end().end().finish();
}

int run(const Arguments& arguments) {
  const std::string proof = arguments.text("output");
  const std::string graph = arguments.text("write-planarized");
  if (!graph.empty()) require_format_with_rotation(graph);
  PlanarizeOptions options = planarize_options(arguments);
  const Instance instance = load_instance(arguments);
  options.limits = interruptible_limits(arguments);
  const Planarization result = planarize(instance, options);
  watchdog::stand_down();
  clear_progress();
  if (!proof.empty()) write_proof(proof, result.proof, instance);
  if (!graph.empty()) write_instance(graph, result.planarized.instance, "", warn);
  if (proof == "-" || graph == "-") return status::yes;
  print(arguments.has("json") ? as_json(instance, result) : in_words(instance, result));
  return status::yes;
}

Command describe() {
  return {
      "planarize",
      "FILE",
      "Find a drawing with as few crossings between edges as can be found.",
      "Clusters stay discs, and an edge crosses only the outlines that it must. The\n"
      "embedding is free. At a limit or on Ctrl-C the best so far is the result.\n"
      "The checker has accepted the count and the lower bound.\n"
      "Exit status: 0 with a drawing, optimal or not; 2 bad input; 3 if a limit leaves none.",
      Options{{"output", "PROOF", "save the proof of the count and its bound", 'o', Role::output},
              {"write-planarized", "FILE", "save the graph with a vertex at each crossing", 0,
               Role::output}} +
          planarizing_options() + input_options() + limit_options() +
          Options{{"json", "", "print the result as JSON"}},
      {"cplanar planarize graph.dot",
       "cplanar planarize graph.dot --effort 100 -o proof.json --write-planarized plane.yaml"},
      run};
}

const Registration registration(34, describe);

}  // namespace
}  // namespace cplanar::cli
