// Cuts a clustered graph along every outline. The segments are the skeleton's first edges, region
// by region, so that a component lies together in memory. Its first vertices come likewise: the
// inner and the outer end of each cluster's pipe, and then the graph's vertices in that region.
#pragma once

#include "solver/strands.hpp"
#include "solver/sync/skeleton.hpp"

namespace cplanar::sync {

class Segments {
 public:
  Segments(const ClusteredGraph& graph, const Clustering& clustering, const Strands& strands);

  Index count() const { return count_of(origins_); }
  // The graph's dart that runs as this one does.
  Dart whole_dart(Dart d) const {
    const Index origin = origins_[edge_of(d)];
    return 2 * (origin < 0 ? ~origin : edge_of(strands_.dart[origin])) + d % 2;
  }
  Cluster region(Edge segment) const;
  Index size_of_region(Cluster c) const { return first_segment_[c + 1] - first_segment_[c]; }
  // Of a dart at the inner end of a cluster's pipe.
  Strand strand_at(Dart d) const { return origins_[edge_of(d)]; }

  Vertex vertex(Vertex in_graph) const { return vertices_[in_graph]; }
  // The outer end is the next.
  Vertex inner_end(Cluster c) const { return first_vertex_[c]; }
  // The cluster of whose pipe one of the first vertices is an end, or none.
  Cluster outline_at(Vertex v) const;

  // With a rotation, each vertex of the graph has its darts in that order.
  Skeleton make_skeleton(const Rotation* rotation) const;

 private:
  // The dart of the segment that a dart of the graph runs along on its way to this strand, which
  // may be one past its last.
  Dart part(Dart d, Strand s) const {
    return 2 * (s < strands_.first[d + 1] ? insides_[s] : middles_[edge_of(d)]) + d % 2;
  }

  const ClusteredGraph& graph_;
  const Clustering& clustering_;
  const Strands& strands_;
  std::vector<Edge> first_segment_;   // by cluster, and one more
  std::vector<Vertex> first_vertex_;  // likewise
  std::vector<Edge> insides_;         // by strand: the segment inside it
  std::vector<Edge> middles_;         // by edge: the segment in its lowest cluster
  std::vector<Index> origins_;        // by segment: that strand, or the complement of that edge
  std::vector<Vertex> vertices_;      // by vertex of the graph
};

}  // namespace cplanar::sync
