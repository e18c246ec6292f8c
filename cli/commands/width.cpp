#include "cli/commands/carving_options.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/native/emitter.hpp"
#include "model/errors.hpp"
#include "solver/carving/bond.hpp"
#include "solver/carving/dual.hpp"
#include "solver/carving/optimal.hpp"
#include "solver/carving/parameters.hpp"

namespace cplanar::cli {
namespace {

struct Measured {
  Carving carving;
  bool exact = false;
  std::string limit;  // why the exact search stopped
};

std::string as_json(const WidthParameters& widths, const Measured& measured) {
  Emitter out(Syntax::json);
  out.map().key("dual_carving_width").integer(widths.width);
  out.key("exact").boolean(measured.exact);
  if (!measured.limit.empty()) out.key("limit").text(measured.limit);
  out.key("augmented").boolean(widths.augmented);
  out.key("plain_dual_carving_width").integer(widths.plain_width);
  out.key("faces").integer(std::max(measured.carving.leaf_count, 1));
  out.key("largest_face").integer(widths.largest_face);
  out.key("dual_cut_width_upper_bound").integer(widths.dual_cut_width);
  out.key("embedded_width_upper_bound").integer(widths.embedded_width);
  out.key("bound_from_cut_width").integer(widths.bound_from_cut_width);
  if (widths.bound_from_embedded_width) {
    out.key("bound_from_embedded_width").integer(*widths.bound_from_embedded_width);
  }
  return out.end().finish();
}

std::string as_text(const WidthParameters& widths, const Measured& measured) {
  const auto found = [&](Index width) {
    return measured.exact ? std::to_string(width) + " (exact)"
                          : "at most " + std::to_string(width) + " (upper bound)";
  };
  const auto bound = [](Index width, std::optional<std::int64_t> implied) {
    const std::string text = "at most " + std::to_string(width) + " (upper bound)";
    return implied
               ? text + ", so the plain dual's carving-width is at most " + std::to_string(*implied)
               : text;
  };
  std::string text = "dual carving-width: " + found(widths.width);
  if (widths.augmented) {
    text += ", once the graph is made 2-connected\nof the plain dual: " + found(widths.plain_width);
  }
  text += "\nfaces: " + std::to_string(std::max(measured.carving.leaf_count, 1));
  text += "\nlargest face: " + std::to_string(widths.largest_face);
  text += "\ndual cut-width: " + bound(widths.dual_cut_width, widths.bound_from_cut_width);
  text += "\nembedded-width: " + bound(widths.embedded_width, widths.bound_from_embedded_width);
  return text + "\n";
}

std::string report(const Arguments& arguments, const WidthParameters& widths,
                   const Measured& measured) {
  return (arguments.has("json") ? as_json : as_text)(widths, measured);
}

Measured find_carving(const Arguments& arguments, const Instance& instance, const Faces& faces,
                      Budget& budget) {
  const std::string which = carving_choice(arguments);
  show_progress("carving the dual");
  // Where only the number is wanted, the heuristic's cuts need not be bonds.
  Measured result{is_carving_file(which) ? chosen_carving(which, instance, faces, budget)
                                         : heuristic_dual_carving(faces)};
  if (!arguments.has("exact") && which != "exact") return result;
  if (arguments.text("output") != "-") {
    const WidthParameters bounds = width_parameters(instance, faces, result.carving);
    watchdog::set_last_words([&](const std::string& cause) {
      return report(arguments, bounds, {result.carving, false, cause});
    });
  }
  show_progress("searching for the exact width");
  try {
    result.carving =
        bond_carving(optimal_carving(instance, faces, result.carving, budget), faces, budget);
    result.exact = true;
  } catch (const LimitReached& error) {
    result.limit = error.what();
  }
  return result;
}

int run(const Arguments& arguments) {
  const std::string path = arguments.text("output");
  Budget budget(limits_from(arguments));
  const Instance instance = load_instance(arguments);
  const Faces faces = dual_of(arguments, instance);
  const Measured measured = find_carving(arguments, instance, faces, budget);
  show_progress("measuring the widths");
  const WidthParameters widths = width_parameters(instance, faces, measured.carving);
  clear_progress();
  const bool finished = measured.limit.empty();
  if (!finished) warn("the exact width is undecided: " + measured.limit);
  if (finished && !path.empty()) write_carving(path, measured.carving, instance, faces);
  if (path != "-") print(report(arguments, widths, measured));
  return finished ? status::yes : status::undecided;
}

Command describe() {
  return {"width",
          "FILE",
          "Measure the dual carving-width and the related parameters.",
          "The graph must be connected and have a planar rotation. If it has a cut vertex, the\n"
          "width is that of its 2-connected augmentation, and the plain dual's is given too.\n"
          "Without --exact, every width is an upper bound.\n"
          "Exit status: 0 done, 2 bad input, 3 at a limit (--exact then prints the bounds).",
          Options{{"exact", "", "find an optimal carving; for up to a few thousand faces"},
                  {"carving", "FILE", "start from this carving, not from the heuristic's", 0,
                   Role::input},
                  {"output", "CARVING", "write the carving, in YAML or JSON", 'o', Role::output},
                  {"json", "", "print the result as JSON"}} +
              input_options() + limit_options(),
          {"cplanar width graph.yaml", "cplanar width graph.yaml --exact -o carving.yaml",
           "cplanar width graph.yaml --carving carving.yaml --json"},
          run};
}

const Registration registration(62, describe);

}  // namespace
}  // namespace cplanar::cli
