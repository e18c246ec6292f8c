#include "formats/diagrams/json/node_link.hpp"

#include <algorithm>
#include <utility>

#include "formats/diagrams/json/json_diagram.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// To Python, 1 and 1.0 are one node, and "1" is another.
std::string identity(Value id) {
  if (id.is_json_string()) return "s" + identifier(id, "a node");
  return "n" + canonical_number(identifier(id, "a node"));
}

std::vector<Value> links_in(Value root) {
  const std::optional<Value> links = member(root, "links");
  const std::optional<Value> edges = member(root, "edges");
  if (links && edges) edges->fail("give either `links` or `edges`, not both");
  if (!links && !edges) {
    root.fail(member(root, "adjacency") ? "this is networkx's adjacency_data; write node_link_data"
                                        : "node-link JSON needs `links` or `edges`");
  }
  return member_items(root, links ? "links" : "edges");
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(JsonDiagram& diagram) : diagram_(diagram) {}

  void read(Value root) {
    need_member(root, "nodes", "node-link JSON");
    const std::vector<Value> nodes = member_items(root, "nodes");
    std::vector<Value> ends;
    const std::vector<Value> links = links_in(root);
    for (const Value link : links) {
      for (const char* key : {"source", "target"})
        ends.push_back(need_member(link, key, "an edge"));
    }
    // D3 numbers the nodes that have no id.
    const char* key = "id";
    if (!nodes.empty() && !member(nodes[0], "id") && !ends.empty() && ends[0].is_json_string()) {
      key = member(nodes[0], "key") ? "key" : "name";
    }
    const bool has_ids = !nodes.empty() && member(nodes[0], key);
    for (const Value node : nodes) add_node(node, has_ids ? key : nullptr);
    diagram_.fall_back_on_attributes();
    add_links(ends);
    const bool is_directed = member_text(root, "directed") == "true";
    for (Index i = 0; i < count_of(links); ++i) {
      diagram_.links[i].look.has_head_arrow = is_directed;
      diagram_.links[i].label = member_text(links[i], "label");
    }
  }

 private:
  void add_node(Value node, const char* key) {
    const std::string place = std::to_string(diagram_.nodes.size());
    const std::optional<Value> id =
        key != nullptr ? std::optional(need_member(node, key, "a node")) : std::nullopt;
    const std::string name = id ? identifier(*id, "a node's id") : place;
    if (by_identity_.add(identities_, id ? identity(*id) : "n" + place) !=
        count_of(diagram_.nodes)) {
      node.fail("the node id " + quote(name) + " is repeated");
    }
    diagram_.set_attributes(diagram_.add(name, node), node);
  }

  // One way of naming the nodes must fit all edges.
  void add_links(const std::vector<Value>& ends) {
    const auto by_id = [&](Value end) { return by_identity_.find(identity(end)); };
    const auto by_text = [&](Value end) {
      const std::string text = identifier(end, "an edge's end");
      return by_identity_.find(end.is_json_string() ? "n" + text : "s" + text);
    };
    const auto by_place = [&](Value end) {
      const double place =
          end.is_scalar() && !end.is_json_string() ? parse_real(end.text("an edge's end")) : -1;
      return place >= 0 && place < count_of(diagram_.nodes) && place == std::floor(place)
                 ? static_cast<Index>(place)
                 : none;
    };
    const auto add_all = [&](const auto& find) {
      if (std::ranges::any_of(ends, [&](Value end) { return find(end) == none; })) return false;
      for (std::size_t i = 0; i < ends.size(); i += 2)
        diagram_.links.push_back({{{{find(ends[i])}, {find(ends[i + 1])}}}});
      return true;
    };
    bool all_words = true;
    for (Index i = 0; i < count_of(identities_); ++i) {
      all_words &= identities_[i][0] == 's' && std::isnan(parse_real(identities_[i].substr(1)));
    }
    if (add_all(by_id) || add_all(by_text) || (all_words && add_all(by_place))) return;
    const Value unknown = *std::ranges::find(ends, none, by_id);
    unknown.fail("unknown vertex " + quote(identifier(unknown, "an edge's end")) +
                 ": no node has that id");
  }

  JsonDiagram& diagram_;
  Names identities_;  // by node
  NameIndex by_identity_{identities_};
};

