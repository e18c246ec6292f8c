#include "formats/diagrams/diagram.hpp"

#include <algorithm>
#include <charconv>

#include "formats/diagrams/routes.hpp"
#include "formats/native/membership.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

std::string decode_name(std::string_view encoded) {
  std::string name;
  for (std::size_t i = 0; i < encoded.size(); ++i) {
    if (encoded[i] != '%') {
      name += encoded[i];
      continue;
    }
    std::uint32_t code = 0;
    const char* digits = encoded.data() + i + 1;
    const char* end = std::from_chars(digits, encoded.data() + encoded.size(), code, 16).ptr;
    if (end != digits) append_utf8(name, code);
    i = end - encoded.data();
  }
  return name;
}

std::string label_of(const Diagram::Node& node) {
  const std::string_view label = node.label.empty() ? node.alias : node.label;
  if (label == node.name) return "";
  return on_one_line(label.starts_with("<html>") ? without_markup(label) : label);
}

void drop_if_blank(Names& labels) {
  for (Index i = 0; i < count_of(labels); ++i) {
    if (!labels[i].empty()) return;
  }
  labels = {};
}

class Assembler {
 public:
  explicit Assembler(const Diagram& diagram)
      : diagram_(diagram),
        keeps_groups_(diagram.keeps_groups()),
        vertices_(instance_.vertex_names),
        number_(diagram.nodes.size(), none) {}

  Instance run() {
    add_vertices();
    if (keeps_groups_) add_groups();
    if (!diagram_.options.cluster_by.empty()) add_categories();
    const ClusterTree tree(instance_.parent);
    if (keeps_groups_) place_vertices(tree);
    for (const Diagram::Link& link : diagram_.links) {
      if (!link.look.is_hidden || !diagram_.options.ignore_invisible) add_edge(link, tree);
    }
    note_invisible_edges();
    add_boxes();
    add_looks();
    drop_unused_arrays();
    return std::move(instance_);
  }

 private:
  Vertex add_vertex(std::string_view name, std::string_view label, Point position) {
    instance_.home.push_back(root_cluster);
    instance_.stands_for.push_back(none);
    instance_.vertex_labels.add(label);
    instance_.positions.push_back(std::isnan(position.y) ? Point{NAN, NAN} : position);
    return add_distinct(instance_.vertex_names, vertices_, name);
  }

