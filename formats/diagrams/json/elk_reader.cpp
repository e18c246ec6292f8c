#include <algorithm>
#include <array>

#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/json/json_diagram.hpp"
#include "model/cluster_tree.hpp"

namespace cplanar {
namespace {

constexpr std::array option_keys{"properties", "layoutOptions"};

Size size_of(Value shape) {
  return {std::max(member_number(shape, "width", 0), 0.0),
          std::max(member_number(shape, "height", 0), 0.0)};
}

std::string side_of(Value port) {
  const std::string side = elk_option(port, "port.side");
  constexpr std::array sides{"NORTH", "EAST", "SOUTH", "WEST"};
  return std::ranges::find(sides, side) != sides.end() ? side : "";
}

// Layered layouts run to the right by default.
Direction direction_of(Value root) {
  const std::string word = elk_option(root, "direction");
  return word == "DOWN"   ? Direction::down
         : word == "UP"   ? Direction::up
         : word == "LEFT" ? Direction::left
                          : Direction::right;
}

std::string first_label(Value object) {
  for (const Value label : member_items(object, "labels")) {
    if (const std::optional<Value> text = member(label, "text"))
      return std::string(text->text("a label"));
  }
  return "";
}

class ElkReader {
 public:
  explicit ElkReader(JsonDiagram& diagram) : diagram_(diagram) {}

  void read(Value root) {
    diagram_.direction = direction_of(root);
    read_nodes(root);
    std::vector<Cluster> parents{none};
    for (const Diagram::Node& node : diagram_.nodes) parents.push_back(node.parent + 1);
    const ClusterTree tree(parents);
    for (Wire& wire : wires_) {
      wire.ends = {end_of(wire.origin, "source"), end_of(wire.origin, "target")};
      for (const int side : {0, 1}) count_end(wire, side, tree);
    }
    for (Shape& shape : shapes_) add_stand_ins(shape);
    for (const Wire& wire : wires_) add_link(wire, tree);
    for (const Shape& shape : shapes_) {
      const auto [outer, inner] = shape.stand_ins;
      if (outer != inner)
        diagram_.links.push_back({{{{inner, {}, shape.port}, {outer, {}, shape.port}}}});
    }
  }

 private:
  // A node or a port. The arrays are about a container's port: first its outside, then its inside.
  struct Shape {
    Index node = none;
    Index port = none;
    std::array<Index, 2> edges{};
    bool has_loop = false;  // an edge from it does not leave the container's outline
    std::array<Index, 2> stand_ins{none, none};
  };
  struct Wire {
    Value origin;
    Index listed_in = none;
    std::array<Index, 2> ends{};  // shapes
    std::array<bool, 2> is_inside{};
  };

  std::string add_shape(Value object, const char* what, Shape shape) {
    std::string id = identifier(need_member(object, "id", what), "an id");
    if (index_.add(ids_, id) != count_of(shapes_))
      object.fail("the id " + quote(id) + " is repeated");
    shapes_.push_back(shape);
    return id;
  }

  // In preorder.
  void read_nodes(Value root) {
    std::vector<std::pair<Value, Index>> pending;
    const auto open = [&](Value object, Index node) {
      for (const Value edge : member_items(object, "edges")) wires_.push_back({edge, node});
      const std::vector<Value> children = member_items(object, "children");
      for (auto child = children.rbegin(); child != children.rend(); ++child)
        pending.emplace_back(*child, node);
      return !children.empty();
    };
    if (const std::optional<Value> id = member(root, "id")) root_id_ = identifier(*id, "an id");
    for (open(root, none); !pending.empty();) {
      const auto [object, parent] = pending.back();
      pending.pop_back();
      const Index node = add_node(object, parent);
      diagram_.nodes[node].is_group = open(object, node) || member(object, empty_cluster_attribute);
    }
    // The root has no outline.
    for (const Value port : member_items(root, "ports")) add_node(port, none);
  }

  // Its y axis points down, as in the file.
  Point corner_of(Index node) const { return node == none ? Point{} : corners_[node]; }

