// Stands in for the readers and the engine that need a library which the web build lacks.
#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/lookalikes.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "sat-encoder/solve.hpp"

namespace cplanar {
namespace {

[[noreturn]] void refuse_format(const std::string& name, const char* format) {
  throw InputError(name + ": this looks like " + format +
                   ", which only the command line reads; `cplanar convert` makes JSON of it");
}

}  // namespace

// NOLINTBEGIN(performance-unnecessary-value-param): the real readers keep the bytes.
Instance read_dot(std::string /*bytes*/, const std::string& name, const ReadOptions& /*options*/,
                  Index /*first_line*/) {
  refuse_format(name, "DOT");
}

Instance read_graphml(std::string /*bytes*/, const std::string& name,
                      const ReadOptions& /*options*/) {
  refuse_format(name, "GraphML");
}
// NOLINTEND(performance-unnecessary-value-param)

// A list is JSON too.
void YamlDocument::parse(Document& document) {
  if (!trimmed(document.source_).starts_with('[')) refuse_format(document.name_, "YAML");
  document.parse_json();
}

std::string describe_lookalike(std::string_view /*name*/, const Names& /*names*/) { return ""; }

void warn_of_lookalikes(const Instance& /*instance*/, const std::string& /*source*/,
                        const WarningHandler& /*warn*/) {}

std::optional<Saturation> solve_by_sat(const ClusteredGraph& /*graph*/, Budget& /*budget*/) {
  throw LimitReached("the web build has no SAT solver");
}

}  // namespace cplanar
