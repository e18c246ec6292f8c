// The rotations that a vertex can have within a block, read off one embedding. Gap i of a vertex
// is the face before its dart i. Another vertex that lies in two gaps separates the darts between
// them from the rest; in three or more, it is the other pole of a bond. All else is rigid.
#pragma once

#include <array>
#include <tuple>

#include "model/lists.hpp"
#include "solver/sync/block_embedding.hpp"

namespace cplanar::sync {

// In the embedding's numbers.
struct EmbeddingTree {
  std::vector<Dart> darts;  // clockwise
  // Pairs of gaps whose darts stay together, inner ones first. Rigid parts are cut into triples.
  // Each is a node of the tree, and the root comes after them.
  std::vector<Index> intervals;
  // The nodes that have four darts or more, which may come in any order.
  std::vector<Index> bonds;
  // For each of those, the other pole's darts in the faces before them.
  Lists corners;
};

class EmbeddingTrees {
 public:
  // A vertex in one block, by its darts in its two longest faces. Those faces are not walked again
  // for the next subject that has them too, so subjects in order cost near-linear time in all.
  struct Subject {
    std::array<Face, 2> faces;
    std::array<Dart, 2> darts;
    bool operator<(const Subject& other) const {
      return std::tie(faces, darts) < std::tie(other.faces, other.darts);
    }
  };

  void start(const BlockEmbedding& embedding, Index vertex_count);
  // The tail of the dart, which has four or more in that block.
  Subject subject(Dart any);
  const EmbeddingTree& of(const Subject& subject);
  // Of a dart of a subject or a corner.
  Face face_of(Dart d) const { return face_of_[d]; }
  // Adds pairs of a branch's number and a dart of the pole in it. The first stands for the largest
  // branch, and the others list theirs whole.
  void link_branches(std::span<const Dart> corners, std::vector<Index>& links);

 private:
  struct Sighting {
    Dart from = none;  // the first dart of the subject whose gaps these are
    Index first_gap = 0;
    Index gaps = 0;
    Index last_corner = none;
    std::array<Dart, 2> marks{none, none};  // its darts in long faces that were marked
  };
  struct Corner {
    Dart dart;
    Index gap;
    Index earlier;
  };
  struct Chord {
    Index end;
    Index start;
    Vertex pole;  // if the part right under it is a bond
  };

  void trace(Dart start);
  bool is_marked(Vertex w, Index which) const;
  void mark(const Subject& subject);
  void sight(Dart corner, Index gap);
  void find_chords(Index second_gap);
  void add_bond(Vertex pole);
  void cut_into_intervals();

  const BlockEmbedding* embedding_ = nullptr;
  std::vector<Face> face_of_;   // none until it is traced
  std::vector<Index> lengths_;  // by face
  std::array<Face, 2> marked_{none, none};
  Index on_both_ = 0;  // vertices, of the marked faces
  std::vector<Sighting> sightings_;
  std::vector<Corner> corners_;
  std::vector<Vertex> poles_;
  std::vector<Dart> in_second_;
  std::vector<Chord> chords_;
  std::vector<Index> gaps_;
  std::vector<std::array<Index, 2>> open_;
  EmbeddingTree tree_;
};

}  // namespace cplanar::sync
