#include "draw/documents/elk_document.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "draw/documents/elk_sections.hpp"
#include "draw/layout.hpp"
#include "draw/style/lettering.hpp"
#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/json/json_diagram.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

Size size_of(Value shape) {
  return {std::max(member_number(shape, "width", 0), 0.0),
          std::max(member_number(shape, "height", 0), 0.0)};
}

void move_to(Value shape, Point corner, Point origin, JsonPatch& patch) {
  patch.set(shape, "x", relative(corner, origin).x);
  patch.set(shape, "y", relative(corner, origin).y);
}

void resize(Value shape, Size size, JsonPatch& patch) {
  if (size_of(shape) == size) return;
  patch.set(shape, "width", size.width);
  patch.set(shape, "height", size.height);
}

std::string json_of(Emitter& out) {
  std::string json = out.finish();
  json.pop_back();
  return json;
}

}  // namespace

void ElkDocument::Stack::add(Value label, double font) {
  Size own = size_of(label);
  if (own.width == 0 || own.height == 0)
    own = style::text_of(on_one_line(member_text(label, "text")), font).size();
  labels.emplace_back(label, own);
  size = {std::max(size.width, own.width), size.height + own.height};
}

void ElkDocument::Stack::place(Point centre, Point origin, JsonPatch& patch) const {
  double y = centre.y - size.height / 2;
  for (const auto& [label, own] : labels) {
    move_to(label, {centre.x - own.width / 2, y}, origin, patch);
    resize(label, own, patch);
    y += own.height;
  }
}

ElkDocument::ElkDocument(Value root, const Instance& instance)
    : root_(root), instance_(instance), measures_(measure(instance)) {
  if (const double spacing = parse_real(elk_option(root, "spacing.nodeNode")); spacing >= 0)
    measures_.spacing = spacing;
  std::vector<std::pair<Value, Cluster>> pending;
  Cluster clusters = 0;
  for (open(none, root, pending); !pending.empty();) {
    const auto [object, holder] = pending.back();
    pending.pop_back();
    if (member_items(object, "children").empty() && !member(object, empty_cluster_attribute)) {
      add_vertex(object, holder);
    } else {
      Node& node = nodes_.emplace_back(Node{object, holder, ++clusters});
      for (const Value label : member_items(object, "labels"))
        node.labels.add(label, style::box_font);
      measures_.clusters[node.cluster].title.size = node.labels.size;
    }
    open(count_of(nodes_) - 1, object, pending);
  }
  for (const Value port : member_items(root, "ports")) add_vertex(port, root_cluster);
  for (Edge e = 0; e < count_of(links_); ++e) {
    Stack& labels = links_[e].labels;
    for (const Value label : member_items(links_[e].object, "labels"))
      labels.add(label, style::label_font);
    measures_.edges[e].labels.assign(labels.size == Size{} ? 0 : 1, {labels.size});
  }
}

void ElkDocument::open(Index node, Value object, std::vector<std::pair<Value, Cluster>>& pending) {
  for (const Value edge : member_items(object, "edges")) links_.push_back({edge, node});
  const std::vector<Value> children = member_items(object, "children");
  for (auto child = children.rbegin(); child != children.rend(); ++child)
    pending.emplace_back(*child, node == none ? root_cluster : nodes_[node].cluster);
}

// Labels go beside a box if they have a size that does not fit, or are to stand outside.
void ElkDocument::add_vertex(Value object, Cluster holder) {
  Node& node = nodes_.emplace_back(Node{object, holder, none, vertex_count_++});
  Measures::OfVertex& vertex = measures_.vertices[node.vertex];
  bool is_outside = elk_option(object, "nodeLabels.placement").find("OUTSIDE") != std::string::npos;
  for (const Value label : member_items(object, "labels")) {
    node.labels.add(label, style::box_font);
    is_outside |= elk_option(label, "nodeLabels.placement").find("OUTSIDE") != std::string::npos;
  }
  const Size text = node.labels.size;
  if (const Size stated = size_of(object); stated.width == 0 || stated.height == 0) {
    if (text != Size{}) vertex.size = style::box_round(is_outside ? Size{} : text);
  } else if (!node.labels.labels.empty()) {
    const bool is_measured = size_of(node.labels.labels[0].first) != Size{};
    is_outside |= is_measured ? text.width > stated.width || text.height > stated.height
                              : !vertex.notes.empty();
  }
  vertex.notes.assign(is_outside && text != Size{} ? 1 : 0, text);
}

