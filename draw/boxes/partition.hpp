// Cuts a planarized diagram into pieces.
#pragma once

#include <functional>

#include "draw/boxes/piece.hpp"
#include "draw/boxes/wiring.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar::orthogonal {

// A piece with what its parts are in the instance.
struct Excerpt {
  // Of a block: the vertex, cluster or edge that it is or belongs to, and which of their notes,
  // fillers or labels.
  struct Origin {
    Index item = none;
    Index number = 0;
  };

  Piece piece;
  std::vector<Origin> origins;
  std::vector<Edge> edges;  // by wire
};

class Partition {
 public:
  // The first two must outlive this.
  Partition(const Wiring& wiring, const Measures& measures, const PlanarizationProof& proof);

  // The pieces that lie loose in a cluster, in the file's order.
  std::span<const Index> pieces_in(Cluster c) const { return pieces_[c]; }
  // The cluster that is all of this piece, as no edge crosses it; or none. It is then a box.
  Cluster closed_cluster(Index piece) const;
  Index edge_count(Index piece) const { return count_of(edges_[piece]); }
  Index crossing_count() const { return crossing_count_; }

  // `contents` has the sizes of a cluster's fillers, or for a closed one its own size.
  Excerpt excerpt(Index piece, const std::function<std::vector<Extent>(Cluster)>& contents);

 private:
  void drop_needless_crossings(const PlanarizationProof& proof);
  std::vector<Index> connect() const;
  void add_blocks(Index piece, const std::function<std::vector<Extent>(Cluster)>& contents,
                  Excerpt& excerpt);
  void add_wire(Edge e, Excerpt& excerpt);
  Index node_at(Vertex v) const;

  const Wiring& wiring_;
  const Instance& graph_;
  const Measures& measures_;
  std::vector<Cluster> crossings_;
  std::vector<std::vector<Index>> passages_;  // by edge
  Index crossing_count_ = 0;
  // The nodes are the vertices, the clusters and the crossings. A piece goes by its first node.
  Lists nodes_;                   // by piece
  Lists edges_;                   // likewise
  Lists pieces_;                  // by cluster
  std::vector<Cluster> regions_;  // by piece: the cluster that it lies in
  std::vector<Index> numbers_;    // by node: within its piece
};

}  // namespace cplanar::orthogonal
