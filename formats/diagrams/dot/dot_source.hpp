// All that a DOT file says, with the instance's number for each part, to be changed and written.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "formats/read.hpp"

namespace cplanar {

struct DotValue {
  std::string text;
  bool is_html = false;
  bool operator==(const DotValue&) const = default;
};
using DotAttributes = std::map<std::string, DotValue, std::less<>>;

// Each part has the attributes in which it differs from the defaults, or from its parent.
struct DotSource {
  struct Graph {
    std::string name;  // may be empty
    Index parent = none;
    Cluster cluster = none;
    DotAttributes attributes;
    std::vector<Index> nodes;  // but for those of its subgraphs
  };
  struct Node {
    std::string name;
    Vertex vertex = none;  // none if it is another name for a cluster
    DotAttributes attributes;
    Cluster cluster = none;  // that one
  };
  struct Link {
    Index tail = none;
    Index head = none;
    Edge edge = none;  // none if it is left out
    DotAttributes attributes;
  };

  std::string_view value(const Node& node, std::string_view key) const;
  std::string_view value(const Link& link, std::string_view key) const;

  bool is_strict = false;
  bool is_directed = false;
  std::vector<Graph> graphs;  // in preorder
  DotAttributes node_defaults;
  DotAttributes link_defaults;
  std::vector<Node> nodes;
  std::vector<Link> links;
};

// For the instance that read_dot() gives. A node is left out of the
// clusters that lose it. Throws InputError.
DotSource read_dot_source(std::string bytes, const std::string& name, ReadOptions options);

std::string format_dot_source(const DotSource& source);

// Whether a node can have this name.
bool fits_dot(std::string_view name);
// In quotes. Backslashes stay as they are.
std::string dot_string(std::string_view text);

}  // namespace cplanar
