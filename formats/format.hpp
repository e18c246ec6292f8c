// The file formats, and how to tell them apart.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cplanar {

enum class Format {
  yaml,
  json,
  jsonl,
  dot,
  gml,
  graphml,
  planar_code,
  graph6,
  sparse6,
  edge_list,
  node_link,
  cytoscape,
  elk
};

const char* format_name(Format format);
// Of all formats, with this between them.
std::string format_names(std::string_view separator);

// From a format's name or an extension without its dot. Throws InputError if it is neither.
Format format_named(const std::string& name);

std::optional<Format> format_of_extension(const std::string& path);

// The format that `stated` names; else the one that the first bytes show; else the extension's;
// else an edge list if it looks like one; else YAML. Other tools' JSON is told apart when it is
// read.
Format detect_format(const std::string& name, std::string_view bytes, const std::string& stated);

inline bool is_native(Format format) { return format <= Format::jsonl; }
// Whether a file may hold many graphs, which GraphStream reads.
inline bool is_enumeration(Format format) {
  return format >= Format::planar_code && format <= Format::sparse6;
}

}  // namespace cplanar
