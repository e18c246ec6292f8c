// Three trees lead from each node to the three frame nodes, and cut the faces into three regions.
// The sizes of the regions are the node's barycentric coordinates.
#include "draw/regions/layout/schnyder.hpp"

#include <array>

namespace cplanar::drawing {
namespace {

struct Tree {
  std::vector<NodeId> parent;
  std::vector<NodeId> order;  // of the inner nodes, parents first

  std::vector<double> subtree_sizes() const {
    std::vector<double> sizes(parent.size());
    for (auto v = order.rbegin(); v != order.rend(); ++v) sizes[parent[*v]] += ++sizes[*v];
    return sizes;
  }
  // Over the inner nodes on the path from each to the root.
  std::vector<double> path_sums(const std::vector<double>& values) const {
    std::vector<double> sums(parent.size());
    for (const NodeId v : order) sums[v] = sums[parent[v]] + values[v];
    return sums;
  }
};

// Peels nodes off the boundary, a path from the first frame node to the second, from the third on.
// A node can go once no chord of the boundary ends at it.
class Shelling {
 public:
  explicit Shelling(const Mesh& mesh)
      : mesh_(mesh), exposed_(mesh.node_count()), chords_(mesh.node_count()) {
    const NodeId first = mesh.node_count() - 3;
    for (Tree& tree : trees_) tree.parent.assign(mesh.node_count(), none);
    exposed_[first] = exposed_[first + 1] = true;
    left()[first + 2] = first;
    right()[first + 2] = first + 1;
    peel(first + 2);
    while (!ready_.empty()) {
      const NodeId v = ready_.back();
      ready_.pop_back();
      if (!exposed_[v] || chords_[v] > 0 || mesh.on_frame(v)) continue;
      trees_[2].order.push_back(v);
      peel(v);
    }
    trees_[0].order.assign(trees_[2].order.rbegin(), trees_[2].order.rend());
    trees_[1].order = trees_[0].order;
  }

  const std::array<Tree, 3>& trees() const { return trees_; }

 private:
  // A node's neighbours on the boundary; those that it has last are its parents.
  std::vector<NodeId>& left() { return trees_[0].parent; }
  std::vector<NodeId>& right() { return trees_[1].parent; }

  void peel(NodeId v) {
    exposed_[v] = false;
    Dart d = mesh_.nodes[v].dart;
    while (mesh_.head(d) != left()[v]) d = mesh_.clockwise(d);
    std::vector<NodeId> uncovered;
    for (NodeId u = left()[v]; u != right()[v]; u = mesh_.head(d)) {
      d = mesh_.counterclockwise(d);
      right()[u] = mesh_.head(d);
      left()[mesh_.head(d)] = u;
      if (u != left()[v]) uncovered.push_back(u);
    }
    if (uncovered.empty()) {
      for (const NodeId end : {left()[v], right()[v]}) {
        if (--chords_[end] == 0) ready_.push_back(end);
      }
    }
    for (const NodeId u : uncovered) expose(u, v);
  }

  void expose(NodeId u, NodeId cover) {
    trees_[2].parent[u] = cover;
    exposed_[u] = true;
    ready_.push_back(u);
    mesh_.for_darts_at(u, [&](Dart d) {
      const NodeId w = mesh_.head(d);
      if (!exposed_[w] || w == left()[u] || w == right()[u]) return;
      ++chords_[u];
      ++chords_[w];
    });
  }

  const Mesh& mesh_;
  std::array<Tree, 3> trees_;
  std::vector<bool> exposed_;
  std::vector<Index> chords_;
  std::vector<NodeId> ready_;
};

}  // namespace

void place_by_schnyder(Mesh& mesh, double frame_ratio) {
  const Shelling shelling(mesh);
  const auto& trees = shelling.trees();
  const Index inner = mesh.node_count() - 3;
  const std::vector<double> ones(mesh.node_count(), 1);
  for (NodeId v = 0; v < inner; ++v) mesh.nodes[v].at = {};
  for (Index i = 0; i < 3; ++i) {
    const std::vector<double> sizes = trees[i].subtree_sizes();
    std::vector<double> faces(inner);
    for (const Index side : {(i + 1) % 3, (i + 2) % 3}) {
      const std::vector<double> hanging = trees[side].path_sums(sizes);
      const std::vector<double> length = trees[side].path_sums(ones);
      // By Euler's formula, a region has two faces for each inner node and one for each on its rim.
      for (NodeId v = 0; v < inner; ++v) faces[v] += 2 * hanging[v] - sizes[v] - length[v];
    }
    // Shrinking amounts to counting the three faces along the frame many times, which is as valid.
    const Point corner = (1 / (frame_ratio * (2 * inner + 1))) * mesh.at(inner + i);
    for (NodeId v = 0; v < inner; ++v) mesh.nodes[v].at = mesh.at(v) + faces[v] * corner;
  }
}

}  // namespace cplanar::drawing
