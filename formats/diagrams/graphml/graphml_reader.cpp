#include <algorithm>
#include <map>
#include <utility>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/diagrams/graphml/xml.hpp"
#include "formats/diagrams/graphml/yworks.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// Old writers add a version to it.
constexpr std::string_view graphml_space = "http://graphml.graphdrawing.org/xmlns";

ValueType type_named(std::string_view type) {
  if (type == "int" || type == "long" || type == "float" || type == "double" || type == "integer") {
    return ValueType::number;
  }
  return type == "boolean"  ? ValueType::boolean
         : type == "string" ? ValueType::text
                            : ValueType::unknown;
}

class GraphmlReader : public XmlHandler {
 public:
  explicit GraphmlReader(Diagram& diagram) : diagram_(diagram) {}

  void open(const XmlElement& element) override {
    if (stack_.empty()) return open_root(element);
    const Context above = stack_.back();
    if (above.kind >= data) {
      yworks_.open(element);
      return stack_.push_back({vendor});
    }
    if (element.space == root_space_ || element.space.starts_with(graphml_space)) {
      return stack_.push_back(open_standard(element, above));
    }
    if (above.kind == graph && (element.name == "node" || element.name == "edge")) {
      warn_of_foreign(element);
    }
    stack_.emplace_back();
  }

  void text(std::string_view piece) override {
    if (stack_.back().kind == data) text_ += piece;
    if (stack_.back().kind == vendor) yworks_.text(piece);
  }

  void close() override {
    const Kind kind = stack_.back().kind;
    stack_.pop_back();
    if (kind == vendor) yworks_.close();
    if (kind == data) close_data(stack_.back());
  }

  // An edge may stand before its nodes.
  void finish() {
    if (graphs_ == 0) fail(1, "there is no <graph> in the file");
    diagram_.fall_back_on_attributes();
    for (const auto& [index, caption] : captions_) diagram_.nodes[index].label = caption;
    for (Dart d = 0; d < count_of(end_ids_); ++d) {
      Diagram::End& end = diagram_.links[edge_of(d)].ends[d % 2];
      end.node = index_.find(end_ids_[d]);
      if (end.node == none) {
        fail(edge_lines_[edge_of(d)],
             "unknown vertex " + quote(end_ids_[d]) + ": no node has that id");
      }
      place_at_port(end, end_ports_[d], edge_lines_[edge_of(d)]);
    }
  }

 private:
  // From `data` on, the content is a vendor's.
  enum Kind { skipped, root, key, graph, node, port, edge, data, vendor };
  struct Context {
    Kind kind = skipped;
    Index index = none;  // of the node, port or link; for a graph, of its group
    bool is_directed = false;
  };
  struct Key {
    std::string name;
    ValueType type = ValueType::unknown;
    bool is_for_nodes = true;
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
    root_space_ = element.space;
    stack_.push_back({root});
  }

