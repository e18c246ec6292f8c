#include "solver/sync/plain_planarity.hpp"

#include <algorithm>

#include "solver/sync/block_embedding.hpp"
#include "solver/sync/kuratowski.hpp"
#include "solver/witness/saturation.hpp"

namespace cplanar::sync {
namespace {

// Small graphs come in bulk, and share one thread's buffers.
constexpr Index most_darts_in_bulk = 4096;

// Each edge of the paths is a segment of its own.
Refutation refutation_by(Lists paths) {
  Refutation result;
  result.segments.reserve(paths.items.size());
  for (Dart& d : paths.items) {
    result.segments.push_back({d, root_cluster});
    d = 2 * (count_of(result.segments) - 1);
  }
  result.rounds.emplace_back().push_back(
      {.rule = Refutation::Step::Rule::kuratowski, .paths = std::move(paths)});
  return result;
}

struct Buffers {
  Planarity planarity;
  BlockEmbedding embedding;
};

class PlainTest {
 public:
  explicit PlainTest(const ClusteredGraph& graph)
      : graph_(graph),
        darts_(darts_by_vertex(graph)),
        marks_(graph.vertex_count(), none),
        planarity_(buffers().planarity) {
    planarity_.clear();
    planarity_.reserve(graph.vertex_count(), graph.edge_count());
    for (Vertex v = 0; v < graph.vertex_count() && is_planar_; ++v) {
      if (marks_[v] != none) continue;
      is_planar_ = planarity_.search(*this, v);
      ++component_count_;
    }
  }

  std::span<const Dart> darts(Vertex v) const { return darts_[v]; }
  Vertex head(Dart d) const { return graph_.head(d); }
  Index& mark(Vertex v) { return marks_[v]; }

  bool is_planar() const { return is_planar_; }
  Index component_count() const { return component_count_; }

  Refutation refutation() const { return refutation_by(kuratowski_paths(planarity_)); }

  Rotation take_rotation() {
    BlockEmbedding& embedding = buffers().embedding;
    std::vector<Dart> loops;
    for (Vertex local = 0; local < planarity_.vertex_count(); ++local) {
      if (planarity_.node(local).parent == none) embedding.assign(planarity_, local);
      const Vertex v = planarity_.node(local).original;
      // The two darts of a loop are neighbours already.
      loops.clear();
      for (const Dart d : darts_[v]) {
        if (head(d) == v) loops.push_back(d);
      }
      auto place = std::ranges::copy(loops, darts_.items.begin() + darts_.first[v]).out;
      embedding.for_each_block(local, [&](Dart first) {
        embedding.for_each_round(first, [&](Dart d) { *place++ = embedding.original(d); });
      });
    }
    return std::move(darts_);
  }

 private:
  Buffers& buffers() {
    thread_local Buffers shared;
    return graph_.dart_count() + graph_.vertex_count() <= most_darts_in_bulk ? shared : own_;
  }

  const ClusteredGraph& graph_;
  Lists darts_;
  std::vector<Index> marks_;
  Buffers own_;
  Planarity& planarity_;
  bool is_planar_ = true;
  Index component_count_ = 0;
};

}  // namespace

bool is_planar(const ClusteredGraph& graph) { return PlainTest(graph).is_planar(); }

std::optional<Refutation> refute_planarity(const ClusteredGraph& graph) {
  const PlainTest test(graph);
  if (test.is_planar()) return std::nullopt;
  return test.refutation();
}

Evidence decide_planarity(const ClusteredGraph& graph, const Clustering& clustering,
                          Budget& budget) {
  if (auto paths = small_k33(graph)) return refutation_by(std::move(*paths));
  constexpr std::size_t bytes_each = 64;
  budget.require_memory(bytes_each * (graph.home.size() + graph.tails.size()));
  Rotation rotation;
  {
    PlainTest test(graph);
    budget.spend(graph.dart_count());
    if (!test.is_planar()) return test.refutation();
    rotation = test.take_rotation();
    if (test.component_count() <= 1) return Saturation{{}, std::move(rotation)};
  }
  return saturate(graph, rotation, clustering, Strands(graph, clustering), {});
}

}  // namespace cplanar::sync
