#include "solver/sync/synchronized_planarity.hpp"

#include <limits>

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
    for (const Dart d : skeleton.darts(segments.vertex(v)))
      rotation.items.push_back(segments.whole_dart(d));
    rotation.close();
  }
  return rotation;
}

// For each strand, the one before it clockwise round its cluster.
std::vector<Strand> found_outlines(const Clustering& clustering, const Strands& strands,
                                   const Skeleton& skeleton, const Segments& segments) {
  std::vector<Strand> before(strands.count());
  for (Cluster c = 1; c < clustering.count(); ++c) {
    const std::span<const Dart> darts = skeleton.darts(segments.inner_end(c));
    if (darts.empty()) continue;
    Strand last = segments.strand_at(darts.back());
    for (const Dart d : darts) last = before[last] = segments.strand_at(d);
  }
  return before;
}

// A skeleton, worked on until it is embedded or contradicts itself.
struct Run {
  Run(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
      const Strands& strands, Budget& budget, bool decide_only)
      : segments(graph, clustering, strands),
        skeleton(segments.make_skeleton(given)),
        operations(skeleton, strands.dart.size() + (given != nullptr ? graph.home.size() : 0)) {
    budget.require_memory(2 * skeleton.bytes());
    for (Vertex v = 0, end = skeleton.vertex_count(); given != nullptr && v < end; ++v) {
      if (skeleton.degree(v) >= 3 && skeleton.node(v).pipe == none) operations.fix(v);
    }
    fixes = operations.count();
    const auto weight = [&](Vertex end) {
      const Cluster c = segments.outline_at(end);
      return segments.size_of_region(end == segments.inner_end(c) ? c : clustering.parent[c]);
    };
    contradiction = reduce_pipes(skeleton, operations, weight, rounds, budget);
    if (!contradiction) contradiction = embed_with_parities(skeleton, budget, decide_only);
  }

  Segments segments;
  Skeleton skeleton;
  Operations operations;
  std::vector<Round> rounds{Round{}};
  Index fixes = 0;
  std::optional<Contradiction> contradiction;
};

// None if the witnesses of a "no" would take more than so many steps for each segment.
std::optional<Evidence> try_to_decide(const ClusteredGraph& graph, const Rotation* given,
                                      const Clustering& clustering, const Strands& strands,
                                      std::int64_t steps_a_segment, Budget& budget,
                                      Statistics& statistics) {
  std::vector<Strand> before;
  Rotation found;
  {
    Run run(graph, given, clustering, strands, budget, false);
    auto& [segments, skeleton, operations, rounds, fixes, contradiction] = run;
    statistics.pipes += clustering.count() - 1;
    statistics.pipe_operations += operations.count() - fixes;
    if (contradiction) {
      return refute(*contradiction, skeleton, operations, rounds, segments, clustering,
                    steps_a_segment * segments.count(), budget);
    }
    for (Index i = operations.count() - 1; i >= fixes; --i) operations.undo_embedded(i);
    before = found_outlines(clustering, strands, skeleton, segments);
    if (given == nullptr) found = found_rotation(graph, skeleton, segments);
  }
  return saturate(graph, given != nullptr ? *given : found, clustering, strands, before);
}

// Dissolves a part of the clusters at a time, for as long as the answer stays "no".
Clustering with_fewer_clusters(const ClusteredGraph& graph, const Rotation* given, Budget& budget) {
  constexpr std::size_t parts = 6;
  budget.report("looking for a shorter proof");
  std::vector<bool> dissolved(graph.cluster_count());
  Clustering best(graph);
  for (std::size_t before = SIZE_MAX;
       best.original.size() < before && best.original.size() > parts;) {
    const std::vector<Cluster> kept(best.original.begin() + 1, best.original.end());
    before = best.original.size();
    for (std::size_t part = 0; part < parts; ++part) {
      std::vector<bool> trial = dissolved;
      for (std::size_t i = kept.size() * part / parts; i < kept.size() * (part + 1) / parts; ++i) {
        trial[kept[i]] = true;
      }
      Clustering fewer(graph, trial);
      if (is_solvable(graph, given, fewer, Strands(graph, fewer), budget)) continue;
      dissolved = std::move(trial);
      best = std::move(fewer);
    }
  }
  return best;
}

}  // namespace

// A witness may run round a long face, and a proof may have one for each of many clusters where a
// few would do.
Evidence decide(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                const Strands& strands, Budget& budget, Statistics& statistics) {
  constexpr std::int64_t short_proof = 512;
  if (auto evidence =
          try_to_decide(graph, given, clustering, strands, short_proof, budget, statistics)) {
    return std::move(*evidence);
  }
  const Clustering fewer = with_fewer_clusters(graph, given, budget);
  Statistics unused;
  return try_to_decide(graph, given, fewer, Strands(graph, fewer),
                       std::numeric_limits<Index>::max(), budget, unused)
      .value();
}

bool is_solvable(const ClusteredGraph& graph, const Rotation* given, const Clustering& clustering,
                 const Strands& strands, Budget& budget) {
  return !Run(graph, given, clustering, strands, budget, true).contradiction;
}

}  // namespace cplanar::sync
