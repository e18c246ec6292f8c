#include "solver/sync/synchronized_planarity.hpp"

#include "solver/sync/parity.hpp"
#include "solver/sync/pipe_reduction.hpp"
#include "solver/sync/refutation.hpp"
#include "solver/witness/saturation.hpp"

namespace cplanar::sync {
namespace {

Rotation found_rotation(const ClusteredGraph& graph, const Skeleton& skeleton,
                        const Segments& segments) {
  Rotation rotation;
  rotation.items.reserve(graph.tails.size());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Dart d : skeleton.darts(v)) rotation.items.push_back(segments.whole_dart(d));
    rotation.close();
  }
  return rotation;
}

// For each strand, the one before it clockwise round its cluster.
std::vector<Strand> found_outlines(const Strands& strands, const Skeleton& skeleton,
                                   const Segments& segments) {
  std::vector<Strand> strand_at(2 * segments.count());
  for (Strand s = 0; s < strands.count(); ++s) strand_at[segments.beyond(s)] = s;
  std::vector<Strand> before(strands.count());
  for (Strand s = 0; s < strands.count(); ++s) {
    before[strand_at[skeleton.clockwise_after(segments.beyond(s))]] = s;
  }
  return before;
}

// A skeleton, worked on until it is embedded or contradicts itself.
struct Run {
  Run(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
      const Strands& strands, Budget& budget, bool decide_only)
      : segments(graph, clustering, strands), skeleton(segments.make_skeleton(given)) {
    budget.require_memory(4 * skeleton.bytes());
    for (Vertex v = 0; given != nullptr && v < graph.vertex_count(); ++v) {
      if (skeleton.degree(v) >= 3) operations.fix(v);
    }
    fixes = operations.count();
    contradiction = reduce_pipes(skeleton, operations, rounds, budget);
    if (!contradiction) contradiction = embed_with_parities(skeleton, budget, decide_only);
  }

  Segments segments;
  Skeleton skeleton;
  Operations operations{skeleton};
  std::vector<Round> rounds{Round{}};
  Index fixes = 0;
  std::optional<Contradiction> contradiction;
};

}  // namespace

Evidence decide(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                const Strands& strands, Budget& budget, Statistics& statistics) {
  auto [segments, skeleton, operations, rounds, fixes, contradiction] =
      Run(graph, given, clustering, strands, budget, false);
  statistics.pipes += clustering.count() - 1;
  statistics.pipe_operations += operations.count() - fixes;
  if (contradiction)
    return refute(*contradiction, skeleton, operations, rounds, segments, clustering, budget);

  for (Index i = operations.count() - 1; i >= fixes; --i) operations.undo_embedded(i);
  const std::vector<Strand> before = found_outlines(strands, skeleton, segments);
  if (given != nullptr) return saturate(graph, *given, clustering, strands, before);
  return saturate(graph, found_rotation(graph, skeleton, segments), clustering, strands, before);
}

bool is_solvable(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                 const Strands& strands, Budget& budget) {
  return !Run(graph, given, clustering, strands, budget, true).contradiction;
}

}  // namespace cplanar::sync