class CytoscapeReader {
 public:
  explicit CytoscapeReader(JsonDiagram& diagram) : diagram_(diagram) {}

  void read(Value root) {
    const Value elements = root.is_list() ? root : member(root, "elements").value_or(root);
    if (elements.is_list()) {
      for (const Value element : elements.items("`elements`")) sort_out(element);
    } else {
      if (elements.extent() > 0 && !elements.find("nodes") && !elements.find("edges")) {
        elements.fail("Cytoscape's JSON needs `nodes` and `edges`, or a list of elements");
      }
      for (const Value node : member_items(elements, "nodes")) add_node(node);
      edges_ = member_items(elements, "edges");
    }
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const std::optional<Value> parent = member(data_of(diagram_.origin(i)), "parent");
      if (!parent || identifier(*parent, "`parent`").empty()) continue;
      diagram_.nodes[i].parent = find(*parent);
      diagram_.nodes[diagram_.nodes[i].parent].is_group = true;
    }
    diagram_.fall_back_on_attributes();
    const bool is_directed = root.is_list() || member_text(root, "directed") != "false";
    for (const Value edge : edges_) {
      const auto end = [&](const char* key) {
        return find(need_member(data_of(edge), key, "an edge"));
      };
      diagram_.links.push_back({.ends = {{{end("source")}, {end("target")}}},
                                .look = {.has_head_arrow = is_directed},
                                .label = std::string(member_text(data_of(edge), "label"))});
    }
  }

 private:
  static Value data_of(Value element) { return need_member(element, "data", "an element"); }

  void sort_out(Value element) {
    const Value data = data_of(element);
    const std::optional<Value> group = member(element, "group");
    const bool is_edge = group ? group->text("`group`") == "edges"
                               : member(data, "source") && member(data, "target");
    if (is_edge) return edges_.push_back(element);
    if (!group && (member(data, "source") || member(data, "target")) && diagram_.options.warn &&
        !std::exchange(warned_, true)) {
      diagram_.options.warn(element.place() +
                            ": this element lacks `source` or `target`, and so is a node");
    }
    add_node(element);
  }

  void add_node(Value element) {
    const Value data = data_of(element);
    const std::string id = identifier(need_member(data, "id", "a node"), "a node's id");
    if (index_.add(ids_, id) != count_of(diagram_.nodes))
      element.fail("the node id " + quote(id) + " is repeated");
    const Index node = diagram_.add(id, element);
    diagram_.set_attributes(node, data);
    if (const std::optional<Value> at = member(element, "position")) {
      diagram_.nodes[node].centre = {member_number(*at, "x", NAN),
                                     0.0 - member_number(*at, "y", NAN)};
    }
  }

  Index find(Value id) const {
    const std::string name = identifier(id, "a node's id");
    const Index node = index_.find(name);
    if (node == none) id.fail("unknown vertex " + quote(name) + ": no node has that id");
    return node;
  }

  JsonDiagram& diagram_;
  Names ids_;  // by node
  NameIndex index_{ids_};
  std::vector<Value> edges_;
  bool warned_ = false;
};

}  // namespace

Instance read_node_link(Value root, const std::string& name, const ReadOptions& options) {
  JsonDiagram diagram(name, options);
  NodeLinkReader(diagram).read(root);
  return assemble(diagram);
}

Instance read_cytoscape(Value root, const std::string& name, const ReadOptions& options) {
  JsonDiagram diagram(name, options);
  CytoscapeReader(diagram).read(root);
  return assemble(diagram);
}

}  // namespace cplanar
