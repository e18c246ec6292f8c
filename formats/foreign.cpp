#include "formats/foreign.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/text/files.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

constexpr const char* mermaid = "a Mermaid diagram";
constexpr const char* d2 = "a D2 diagram";
constexpr const char* plantuml = "a PlantUML diagram";
constexpr const char* pajek = "a Pajek network";
constexpr const char* gexf = "GEXF";

struct Sign {
  std::string_view text;
  const char* format;
};

// What a line may start with, in lower case.
constexpr std::array<Sign, 15> openings{{{"@startuml", plantuml},
                                         {"*vertices", pajek},
                                         {"*network ", pajek},
                                         {"<gexf", gexf},
                                         {"%%{init", mermaid},
                                         {"sequencediagram", mermaid},
                                         {"classdiagram", mermaid},
                                         {"statediagram", mermaid},
                                         {"erdiagram", mermaid},
                                         {"architecture-beta", mermaid},
                                         {"%%matrixmarket", "a Matrix Market file"},
                                         {"p edge ", "a DIMACS graph"},
                                         {"p tw ", "a DIMACS graph"},
                                         {"<mxfile", "a draw.io diagram"},
                                         {"pk\x03\x04", "a workbook or another ZIP archive"}}};

constexpr std::array<Sign, 7> extensions{{{".mmd", mermaid},
                                          {".mermaid", mermaid},
                                          {".d2", d2},
                                          {".puml", plantuml},
                                          {".plantuml", plantuml},
                                          {".paj", pajek},
                                          {".gexf", gexf}}};

// Trimmed, in lower case, and without the empty ones.
std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!trimmed(line).empty()) lines.push_back(lower_case(trimmed(line)));
  }
  return lines;
}

bool opens_flowchart(std::string_view line) {
  if (line == "flowchart") return true;
  for (const std::string keyword : {"graph ", "flowchart "}) {
    for (const char* direction : {"td", "tb", "bt", "lr", "rl"}) {
      if (line.substr(0, line.find(';')) == keyword + direction) return true;
    }
  }
  return false;
}

// D2 writes `a -> b`, as DOT does, but with no graph round it.
bool has_bare_arrow(const std::vector<std::string>& lines) {
  for (const std::string& line : lines) {
    if (line.starts_with('#')) continue;
    if (line.find("graph") != std::string::npos || line.find_first_of(",\t") != std::string::npos)
      return false;
    for (const char* arrow : {"->", " <- ", " -- "}) {
      if (line.find(arrow) != std::string::npos) return true;
    }
  }
  return false;
}

}  // namespace

bool has_native_key(std::string_view start) {
  constexpr std::array keys{"format", "rotation", "vertices", "edges", "clusters"};
  return std::ranges::any_of(lines_of(start), [&](std::string_view line) {
    const std::size_t colon = line.find(':');
    std::string key(line.substr(0, colon));
    std::erase_if(key, [](char c) { return c == '"' || c == '\'' || c == '{' || c == ' '; });
    return colon != std::string::npos && std::ranges::find(keys, key) != keys.end();
  });
}

const char* foreign_format(const std::string& name, std::string_view start) {
  const std::vector<std::string> lines = lines_of(start);
  for (const std::string& line : lines) {
    if (!line.starts_with("```") && !line.starts_with("~~~")) continue;
    return line.ends_with("mermaid") ? "a Mermaid diagram in a Markdown fence"
                                     : "Markdown, with a fence round what may be the graph";
  }
  for (const std::string& line : lines) {
    if (opens_flowchart(line) && (&line == &lines.back() || !(&line)[1].starts_with('{')))
      return mermaid;
    if (line.starts_with("<?xml") && line.find("<gexf") != std::string::npos) return gexf;
    for (const auto [opening, format] : openings) {
      // In a table, such a word is followed by another cell.
      const bool is_cell =
          opening[0] >= 'a' && line.find_first_of(",;\t") < line.size() && opening != "pk\x03\x04";
      if (line.starts_with(opening) && !is_cell) return format;
    }
  }
  const auto* named = std::ranges::find(extensions, extension_of(name), &Sign::text);
  if (named != extensions.end()) return named->format;
  return !has_native_key(start) && has_bare_arrow(lines) ? d2 : nullptr;
}

std::string readable_formats() {
  return "The formats that are read are cplanar's own YAML and JSON, edge lists (CSV, TSV or with "
         "spaces), DOT, GML, "
         "GraphML, the JSON of networkx (node-link), Cytoscape and ELK, planar_code, graph6 and "
         "sparse6; --from names one";
}

}  // namespace cplanar
