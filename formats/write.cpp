#include "formats/write.hpp"

#include <vector>

#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/gml.hpp"
#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/lists/edge_list.hpp"
#include "formats/lists/graph6.hpp"
#include "formats/lists/planar_code.hpp"
#include "formats/native/native.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

bool is_numbered(const Names& names, Index first) {
  for (Index i = 0; i < count_of(names); ++i) {
    if (names[i] != std::to_string(first + i)) return false;
  }
  return true;
}

bool has_loose_bends(const Instance& instance) {
  for (Edge e = 0; e < count_of(instance.bends); ++e) {
    if (!instance.bends[e].empty() && polyline(instance, e).empty()) return true;
  }
  return false;
}

// Empty if the format holds everything.
std::string losses(const Instance& instance, Format format) {
  std::string lost;
  const auto lose = [&](bool present, const char* what) {
    if (present) put(lost, lost.empty() ? "" : ", ", what);
  };
  if (is_native(format)) return lost;
  const bool bare = is_enumeration(format) || format == Format::edge_list;
  const bool is_planar_code = format == Format::planar_code;
  lose(bare && instance.cluster_count() > 1, "the clusters");
  lose(instance.rotation && !is_planar_code, "the rotation");
  lose(instance.outer_dart != none, "the outer face");
  lose(is_enumeration(format) && !is_numbered(instance.vertex_names, is_planar_code ? 1 : 0),
       "the names");
  lose(bare && !instance.vertex_labels.empty(), "the labels");
  lose(bare && !(instance.positions.empty() && instance.bends.empty()), "the coordinates");
  lose(!bare && has_loose_bends(instance), "the bends of edges whose ends have no position");
  return lost;
}

std::string text_in(Format format, const Instance& instance, const std::string& name) {
  switch (format) {
    case Format::yaml:
      return format_native(instance, Syntax::yaml);
    case Format::json:
      return format_native(instance, Syntax::json);
    case Format::jsonl:
      return format_native(instance, Syntax::json, Emitter::line);
    case Format::dot:
      return format_dot(instance, name);
    case Format::gml:
      return format_gml(instance);
    case Format::graphml:
      return format_graphml(instance);
    case Format::planar_code:
      return format_planar_code(instance, name);
    case Format::graph6:
      return format_graph6(instance, name);
    case Format::sparse6:
      return format_sparse6(instance);
    case Format::edge_list:
      return format_edge_list(instance, name);
    case Format::elk:
      return format_elk(instance, name);
    case Format::node_link:
    case Format::cytoscape:
      throw InputError(name + ": " + format_name(format) +
                       " is read but not written; networkx and Cytoscape read GraphML");
  }
  throw InternalError("a format has no writer");
}

}  // namespace

Format output_format(const std::string& path, const std::string& stated) {
  return stated.empty() ? format_of_extension(path).value_or(Format::yaml) : format_named(stated);
}

std::string format_instance(const Instance& instance, Format format, const std::string& name,
                            const WarningHandler& warn) {
  std::string text = text_in(format, instance, name);
  const std::string lost = losses(instance, format);
  // Like colours, these are no part of the question, so their loss is never an error.
  if (warn && format != Format::elk && !instance.boxes.ports.empty()) {
    warn(name + ": " + format_name(format) + " is written without the sizes and the ports");
  }
  if (lost.empty()) return text;
  const std::string message = name + ": " + format_name(format) + " cannot hold " + lost;
  if (!warn) throw InputError(message + "; write YAML or JSON, which `cplanar convert` can reduce");
  warn(message);
  return text;
}

void require_format_with_rotation(const std::string& path) {
  const Format format = output_format(path, "");
  if (is_native(format) || format == Format::planar_code) return;
  throw InputError(
      path + ": " + format_name(format) +
      " cannot hold the rotation; write YAML or JSON, which `cplanar convert` can reduce");
}

void write_instance(const std::string& path, const Instance& instance, const std::string& format,
                    const WarningHandler& warn) {
  write_file(path, format_instance(instance, output_format(path, format), target_name(path), warn));
}

}  // namespace cplanar
