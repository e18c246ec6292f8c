#include "formats/diagrams/nesting.hpp"

#include <algorithm>
#include <cmath>

#include "formats/diagrams/diagram.hpp"
#include "formats/native/membership.hpp"

namespace cplanar {
namespace {

Attributes naming(std::string_view name, std::string_view label, std::string_view identifier) {
  Attributes attributes;
  if (label != identifier) attributes.emplace_back("label", label);
  if (name != identifier) attributes.emplace_back(name_attribute, encode_name(name));
  return attributes;
}

}  // namespace

Identifiers::Identifiers(const Instance& instance, bool (*fits)(std::string_view),
                         std::string_view prefix)
    : vertex_count_(instance.vertex_count()) {
  const NameIndex taken(instance.vertex_names);
  NameIndex index(all_);
  for (Vertex v = 0; v < vertex_count_; ++v) {
    std::string name(instance.vertex_names[v]);
    if (!fits(name)) {
      // A name that fits stays its vertex's.
      name = "vertex_" + std::to_string(v);
      while (taken.find(name) != none) name += '_';
    }
    index.add(all_, name);
  }
  for (Cluster c = 1; c < instance.cluster_count(); ++c) {
    std::string name(fits(instance.cluster_names[c]) ? instance.cluster_names[c] : "cluster");
    if (!name.starts_with(prefix)) name = std::string(prefix).append("_").append(name);
    add_distinct(all_, index, name);
  }
}

Attributes vertex_attributes(const Instance& instance, Vertex v, std::string_view identifier) {
  Attributes attributes = naming(instance.vertex_names[v], instance.vertex_label(v), identifier);
  if (instance.is_stand_in(v)) {
    attributes.emplace_back(stand_in_attribute,
                            encode_name(instance.cluster_names[instance.stands_for[v]]));
  }
  return attributes;
}

Attributes cluster_attributes(const Instance& instance, Cluster c, std::string_view identifier) {
  return naming(instance.cluster_names[c], instance.cluster_label(c), identifier);
}

bool has_position(const Instance& instance, Vertex v) {
  return !instance.positions.empty() && !std::isnan(instance.positions[v].x);
}

std::vector<Point> polyline(const Instance& instance, Edge e) {
  const Vertex u = instance.tail(2 * e);
  const Vertex v = instance.head(2 * e);
  if (instance.bends.empty() || instance.bends[e].empty() || !has_position(instance, u) ||
      !has_position(instance, v)) {
    return {};
  }
  std::vector<Point> points{instance.positions[u]};
  points.insert(points.end(), instance.bends[e].begin(), instance.bends[e].end());
  points.push_back(instance.positions[v]);
  return points;
}

void visit_nesting(const Instance& instance, const NestingVisitor& visitor) {
  constexpr std::size_t deepest_indent = 12;
  const Lists members = group_by(instance.home, instance.cluster_count());
  std::vector<Cluster> path{root_cluster};
  const auto indent = [&] { return std::string(2 * std::min(path.size(), deepest_indent), ' '); };
  const auto return_to = [&](Cluster c) {
    while (path.back() != c) {
      path.pop_back();
      visitor.close(indent());
    }
  };
  for (Cluster c = 0; c < instance.cluster_count(); ++c) {
    if (c != root_cluster) {
      return_to(instance.parent[c]);
      visitor.open(c, indent());
      path.push_back(c);
    }
    for (const Vertex v : members[c]) visitor.vertex(v, indent());
  }
  return_to(root_cluster);
}

}  // namespace cplanar
