#include "draw/draw.hpp"

#include "api/phrases.hpp"
#include "cli/commands/searching.hpp"
#include "cli/commands/solving.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"
#include "optimise/finishing.hpp"

namespace cplanar::cli {
namespace {

std::string picture_path(const Arguments& arguments) {
  const std::string path = arguments.text("output");
  const std::string extension = extension_of(path);
  if (extension == ".png" || extension == ".pdf" || extension == ".eps" || extension == ".jpg") {
    throw InputError(path + ": draw writes SVG; convert that with a tool such as rsvg-convert");
  }
  if (arguments.has("json") && (path.empty() || path == "-")) {
    throw InputError("--json needs standard output, so name a file for the picture with -o");
  }
  return path.empty() ? "-" : path;
}

void print_verdict(const Arguments& arguments, const Answer& answer) {
  if (!arguments.has("json")) return print(verdict_text(answer.verdict) + std::string("\n"));
  print(json_about(answer).end().finish());
}

int run_with_crossings(const Arguments& arguments, const std::string& path) {
  for (const std::string option : {"saturating-edges", "engine"}) {
    if (arguments.has(option)) throw InputError("--" + option + " does not go with --crossings");
  }
  PlanarizeOptions options = planarize_options(arguments);
  const Instance instance = load_instance(arguments);
  const Limits limits = limits_from(arguments);
  options.limits = share_of(interruptible_limits(arguments), 0.5);
  const Planarization result = planarize(instance, options);
  const Drawing drawing = draw_with_crossings(instance, result, {.limits = limits});
  clear_progress();
  write_file(path, drawing.svg);
  if (path == "-") return status::yes;
  Emitter out = json_about(result);
  print(arguments.has("json") ? out.end().finish()
                              : counted(result.crossings(), "crossing") +
                                    (result.optimal() ? ", which is optimal\n" : "\n"));
  return status::yes;
}

int run(const Arguments& arguments) {
  const std::string path = picture_path(arguments);
  if (arguments.has("crossings")) return run_with_crossings(arguments, path);
  for (const Option& option : planarizing_options()) {
    if (arguments.has(option.name)) throw InputError("--" + option.name + " needs --crossings");
  }
  SolveOptions solving = solve_options(arguments);
  const Instance instance = load_instance(arguments);
  solving.scope = question(arguments, instance);
  const Answer answer = solve(instance, solving);
  if (answer.verdict == Verdict::undecided) throw LimitReached(answer.limit);

  watchdog::allow_finishing();
  const Drawing drawing = draw(instance, answer,
                               {.saturating_edges = arguments.has("saturating-edges"),
                                .keep_coordinates = read_options(arguments).from_drawing,
                                .limits = solving.limits});
  clear_progress();
  for (const std::string& warning : drawing.warnings) warn(warning);
  write_file(path, drawing.svg);
  if (path != "-") print_verdict(arguments, answer);
  return status::yes;
}

Command describe() {
  return {"draw",
          "FILE",
          "Draw the graph with its clusters, or the obstruction, as SVG.",
          "A c-planar instance is drawn without crossings, each cluster as one region. With\n"
          "--embedding drawing, a connected graph keeps its coordinates. If an instance is not\n"
          "c-planar, the picture shows a minimal obstruction, with a caption, or with\n"
          "--crossings the whole graph with as few crossings as 'cplanar planarize' finds.\n"
          "At --time-limit the drawing is valid, but less even.\n"
          "Exit status: 0 once written, whatever the verdict; 2 bad input; 3 at a limit.",
          Options{{"output", "OUT.svg", "the picture (default: standard output)", 'o',
                   Role::main_output},
                  {"saturating-edges", "", "also show the certificate's added edges, dashed"},
                  {"crossings", "", "draw all of any graph, with few crossings"},
                  engine_option(),
                  {"json", "", "print the verdict as JSON"}} +
              planarizing_options() + input_options() + limit_options(),
          {"cplanar draw graph.yaml -o graph.svg",
           "cplanar draw graph.yaml --saturating-edges -o proof.svg",
           "cplanar draw graph.dot --crossings -o graph.svg",
           "cplanar draw map.graphml --embedding drawing -o map.svg"},
          run};
}

const Registration registration(25, describe);

}  // namespace
}  // namespace cplanar::cli