void ElkDocument::place_node(const Node& node, const Layout& layout, JsonPatch& patch) const {
  const bool is_vertex = node.vertex != none;
  const Rectangle& box =
      is_vertex ? layout.vertices[node.vertex].box : layout.clusters[node.cluster].box;
  move_to(node.object, corner_of(box), corner_of(layout.clusters[node.holder].box), patch);
  resize(node.object, {box.width, box.height}, patch);
  Rectangle text =
      is_vertex || node.labels.size == Size{} ? box : layout.clusters[node.cluster].title;
  if (is_vertex && !layout.vertices[node.vertex].notes.empty())
    text = layout.vertices[node.vertex].notes[0];
  node.labels.place(text.centre(), corner_of(box), patch);
}

void ElkDocument::place_link(Edge e, const Layout& layout, JsonPatch& patch) const {
  const auto& [object, holder, labels] = links_[e];
  const Layout::OfEdge& edge = layout.edges[e];
  if (edge.points.empty()) return;
  Point origin;
  if (holder != none) {
    const Node& node = nodes_[holder];
    origin = corner_of(node.vertex != none ? layout.vertices[node.vertex].box
                                           : layout.clusters[node.cluster].box);
  }
  const auto id_of = [](Value value) {
    const std::optional<Value> id = member(value, "id");
    return id ? identifier(*id, "an id") : "";
  };
  Emitter sections(Syntax::json);
  write_sections(sections,
                 (id_of(object).empty() ? "e" + std::to_string(e + 1) : id_of(object)) + "_s0",
                 edge.points, origin);
  patch.set(object, "sections", json_of(sections));
  const std::string container = id_of(holder == none ? root_ : nodes_[holder].object);
  Emitter name(Syntax::json);
  patch.set(object, "container", container.empty() ? "" : json_of(name.text(container)));
  for (const char* stale : {"junctionPoints", "sourcePoint", "targetPoint", "bendPoints"})
    patch.erase(object, stale);
  labels.place(edge.labels.empty() ? edge.points[0] : edge.labels[0].centre(), origin, patch);
}

// A port moves to where its first edge ends.
void ElkDocument::place_ports(const Layout& layout, JsonPatch& patch) const {
  std::map<std::array<Index, 3>, Point> tips;  // by vertex, cluster and port
  for (Dart d = 0; d < count_of(instance_.boxes.ports); ++d) {
    const std::vector<Point>& points = layout.edges[edge_of(d)].points;
    const Cluster c = border_of(instance_, instance_.tail(d));
    if (!points.empty())
      tips.emplace(std::array{c == none ? instance_.tail(d) : none, c, instance_.boxes.ports[d]},
                   d % 2 == 0 ? points.front() : points.back());
  }
  for (const Node& node : nodes_) {
    const Point origin = corner_of(node.vertex != none ? layout.vertices[node.vertex].box
                                                       : layout.clusters[node.cluster].box);
    const std::vector<Value> ports = member_items(node.object, "ports");
    for (Index i = 0; i < count_of(ports); ++i) {
      const auto tip = tips.find({node.vertex, node.cluster, i});
      if (tip == tips.end() && member(ports[i], "x") && member(ports[i], "y")) continue;
      const Point centre = tip == tips.end() ? origin : tip->second;
      const Size size = size_of(ports[i]);
      move_to(ports[i], {centre.x - size.width / 2, centre.y - size.height / 2}, origin, patch);
    }
  }
}

std::string ElkDocument::with(const Layout& layout) const {
  JsonPatch patch;
  move_to(root_, {}, {}, patch);
  resize(root_, {layout.width(), layout.height()}, patch);
  for (const Node& node : nodes_) place_node(node, layout, patch);
  for (Edge e = 0; e < count_of(links_); ++e) place_link(e, layout, patch);
  place_ports(layout, patch);
  return patch.applied_to(root_);
}

}  // namespace cplanar
