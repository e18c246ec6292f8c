#include "api/phrases.hpp"
#include "cli/commands/searching.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "draw/diagram_file.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

LayoutFormat format_for(const Arguments& arguments, const std::string& path) {
  const std::string extension = extension_of(path);
  const std::string word = arguments.text("to", extension.empty() ? "svg" : extension.substr(1));
  if (word == "svg") return LayoutFormat::svg;
  if (word == "dot" || word == "gv") return LayoutFormat::dot;
  if (word == "elk" || word == "json") return LayoutFormat::elk;
  throw InputError(shown_path(path) +
                   ": layout writes .svg, .gv and .json; for a PDF or PNG, pipe `--to dot` into "
                   "`neato -n2 -Tpdf`");
}

Direction direction_named(const std::string& typed) {
  const std::string word = lower_case(typed);
  if (word == "down" || word == "tb") return Direction::down;
  if (word == "right" || word == "lr") return Direction::right;
  if (word == "up" || word == "bt") return Direction::up;
  if (word == "left" || word == "rl") return Direction::left;
  throw InputError("--direction takes down, right, up or left, or TB, LR, BT or RL, not " +
                   quote(typed));
}

std::string as_json(const Layout& result) {
  Emitter out(Syntax::json);
  out.map()
      .key("crossings")
      .integer(result.crossings)
      .key("lower_bound")
      .integer(result.lower_bound);
  out.key("optimal")
      .boolean(result.crossings == result.lower_bound)
      .key("bends")
      .integer(result.bends());
  out.key("width").number(result.width()).key("height").number(result.height());
  if (!result.limit.empty()) out.key("limit").text(result.limit);
  return out.end().finish();
}

std::string in_words(const Layout& result) {
  const bool is_optimal = result.crossings == result.lower_bound;
  return counted(result.crossings, "crossing") +
         (result.crossings == 0 ? ""
          : is_optimal          ? " (optimal)"
                                : " (at least " + std::to_string(result.lower_bound) + " needed)") +
         ", " + counted(result.bends(), "bend") + ", " +
         std::to_string(std::lround(result.width())) + " by " +
         std::to_string(std::lround(result.height())) + " points" +
         (result.limit.empty() ? "" : "; " + result.limit) + "\n";
}

int run(const Arguments& arguments) {
  const std::string path = arguments.text("output", "-");
  const LayoutFormat format = format_for(arguments, path);
  if (arguments.has("json") && path == "-")
    throw InputError("--json needs standard output, so name a file for the layout with -o");
  const Direction direction = direction_named(arguments.text("direction", "down"));
  LayoutOptions options = planarize_options(arguments);
  const std::string& input = arguments.operands.at(0);
  if (input != "-") show_progress("reading");
  const DiagramFile file(read_file(input), source_name(input), read_options(arguments));
  Measures measures = file.measures();
  if (arguments.has("direction")) {
    measures.direction = direction;
    measures.is_directed = true;
  }
  options.limits = interruptible_limits(arguments);
  Layout result;
  try {
    result = layout(file.instance(), measures, options);
  } catch (const InputError& error) {
    throw InputError(source_name(input) + ": " + error.what());
  }
  const std::string text = file.format(result, format);
  watchdog::stand_down();
  clear_progress();
  write_file(path, text);
  if (path != "-") print(arguments.has("json") ? as_json(result) : in_words(result));
  return status::yes;
}

Command describe() {
  return {
      "layout",
      "FILE",
      "Lay out a diagram with boxes, orthogonal edges and no needless crossing.",
      "A c-planar graph gets no crossing, and any other as few as 'cplanar planarize' finds.\n"
      "DOT keeps its shapes and colours, and ELK JSON its other fields. Edges meet their\n"
      "boxes wherever suits the layout: ports are not kept. Invisible edges cause no crossing.\n"
      "At a limit or on Ctrl-C the best so far is the result.\n"
      "Exit status: 0 once written; 2 bad input; 3 if a limit leaves no layout.",
      Options{
          {"output", "OUT",
           "OUT.svg, OUT.gv for `neato -n2`, or OUT.json for ELK (default: standard output)", 'o',
           Role::main_output},
          {"to", "svg|dot|gv|elk|json", "the format, whatever the name (default: svg)"},
          {"direction", "WAY", "where arrows point: down, right, up or left (default: the file's)"},
          {"json", "", "print the crossings, bends and size as JSON"}} +
          planarizing_options() + input_options() + limit_options(),
      {"cplanar layout diagram.gv -o diagram.svg",
       "cplanar layout diagram.gv -o - --to dot | neato -n2 -Tpdf -o diagram.pdf",
       "cplanar layout model.json --direction down -o placed.json"},
      run};
}

const Registration registration(36, describe);

}  // namespace
}  // namespace cplanar::cli
