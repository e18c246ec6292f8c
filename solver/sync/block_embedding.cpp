#include "solver/sync/block_embedding.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

void BlockEmbedding::insert_after(Dart place, Dart d, Vertex tail) {
  darts_[d] = {darts_[place].next, tail};
  darts_[place].next = d;
}

// A walk from left to right: the left edges of a vertex from the innermost, then the right ones
// from the outermost. A back edge goes in beside the tree edge by which the walk left its target.
void BlockEmbedding::assign(const Planarity& planarity, Vertex root,
                            const std::vector<bool>& switches,
                            const std::function<bool(Vertex)>& turns) {
  planarity_ = &planarity;
  base_ = planarity.node(root).below;
  const std::size_t edges = planarity.node(root).end - base_;
  darts_.resize(2 * edges);
  vertices_.resize(std::max(vertices_.size(),
                            std::min<std::size_t>(edges + 1, planarity.vertex_count() - root)));
  const auto is_left = [&](Edge e) {
    const Index side = planarity.arc(e).side;
    return (side % 2 == 1) != (!switches.empty() && switches[side / 2]);
  };
  const auto push_edges = [&](Vertex v) {
    const Planarity::Node& at = planarity.node(v);
    if (at.end - at.first == 1) return stack_.push_back({at.first, v});
    if (planarity.has_twins(v)) {
      const Index turn = turns && turns(v) ? 1 : 0;
      stack_.push_back({at.first + 1 - turn, v});
      return stack_.push_back({at.first + turn, v});
    }
    for (Edge e = at.end - 1; e >= at.first; --e) {
      if (!is_left(e)) stack_.push_back({e, v});
    }
    for (Edge e = at.first; e < at.end; ++e) {
      if (is_left(e)) stack_.push_back({e, v});
    }
  };
  for (push_edges(root); !stack_.empty();) {
    const auto [e, v] = stack_.back();
    stack_.pop_back();
    const Dart out = 2 * (e - base_);
    VertexState& from = vertices_[v - root];
    if (planarity.opens_block(e, v)) {
      darts_[out] = {out, v};
      from.left = out;
    } else {
      while (darts_[from.last].next != from.start) from.last = darts_[from.last].next;
      insert_after(from.last, out, v);
      from.left = std::exchange(from.last, out);
    }
    from.right = out;
    const Vertex w = planarity.arc(e).target;
    VertexState& to = vertices_[w - root];
    if (w < v) {
      insert_after(is_left(e) ? to.left : to.right, twin(out), w);
      continue;
    }
    to.start = to.last = twin(out);
    darts_[twin(out)] = {twin(out), w};
    push_edges(w);
  }
}

}  // namespace cplanar::sync