  Index add_node(Value object, Index parent) {
    const Index number = count_of(diagram_.nodes);
    diagram_.add(add_shape(object, "a node", {number}), object, parent);
    diagram_.set_attributes(number, object);
    for (const char* key : option_keys) {
      if (const std::optional<Value> options = member(object, key))
        diagram_.set_attributes(number, *options);
    }
    Diagram::Node& node = diagram_.nodes[number];
    if (std::string label = first_label(object); !label.empty()) node.label = std::move(label);
    const Size size = size_of(object);
    const Point corner{corner_of(parent).x + member_number(object, "x", NAN),
                       corner_of(parent).y + member_number(object, "y", NAN)};
    corners_.push_back(corner);
    node.size = {size.width, size.height};
    node.centre = {corner.x + size.width / 2, 0.0 - (corner.y + size.height / 2)};
    if (std::isnan(corner.x + corner.y)) node.centre = {NAN, NAN};
    for (const Value port : member_items(object, "ports")) {
      node.ports.push_back({add_shape(port, "a port", {number, count_of(node.ports)}),
                            size_of(port), side_of(port), member_number(port, "x", NAN),
                            member_number(port, "y", NAN)});
    }
    return number;
  }

  // An edge has `sources` and `targets`; or, in the older form, `source`, `sourcePort` and so on.
  Index end_of(Value edge, const std::string& key) const {
    if (!edge.is_map()) edge.fail("an edge must be an object");
    std::optional<Value> id = member(edge, key + "Port");
    if (!id) id = member(edge, key);
    if (!id) {
      const std::vector<Value> ends = member_items(edge, key + "s");
      if (ends.size() != 1) {
        edge.fail(ends.empty() ? "this edge has no " + key
                               : "this edge has several " + key +
                                     "s, and a hyperedge has no meaning in a clustered graph");
      }
      id = ends[0];
    }
    const std::string name = identifier(*id, "an edge's end");
    const Index shape = index_.find(name);
    if (shape != none) return shape;
    id->fail(name == root_id_ ? "an edge cannot end at the root, but it can at a port of the root"
                              : "unknown vertex " + quote(name) + ": no node or port has that id");
  }

  bool is_on_outline(const Shape& shape) const {
    return shape.port != none && diagram_.nodes[shape.node].is_group && diagram_.keeps_groups();
  }

  void count_end(Wire& wire, int side, const ClusterTree& tree) {
    Shape& shape = shapes_[wire.ends[side]];
    if (!is_on_outline(shape)) return;
    const Shape& other = shapes_[wire.ends[1 - side]];
    shape.has_loop |= other.node == shape.node;
    // A loop from a port to the container itself ends inside it.
    wire.is_inside[side] = other.node == shape.node && other.port != none
                               ? tree.contains(shape.node + 1, wire.listed_in + 1)
                               : tree.contains(shape.node + 1, other.node + 1);
    ++shape.edges[wire.is_inside[side] ? 1 : 0];
  }

  // A port of a container is a point on its outline: a vertex inside for the edges there, joined to
  // one outside. Where a side has just one edge, that can cross the outline itself.
  void add_stand_ins(Shape& shape) {
    if (shape.edges[0] + shape.edges[1] == 0) return;
    const bool only_inner = !shape.has_loop && shape.edges[0] == 1;
    const bool only_outer = !shape.has_loop && shape.edges[1] == 1 && !only_inner;
    const Index first = add_stand_in(shape, !only_outer, "");
    shape.stand_ins = {only_inner || only_outer ? first : add_stand_in(shape, false, "@outside"),
                       first};
  }

