#include <algorithm>
#include <map>
#include <optional>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/gml.hpp"
#include "formats/diagrams/gml_tree.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// GML's y axis points down. This never gives a negative zero.
double flipped(double y) { return 0.0 - y; }

double or_zero(double value) { return std::isnan(value) ? 0 : value; }

std::string canonical_integer(std::string_view id) {
  return id.find_first_not_of("+-0123456789") == std::string_view::npos ? canonical_number(id)
                                                                        : std::string(id);
}

class GmlReader {
 public:
  GmlReader(const GmlTree& tree, Diagram& diagram) : tree_(tree), diagram_(diagram) {}

  void read() {
    const Index graph = only(0, "graph");
    if (graph == none || !tree_[graph].is_list) fail(0, "there is no `graph [ ... ]` in the file");
    const std::vector<Index> nodes = lists(graph, "node");
    for (const Index node : nodes) read_node(node);
    // Where there is no group, `gid` is an attribute like any other.
    if (diagram_.keeps_groups() && std::ranges::any_of(diagram_.nodes, &Diagram::Node::is_group)) {
      for (Index i = 0; i < count_of(nodes); ++i) read_group_id(nodes[i], i);
    }
    diagram_.fall_back_on_attributes();
    is_directed_ = tree_.number(graph, "directed") == 1;
    for (const Index edge : lists(graph, "edge")) read_edge(edge);
    for (const Index holder : {0, graph}) read_clusters(only(holder, "rootcluster"));
  }

 private:
  [[noreturn]] void fail(Index entry, const std::string& cause) const {
    fail_at(diagram_.source, tree_[entry].line, cause);
  }

  std::vector<Index> lists(Index list, std::string_view key) const {
    std::vector<Index> found = tree_.children(list);
    std::erase_if(found, [&](Index i) { return tree_[i].key != key || !tree_[i].is_list; });
    return found;
  }

  // The child with this key, which must not be repeated; or none.
  Index only(Index list, std::string_view key) const {
    const Index first = tree_.find(list, key);
    for (Index i = first; first != none && (i = tree_[i].end) < tree_[list].end;) {
      if (tree_[i].key == key) fail(i, "the key " + quote(key) + " is repeated");
    }
    return first;
  }

  Index need(Index list, std::string_view key) const {
    const Index entry = only(list, key);
    if (entry != none && !tree_[entry].is_list) return entry;
    fail(list, "this " + std::string(tree_[list].key) + " has no " + quote(key));
  }

  Point point(Index list) const {
    return {tree_.number(list, "x"), flipped(tree_.number(list, "y"))};
  }

  ValueType type_of(Index entry) const {
    return tree_[entry].is_quoted ? ValueType::text : ValueType::number;
  }

  void read_attributes(Index list, Index node) {
    std::map<std::string_view, std::string> in_pieces;
    for (const Index i : tree_.children(list)) {
      const std::string_view key = tree_[i].key;
      if (key == name_attribute || key == label_attribute || key == stand_in_attribute) {
        in_pieces[key] += tree_.text(i);
      } else if (!tree_[i].is_list) {
        diagram_.set_attribute(node, key, tree_.text(i), type_of(i));
      }
      if (diagram_.options.cluster_by.empty() || key == "cluster") continue;
      for (const Index inner : tree_.children(i)) {
        const std::string path = std::string(key).append(".").append(tree_[inner].key);
        diagram_.set_attribute(node, path, tree_.text(inner), type_of(inner));
      }
    }
    for (const auto& [key, value] : in_pieces) diagram_.set_attribute(node, key, value);
    Diagram::Node& target = diagram_.nodes[node];
    const std::string caption = tree_.text(tree_.find(tree_.find(list, "LabelGraphics"), "text"));
    if (!caption.empty()) target.label = caption;
    const Index graphics = tree_.find(list, "graphics");
    const Index centre = tree_.find(graphics, "center");
    const Point position = point(centre == none ? graphics : centre);
    target.centre = position;
    target.size = {or_zero(tree_.number(graphics, "w")), or_zero(tree_.number(graphics, "h"))};
  }

  // An id is an integer, however it is spelt, unless it is in quotes.
  Index find_node(std::string_view id, bool is_quoted) const {
    const Index exact = is_quoted ? index_.find(id) : none;
    return exact != none ? exact : index_.find(canonical_integer(id));
  }

  void read_node(Index list) {
    const Index entry = need(list, "id");
    const std::string id = tree_.text(entry);
    if (index_.add(ids_, tree_[entry].is_quoted ? id : canonical_integer(id)) !=
        count_of(diagram_.nodes)) {
      fail(list, "the node id " + quote(id) + " is repeated");
    }
    const std::string flag = lower_case(tree_.text(tree_.find(list, "isGroup")));
    only(list, diagram_.options.cluster_by);
    read_attributes(list,
                    diagram_.add_node(id, tree_[list].line, none, flag == "1" || flag == "true"));
  }

