#include "formats/native/membership.hpp"

#include "formats/text/text.hpp"

namespace cplanar {

Cluster find_parent_cycle(const Instance& instance) {
  std::vector<Cluster> reached_from(instance.cluster_count(), none);
  for (Cluster start = 1; start < instance.cluster_count(); ++start) {
    Cluster c = start;
    for (; c != root_cluster && reached_from[c] == none; c = instance.parent[c]) {
      reached_from[c] = start;
    }
    if (c != root_cluster && reached_from[c] == start) return c;
  }
  return none;
}

std::string describe_parent_cycle(const Instance& instance, Cluster start) {
  constexpr int most_shown = 8;
  std::string text = "a cycle of parents: " + describe_cluster(instance, start);
  Cluster above = start;
  for (int shown = 0; shown < most_shown; ++shown) {
    above = instance.parent[above];
    text += " is in " + describe_cluster(instance, above);
    if (above == start) return text;
  }
  return text + ", and so on";
}

std::string describe_overlap(const Instance& instance, Vertex v, Cluster other) {
  return "overlapping clusters: the vertex " + describe_vertex(instance, v) + " is in " +
         describe_cluster(instance, instance.home[v]) + " and in " +
         describe_cluster(instance, other) + ", and neither is inside the other";
}

Index add_distinct(Names& names, NameIndex& index, std::string_view wanted) {
  std::string name(wanted);
  while (index.find(name) != none) name.append("_").append(std::to_string(names.size()));
  return index.add(names, name);
}

}  // namespace cplanar
