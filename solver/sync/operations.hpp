// The operations of Bläsius, Fink and Rutter, each beside its undo, and the log of them.
// New edges are numbered as docs/certificates.md does it.
#pragma once

#include <array>
#include <cstdint>

#include "model/lists.hpp"
#include "solver/sync/skeleton.hpp"
#include "solver/union_find.hpp"

namespace cplanar::sync {

struct Operation {
  enum class Kind : std::uint8_t {
    fix,       // a given rotation becomes a path of oriented vertices of degree 3
    expand,    // propagate an embedding tree through a pipe
    join,      // encapsulate and join two cut vertices
    release,   // simplify: a bond whose other pole has no pipe can take any rotation
    shortcut,  // simplify: a bond between two pipes passes the rotation on
    torus      // simplify: a pipe between the poles of one bond
  };
  Kind kind;
  Vertex u;                 // the subject
  Vertex other_end;         // of its pipe
  Vertex pole = none;       // the other pole of its bond
  Vertex far_end = none;    // of that pole's pipe
  Vertex first_vertex = 0;  // of those that it made
  Edge first_edge = 0;
};

class Operations {
 public:
  // `room` is a guess at their number.
  Operations(Skeleton& skeleton, std::size_t room);

  void fix(Vertex u);
  // The intervals are those of an EmbeddingTree.
  void expand(std::span<const Dart> darts, std::span<const Index> intervals);
  // The darts of each end wait in the pool, block by block. These are the places where the blocks
  // begin, and where the last ends.
  void join(std::span<const Index> blocks, std::span<const Index> other_blocks);
  // Links are pairs of a dart of the subject and one of the other pole in the same branch. The
  // first stands for one branch, and the others list theirs whole. A release can do with the first:
  // undoing a run of those on one pole then walks all the faces round it.
  void release(std::span<const Dart> links);
  void shortcut(std::span<const Dart> links);
  // False if no rotation suits both the bond and the pipe.
  bool torus(std::span<const Dart> links);

  Index count() const { return count_of(log_); }
  const Operation& operator[](Index i) const { return log_[i]; }
  // The first dart and the intervals of an expansion, or the links of a bond.
  std::span<const Index> details(Index i) const { return details_[i]; }
  Vertex end_vertex(Index i) const {
    return i + 1 < count() ? log_[i + 1].first_vertex : skeleton_.vertex_count();
  }
  Edge end_edge(Index i) const {
    return i + 1 < count() ? log_[i + 1].first_edge : skeleton_.edge_count();
  }

  // Both take the operations last first. One restores just the graph; the other also turns a
  // solution into one of the graph before.
  void undo(Index i);
  void undo_embedded(Index i);

 private:
  Index start(Operation::Kind kind, Vertex u, Vertex pole = none);
  void contract(Dart start, Edge first_new_edge);
  void follow_separating_curve(Index i);
  bool interleave_cycles(std::span<const Dart> links);
  void mirror(Vertex from, Vertex to);
  void follow_bond(std::span<const Dart> links);
  void follow_faces(Vertex pole);

  Skeleton& skeleton_;
  std::vector<Operation> log_;
  Lists details_;
  std::vector<Dart> rotation_;  // what contract() and the two after it find
  std::vector<std::array<Index, 2>> places_;
  std::vector<std::array<Index, 3>> moved_;
  std::vector<Index> offsets_;
  UnionFind rings_;
  std::vector<Dart> linked_;  // by dart; none outside a call
};

}  // namespace cplanar::sync