  void read_group_id(Index list, Index node) {
    const Index entry = only(list, "gid");
    const std::string id = tree_.text(entry);
    const Index group = id.empty() ? none : find_node(id, tree_[entry].is_quoted);
    if (group != none && diagram_.nodes[group].is_group) {
      diagram_.nodes[node].parent = group;
    } else if (!id.empty() && id != "-1") {
      fail(entry, "unknown group " + quote(id) + ": no node with `isGroup 1` has that id");
    }
  }

  Index node_named(Index entry) const {
    const std::string id = tree_.text(entry);
    Index node = find_node(id, tree_[entry].is_quoted);
    if (node == none) node = index_.find(id);
    // Old releases of OGDF write `vertex "v3"`.
    if (node == none && tree_[entry].key == "vertex" && id.starts_with('v')) {
      node = index_.find(id.substr(1));
    }
    if (node == none) fail(entry, "unknown vertex " + quote(id) + ": no node has that id");
    return node;
  }

  // yEd gives a port as a share of half the node's size.
  Diagram::End end_of(Index list, std::string_view key, const char* x, const char* y) const {
    const Index node = node_named(need(list, key));
    const Index anchor = tree_.find(list, "edgeAnchor");
    const Point size = diagram_.nodes[node].size;
    return {node,
            {or_zero(tree_.number(anchor, x)) * size.x / 2,
             flipped(or_zero(tree_.number(anchor, y))) * size.y / 2}};
  }

  void read_edge(Index list) {
    Diagram::Link link{{end_of(list, "source", "xSource", "ySource"),
                        end_of(list, "target", "xTarget", "yTarget")}};
    const Index graphics = tree_.find(list, "graphics");
    link.look.is_hidden = tree_.number(graphics, "visible") == 0;
    const auto has_arrow = [&](std::string_view key, bool fallback) {
      const Index entry = tree_.find(graphics, key);
      return entry == none ? fallback : tree_.text(entry) != "none";
    };
    link.look.has_tail_arrow = has_arrow("sourceArrow", false);
    link.look.has_head_arrow = has_arrow("targetArrow", is_directed_);
    link.label = tree_.text(tree_.find(tree_.find(list, "LabelGraphics"), "text"));
    if (link.label.empty()) link.label = tree_.text(tree_.find(list, "label"));
    for (const Index bend : lists(tree_.find(graphics, "Line"), "point")) {
      link.bends.push_back(point(bend));
    }
    diagram_.links.push_back(std::move(link));
  }

  void read_clusters(Index root) {
    if (root == none || !diagram_.keeps_groups()) return;
    std::vector<std::optional<Index>> listed_in(diagram_.nodes.size());
    for (std::vector<std::pair<Index, Index>> stack{{root, none}}; !stack.empty();) {
      const auto [list, parent] = stack.back();
      stack.pop_back();
      const Index group = list == root ? none : add_cluster(list, parent);
      for (const Index i : tree_.children(list)) {
        if (tree_[i].key == "vertex") add_member(i, group, listed_in);
      }
      const std::vector<Index> inner = lists(list, "cluster");
      for (Index i = count_of(inner) - 1; i >= 0; --i) stack.emplace_back(inner[i], group);
    }
  }

  Index add_cluster(Index list, Index parent) {
    const std::string id = tree_.text(tree_.find(list, "id"));
    const Index group =
        diagram_.add_node(id.empty() ? "cluster" : id, tree_[list].line, parent, true);
    read_attributes(list, group);
    return group;
  }

  // In this dialect only a vertex's innermost cluster lists it.
  void add_member(Index entry, Index group, std::vector<std::optional<Index>>& listed_in) {
    const Index node = node_named(entry);
    const auto describe = [&](Index i) {
      if (i == none) return std::string("`rootcluster`");
      return describe_name(diagram_.nodes[i].name, diagram_.nodes[i].label);
    };
    if (diagram_.nodes[node].is_group) fail(entry, describe(node) + " is a group, not a vertex");
    if (const Index earlier = listed_in[node].value_or(group); earlier != group) {
      fail(entry, "overlapping clusters: the vertex " + describe(node) + " is listed in " +
                      describe(earlier) + " and in " + describe(group));
    }
    listed_in[node] = group;
    if (group != none) diagram_.memberships.push_back({node, group, tree_[entry].line});
  }

  const GmlTree& tree_;
  Diagram& diagram_;
  Names ids_;  // by node
  NameIndex index_{ids_};
  bool is_directed_ = false;
};

}  // namespace

Instance read_gml(std::string bytes, const std::string& name, const ReadOptions& options) {
  std::string text = to_utf8(std::move(bytes), name, options.warn);
  unify_line_ends(text);
  Diagram diagram(name, options, text.size());
  GmlReader(GmlTree(text, name), diagram).read();
  return assemble(diagram);
}

}  // namespace cplanar
