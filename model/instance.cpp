#include "model/instance.hpp"

#include <algorithm>

#include "model/admission.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw InputError(std::string("invalid instance: ") + promise);
}

bool all_between(const std::vector<Index>& values, Index low, Index end) {
  for (const Index value : values) {
    if (value < low || value >= end) return false;
  }
  return true;
}

bool in_preorder(const std::vector<Cluster>& parent) {
  if (parent.empty() || parent[root_cluster] != none) return false;
  std::vector<Cluster> path{root_cluster};
  for (Cluster c = 1; c < count_of(parent); ++c) {
    while (!path.empty() && path.back() != parent[c]) path.pop_back();
    if (path.empty()) return false;
    path.push_back(c);
  }
  return true;
}

bool lists_every_dart(const Rotation& rotation, const ClusteredGraph& graph) {
  if (rotation.first.size() != graph.home.size() + 1 || rotation.first.front() != 0 ||
      rotation.first.back() != graph.dart_count() || rotation.items.size() != graph.tails.size() ||
      !std::ranges::is_sorted(rotation.first)) {
    return false;
  }
  std::vector<bool> seen(graph.dart_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Dart d : rotation[v]) {
      if (d < 0 || d >= graph.dart_count() || graph.tail(d) != v || seen[d]) return false;
      seen[d] = true;
    }
  }
  return true;
}

// The array may be too short.
template <class Item>
void permute(std::vector<Item>& items, const std::vector<Index>& order) {
  if (items.empty()) return;
  items.resize(order.size());
  std::vector<Item> sorted;
  sorted.reserve(order.size());
  for (const Index i : order) sorted.push_back(std::move(items[i]));
  items = std::move(sorted);
}

}  // namespace

Vertex Instance::add_vertex(std::string_view name, Cluster cluster) {
  home.push_back(cluster);
  return vertex_names.add(name);
}

Edge Instance::add_edge(Vertex u, Vertex v) {
  tails.push_back(u);
  tails.push_back(v);
  return edge_count() - 1;
}

Cluster Instance::add_cluster(std::string_view name, Cluster parent_cluster) {
  parent.push_back(parent_cluster);
  return cluster_names.add(name);
}

std::string_view Instance::vertex_label(Vertex v) const {
  return vertex_labels.empty() || vertex_labels[v].empty() ? vertex_names[v] : vertex_labels[v];
}

std::string_view Instance::cluster_label(Cluster c) const {
  return cluster_labels.empty() || cluster_labels[c].empty() ? cluster_names[c] : cluster_labels[c];
}

bool Instance::is_within_port(Edge e) const {
  const Vertex u = tail(2 * e);
  const Vertex v = head(2 * e);
  if (!is_stand_in(u) || stands_for[u] != stands_for[v]) return false;
  return home[u] == stands_for[u] && home[v] == parent[home[u]];
}

std::vector<Cluster> sort_clusters(Instance& instance) {
  const Index count = instance.cluster_count();
  require(count > 0 && instance.parent[root_cluster] == none &&
              all_between(instance.parent, none, count) && all_between(instance.home, 0, count) &&
              all_between(instance.stands_for, none, count),
          "a cluster number is out of range");
  const Lists children = group_by(instance.parent, count);
  std::vector<Cluster> order;
  std::vector<Cluster> renumbered(count, none);
  for (std::vector<Cluster> stack{root_cluster}; !stack.empty();) {
    const Cluster c = stack.back();
    stack.pop_back();
    renumbered[c] = count_of(order);
    order.push_back(c);
    stack.insert(stack.end(), children[c].rbegin(), children[c].rend());
  }
  require(count_of(order) == count, "the clusters do not form a tree");

  std::vector<Cluster> parent(count, none);
  for (Cluster c = 1; c < count; ++c) parent[c] = renumbered[instance.parent[order[c]]];
  instance.parent = std::move(parent);
  for (Cluster& c : instance.home) c = renumbered[c];
  for (Cluster& c : instance.stands_for) c = c == none ? none : renumbered[c];
  instance.cluster_names = instance.cluster_names.permuted(order);
  instance.cluster_labels = instance.cluster_labels.permuted(order);
  permute(instance.boxes.of_clusters, order);
  permute(instance.looks.of_clusters, order);
  return renumbered;
}

void validate(const Instance& instance) {
  const std::size_t n = instance.home.size();
  const std::size_t k = instance.parent.size();
  const auto optional = [](const auto& array, std::size_t size) {
    return array.empty() || array.size() == size;
  };
  require(instance.tails.size() % 2 == 0, "an edge lacks an end");
  require(instance.vertex_names.size() == n && instance.cluster_names.size() == k,
          "every vertex and cluster needs one name");
  require(optional(instance.vertex_labels, n) && optional(instance.cluster_labels, k) &&
              optional(instance.positions, n) && optional(instance.stands_for, n) &&
              optional(instance.bends, instance.tails.size() / 2),
          "an optional array has the wrong length");
  require(in_preorder(instance.parent), "the clusters are not in preorder; call sort_clusters()");
  require(all_between(instance.tails, 0, instance.vertex_count()), "an edge ends at no vertex");
  require(all_between(instance.home, 0, instance.cluster_count()) &&
              all_between(instance.stands_for, none, instance.cluster_count()),
          "a cluster number is out of range");
  require(!NameIndex(instance.vertex_names, 0).has_repeats(), "two vertices have one name");
  require(!NameIndex(instance.cluster_names, 1).has_repeats(), "two clusters have one name");
  require(!instance.rotation || lists_every_dart(*instance.rotation, instance),
          "the rotation must list each dart once, at its tail");
  require(instance.outer_dart == none || (instance.rotation && instance.outer_dart >= 0 &&
                                          instance.outer_dart < instance.dart_count()),
          "the outer face needs a rotation and one of its darts");
  admit(instance, "instance");
}

bool is_connected(const ClusteredGraph& graph) {
  if (graph.vertex_count() == 0) return true;
  const Lists darts = darts_by_vertex(graph);
  std::vector<bool> reached(graph.vertex_count());
  reached[0] = true;
  std::vector<Vertex> queue{0};
  for (Index next = 0; next < count_of(queue); ++next) {
    for (const Dart d : darts[queue[next]]) {
      if (!reached[graph.head(d)]) queue.push_back(graph.head(d));
      reached[graph.head(d)] = true;
    }
  }
  return count_of(queue) == graph.vertex_count();
}

}  // namespace cplanar
