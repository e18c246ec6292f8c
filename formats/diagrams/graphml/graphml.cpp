#include "formats/diagrams/graphml/graphml.hpp"

#include <map>
#include <utility>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/graphml/xml.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// yEd's y axis points down.
Point yed_point(std::string_view x, std::string_view y) {
  return {parse_real(x.empty() ? "0" : x), 0.0 - parse_real(y.empty() ? "0" : y)};
}

class GraphmlReader : public XmlHandler {
 public:
  explicit GraphmlReader(Diagram& diagram) : diagram_(diagram) {}

  void open(const XmlElement& element) override {
    if (stack_.empty()) return open_root(element);
    const Context above = stack_.back();
    if (above.kind >= node_data) return stack_.push_back(open_vendor(element, above));
    stack_.push_back(element.prefix == prefix_ ? open_standard(element, above) : Context{});
  }

  void text(std::string_view piece) override {
    const Kind kind = stack_.back().kind;
    if (kind == key_default || kind == node_data || kind == edge_data || kind == caption) {
      text_ += piece;
    }
  }

  void close() override {
    const auto [kind, index] = stack_.back();
    stack_.pop_back();
    if (kind == key_default) defaults_.emplace_back(key_, text_);
    if (kind == node_data) set_data(index, key_, text_);
    if (kind == caption) set_caption(index, std::exchange(text_, ""));
    if (kind == edge_data && name_of(key_) == "bends") {
      diagram_.links[index].bends = parse_points(text_);
    }
  }

  // An edge may stand before its nodes.
  void resolve_edges() {
    if (graphs_ == 0) fail(1, "there is no <graph> in the file");
    for (Dart d = 0; d < count_of(end_ids_); ++d) {
      const Index end = diagram_.links[edge_of(d)].ends[d % 2].node = index_.find(end_ids_[d]);
      if (end != none) continue;
      fail(edge_lines_[edge_of(d)],
           "unknown vertex " + quote(end_ids_[d]) + ": no node has that id");
    }
  }

 private:
  // From node_data on, the content is a vendor's.
  enum Kind {
    skipped,
    root,
    key,
    key_default,
    graph,
    node,
    edge,
    node_data,
    node_graphics,
    caption,
    edge_data,
    edge_graphics
  };
  struct Context {
    Kind kind = skipped;
    Index index = none;  // of the node or the link; for a graph, of its group
  };

  [[noreturn]] void fail(Index line, const std::string& cause) const {
    fail_at(diagram_.source, line, cause);
  }

  std::string_view need(const XmlElement& element, std::string_view attribute) const {
    if (const auto value = element.find(attribute)) return *value;
    fail(element.line, "this <" + std::string(element.name) + "> has no " + quote(attribute));
  }

  void open_root(const XmlElement& element) {
    if (element.name != "graphml") {
      fail(element.line, "this XML is not GraphML: its root is " + quote(element.name));
    }
    prefix_ = element.prefix;
    stack_.push_back({root});
  }

  Context open_standard(const XmlElement& element, Context above) {
    const std::string_view name = element.name;
    const bool in_item = above.kind == node || above.kind == edge;
    if (above.kind == skipped) return {};
    if (name == "hyperedge" || name == "locator") {
      fail(element.line, "a <" + std::string(name) + "> has no meaning in a clustered graph");
    }
    if (name == "key" && above.kind == root) return open_key(element);
    if (name == "graph" && (above.kind == root || in_item)) return open_graph(element, above);
    if (name == "node" || name == "edge") {
      if (above.kind != graph)
        fail(element.line, "this <" + std::string(name) + "> is in no <graph>");
      return name == "node" ? open_node(element, above.index) : open_edge(element);
    }
    text_.clear();
    if (name == "default" && above.kind == key) return {key_default};
    if (name != "data" || !in_item) return {};
    key_ = element["key"];
    has_caption_ = has_box_ = false;
    return {above.kind == node ? node_data : edge_data, above.index};
  }

  Context open_key(const XmlElement& element) {
    key_ = element["id"];
    key_names_[key_] = element.find("attr.name").value_or(key_);
    const std::string_view domain = element.find("for").value_or("all");
    return {domain == "node" || domain == "all" ? key : skipped};
  }

  Context open_graph(const XmlElement& element, Context above) {
    if (above.kind == root && ++graphs_ > 1) {
      fail(element.line, "a second graph starts here, but a file holds one");
    }
    if (above.kind == node) diagram_.nodes[above.index].is_group = true;
    // The nodes in an edge lie beside it.
    return {graph, above.kind == edge ? stack_[stack_.size() - 2].index : above.index};
  }