  Index add_stand_in(const Shape& shape, bool inside, const char* suffix) {
    const Index added = diagram_.add(diagram_.nodes[shape.node].ports[shape.port].name + suffix,
                                     diagram_.origin(shape.node));
    const Diagram::Node& group = diagram_.nodes[shape.node];
    const BoxPort& port = group.ports[shape.port];
    Diagram::Node& node = diagram_.nodes[added];
    node.parent = inside ? shape.node : group.parent;
    node.stands_for = encode_name(group.name);
    node.label = group.label.empty() ? group.name : group.label;
    diagram_.spend(node.stands_for.size() + node.label.size());
    // The two stand-ins of a port must not be in one place.
    const double pull = inside ? 1e-4 : -1e-4;
    const Point at{corner_of(shape.node).x + port.x + port.size.width / 2,
                   0.0 - (corner_of(shape.node).y + port.y + port.size.height / 2)};
    if (!std::isnan(at.x + at.y))
      node.centre = {at.x + pull * (group.centre.x - at.x), at.y + pull * (group.centre.y - at.y)};
    return added;
  }

  // The node to whose corner an edge's points refer.
  Index container_of(const Wire& wire, const ClusterTree& tree) const {
    if (const std::optional<Value> id = member(wire.origin, "container")) {
      const Index shape = index_.find(identifier(*id, "an id"));
      return shape == none ? none : shapes_[shape].node;
    }
    const Index u = shapes_[wire.ends[0]].node;
    const Index v = shapes_[wire.ends[1]].node;
    return u == v && !wire.is_inside[0] ? diagram_.nodes[u].parent : tree.lca(u + 1, v + 1) - 1;
  }

  void add_link(const Wire& wire, const ClusterTree& tree) {
    const Point corner = corner_of(container_of(wire, tree));
    const auto point = [&](Value at) {
      return Point{corner.x + member_number(at, "x", NAN),
                   0.0 - (corner.y + member_number(at, "y", NAN))};
    };
    std::vector<Value> sections = member_items(wire.origin, "sections");
    if (sections.empty()) sections.push_back(wire.origin);
    Diagram::Link link{.look = {.has_head_arrow = true}, .label = first_label(wire.origin)};
    for (const Value section : sections) {
      for (const Value bend : member_items(section, "bendPoints"))
        link.bends.push_back(point(bend));
    }
    for (const int side : {0, 1}) {
      const Shape& shape = shapes_[wire.ends[side]];
      link.ends[side] = {
          is_on_outline(shape) ? shape.stand_ins[wire.is_inside[side] ? 1 : 0] : shape.node,
          {},
          shape.port};
      const Value section = side == 0 ? sections.front() : sections.back();
      std::optional<Value> tip = member(section, side == 0 ? "startPoint" : "endPoint");
      if (!tip) tip = member(section, side == 0 ? "sourcePoint" : "targetPoint");
      if (!tip || is_on_outline(shape)) continue;
      const Point centre = diagram_.nodes[shape.node].centre;
      link.ends[side].port = {point(*tip).x - centre.x, point(*tip).y - centre.y};
    }
    diagram_.links.push_back(std::move(link));
  }

  JsonDiagram& diagram_;
  std::optional<std::string> root_id_;
  Names ids_;  // by shape
  NameIndex index_{ids_};
  std::vector<Shape> shapes_;
  std::vector<Point> corners_;  // by node, but for the stand-ins
  std::vector<Wire> wires_;
};

}  // namespace

std::string elk_option(Value object, std::string_view name) {
  std::string found;
  for (const char* key : option_keys) {
    const std::optional<Value> options = member(object, key);
    if (!options) continue;
    for (const auto [option, value] : options->entries("options")) {
      std::string_view id = option.text("a key");
      for (const std::string_view prefix : {"org.eclipse.", "elk.", "de.cau.cs.kieler."}) {
        if (id.starts_with(prefix)) id.remove_prefix(prefix.size());
      }
      if (id == name && value.is_scalar()) found = value.text("an option");
    }
  }
  return found;
}

Instance read_elk(Value root, const std::string& name, const ReadOptions& options) {
  if (!root.find("children") && !root.find("id")) root.fail("ELK JSON needs `children`");
  JsonDiagram diagram(name, options);
  ElkReader(diagram).read(root);
  return assemble(diagram);
}

}  // namespace cplanar
