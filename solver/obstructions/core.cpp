#include "solver/obstructions/core.hpp"

#include <algorithm>

namespace cplanar {

Core::Core(const ClusteredGraph& whole, Scope scope)
    : whole_(whole),
      embedded_(scope == Scope::given_embedding),
      local_(whole.vertex_count(), none),
      tally_(whole.cluster_count()),
      images_(whole.cluster_count(), root_cluster) {
  if (!embedded_) return;
  places_.resize(whole.dart_count());
  for (Index i = 0; i < whole.dart_count(); ++i) places_[whole.rotation.value().items[i]] = i;
}

void Core::assign(std::span<const Edge> edges) {
  copy(edges);
  dissolve_clusters();
  prune();
  contract_paths(edges);
  if (embedded_) copy_rotation();
}

void Core::copy(std::span<const Edge> edges) {
  nodes_.clear();
  tails_.assign(2 * edges.size(), none);
  for (Dart d = 0; d < count_of(tails_); ++d) {
    const Dart original = 2 * edges[edge_of(d)] + d % 2;
    const Vertex v = whole_.tail(original);
    const bool is_loop = v == whole_.head(original);
    if (is_loop && !embedded_) continue;
    if (local_[v] == none) {
      local_[v] = count_of(nodes_);
      nodes_.push_back({v});
    }
    tails_[d] = local_[v];
    Node& node = nodes_[local_[v]];
    ++node.degree;
    node.darts ^= d;
    node.has_loop = node.has_loop || is_loop;
  }
  for (const Node& node : nodes_) local_[node.original] = none;
}

// A cluster binds nothing if it has just one vertex and no loop, or all its parent's vertices.
void Core::dissolve_clusters() {
  occupied_.clear();
  for (const Node& node : nodes_) {
    // An occupied cluster starts at 1.
    for (Cluster c = whole_.home[node.original]; c != none && tally_[c] == 0;
         c = whole_.parent[c]) {
      tally_[c] = 1;
      occupied_.push_back(c);
    }
    tally_[whole_.home[node.original]] += node.has_loop ? 2 : 1;
  }
  std::ranges::sort(occupied_);
  for (Index i = count_of(occupied_) - 1; i > 0; --i) {
    tally_[whole_.parent[occupied_[i]]] += tally_[occupied_[i]] - 1;
  }
  clusters_.assign(1, root_cluster);
  core_.parent.assign(1, none);
  for (Index i = 1; i < count_of(occupied_); ++i) {
    const Cluster c = occupied_[i];
    images_[c] = images_[whole_.parent[c]];
    if (tally_[c] == 2 || tally_[c] == tally_[whole_.parent[c]]) continue;
    if (wanted_ && !std::ranges::binary_search(*wanted_, c)) continue;
    core_.parent.push_back(images_[c]);
    images_[c] = count_of(clusters_);
    clusters_.push_back(c);
  }
  for (const Cluster c : occupied_) tally_[c] = 0;
  for (Node& node : nodes_) node.home = images_[whole_.home[node.original]];
  for (Dart d = 0; d < count_of(tails_); ++d) {
    if (tails_[d] != none && nodes_[tails_[d]].home != nodes_[tails_[twin(d)]].home) {
      nodes_[tails_[d]].crosses = true;
    }
  }
}

void Core::prune() {
  for (Node& start : nodes_) {
    for (Node* leaf = &start; leaf->degree == 1 && !leaf->crosses;) {
      const Dart d = leaf->darts;
      leaf->degree = 0;
      leaf = &nodes_[tails_[twin(d)]];
      --leaf->degree;
      leaf->darts ^= twin(d);
      tails_[d] = tails_[twin(d)] = none;
    }
  }
}

// A cycle with no vertex that stays is left out, as no path starts on it.
void Core::contract_paths(std::span<const Edge> edges) {
  core_.home.clear();
  core_.tails.clear();
  origins_.clear();
  originals_.clear();
  for (Node& node : nodes_) {
    if (node.degree < 3 && !node.crosses) continue;
    node.in_core = core_.vertex_count();
    core_.home.push_back(node.home);
    originals_.push_back(node.original);
  }
  paths_.assign(edges.size(), none);
  const auto after = [&](Dart d) { return nodes_[tails_[twin(d)]].darts ^ twin(d); };
  for (Dart first = 0; first < count_of(tails_); ++first) {
    if (tails_[first] == none || nodes_[tails_[first]].in_core == none) continue;
    if (paths_[edge_of(first)] != none) continue;
    Dart last = first;
    for (; nodes_[tails_[twin(last)]].in_core == none; last = after(last)) {
      paths_[edge_of(last)] = core_.dart_count() + last % 2;
    }
    paths_[edge_of(last)] = core_.dart_count() + last % 2;
    for (const Dart d : {first, twin(last)}) {
      core_.tails.push_back(nodes_[tails_[d]].in_core);
      origins_.push_back(2 * edges[edge_of(d)] + d % 2);
    }
  }
}

void Core::copy_rotation() {
  Rotation& rotation = core_.rotation.emplace(darts_by_vertex(core_));
  for (Vertex v = 0; v < core_.vertex_count(); ++v) {
    std::ranges::sort(rotation.items.begin() + rotation.first[v],
                      rotation.items.begin() + rotation.first[v + 1], {},
                      [&](Dart d) { return places_[origins_[d]]; });
  }
}

}  // namespace cplanar
