#include "formats/native/clusters_reader.hpp"

#include "formats/native/membership.hpp"
#include "formats/native/texts_ahead.hpp"

namespace cplanar {
namespace {

// Returns the `vertices` of each cluster, which still has its number in the file.
std::vector<std::optional<Value>> read_cluster_tree(Value clusters, Instance& instance) {
  const auto entries = clusters.entries("`clusters`");
  NameIndex index(instance.cluster_names, 1, entries.size() + 1);
  std::vector<Value> keys;
  for (const auto [key, value] : entries) {
    if (index.add(instance.cluster_names, key.text("a cluster")) != instance.cluster_count()) {
      key.fail("the key " + quote(key.text("a cluster")) +
               " is repeated: a cluster is listed once");
    }
    instance.parent.push_back(root_cluster);
    keys.push_back(key);
  }
  std::vector<std::optional<Value>> members(1);
  for (const auto [key, value] : entries) {
    if (!value.is_map()) {
      members.emplace_back(value);
      continue;
    }
    const Fields fields(value, "a cluster", {"parent", "vertices"});
    const Cluster c = count_of(members);
    members.push_back(fields.find("vertices"));
    const std::optional<Value> parent = fields.find("parent");
    if (!parent || parent->is_absent()) continue;
    const Cluster above = index.find(parent->text("`parent`"));
    if (above == none && !parent->is_null()) {
      parent->fail("unknown cluster " + quote(parent->text("`parent`")) + " as the parent of " +
                   quote(instance.cluster_names[c]));
    }
    if (above != none) instance.parent[c] = above;
  }
  if (const Cluster c = find_parent_cycle(instance); c != none) {
    keys[c - 1].fail(describe_parent_cycle(instance, c));
  }
  return members;
}

std::string describe_unknown_member(const Instance& instance, std::string_view name, Cluster c) {
  const std::string fault =
      "unknown vertex " + quote(name) + " in the cluster " + quote(instance.cluster_names[c]);
  if (NameIndex(instance.cluster_names, 1).find(name) != none) {
    return fault + "; to nest the cluster " + quote(name) + ", give it a `parent`";
  }
  return instance.rotation ? fault : fault + "; a vertex with no edge must be listed in `vertices`";
}

template <class Find>
void read_members(Value clusters, Instance& instance, Find find) {
  const std::vector<std::optional<Value>> members = read_cluster_tree(clusters, instance);
  const std::vector<Cluster> renumbered = sort_clusters(instance);
  const ClusterTree tree(instance.parent);
  for (Index i = 1; i < count_of(members); ++i) {
    const std::optional<Value>& list = members[i];
    if (!list) continue;
    const Cluster c = renumbered[i];
    for (const Value item : list->items("a cluster's vertices")) {
      const Vertex v = find(item);
      if (v == none) item.fail(describe_unknown_member(instance, item.text("a vertex"), c));
      if (add_membership(tree, instance.home[v], c)) continue;
      item.fail(describe_overlap(instance, v, c) + "; clusters nest by `parent`");
    }
  }
}

// The mapping under the key `clusters`, or else the whole file.
Value clusters_in(Value root) {
  for (const auto [key, value] : root.entries("a clusters file")) {
    if (key.text("a key") == "clusters" && !value.is_list()) return value;
  }
  return root;
}

}  // namespace

void read_clusters(Value clusters, const NameIndex& vertices, Instance& instance) {
  TextsAhead ahead(clusters, vertices);
  read_members(clusters, instance, [&](Value item) {
    ahead.reach(item);
    return vertices.find(item.text("a vertex"));
  });
}

void read_clusters_file(Value root, VertexFinder& vertices, Instance& instance) {
  read_members(clusters_in(root), instance, [&](Value item) {
    return vertices.find(item.text("a vertex"), [&] { return item.place(); });
  });
}

}  // namespace cplanar
