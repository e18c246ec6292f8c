#include "formats/diagrams/gml.hpp"

#include <algorithm>
#include <optional>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/gml_tree.hpp"
#include "formats/diagrams/nesting.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// GML's y axis points down. This never gives a negative zero.
double flipped(double y) { return 0.0 - y; }

double or_zero(double value) { return std::isnan(value) ? 0 : value; }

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

  void read_attributes(Index list, Index node) {
    for (const Index i : tree_.children(list)) {
      if (!tree_[i].is_list) diagram_.set_attribute(node, tree_[i].key, tree_.text(i));
      if (diagram_.options.cluster_by.empty() || tree_[i].key == "cluster") continue;
      for (const Index inner : tree_.children(i)) {
        const std::string path = std::string(tree_[i].key).append(".").append(tree_[inner].key);
        diagram_.set_attribute(node, path, tree_.text(inner));
      }
    }
    Diagram::Node& target = diagram_.nodes[node];
    const std::string caption = tree_.text(tree_.find(tree_.find(list, "LabelGraphics"), "text"));
    if (!caption.empty()) target.label = caption;
    const Index graphics = tree_.find(list, "graphics");
    const Index centre = tree_.find(graphics, "center");
    const Point position = point(centre == none ? graphics : centre);
    if (!std::isnan(position.x)) target.centre = position;
    target.size = {or_zero(tree_.number(graphics, "w")), or_zero(tree_.number(graphics, "h"))};
  }

  void read_node(Index list) {
    const std::string id = tree_.text(need(list, "id"));
    if (index_.add(ids_, id) != count_of(diagram_.nodes)) {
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
    const Index group = id.empty() ? none : index_.find(id);
    if (group != none && diagram_.nodes[group].is_group) {
      diagram_.nodes[node].parent = group;
    } else if (!id.empty() && id != "-1") {
      fail(entry, "unknown group " + quote(id) + ": no node with `isGroup 1` has that id");
    }
  }

  Index node_named(Index entry) const {
    const std::string id = tree_.text(entry);
    Index node = index_.find(id);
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
    for (const Index bend : lists(tree_.find(tree_.find(list, "graphics"), "Line"), "point")) {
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
};

std::string coordinates(Point p) {
  return "x " + format_real(p.x) + " y " + format_real(flipped(p.y));
}

// NetworkX wants a label on every node.
std::string attribute_text(const Attributes& attributes, const std::string& id) {
  std::string text;
  if (attributes.empty() || attributes[0].first != "label") put(text, " label \"", id, "\"");
  for (const auto& [key, value] : attributes) {
    put(text, " ", key, " \"", escape_markup(value, true), "\"");
  }
  return text;
}

void put_edge(std::string& out, const Instance& instance, Edge e) {
  put(out, "  edge [ source ", std::to_string(instance.tail(2 * e)), " target ",
      std::to_string(instance.head(2 * e)));
  if (const std::vector<Point> points = polyline(instance, e); !points.empty()) {
    out += " graphics [ Line [";
    for (const Point point : points) put(out, " point [ ", coordinates(point), " ]");
    out += " ] ]";
  }
  out += " ]\n";
}

void put_clusters(std::string& out, const Instance& instance) {
  const auto open = [&](Cluster c, const std::string& indent) {
    const std::string id = std::to_string(c);
    put(out, indent, "cluster [ id ", id, attribute_text(cluster_attributes(instance, c, id), id),
        "\n");
  };
  const auto vertex = [&](Vertex v, const std::string& indent) {
    put(out, indent, "vertex \"", std::to_string(v), "\"\n");
  };
  out += "rootcluster [\n";
  visit_nesting(instance,
                {open, vertex, [&](const std::string& indent) { put(out, indent, "]\n"); }});
  out += "]\n";
}

}  // namespace

Instance read_gml(std::string bytes, const std::string& name, const ReadOptions& options) {
  std::string text = to_utf8(std::move(bytes), name, options.warn);
  unify_line_ends(text);
  Diagram diagram(name, options);
  GmlReader(GmlTree(text, name), diagram).read();
  return assemble(diagram);
}

std::string format_gml(const Instance& instance) {
  std::string out = "graph [\n  directed 0\n";
  if (DartNames(instance).has_parallel_edges()) out += "  multigraph 1\n";
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    const std::string id = std::to_string(v);
    put(out, "  node [ id ", id, attribute_text(vertex_attributes(instance, v, id), id));
    if (has_position(instance, v))
      put(out, " graphics [ ", coordinates(instance.positions[v]), " ]");
    out += " ]\n";
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) put_edge(out, instance, e);
  out += "]\n";
  if (instance.cluster_count() > 1) put_clusters(out, instance);
  return out;
}

}  // namespace cplanar
