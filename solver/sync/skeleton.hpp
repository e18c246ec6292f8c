// The graph that synchronized planarity works on. A vertex never changes its darts: an operation
// retires it and makes new ones, so facts about a vertex can be kept for as long as it lives.
#pragma once

#include <span>
#include <vector>

#include "model/index.hpp"

namespace cplanar::sync {

class Skeleton {
 public:
  // In place of a pipe.
  static constexpr Vertex retired = -2;
  static constexpr Vertex fixed = -3;  // of degree 3, with its darts clockwise

  // All that a search needs of a vertex comes with one cache miss.
  struct Node {
    Index begin = 0;  // of its darts in the pool
    Index degree = 0;
    Vertex pipe = none;  // the other end; pipes of degree 2 or less bind nothing and are left out
    Index mark = none;   // for Planarity
    Index note = none;   // for the phase that is running
  };

  // The room is a guess: growing by copies would double the peak of memory.
  Skeleton(std::size_t vertex_room, std::size_t edge_room, std::size_t dart_room);

  Index vertex_count() const { return count_of(nodes_); }
  Index edge_count() const { return count_of(tails_) / 2; }
  Node& node(Vertex v) { return nodes_[v]; }
  const Node& node(Vertex v) const { return nodes_[v]; }
  Index degree(Vertex v) const { return nodes_[v].degree; }
  bool is_alive(Vertex v) const { return nodes_[v].pipe != retired; }
  // Whether it has a pipe that is still to be reduced.
  bool is_open(Vertex v) const { return nodes_[v].pipe >= 0 && nodes_[v].degree > 3; }
  Vertex tail(Dart d) const { return tails_[d]; }
  Vertex head(Dart d) const { return tails_[twin(d)]; }
  Dart mate(Dart d) const { return mates_[d]; }
  Index& mark(Vertex v) { return nodes_[v].mark; }
  // Until the next dart is pooled.
  std::span<const Dart> darts(Vertex v) const {
    return {pool_.data() + nodes_[v].begin, static_cast<std::size_t>(nodes_[v].degree)};
  }
  std::size_t bytes() const {
    return nodes_.size() * sizeof(Node) + (pool_.size() + 3 * tails_.size()) * sizeof(Index);
  }

  // Returns the first of them.
  Edge add_edges(Index count);
  // Darts wait in the pool until a vertex is made of a run of them.
  Index pool_size() const { return count_of(pool_); }
  void pool(Dart d) { pool_.push_back(d); }
  Dart pooled(Index place) const { return pool_[place]; }
  Vertex add_vertex(Index begin, Index end);
  // A vertex of those darts, and a pipe to the next, which gets their mates in the same order.
  Vertex add_pipe(Index begin, Index end);
  // Brings a retired vertex back, with its darts and no pipe.
  void revive(Vertex v);
  void set_mates(Dart a, Dart b) {
    mates_[a] = b;
    mates_[b] = a;
  }
  void set_pipe(Vertex u, Vertex v) {
    nodes_[u].pipe = v;
    nodes_[v].pipe = u;
  }

  // Once the graph is embedded, each vertex's darts are its rotation.
  void start_embedding() { places_.resize(tails_.size()); }
  void set_place(Dart d, Index place) { places_[d] = place; }
  void order_by_places(Vertex v);
  Index place(Dart d) const { return places_[d]; }
  Dart clockwise_after(Dart d) const {
    const Node& at = nodes_[tails_[d]];
    return pool_[at.begin + (places_[d] + 1 == at.degree ? 0 : places_[d] + 1)];
  }
  void put(Vertex v, Index place, Dart d) {
    pool_[nodes_[v].begin + place] = d;
    places_[d] = place;
  }
  void set_rotation(Vertex v, std::span<const Dart> darts) {
    for (Index i = 0; i < count_of(darts); ++i) put(v, i, darts[i]);
  }

 private:
  std::vector<Node> nodes_;
  std::vector<Dart> pool_;
  std::vector<Vertex> tails_;
  std::vector<Dart> mates_;
  std::vector<Index> places_;
};

}  // namespace cplanar::sync