  void add_vertices() {
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const Diagram::Node& node = diagram_.nodes[i];
      if (!node.is_group) number_[i] = add_vertex(node.name, label_of(node), node.centre);
    }
  }

  void add_groups() {
    NameIndex index(instance_.cluster_names, 1);
    std::vector<Index> groups;
    instance_.cluster_labels.add("");
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      if (!diagram_.nodes[i].is_group) continue;
      number_[i] = add_distinct(instance_.cluster_names, index, diagram_.nodes[i].name);
      instance_.cluster_labels.add(label_of(diagram_.nodes[i]));
      groups.push_back(i);
    }
    for (const Index i : groups) instance_.parent.push_back(cluster_round(diagram_.nodes[i]));
    if (const Cluster c = find_parent_cycle(instance_); c != none) {
      diagram_.fail(diagram_.nodes[groups[c - 1]].line, describe_parent_cycle(instance_, c));
    }
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const Diagram::Node& node = diagram_.nodes[i];
      if (node.is_group || node.stands_for.empty()) continue;
      instance_.stands_for[number_[i]] = index.find(decode_name(node.stands_for));
    }
    const std::vector<Cluster> renumbered = sort_clusters(instance_);
    for (const Index i : groups) number_[i] = renumbered[number_[i]];
  }

  Cluster cluster_round(const Diagram::Node& node) const {
    return node.parent == none ? root_cluster : number_[node.parent];
  }

  void place_vertices(const ClusterTree& tree) {
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const Diagram::Node& node = diagram_.nodes[i];
      if (!node.is_group) instance_.home[number_[i]] = cluster_round(node);
    }
    for (const auto [vertex, group, line] : diagram_.memberships) {
      if (add_membership(tree, instance_.home[number_[vertex]], number_[group])) continue;
      diagram_.fail(line, describe_overlap(instance_, number_[vertex], number_[group]));
    }
  }

  void add_categories() {
    std::vector<Category> categories;
    for (const Diagram::Node& node : diagram_.nodes) {
      if (!node.is_group) categories.push_back(node.category);
    }
    cluster_by_category(instance_, categories, diagram_.source, diagram_.options.warn);
    if (instance_.cluster_count() > 1) return;
    std::string known;
    for (const std::string& name : diagram_.attribute_names) {
      known += (known.empty() ? "; the file has " : ", ") + quote(name);
    }
    throw InputError(diagram_.source + ": no vertex has the attribute " +
                     quote(diagram_.options.cluster_by) + known);
  }

  bool is_group(Diagram::End end) const { return diagram_.nodes[end.node].is_group; }

  // Whether `other` lies within the group at `end`.
  bool holds(Diagram::End end, Diagram::End other, const ClusterTree& tree) const {
    if (!is_group(end) || end.node == other.node) return false;
    const Index inner = number_[other.node];
    return tree.contains(number_[end.node], is_group(other) ? inner : instance_.home[inner]);
  }

  Vertex add_stand_in(Cluster c, bool outside, Point position) {
    const std::string name =
        std::string(instance_.cluster_names[c]) + "@" + std::to_string(++stand_ins_);
    const Vertex v = add_vertex(name, instance_.cluster_label(c), position);
    instance_.home[v] = outside ? instance_.parent[c] : c;
    instance_.stands_for[v] = c;
    return v;
  }

  void add_edge(const Diagram::Link& link, const ClusterTree& tree) {
    for (const Diagram::End end : link.ends) {
      if (keeps_groups_ || !is_group(end)) continue;
      diagram_.fail(diagram_.nodes[end.node].line,
                    "an edge ends at the group " + quote(diagram_.nodes[end.node].name) +
                        ", so the file's clusters cannot be replaced");
    }
    const auto is_known = [](Point p) { return !std::isnan(p.x) && !std::isnan(p.y); };
    if (diagram_.options.from_drawing && !std::ranges::all_of(link.bends, is_known)) {
      throw InputError(diagram_.source + ": cannot take the embedding from the drawing: the edge " +
                       describe(link) + " has a bend whose coordinates are not numbers");
    }
    const std::array outside{holds(link.ends[0], link.ends[1], tree),
                             holds(link.ends[1], link.ends[0], tree)};
    Route route = trace_route(diagram_, link, outside);
    for (const int side : {0, 1}) {
      const Index end = number_[link.ends[side].node];
      instance_.tails.push_back(
          is_group(link.ends[side]) ? add_stand_in(end, outside[side], route.ends[side]) : end);
      if (link.ends[side].port_number == none) continue;
      instance_.boxes.ports.resize(instance_.dart_count(), none);
      instance_.boxes.ports.back() = link.ends[side].port_number;
    }
    instance_.bends.push_back(std::move(route.bends));
    instance_.looks.of_edges.push_back(link.look);
    instance_.looks.edge_labels.add(on_one_line(link.label));
  }

  void add_looks() {
    Looks& looks = instance_.looks;
    looks.direction = diagram_.direction;
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const Diagram::Node& node = diagram_.nodes[i];
      if (number_[i] == none || node.look == Look{}) continue;
      auto& items = node.is_group ? looks.of_clusters : looks.of_vertices;
      items.resize(node.is_group ? instance_.cluster_count() : instance_.vertex_count());
      items[number_[i]] = node.look;
    }
  }

  void add_boxes() {
    for (Index i = 0; i < count_of(diagram_.nodes); ++i) {
      const Diagram::Node& node = diagram_.nodes[i];
      if (number_[i] == none || (node.size == Point{} && node.ports.empty())) continue;
      auto& boxes = node.is_group ? instance_.boxes.of_clusters : instance_.boxes.of_vertices;
      boxes.resize(node.is_group ? instance_.cluster_count() : instance_.vertex_count());
      boxes[number_[i]] = {{node.size.x, node.size.y}, node.ports};
    }
  }

  std::string describe(const Diagram::Link& link) const {
    const auto end = [&](int side) {
      const Diagram::Node& node = diagram_.nodes[link.ends[side].node];
      return describe_name(node.name, label_of(node));
    };
    return end(0) + " -- " + end(1);
  }

  void note_invisible_edges() const {
    const auto& links = diagram_.links;
    const auto is_hidden = [](const Diagram::Link& link) { return link.look.is_hidden; };
    const auto count = std::ranges::count_if(links, is_hidden);
    if (count == 0 || diagram_.options.ignore_invisible || !diagram_.options.warns_of_invisible ||
        !diagram_.options.warn)
      return;
    diagram_.options.warn(
        diagram_.source + ": the invisible edge " +
        describe(*std::ranges::find_if(links, is_hidden)) +
        (count == 1 ? " counts" : " and " + std::to_string(count - 1) + " more count") +
        " like any other; --ignore-invisible leaves such edges out");
  }

  void drop_unused_arrays() {
    drop_if_blank(instance_.vertex_labels);
    drop_if_blank(instance_.cluster_labels);
    drop_if_blank(instance_.looks.edge_labels);
    if (std::ranges::all_of(instance_.positions, [](Point p) { return std::isnan(p.x); })) {
      instance_.positions = {};
    }
    if (std::ranges::all_of(instance_.bends, &std::vector<Point>::empty)) instance_.bends = {};
    if (std::ranges::count(instance_.stands_for, none) == instance_.vertex_count()) {
      instance_.stands_for = {};
    }
  }

  const Diagram& diagram_;
  const bool keeps_groups_;
  Instance instance_;
  NameIndex vertices_;
  std::vector<Index> number_;  // by node: its vertex or cluster
  Index stand_ins_ = 0;
};

}  // namespace

