// The left-right planarity test of de Fraysseix and Rosenstiehl, for multigraphs. Unlike a
// library's test it tells which parts of the embedding flip together. It needs one search: the
// constraints on a vertex's branches are merged when the search leaves it.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "model/index.hpp"

namespace cplanar::sync {

// It keeps the components that it has searched as palm trees, with numbers of its own: vertices in
// preorder, and edges by the postorder of their sources. Loops are left out.
class Planarity {
 public:
  struct Node {
    Vertex original;  // none for a root in the middle of an edge
    Edge parent;      // none for a root
    Edge below;       // the edges of its subtree run from here to `end`,
    Edge first;       // and its own from here, outermost first
    Edge end;
  };
  // A tree edge if it leads to a later vertex.
  struct Arc {
    Dart original;
    Vertex target;
    Index nesting;  // twice the lowest vertex that it returns to, plus 1 if there is another
    Index side;     // twice its switch, plus 1 if it goes left while that is off
  };
  struct Link {
    Vertex source;
    Vertex target;
    Dart original;
  };

  // Keeps the buffers.
  void clear();
  void reserve(std::size_t vertices, std::size_t edges) {
    nodes_.reserve(vertices);
    arcs_.reserve(edges);
  }

  // Adds the root's component, and tells whether it is planar. The graph has darts(v), head(d) and
  // mark(v), which is none until the search leaves the vertex's new number there.
  template <class Graph>
  bool search(Graph& graph, Vertex root);
  // The same from the middle of an edge that is no loop, so that every vertex has a parent.
  template <class Graph>
  bool search_from_edge(Graph& graph, Dart middle);
  // Drops the last component. Its switches stay in use.
  void forget(Vertex root) {
    arcs_.resize(nodes_[root].below);
    nodes_.resize(root);
  }
  // After a failure: edges that are not planar together.
  std::vector<Link> failed_part() const;

  Index vertex_count() const { return count_of(nodes_); }
  const Node& node(Vertex v) const { return nodes_[v]; }
  const Arc& arc(Edge e) const { return arcs_[e]; }
  bool opens_block(Edge e, Vertex source) const { return arcs_[e].nesting >= 2 * source; }
  // Whether it has just two outgoing edges, which can trade places whatever the switches say.
  bool has_twins(Vertex v) const;

  // Switch 0 is used by none.
  Index switch_count() const { return switch_count_; }
  Index add_switch() { return switch_count_++; }
  // Calls visit(v, d, switch) on each vertex of the last component that has three darts, and on
  // others. Dart d of the graph follows that to the parent while the switch is off. The switch is
  // none if v can turn by itself. The embeddings give such vertices exactly these rotations.
  template <class Visit>
  void for_each_triple(Vertex root, Visit visit) const;

 private:
  // Return edges on one side, linked from the highest to the lowest.
  struct Interval {
    Edge low = none;
    Edge high = none;
    bool empty() const { return high == none; }
  };
  struct ConflictPair {
    Interval left;
    Interval right;
    Index lower = none;  // the next in its stack
  };
  // An outgoing edge of a vertex that the search has not left, with all that hangs from it.
  struct Branch {
    Dart dart;
    Vertex target;
    Index nesting;
    Vertex second_low;
    Index conflicts = none;  // the top of a stack
    Edge low_edge = none;
  };
  struct Frame {
    const Dart* next;
    Index left;  // darts from `next` on
    Vertex vertex;
    Dart back;  // to the parent
    Index branches;
  };

  Vertex enter(Vertex original, std::span<const Dart> darts, Dart back);
  template <class Graph>
  bool run(Graph& graph, Edge middle);
  bool leave();
  void sort_branches(std::span<Branch> branches);
  Index push(const ConflictPair& pair, Index lower);
  Index pop(Index top);
  bool integrate(Branch& whole, const Branch& part);
  void append(Interval& upper, Interval lower);
  void trim_back_edges(Branch& branch, Edge e, Vertex source);
  void trim(Interval& interval, Edge other_low, Vertex end);
  void resolve_sides(Vertex root);

  std::vector<Node> nodes_;
  std::vector<Arc> arcs_;
  Index switch_count_ = 1;

  std::vector<Frame> frames_;
  std::vector<Branch> branches_;
  std::vector<ConflictPair> pairs_;
  Index free_pair_ = none;
  std::vector<Edge> chain_;
};

inline Vertex Planarity::enter(Vertex original, std::span<const Dart> darts, Dart back) {
  const Vertex v = vertex_count();
  nodes_.push_back({original, none, count_of(arcs_), none, none});
  frames_.push_back({darts.data(), count_of(darts), v, back, count_of(branches_)});
  return v;
}

template <class Graph>
bool Planarity::search(Graph& graph, Vertex root) {
  graph.mark(root) = enter(root, graph.darts(root), none);
  return run(graph, none);
}

template <class Graph>
bool Planarity::search_from_edge(Graph& graph, Dart middle) {
  const std::array halves{middle, twin(middle)};
  enter(none, halves, none);
  return run(graph, edge_of(middle));
}

template <class Graph>
bool Planarity::run(Graph& graph, Edge middle) {
  const Vertex root = frames_.back().vertex;
  while (!frames_.empty()) {
    Frame& at = frames_.back();
    if (at.left == 0) {
      if (!leave()) return false;
      continue;
    }
    --at.left;
    const Dart d = *at.next++;
    if (d == at.back) continue;
    const Vertex head = graph.head(d);
    const Vertex w = edge_of(d) == middle && at.vertex != root ? root : graph.mark(head);
    if (w == none) {
      graph.mark(head) = enter(head, graph.darts(head), twin(d));
      // Their cache misses then overlap.
      for (const Dart onward : graph.darts(head))
        __builtin_prefetch(&graph.mark(graph.head(onward)));
    } else if (w < at.vertex) {
      branches_.push_back({d, w, 2 * w, at.vertex});
    }
  }
  resolve_sides(root);
  return true;
}

// The rotation is told by the side of the inner outgoing edge, or else of the incoming back edge.
template <class Visit>
void Planarity::for_each_triple(Vertex root, Visit visit) const {
  for (Vertex v = root + 1; v < vertex_count(); ++v) {
    const Node& at = nodes_[v];
    if (at.end - at.first == 2) {
      const Arc& inner = arcs_[at.first + 1];
      const bool is_free = opens_block(at.first + 1, v) || has_twins(v);
      const Edge next = !is_free && inner.side % 2 == 1 ? at.first + 1 : at.first;
      visit(v, arcs_[next].original, is_free ? none : inner.side / 2);
    }
    for (Edge e = at.first; e < at.end; ++e) {
      const Arc& back = arcs_[e];
      if (back.target > v || back.target == root) continue;
      const Node& end = nodes_[back.target];
      if (end.end - end.first != 1) continue;
      const bool is_free = opens_block(end.first, back.target);
      const bool comes_first = !is_free && back.side % 2 == 1;
      visit(back.target, comes_first ? twin(back.original) : arcs_[end.first].original,
            is_free ? none : back.side / 2);
    }
  }
}

}  // namespace cplanar::sync