  void warn_of_foreign(const XmlElement& element) {
    if (!diagram_.options.warn || std::exchange(warned_, true)) return;
    diagram_.options.warn(diagram_.source + ":" + std::to_string(element.line) + ": this <" +
                          std::string(element.name) + "> and its like are skipped, as " +
                          quote(element.space) + " is not GraphML's namespace");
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
      return name == "node" ? open_node(element, above.index) : open_edge(element, above);
    }
    if (name == "port" && (above.kind == node || above.kind == port)) return open_port(element);
    if (name == "data" && above.kind != key) {
      key_ = element["key"];
    } else if (name != "default" || above.kind != key) {
      return {};
    }
    text_.clear();
    yworks_.start(key_of(key_).name);
    return {data};
  }

  Context open_key(const XmlElement& element) {
    key_ = element["id"];
    const std::string_view domain = element.find("for").value_or("all");
    const Key declared{std::string(element.find("attr.name").value_or(key_)),
                       type_named(element["attr.type"]), domain == "node" || domain == "all"};
    // networkx can give one id to a key for nodes and to one for edges.
    const bool is_new = keys_.emplace(key_, declared).second;
    if (declared.is_for_nodes) keys_[key_] = declared;
    has_wanted_name_ |= declared.is_for_nodes && declared.name == diagram_.options.cluster_by;
    return {is_new || declared.is_for_nodes ? key : skipped};
  }

  Context open_graph(const XmlElement& element, Context above) {
    if (above.kind == root && ++graphs_ > 1) {
      fail(element.line, "a second graph starts here, but a file holds one");
    }
    if (above.kind == node) diagram_.nodes[above.index].is_group = true;
    // The nodes in an edge lie beside it.
    return {graph, above.kind == edge ? stack_[stack_.size() - 2].index : above.index,
            element["edgedefault"] == "directed"};
  }

  Context open_node(const XmlElement& element, Index group) {
    const std::string_view id = need(element, "id");
    if (index_.add(ids_, id) != count_of(diagram_.nodes)) {
      fail(element.line, "the node id " + quote(id) + " is repeated");
    }
    const Index added = diagram_.add_node(id, element.line, group);
    for (const auto& [id_of_key, value] : defaults_) {
      constexpr std::size_t cost_of_a_look_up = 16;
      diagram_.spend(cost_of_a_look_up + id_of_key.size());
      set_data(added, id_of_key, value);
    }
    return {node, added};
  }

  Context open_edge(const XmlElement& element, Context above) {
    end_ids_.add(need(element, "source"));
    end_ids_.add(need(element, "target"));
    end_ports_.add(element["sourceport"]);
    end_ports_.add(element["targetport"]);
    edge_lines_.push_back(element.line);
    diagram_.links.emplace_back().look.has_head_arrow =
        element.find("directed") ? element["directed"] == "true" : above.is_directed;
    return {edge, count_of(diagram_.links) - 1};
  }

  Context open_port(const XmlElement& element) {
    const auto owner =
        std::find_if(stack_.rbegin(), stack_.rend(), [](Context c) { return c.kind == node; });
    port_numbers_[{owner->index, std::string(element["name"])}] = count_of(ports_);
    ports_.push_back(default_port_);
    return {port, count_of(ports_) - 1};
  }

  void close_data(Context owner) {
    const Graphics& graphics = yworks_.found();
    if (owner.kind == key) {
      if (key_of(key_).is_for_nodes) defaults_[key_] = text_;
      default_port_ = graphics.location.value_or(default_port_);
    } else if (owner.kind == port) {
      ports_[owner.index] = graphics.location.value_or(ports_[owner.index]);
    } else if (owner.kind == node) {
      set_data(owner.index, key_, text_);
      if (!graphics.caption.empty()) captions_.emplace(owner.index, graphics.caption);
      if (std::isnan(graphics.centre.x)) return;
      diagram_.nodes[owner.index].centre = graphics.centre;
      diagram_.nodes[owner.index].size = graphics.size;
    } else if (owner.kind == edge) {
      close_edge_data(diagram_.links[owner.index], graphics);
    }
  }

  void close_edge_data(Diagram::Link& link, const Graphics& graphics) {
    link.look.is_hidden |= graphics.is_invisible;
    if (graphics.arrows) {
      link.look.has_tail_arrow = graphics.arrows->at(0);
      link.look.has_head_arrow = graphics.arrows->at(1);
    }
    if (!graphics.caption.empty()) link.label = graphics.caption;
    if (link.label.empty() && lower_case(key_of(key_).name) == "label") link.label = text_;
    if (graphics.ports)
      link.ends = {{{none, graphics.ports->at(0)}, {none, graphics.ports->at(1)}}};
    if (graphics.ports || !graphics.bends.empty()) {
      link.bends = graphics.bends;
    } else if (key_of(key_).name == "bends" && link.bends.empty()) {
      link.bends = parse_points(text_);
    }
  }

  void place_at_port(Diagram::End& end, std::string_view name, Index line) const {
    const auto number = port_numbers_.find({end.node, std::string(name)});
    if (number == port_numbers_.end() || end.port != Point{}) return;
    const PortLocation location = yworks_.resolved(ports_[number->second]);
    const Point size = diagram_.nodes[end.node].size;
    if (location.is_understood) {
      end.port = {location.share.x * size.x + location.offset.x,
                  location.share.y * size.y + location.offset.y};
    } else if (diagram_.options.from_drawing) {
      fail(line, "cannot take the embedding from the drawing: the port " + quote(name) +
                     " has a location that is not fixed on its node");
    }
  }

  const Key& key_of(const std::string& id) { return keys_.try_emplace(id, Key{id}).first->second; }

  // --cluster-by gives a key's name, or else its id.
  void set_data(Index index, const std::string& id, std::string_view value) {
    const Key& declared = key_of(id);
    diagram_.set_attribute(index, declared.name, value, declared.type);
    if (id == diagram_.options.cluster_by && !has_wanted_name_) {
      diagram_.nodes[index].category = {std::string(trimmed(value)), declared.type};
    }
  }

  Diagram& diagram_;
  YworksReader yworks_;
  std::vector<Context> stack_;
  std::string root_space_;
  std::string key_;  // the id of the open key or data
  std::string text_;
  Index graphs_ = 0;
  bool warned_ = false;
  bool has_wanted_name_ = false;
  std::map<std::string, Key> keys_;
  std::map<std::string, std::string> defaults_;
  std::map<Index, std::string> captions_;  // they count before any attribute
  PortLocation default_port_;
  std::vector<PortLocation> ports_;
  std::map<std::pair<Index, std::string>, Index> port_numbers_;  // by node and name
  Names end_ports_;                                              // by dart
  Names ids_;                                                    // by node
  NameIndex index_{ids_};
  Names end_ids_;  // by dart
  std::vector<Index> edge_lines_;
};

}  // namespace

Instance read_graphml(std::string bytes, const std::string& name, const ReadOptions& options) {
  Diagram diagram(name, options, bytes.size());
  GraphmlReader reader(diagram);
  parse_xml(std::move(bytes), name, reader, options.warn);
  reader.finish();
  return assemble(diagram);
}

}  // namespace cplanar
