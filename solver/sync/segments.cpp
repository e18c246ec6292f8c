#include "solver/sync/segments.hpp"

#include <algorithm>
#include <numeric>

namespace cplanar::sync {
namespace {

Cluster owner(const std::vector<Index>& first, Index item) {
  return std::ranges::upper_bound(first, item) - first.begin() - 1;
}

}  // namespace

// Each list of firsts starts as the ends, which count down as the numbers are dealt out.
Segments::Segments(const ClusteredGraph& graph, const Clustering& clustering,
                   const Strands& strands)
    : graph_(graph),
      clustering_(clustering),
      strands_(strands),
      first_segment_(clustering.count() + 1),
      first_vertex_(clustering.count() + 1),
      insides_(strands.count()),
      middles_(graph.edge_count()),
      origins_(graph.edge_count() + strands.count()),
      vertices_(graph.vertex_count()) {
  for (const Cluster c : strands.cluster) ++first_segment_[c];
  for (const Cluster c : strands.lowest) ++first_segment_[c];
  std::partial_sum(first_segment_.begin(), first_segment_.end(), first_segment_.begin());
  for (Edge e = graph.edge_count() - 1; e >= 0; --e) {
    middles_[e] = --first_segment_[strands.lowest[e]];
    origins_[middles_[e]] = ~e;
    for (Strand s = strands.first[2 * e]; s < strands.first[2 * e + 2]; ++s) {
      insides_[s] = --first_segment_[strands.cluster[s]];
      origins_[insides_[s]] = s;
    }
  }
  std::fill(first_vertex_.begin() + 1, first_vertex_.end() - 1, 2);
  for (const Cluster c : clustering.home) ++first_vertex_[c];
  std::partial_sum(first_vertex_.begin(), first_vertex_.end(), first_vertex_.begin());
  for (Vertex v = graph.vertex_count() - 1; v >= 0; --v) {
    vertices_[v] = --first_vertex_[clustering.home[v]];
  }
  for (Cluster c = 1; c < clustering.count(); ++c) first_vertex_[c] -= 2;
}

Cluster Segments::region(Edge segment) const { return owner(first_segment_, segment); }

Cluster Segments::outline_at(Vertex v) const {
  const Cluster c = owner(first_vertex_, v);
  return c != root_cluster && v < first_vertex_[c] + 2 ? c : none;
}

Skeleton Segments::make_skeleton(const Rotation* rotation) const {
  const std::size_t strands = strands_.count();
  const std::size_t fixed = rotation != nullptr ? graph_.dart_count() : 0;
  Skeleton skeleton(first_vertex_.back() + fixed + 4 * strands, count() + fixed + 4 * strands,
                    2 * origins_.size() + 3 * fixed + 24 * strands);
  skeleton.add_edges(count());
  const Lists by_number = rotation != nullptr ? Lists() : darts_by_vertex(graph_);
  const Lists& around = rotation != nullptr ? *rotation : by_number;
  const Lists members = group_by(clustering_.home, clustering_.count());
  for (Cluster c = 0; c < clustering_.count(); ++c) {
    if (c != root_cluster) {
      const Index begin = skeleton.pool_size();
      for (Edge segment = first_segment_[c]; segment < first_segment_[c + 1]; ++segment) {
        const Strand s = origins_[segment];
        if (s < 0) continue;
        const Dart d = strands_.dart[s];
        skeleton.pool(twin(2 * segment + d % 2));
        skeleton.set_mates(twin(2 * segment + d % 2), part(d, s + 1));
      }
      skeleton.add_pipe(begin, skeleton.pool_size());
    }
    for (const Vertex v : members[c]) {
      const Index begin = skeleton.pool_size();
      for (const Dart d : around[v]) skeleton.pool(part(d, strands_.first[d]));
      skeleton.add_vertex(begin, skeleton.pool_size());
    }
  }
  return skeleton;
}

}  // namespace cplanar::sync
