// The left-right planarity test of de Fraysseix and Rosenstiehl, as Brandes presents it, for
// multigraphs. Unlike a library's test it tells which parts of the embedding flip together.
#pragma once

#include "solver/sync/subgraph.hpp"

namespace cplanar::sync {

// The calls come in the order of their declarations. The buffers serve one graph after another.
class Planarity {
 public:
  // Each component needs a root. The search starts from its first.
  void search(const Subgraph& graph, std::span<const Vertex> roots);
  // Edges are in one block exactly if this is the same for them.
  Edge block(Edge e) const { return edges_[e].block; }

  // None if the graph is planar, else a vertex of a component that is not.
  Vertex test();

  // For a vertex of degree 3 that is no root: a switch that reverses its rotation. The embeddings
  // give such vertices exactly the rotations that settings of the switches do.
  Index switch_of(Vertex v) const;
  Index switch_count() const { return graph_->edge_count() + graph_->vertex_count(); }
  // With no switches, all are off. May be called again.
  void embed(const std::vector<bool>& switches = {});
  Dart clockwise_after(Dart d) const { return next_[d]; }

 private:
  struct VertexState {
    Index height = none;
    Edge parent = none;
    Index cursor = 0;  // into its darts or its outgoing edges
    Dart left = none;  // where back edges are put in
    Dart right = none;
  };
  struct EdgeState {
    Dart out = none;  // the dart that the search took; none for a loop
    Index low = 0;    // the lowest height that it returns to
    Index second_low = 0;
    Index nesting = 0;
    Edge block = none;
    Edge low_edge = none;
    Index stack_bottom = 0;
    Edge ref = none;        // its side is that of this edge,
    bool opposite = false;  // or the other
  };
  // Return edges on one side, linked from the highest to the lowest.
  struct Interval {
    Edge low = none;
    Edge high = none;
    bool empty() const { return high == none; }
  };
  struct ConflictPair {
    Interval left;
    Interval right;
  };

  Vertex source(Edge e) const { return graph_->tails[edges_[e].out]; }
  Vertex target(Edge e) const { return graph_->head(edges_[e].out); }
  bool is_tree_edge(Edge e) const { return vertices_[target(e)].parent == e; }
  bool in_one_block(Vertex v) const;
  template <class Key>
  void sort_outgoing(Key key);
  template <class Enter, class Leave>
  Vertex walk(Enter enter, Leave leave);

  void orient_from(Vertex root);
  void finish_edge(Edge e);
  bool integrate(Edge e);
  void append(Interval& upper, Interval lower);
  void trim_back_edges(Edge e);
  void trim(Interval& interval, Edge other_low, Vertex end);
  void resolve_sides();
  void link_outgoing();
  void insert_after(Dart place, Dart d);

  const Subgraph* graph_ = nullptr;
  std::vector<Vertex> roots_;
  std::vector<VertexState> vertices_;
  std::vector<EdgeState> edges_;
  std::vector<Edge> discovered_;
  Lists outgoing_;
  std::vector<ConflictPair> conflicts_;
  std::vector<Dart> next_;
  std::vector<Dart> previous_;
};

}  // namespace cplanar::sync