std::string encode_name(std::string_view name) {
  constexpr std::string_view special = R"(%\"&<>)";
  if (name.empty()) return "%;";
  std::string encoded;
  while (!name.empty()) {
    const char32_t code = take_character(name);
    if (code > ' ' && code < 0x7f && special.find(static_cast<char>(code)) == special.npos) {
      encoded += static_cast<char>(code);
      continue;
    }
    std::array<char, 8> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), std::uint32_t{code}, 16).ptr;
    encoded.append("%").append(digits.data(), end).append(";");
  }
  return encoded;
}

Diagram::Diagram(const std::string& file, const ReadOptions& read_options, std::size_t file_bytes)
    : source(file),
      options(read_options),
      bytes_left(limits::inherited_bytes + 4 * static_cast<std::int64_t>(file_bytes)) {}

void Diagram::fail(Index line, const std::string& cause) const {
  if (place_of) throw InputError(place_of(line) + ": " + cause);
  fail_at(source, line, cause);
}

void Diagram::spend(std::size_t bytes) {
  if ((bytes_left -= static_cast<std::int64_t>(bytes)) >= 0) return;
  throw InputError(source +
                   ": attributes, counted at each item that inherits them, are past the limit of " +
                   std::to_string(limits::inherited_bytes) + " bytes");
}

Index Diagram::add_node(std::string_view name, Index line, Index parent, bool is_group) {
  nodes.push_back({std::string(name), line, parent, is_group});
  return count_of(nodes) - 1;
}

void Diagram::set_attribute(Index node, std::string_view key, std::string_view value,
                            ValueType type) {
  constexpr std::size_t sample_size = 20;
  Node& target = nodes[node];
  spend(value.size());
  value = trimmed(value);
  if (!options.cluster_by.empty() && key == options.cluster_by)
    target.category = {std::string(value), type};
  if (value.empty()) return;
  if (!options.cluster_by.empty() && !target.is_group && attribute_names.size() < sample_size) {
    attribute_names.emplace(key);
  }
  if (key == "label" || key == "Label") target.label = value;
  if (key == "name") target.alias = value;
  if (key == name_attribute) target.name = decode_name(value);
  if (key == label_attribute) target.label = decode_name(value);
  if (key == stand_in_attribute) target.stands_for = value;
  if (key == "x" || key == "X") target.xy.x = parse_real(value);
  if (key == "y" || key == "Y") target.xy.y = parse_real(value);
  if (key != "pos") return;
  if (const auto points = parse_points(value); !points.empty()) target.pos = points[0];
}

void Diagram::fall_back_on_attributes() {
  for (const auto origin : {&Node::centre, &Node::xy, &Node::pos}) {
    const auto lacks = [&](const Node& node) {
      return std::isnan((node.*origin).x + (node.*origin).y);
    };
    if (std::ranges::all_of(nodes, lacks)) continue;
    for (Node& node : nodes) node.centre = node.*origin;
    return;
  }
}

Instance assemble(const Diagram& diagram) { return Assembler(diagram).run(); }

}  // namespace cplanar
