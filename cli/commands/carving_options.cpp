#include "cli/commands/carving_options.hpp"

#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/native/carving.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"
#include "solver/carving/bond.hpp"
#include "solver/carving/dual.hpp"
#include "solver/carving/optimal.hpp"
#include "solver/carving/parameters.hpp"
#include "solver/carving/width.hpp"

namespace cplanar::cli {
namespace {

// Why the solver would have no use for a carving, or "".
std::string why_unused(const Arguments& arguments, const Instance& instance) {
  if (stated_scope(arguments) == Scope::any_embedding) return "any embedding is allowed";
  const std::string engine = arguments.text("engine");
  if (engine == "sat" || engine == "sync") return "the engine is " + engine;
  return why_no_dual(instance);
}

}  // namespace

Options carving_options() {
  return {
      {"carving", "WHICH", "the carving of the dual: heuristic, exact, or a file", 0, Role::input},
      {"no-reduce", "", "run the dynamic program on the whole dual, as the paper does"},
      {"write-carving", "FILE", "write the bond carving, in YAML or JSON", 0, Role::output}};
}

void apply_carving_options(const Arguments& arguments, const Instance& instance,
                           SolveOptions& options) {
  options.reduce = !arguments.has("no-reduce");
  const std::string path = arguments.text("write-carving");
  if (options.reduce && !arguments.has("carving") && path.empty()) return;
  const std::string which = carving_choice(arguments);
  const std::string unused = why_unused(arguments, instance);
  if (!unused.empty() && (arguments.has("carving") || !options.reduce))
    warn("no carving is used, as " + unused);
  if (!unused.empty() && !is_carving_file(which) && path.empty()) return;

  Budget budget(options.limits);
  const Faces faces = dual_of(arguments, instance);
  Carving carving = chosen_carving(which, instance, faces, budget);
  if (!path.empty()) write_carving(path, carving, instance, faces);
  if (unused.empty()) options.carving = std::move(carving);
}

std::vector<std::pair<std::string, std::string>> carving_statistics(const Instance& instance,
                                                                    const SolveOptions& options) {
  if (!options.carving || !instance.rotation) return {};
  const Faces faces(*instance.rotation);
  const Index width = augmented_width(instance, faces, carving_width(*options.carving, faces));
  const Index order = catalan_order(instance, width);
  std::vector<std::pair<std::string, std::string>> statistics{
      {"carving_width", std::to_string(width)}, {"table_bound_log2", std::to_string(2 * order)}};
  if (const auto bound = catalan_number(order)) {
    statistics.emplace_back("table_bound", std::to_string(*bound));
  }
  return statistics;
}

Faces dual_of(const Arguments& arguments, const Instance& instance) {
  const std::string fault = why_no_dual(instance);
  if (instance.rotation && fault.empty()) return Faces(*instance.rotation);
  throw InputError(source_name(arguments.operands.at(0)) + ": " + fault +
                   ", so there is no dual to carve" +
                   (instance.rotation || instance.positions.empty()
                        ? ""
                        : "; --embedding drawing takes one from the coordinates"));
}

Carving chosen_carving(const std::string& which, const Instance& instance, const Faces& faces,
                       Budget& budget) {
  Carving carving = is_carving_file(which)
                        ? read_carving(YamlDocument(read_file(which), source_name(which)).root(),
                                       instance, faces.face_of)
                        : heuristic_dual_carving(faces);
  if (which == "exact") carving = optimal_carving(instance, faces, carving, budget);
  return bond_carving(carving, faces, budget);
}

bool is_carving_file(const std::string& which) { return which != "heuristic" && which != "exact"; }

std::string carving_choice(const Arguments& arguments) {
  std::string which = arguments.text("carving", "heuristic");
  if (which == "-" && arguments.operands.at(0) == "-") {
    throw InputError("standard input can hold the instance or the carving, not both");
  }
  return which;
}

void write_carving(const std::string& path, const Carving& carving, const Instance& instance,
                   const Faces& faces) {
  write_file(path, format_carving(carving, path, instance, faces.face_of));
}

}  // namespace cplanar::cli
