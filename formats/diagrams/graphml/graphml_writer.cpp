#include <set>

#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/text.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

bool fits_xml(std::string_view name) {
  if (name.empty()) return false;
  while (!name.empty()) {
    if (!xml_allows(take_character(name))) return false;
  }
  return true;
}

// Writes each key's declaration once its first value is written.
class DataWriter {
 public:
  std::string operator()(const char* domain, const Attributes& attributes) {
    std::string text;
    for (const auto& [key, value] : attributes) {
      put(text, "<data key=\"", key, "\">", escape_markup(value), "</data>");
      if (!declared_.insert(key).second) continue;
      put(declarations, "  <key id=\"", key, "\" for=\"", domain, "\" attr.name=\"", key,
          "\" attr.type=\"", key == "x" || key == "y" ? "double" : "string", "\"/>\n");
    }
    return text;
  }

  std::string declarations;

 private:
  std::set<std::string_view> declared_;
};

Attributes edge_attributes(const Instance& instance, Edge e) {
  if (polyline(instance, e).empty()) return {};
  std::string bends;
  for (const Point p : instance.bends[e]) {
    put(bends, bends.empty() ? "" : " ", format_real(p.x), " ", format_real(p.y));
  }
  return {{"bends", bends}};
}

}  // namespace

std::string format_graphml(const Instance& instance) {
  const Identifiers ids(instance, fits_xml, "");
  DataWriter data;
  std::string body;
  // networkx and yEd look into a node only if it has a `yfiles.foldertype`.
  const auto open = [&](Cluster c, const std::string& indent) {
    put(body, indent, "  <node id=\"", escape_markup(ids.cluster(c)),
        "\" yfiles.foldertype=\"group\">",
        data("node", cluster_attributes(instance, c, ids.cluster(c))),
        "<graph edgedefault=\"undirected\">\n");
  };
  const auto vertex = [&](Vertex v, const std::string& indent) {
    Attributes attributes = vertex_attributes(instance, v, ids.vertex(v));
    if (instance.home[v] != root_cluster) {
      attributes.emplace_back(membership_attribute, ids.cluster(instance.home[v]));
    }
    if (has_position(instance, v)) {
      attributes.emplace_back("x", format_real(instance.positions[v].x));
      attributes.emplace_back("y", format_real(instance.positions[v].y));
    }
    put(body, indent, "  <node id=\"", escape_markup(ids.vertex(v)), "\">",
        data("node", attributes), "</node>\n");
  };
  const auto close = [&](const std::string& indent) { put(body, indent, "  </graph></node>\n"); };
  visit_nesting(instance, {open, vertex, close});
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    put(body, "    <edge source=\"", escape_markup(ids.vertex(instance.tail(2 * e))),
        "\" target=\"", escape_markup(ids.vertex(instance.head(2 * e))), "\">",
        data("edge", edge_attributes(instance, e)), "</edge>\n");
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n" +
         data.declarations + "  <graph edgedefault=\"undirected\">\n" + body +
         "  </graph>\n</graphml>\n";
}

}  // namespace cplanar
