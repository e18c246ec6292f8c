#include "solver/dp/merge_order.hpp"

#include <algorithm>

#include "solver/carving/heuristic.hpp"

namespace cplanar::dp {
namespace {

// `leaves_in` lists what stands for each leaf of the carving, which may be nothing.
template <class LeavesIn>
std::vector<Index> postorder(const Carving& carving, LeavesIn leaves_in) {
  std::vector<Index> order;
  std::vector<bool> filled;  // for each finished subtree, whether it has a leaf
  const Index root = carving.leaf_count + count_of(carving.joins) - 1;
  for (std::vector<Index> stack{root}; !stack.empty();) {
    const Index bag = stack.back();
    stack.pop_back();
    if (bag == none) {
      const bool right = filled.back();
      filled.pop_back();
      if (right && filled.back()) order.push_back(none);
      filled.back() = filled.back() || right;
    } else if (bag >= carving.leaf_count) {
      const auto [left, right] = carving.joins[bag - carving.leaf_count];
      for (const Index next : {none, right, left}) stack.push_back(next);
    } else {
      filled.push_back(false);
      for (const Index leaf : leaves_in(bag)) {
        order.push_back(leaf);
        if (filled.back()) order.push_back(none);
        filled.back() = true;
      }
    }
  }
  return order;
}

Lists distinct_nets(const Leaves& leaves) {
  Lists lists;
  lists.first.reserve(leaves.nets_by_leaf.first.size());
  lists.items.reserve(leaves.nets_by_leaf.items.size());
  std::vector<Index> last_leaf(leaves.nets.size(), none);
  for (Index leaf = 0; leaf < count_of(leaves.nets_by_leaf); ++leaf) {
    for (const Index net : leaves.nets_by_leaf[leaf]) {
      if (std::exchange(last_leaf[net], leaf) != leaf) lists.items.push_back(net);
    }
    lists.close();
  }
  return lists;
}

}  // namespace

bool promises_wide_tables(const Reductions& reductions, const Leaves& leaves) {
  constexpr Index sample = 1024;
  constexpr Index wide = 24;
  const auto is_too_long = [&](Index piece) {
    return count_of(reductions.word(piece)) > most_nets;
  };
  if (std::ranges::any_of(reductions.left, is_too_long)) return true;
  return count_of(reductions.left) > 4 * sample &&
         width_of_sample(distinct_nets(leaves), count_of(leaves.nets), sample) > wide;
}

std::vector<Index> merge_order(const Reductions& reductions, const Leaves& leaves,
                               const Carving* dual_carving) {
  if (reductions.left.empty()) return {};
  if (dual_carving == nullptr) {
    constexpr Index narrow = 12;  // tables this wide cost less than a better carving
    return postorder(heuristic_carving(distinct_nets(leaves), count_of(leaves.nets), narrow),
                     [](Index leaf) { return std::array{leaf}; });
  }
  std::vector<Face> faces;
  faces.reserve(reductions.left.size());
  for (const Index piece : reductions.left) faces.push_back(reductions.pieces[piece].face);
  const Lists by_face = group_by(faces, dual_carving->leaf_count);
  return postorder(*dual_carving, [&](Face f) { return by_face[f]; });
}

}  // namespace cplanar::dp
