#include "model/sub_instance.hpp"

#include <algorithm>
#include <numeric>

namespace cplanar {
namespace {

void make_set(std::vector<Index>& items) {
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

Index place_in(const std::vector<Index>& set, Index item) {
  const auto place = std::ranges::lower_bound(set, item);
  return place != set.end() && *place == item ? place - set.begin() : none;
}

// The array may be too short.
template <class Item>
std::vector<Item> picked(const std::vector<Item>& items, const std::vector<Index>& kept) {
  std::vector<Item> result;
  for (const Index i : kept) {
    if (i < count_of(items)) result.push_back(items[i]);
  }
  return result;
}

Names picked(const Names& names, const std::vector<Index>& kept) {
  Names result;
  for (const Index i : kept) {
    if (i < count_of(names)) result.add(names[i]);
  }
  return result;
}

void copy_annotations(const Instance& whole, SubInstance& part) {
  Instance& out = part.instance;
  out.vertex_labels = picked(whole.vertex_labels, part.vertices);
  out.cluster_labels = picked(whole.cluster_labels, part.clusters);
  out.positions = picked(whole.positions, part.vertices);
  out.bends = picked(whole.bends, part.edges);
  out.stands_for = picked(whole.stands_for, part.vertices);
  for (Cluster& c : out.stands_for) c = place_in(part.clusters, c);
  const Looks& looks = whole.looks;
  out.looks = {picked(looks.of_vertices, part.vertices), picked(looks.of_clusters, part.clusters),
               picked(looks.of_edges, part.edges), picked(looks.edge_labels, part.edges),
               looks.direction};
}

Boxes boxes_of_rest(const Boxes& boxes, const SubInstance& rest) {
  std::vector<Dart> darts;
  for (const Edge e : rest.edges) darts.insert(darts.end(), {2 * e, 2 * e + 1});
  return {picked(boxes.of_vertices, rest.vertices), boxes.of_clusters, picked(boxes.ports, darts)};
}

}  // namespace

Restrictor::Restrictor(const Instance& whole, Scope scope)
    : whole_(whole),
      rotation_(scope == Scope::given_embedding && whole.rotation ? &*whole.rotation : nullptr),
      subtrees_(whole.cluster_count()) {
  std::iota(subtrees_.begin(), subtrees_.end(), 1);
  for (Cluster c = whole.cluster_count() - 1; c > root_cluster; --c) {
    subtrees_[whole.parent[c]] = std::max(subtrees_[whole.parent[c]], subtrees_[c]);
  }
  if (rotation_ == nullptr) return;
  places_.resize(whole.dart_count());
  for (Index i = 0; i < whole.dart_count(); ++i) places_[rotation_->items[i]] = i;
  // On another surface a deletion can split a face, which leaves no one outer face.
  has_outer_face_ = whole.outer_dart != none && is_connected(whole) &&
                    whole.vertex_count() - whole.edge_count() + face_count() == 2;
}

SubInstance Restrictor::rest(Deletion deletion, std::span<const Index> deleted) const {
  std::vector<bool> vertex_goes(whole_.vertex_count());
  std::vector<bool> edge_goes(whole_.edge_count());
  for (const Index i : deleted) (deletion == Deletion::edges ? edge_goes : vertex_goes)[i] = true;
  SubInstance part;
  for (Vertex v = 0; v < whole_.vertex_count(); ++v) {
    if (!vertex_goes[v]) part.vertices.push_back(v);
  }
  for (Edge e = 0; e < whole_.edge_count(); ++e) {
    if (edge_goes[e] || vertex_goes[whole_.tail(2 * e)] || vertex_goes[whole_.head(2 * e)])
      continue;
    part.edges.push_back(e);
  }
  part.clusters.resize(whole_.cluster_count());
  std::iota(part.clusters.begin(), part.clusters.end(), root_cluster);
  fill(part);
  part.instance.boxes = boxes_of_rest(whole_.boxes, part);
  add_outer_face(part);
  return part;
}

SubInstance Restrictor::obstruction(std::vector<Edge> edges, std::vector<Cluster> clusters) const {
  SubInstance part{{}, {}, std::move(edges), std::move(clusters)};
  for (const Edge e : part.edges) {
    part.vertices.insert(part.vertices.end(), {whole_.tail(2 * e), whole_.head(2 * e)});
  }
  part.clusters.push_back(root_cluster);
  for (auto* items : {&part.vertices, &part.edges, &part.clusters}) make_set(*items);
  fill(part);
  if (count_of(part.vertices) == whole_.vertex_count()) add_outer_face(part);
  return part;
}

void Restrictor::fill(SubInstance& part) const {
  Instance& out = part.instance;
  // Sweeps through the clusters in preorder. `open` is the lowest kept one above the place reached.
  Cluster open = root_cluster;
  const auto close_before = [&](Cluster c) {
    while (subtrees_[part.clusters[open]] <= c) open = out.parent[open];
  };
  const auto reach = [&](Cluster c) {
    while (out.cluster_count() < count_of(part.clusters) &&
           part.clusters[out.cluster_count()] <= c) {
      const Cluster next = part.clusters[out.cluster_count()];
      close_before(next);
      open = out.add_cluster(whole_.cluster_names[next], open);
    }
    close_before(c);
    return open;
  };
  std::vector<std::pair<Cluster, Vertex>> by_home;
  by_home.reserve(part.vertices.size());
  for (const Vertex v : part.vertices) {
    by_home.emplace_back(whole_.home[v], out.add_vertex(whole_.vertex_names[v]));
  }
  std::ranges::sort(by_home);
  for (const auto& [home, v] : by_home) out.home[v] = reach(home);
  reach(whole_.cluster_count() - 1);

  for (const Edge e : part.edges) {
    out.add_edge(place_in(part.vertices, whole_.tail(2 * e)),
                 place_in(part.vertices, whole_.head(2 * e)));
  }
  copy_annotations(whole_, part);
  if (rotation_ != nullptr) copy_rotation(part);
}

void Restrictor::copy_rotation(SubInstance& part) const {
  Rotation& kept = part.instance.rotation.emplace(darts_by_vertex(part.instance));
  const auto place = [&](Dart d) { return places_[2 * part.edges[edge_of(d)] + d % 2]; };
  for (Vertex v = 0; v < count_of(kept); ++v) {
    std::ranges::sort(kept.items.begin() + kept.first[v], kept.items.begin() + kept.first[v + 1],
                      {}, place);
  }
}

// Deleting an edge merges the faces on its two sides.
void Restrictor::add_outer_face(SubInstance& part) const {
  if (!has_outer_face_) return;
  std::vector<bool> seen(whole_.dart_count());
  for (std::vector<Dart> stack{whole_.outer_dart}; !stack.empty();) {
    const Dart d = stack.back();
    stack.pop_back();
    if (seen[d]) continue;
    seen[d] = true;
    if (const Edge kept = place_in(part.edges, edge_of(d)); kept != none) {
      part.instance.outer_dart = 2 * kept + d % 2;
      return;
    }
    stack.insert(stack.end(), {twin(d), next_in_face(d)});
  }
}

Dart Restrictor::next_in_face(Dart d) const {
  const Vertex v = whole_.head(d);
  const Index after = places_[twin(d)] + 1;
  return rotation_->items[after == rotation_->first[v + 1] ? rotation_->first[v] : after];
}

Index Restrictor::face_count() const {
  std::vector<bool> seen(whole_.dart_count());
  Index count = 0;
  for (Dart start = 0; start < whole_.dart_count(); ++start) {
    count += seen[start] ? 0 : 1;
    for (Dart d = start; !seen[d]; d = next_in_face(d)) seen[d] = true;
  }
  return count;
}

}  // namespace cplanar