  Context open_node(const XmlElement& element, Index group) {
    const std::string_view id = need(element, "id");
    if (index_.add(ids_, id) != count_of(diagram_.nodes)) {
      fail(element.line, "the node id " + quote(id) + " is repeated");
    }
    const Index added = diagram_.add_node(id, element.line, group);
    for (const auto& [id_of_key, value] : defaults_) set_data(added, id_of_key, value);
    return {node, added};
  }

  Context open_edge(const XmlElement& element) {
    end_ids_.add(need(element, "source"));
    end_ids_.add(need(element, "target"));
    edge_lines_.push_back(element.line);
    diagram_.links.emplace_back();
    return {edge, count_of(diagram_.links) - 1};
  }

  // Takes labels and geometry from yEd and yFiles, and skips all else.
  Context open_vendor(const XmlElement& element, Context above) {
    const std::string_view name = element.name;
    if (above.kind >= edge_data) {
      read_route(element, diagram_.links[above.index]);
      return {edge_graphics, above.index};
    }
    if (name == "Geometry") set_box(above.index, element, {"x", "y", "width", "height"});
    if (name == "RectD") set_box(above.index, element, {"X", "Y", "Width", "Height"});
    if (name == "Label") set_caption(above.index, element["Text"]);
    const bool is_caption = name == "NodeLabel" || name == "Label.Text";
    return {is_caption && above.kind != caption ? caption : node_graphics, above.index};
  }

  static void read_route(const XmlElement& element, Diagram::Link& link) {
    if (element.name == "Path") {
      link.ends[0].port = yed_point(element["sx"], element["sy"]);
      link.ends[1].port = yed_point(element["tx"], element["ty"]);
    }
    if (element.name == "Point") link.bends.push_back(yed_point(element["x"], element["y"]));
    if (element.name != "Bend") return;
    for (const Point p : parse_points(element["Location"])) link.bends.push_back({p.x, 0.0 - p.y});
  }

  // A group has a second box and label for when it is closed; the first counts.
  void set_box(Index index, const XmlElement& element, std::array<std::string_view, 4> keys) {
    if (!element.find(keys[0]) || std::exchange(has_box_, true)) return;
    const Point corner = yed_point(element[keys[0]], element[keys[1]]);
    const Point size = yed_point(element[keys[2]], element[keys[3]]);
    diagram_.nodes[index].centre = {corner.x + size.x / 2, corner.y + size.y / 2};
    diagram_.nodes[index].size = {size.x, -size.y};
  }

  void set_caption(Index index, std::string_view label) {
    if (trimmed(label).empty() || std::exchange(has_caption_, true)) return;
    diagram_.nodes[index].label = trimmed(label);
  }

  std::string_view name_of(const std::string& id) const {
    const auto known = key_names_.find(id);
    return known == key_names_.end() ? id : known->second;
  }

  // --cluster-by may give a key's name or its id.
  void set_data(Index index, const std::string& id, std::string_view value) {
    diagram_.set_attribute(index, name_of(id), value);
    if (id == diagram_.options.cluster_by) diagram_.nodes[index].category = trimmed(value);
  }

  Diagram& diagram_;
  std::vector<Context> stack_;
  std::string prefix_;  // of GraphML's own elements
  std::string key_;     // the id of the open key or data
  std::string text_;
  bool has_caption_ = false;  // within the open data
  bool has_box_ = false;
  Index graphs_ = 0;
  std::map<std::string, std::string> key_names_;
  std::vector<std::pair<std::string, std::string>> defaults_;
  Names ids_;  // by node
  NameIndex index_{ids_};
  Names end_ids_;  // by dart
  std::vector<Index> edge_lines_;
};

bool fits_xml(std::string_view name) {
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

Instance read_graphml(std::string bytes, const std::string& name, const ReadOptions& options) {
  Diagram diagram(name, options);
  GraphmlReader reader(diagram);
  parse_xml(std::move(bytes), name, reader, options.warn);
  reader.resolve_edges();
  return assemble(diagram);
}

std::string format_graphml(const Instance& instance) {
  const Identifiers ids(instance, fits_xml, "");
  DataWriter data;
  std::string body;
  const auto open = [&](Cluster c, const std::string& indent) {
    put(body, indent, "  <node id=\"", escape_markup(ids.cluster(c)), "\">",
        data("node", cluster_attributes(instance, c, ids.cluster(c))),
        "<graph edgedefault=\"undirected\">\n");
  };
  const auto vertex = [&](Vertex v, const std::string& indent) {
    Attributes attributes = vertex_attributes(instance, v, ids.vertex(v));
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
