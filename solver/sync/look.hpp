// What one embedding of a component shows about the ends of open pipes in it. The calls come in the
// order of their declarations, and the buffers serve one component after another.
#pragma once

#include <functional>

#include "solver/sync/embedding_tree.hpp"
#include "solver/sync/skeleton.hpp"

namespace cplanar::sync {

class Look {
 public:
  struct End {
    Vertex vertex;
    Vertex local;  // in the embedding
  };
  struct Blocks {
    std::vector<Index> places;   // for Operations::join()
    std::vector<Index> weights;  // the edges that stay with each
  };

  explicit Look(Skeleton& skeleton) : skeleton_(skeleton) {}

  // False if the component is not planar.
  bool embed(Vertex seed, Index expected_edges);
  Index edge_count() const { return embedding_.dart_count() / 2; }
  const std::vector<End>& ends() const { return ends_; }

  bool is_cut_vertex(Vertex local) const;
  // Puts the darts of a cut vertex into the pool, block by block.
  const Blocks& pool_blocks(Vertex local);

  // Gives the embedding tree of each end that lies in one block, also if a join has made it since.
  // `expand` must expand the vertex, unless there is no interval.
  void for_each_tree(const std::function<void(std::span<const Dart> darts,
                                              std::span<const Index> intervals)>& expand);
  // Gives the links of each bond in those trees, with the other pole. Once the links to one pole
  // outnumber the edges, its further bonds get only their first pair.
  void for_each_bond(const std::function<void(std::span<const Dart> links, Vertex pole)>& visit);

 private:
  struct Bond {
    std::array<Vertex, 2> poles;  // in the embedding, the lower first
    Vertex vertex;                // of the skeleton
    Index list;                   // in darts_ and corners_
    bool operator<(const Bond& other) const {
      return std::tie(poles, list) < std::tie(other.poles, other.list);
    }
  };

  void note_bonds(const EmbeddingTree& tree, Vertex first_made);
  void link_to_pole(Index list);
  void link_to_bond(Index list, Index opposite);

  Skeleton& skeleton_;
  Planarity planarity_;
  BlockEmbedding embedding_;
  EmbeddingTrees trees_;
  std::vector<End> ends_;
  Blocks blocks_;
  std::vector<std::pair<EmbeddingTrees::Subject, Vertex>> subjects_;
  std::vector<Dart> rotation_;
  std::vector<Bond> bonds_;
  Lists darts_;    // of the skeleton, by branch
  Lists corners_;  // of the embedding, likewise
  std::vector<Dart> links_;
  std::vector<Index> linked_;  // by vertex of the embedding: how many links it has had
};

}  // namespace cplanar::sync
