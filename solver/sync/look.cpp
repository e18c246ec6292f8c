#include "solver/sync/look.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

bool Look::embed(Vertex seed, Index expected_edges) {
  planarity_.clear();
  planarity_.reserve(expected_edges + 1, expected_edges);
  if (!planarity_.search(skeleton_, seed)) return false;
  ends_.clear();
  for (Vertex local = 0; local < planarity_.vertex_count(); ++local) {
    const Vertex v = planarity_.node(local).original;
    skeleton_.mark(v) = none;
    if (skeleton_.is_open(v)) ends_.push_back({v, local});
  }
  embedding_.assign(planarity_, 0);
  return true;
}

bool Look::is_cut_vertex(Vertex local) const {
  Index blocks = 0;
  embedding_.for_each_block(local, [&](Dart /*first*/) { ++blocks; });
  return blocks > 1;
}

const Look::Blocks& Look::pool_blocks(Vertex local) {
  blocks_.places.assign(1, skeleton_.pool_size());
  blocks_.weights.clear();
  Index below = 0;
  embedding_.for_each_block(local, [&](Dart first) {
    embedding_.for_each_round(first, [&](Dart d) { skeleton_.pool(embedding_.original(d)); });
    blocks_.places.push_back(skeleton_.pool_size());
    const Planarity::Node& child = planarity_.node(embedding_.head(first));
    blocks_.weights.push_back(first % 2 == 0 ? child.end - child.below + 1 : 0);
    below += blocks_.weights.back();
  });
  blocks_.weights[0] += edge_count() - below;
  return blocks_;
}

void Look::for_each_tree(
    const std::function<void(std::span<const Dart>, std::span<const Index>)>& expand) {
  subjects_.clear();
  bonds_.clear();
  for (Lists* lists : {&darts_, &corners_}) {
    lists->first.resize(1);
    lists->items.clear();
  }
  for (const End end : ends_) {
    if (skeleton_.is_alive(end.vertex) && is_cut_vertex(end.local)) continue;
    embedding_.for_each_block(end.local, [&](Dart first) {
      const Vertex u = skeleton_.tail(embedding_.original(first));
      if (!skeleton_.is_open(u)) return;
      if (subjects_.empty()) trees_.start(embedding_, planarity_.vertex_count());
      subjects_.emplace_back(trees_.subject(first), u);
    });
  }
  std::sort(subjects_.begin(), subjects_.end());
  for (const auto& [subject, u] : subjects_) {
    // Its other end may have been expanded.
    if (!skeleton_.is_open(u)) continue;
    const EmbeddingTree& tree = trees_.of(subject);
    rotation_.clear();
    for (const Dart d : tree.darts) rotation_.push_back(embedding_.original(d));
    const Vertex first_made = skeleton_.vertex_count();
    expand(rotation_, tree.intervals);
    note_bonds(tree, first_made);
  }
}

void Look::note_bonds(const EmbeddingTree& tree, Vertex first_made) {
  for (Index i = 0; i < count_of(tree.bonds); ++i) {
    const Vertex u = embedding_.tail(tree.darts[0]);
    const Vertex w = embedding_.tail(tree.corners[i][0]);
    const Vertex vertex =
        tree.intervals.empty() ? skeleton_.tail(rotation_[0]) : first_made + 2 * tree.bonds[i];
    bonds_.push_back({{std::min(u, w), std::max(u, w)}, vertex, count_of(darts_)});
    darts_.add(tree.intervals.empty() ? rotation_ : skeleton_.darts(vertex));
    corners_.add(tree.corners[i]);
  }
}

void Look::for_each_bond(const std::function<void(std::span<const Dart>, Vertex)>& visit) {
  if (bonds_.empty()) return;
  linked_.assign(planarity_.vertex_count(), 0);
  std::sort(bonds_.begin(), bonds_.end());
  for (std::size_t i = 0; i < bonds_.size(); ++i) {
    const Bond& bond = bonds_[i];
    if (!skeleton_.is_open(bond.vertex)) continue;
    links_.clear();
    const Dart corner = corners_[bond.list][0];
    const Vertex pole = embedding_.tail(corner);
    const std::size_t opposite = i > 0 && bonds_[i - 1].poles == bond.poles ? i - 1 : i + 1;
    if (opposite < bonds_.size() && bonds_[opposite].poles == bond.poles) {
      link_to_bond(bond.list, bonds_[opposite].list);
    } else if (linked_[pole] <= edge_count() ||
               skeleton_.degree(planarity_.node(pole).original) == skeleton_.degree(bond.vertex)) {
      link_to_pole(bond.list);
      linked_[pole] += count_of(links_) / 2;
    } else {
      links_ = {darts_[bond.list][0], embedding_.original(corner)};
    }
    visit(links_, planarity_.node(pole).original);
  }
}

void Look::link_to_pole(Index list) {
  trees_.link_branches(corners_[list], links_);
  for (std::size_t i = 0; i < links_.size(); i += 2) {
    links_[i] = darts_[list][links_[i]];
    links_[i + 1] = embedding_.original(links_[i + 1]);
  }
}

// The two poles see the same faces, in opposite orders.
void Look::link_to_bond(Index list, Index opposite) {
  const std::span<const Dart> corners = corners_[opposite];
  const Face face = trees_.face_of(corners_[list][0]);
  Index at = 0;
  while (trees_.face_of(corners[at]) != face) ++at;
  for (const Dart d : darts_[list]) {
    at = (at == 0 ? count_of(corners) : at) - 1;
    links_.push_back(d);
    links_.push_back(darts_[opposite][at]);
  }
}

}  // namespace cplanar::sync
