#include "formats/format.hpp"

#include <algorithm>
#include <array>

#include "formats/foreign.hpp"
#include "formats/lists/edge_columns.hpp"
#include "formats/lists/graph6.hpp"
#include "formats/lists/planar_code.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// In the order of Format.
constexpr std::array names{"yaml",      "json",        "jsonl",  "dot",     "gml",
                           "graphml",   "planar_code", "graph6", "sparse6", "edge_list",
                           "node_link", "cytoscape",   "elk"};

constexpr std::array<std::pair<std::string_view, Format>, 19> other_names{
    {{"yml", Format::yaml},
     {"ndjson", Format::jsonl},
     {"gv", Format::dot},
     {"xdot", Format::dot},
     {"xml", Format::graphml},
     {"pc", Format::planar_code},
     {"plc", Format::planar_code},
     {"planarcode", Format::planar_code},
     {"g6", Format::graph6},
     {"d6", Format::graph6},
     {"s6", Format::sparse6},
     {"csv", Format::edge_list},
     {"tsv", Format::edge_list},
     {"edges", Format::edge_list},
     {"edgelist", Format::edge_list},
     {"ncol", Format::edge_list},
     {"node-link", Format::node_link},
     {"cyjs", Format::cytoscape},
     {"elkj", Format::elk}}};

std::optional<Format> find_format(std::string_view word) {
  const auto* name = std::ranges::find(names, word);
  if (name != names.end()) return static_cast<Format>(name - names.begin());
  for (const auto& [other, format] : other_names) {
    if (other == word) return format;
  }
  return std::nullopt;
}

// Skips space and the comments of any text format.
void skip_blanks(std::string_view& text) {
  while (!text.empty()) {
    std::size_t size = is_space(text[0]) ? 1 : 0;
    if (text[0] == '#' || text.starts_with("//")) size = text.find_first_of("\r\n");
    if (text.starts_with("/*")) size = std::min(text.find("*/", 2), text.size()) + 2;
    if (size == 0) return;
    text.remove_prefix(std::min(size, text.size()));
  }
}

std::optional<Format> format_of_text(std::string_view text) {
  while (text.starts_with("\xef\xbb\xbf")) text.remove_prefix(3);
  skip_blanks(text);
  if (text.starts_with('{') && trimmed(text.substr(1)).starts_with('"')) return Format::json;
  if (text.starts_with('[') && trimmed(text.substr(1)).starts_with('{')) return Format::json;
  if (text.starts_with('<')) return Format::graphml;
  if (looks_like_graph6(text.substr(0, text.find_first_of("\r\n")))) {
    return text.starts_with(':') || text.starts_with(">>s") ? Format::sparse6 : Format::graph6;
  }
  const std::string word = lower_case(text.substr(0, text.find_first_of(" \t\r\n:[{\"/")));
  text.remove_prefix(word.size());
  skip_blanks(text);
  if (word.empty() || text.empty() || text[0] == ':') return std::nullopt;
  if (word == "strict" || word == "digraph" || (word == "graph" && text[0] != '['))
    return Format::dot;
  if (word == "graph" || word == "creator" || word == "version") return Format::gml;
  return std::nullopt;
}

std::optional<Format> format_of_content(std::string_view bytes) {
  // Without a header, plantri's first vertex still has the neighbour 2, which no text has there.
  if (bytes.starts_with(planar_code_header) || (bytes.size() > 1 && bytes[1] == 2)) {
    return Format::planar_code;
  }
  if (wide_encoding(bytes) == nullptr) return format_of_text(bytes);
  return format_of_text(first_lines(bytes));
}

}  // namespace

const char* format_name(Format format) { return names.at(static_cast<std::size_t>(format)); }

Format format_named(const std::string& name) {
  if (const std::optional<Format> format = find_format(lower_case(name))) return *format;
  throw InputError("unknown format " + quote(name) + "; the formats are " + format_names(", "));
}

std::string format_names(std::string_view separator) {
  std::string all;
  for (const char* name : names) all.append(all.empty() ? "" : separator).append(name);
  return all;
}

std::optional<Format> format_of_extension(const std::string& path) {
  if (lower_case(path).ends_with(".elk.json")) return Format::elk;
  const std::string extension = extension_of(path);
  return extension.empty() ? std::nullopt : find_format(extension.substr(1));
}

Format detect_format(const std::string& name, std::string_view bytes, const std::string& stated) {
  if (!stated.empty()) return format_named(stated);
  const std::optional<Format> by_name = format_of_extension(name);
  // Binary data can look like anything.
  if (by_name == Format::planar_code && !bytes.starts_with(">>")) return *by_name;
  const std::optional<Format> by_content = format_of_content(bytes);
  // A short word can pass for graph6.
  if (by_name && by_content == Format::graph6 && !bytes.starts_with(">>")) return *by_name;
  if (by_name > Format::edge_list && by_content == Format::json) return Format::json;
  if (by_content && by_name.value_or(Format::edge_list) != Format::edge_list) return *by_content;
  if (by_name && !by_content) return *by_name;
  if (by_content &&
      (by_content == Format::json || by_content == Format::planar_code || bytes.starts_with(">>")))
    return *by_content;
  // A table may start with any word, but it has none of these.
  const std::string start = first_lines(bytes);
  if (by_content &&
      (start.find_first_of("{[") != std::string::npos || trimmed(start).starts_with('<')))
    return *by_content;
  if (by_name) return *by_name;
  if (by_content && trimmed(start).find('\n') == std::string_view::npos) return *by_content;
  const bool is_table = !has_native_key(start) && foreign_format(name, start) == nullptr &&
                        looks_like_edge_list(start);
  return is_table ? Format::edge_list : by_content.value_or(Format::yaml);
}

}  // namespace cplanar
