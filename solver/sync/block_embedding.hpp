// The embedding that a planarity test has found, of each block by itself. Every face is then a
// simple cycle, and a vertex may have its blocks one after the other.
#pragma once

#include <functional>

#include "solver/sync/planarity.hpp"

namespace cplanar::sync {

// Its vertices are those of the test. Its edges count from the component's first, and their even
// darts run as the search did.
class BlockEmbedding {
 public:
  // Of the component with this root. With no switches, all are off. `turns` tells whether a vertex
  // with twins has the second of them first.
  void assign(const Planarity& planarity, Vertex root, const std::vector<bool>& switches = {},
              const std::function<bool(Vertex)>& turns = {});

  Index dart_count() const { return count_of(darts_); }
  Vertex tail(Dart d) const { return darts_[d].tail; }
  Vertex head(Dart d) const { return darts_[twin(d)].tail; }
  Dart clockwise_after(Dart d) const { return darts_[d].next; }
  Dart next_in_face(Dart d) const { return darts_[twin(d)].next; }
  Dart original(Dart d) const { return planarity_->arc(base_ + edge_of(d)).original ^ (d & 1); }

  // Calls visit(d) on a dart of each block at the vertex. The parent's is the first, and odd.
  template <class Visit>
  void for_each_block(Vertex v, Visit visit) const {
    const Planarity::Node& at = planarity_->node(v);
    if (at.parent != none) visit(2 * (at.parent - base_) + 1);
    Edge e = at.end;
    while (e > at.first && planarity_->opens_block(e - 1, v)) --e;
    for (; e < at.end; ++e) visit(2 * (e - base_));
  }
  // Calls visit() on the darts of one block at one vertex, clockwise.
  template <class Visit>
  void for_each_round(Dart first, Visit visit) const {
    Dart d = first;
    do {
      visit(d);
      d = darts_[d].next;
    } while (d != first);
  }

 private:
  struct DartState {
    Dart next;
    Vertex tail;
  };
  struct VertexState {
    Dart start;  // to the parent
    Dart last;   // the latest outgoing one in that block
    Dart left;   // back edges go in after one of these two
    Dart right;
  };

  void insert_after(Dart place, Dart d, Vertex tail);

  const Planarity* planarity_ = nullptr;
  Edge base_ = 0;
  std::vector<DartState> darts_;
  std::vector<VertexState> vertices_;
  std::vector<std::array<Index, 2>> stack_;  // edges to walk, with their sources
};

}  // namespace cplanar::sync
