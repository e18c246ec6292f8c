// Going backwards, an operation is needed if a later witness touches a vertex or a pipe that it
// made. Only those get witnesses, so a run that succeeds pays nothing for proofs.
#include "solver/sync/refutation.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "solver/sync/block_embedding.hpp"
#include "solver/sync/kuratowski.hpp"
#include "solver/sync/paths.hpp"

namespace cplanar::sync {
namespace {

using Kind = Operation::Kind;
using Step = Refutation::Step;

class Witnesses {
 public:
  Witnesses(Skeleton& skeleton, Operations& operations, std::int64_t most_steps, Budget& budget)
      : skeleton_(skeleton),
        operations_(operations),
        last_step_(budget.spent() + most_steps),
        budget_(budget),
        finder_(skeleton, budget),
        needed_(operations.count()),
        creators_(skeleton.vertex_count(), none),
        pipe_makers_(skeleton.vertex_count(), none),
        earlier_makers_(operations.count()) {
    for (Vertex v = 0; v < skeleton.vertex_count(); ++v) skeleton.mark(v) = none;
    for (Index i = 0; i < operations.count(); ++i) {
      const Operation& operation = operations[i];
      std::fill(creators_.begin() + operation.first_vertex,
                creators_.begin() + operations.end_vertex(i), i);
      earlier_makers_[i] = {pipe_makers_[operation.u], none};
      if (operation.kind != Kind::shortcut) continue;
      earlier_makers_[i][1] = pipe_makers_[operation.pole];
      pipe_makers_[operation.other_end] = pipe_makers_[operation.far_end] = i;
    }
  }

  bool is_needed(Index operation) const { return needed_[operation]; }

  bool are_too_long() const { return budget_.spent() > last_step_; }

  std::vector<Step> final_round(const Contradiction& contradiction) {
    std::vector<Step> steps;
    if (contradiction.torus) need(operations_.count() - 1);
    if (contradiction.not_planar != none) {
      search(contradiction.not_planar);
      steps.push_back({.rule = Step::Rule::kuratowski, .paths = kuratowski_paths(planarity_)});
    }
    for (const Vertex v : contradiction.pipes) {
      steps.push_back({.rule = Step::Rule::pipe, .darts = {skeleton_.darts(v)[0]}});
      need(pipe_makers_[v]);
      touch(skeleton_.node(v).pipe);
    }
    for (const auto& [from, to] : contradiction.rigid_pairs) {
      if (are_too_long()) break;
      steps.push_back({.rule = Step::Rule::theta, .paths = finder_.three_disjoint_paths(from, to)});
    }
    for (const Step& step : steps) touch(step);
    return steps;
  }

  // Undoes a round, and returns the steps that are needed of it.
  std::vector<Step> undo_round(Round round, Index end) {
    for (Index i = end - 1; i >= round.first_operation; --i) {
      operations_.undo(i);
      if (!needed_[i]) continue;
      const Operation& operation = operations_[i];
      for (const Index maker : earlier_makers_[i]) need(maker);
      for (const Vertex v : {operation.u, operation.other_end, operation.pole, operation.far_end})
        touch(v);
    }
    is_embedded_ = false;
    std::vector<Step> steps;
    for (Index i = round.first_operation; i < end && !are_too_long(); ++i) {
      if (!needed_[i]) continue;
      steps.push_back(witness(i, round.seed));
      touch(steps.back());
      budget_.spend(64 + 16 * std::int64_t{count_of(steps.back().paths.items)});
    }
    return steps;
  }

 private:
  void need(Index operation) {
    if (operation != none) needed_[operation] = true;
  }
  void touch(Vertex v) {
    if (v != none) need(creators_[v]);
  }
  void touch(const Step& step) {
    for (const Dart d : step.paths.items) {
      touch(skeleton_.tail(d));
      touch(skeleton_.head(d));
    }
    for (const Dart d : step.darts)
      touch(step.rule == Step::Rule::expand ? skeleton_.head(d) : skeleton_.tail(d));
  }

  Step witness(Index i, Vertex seed) {
    const Operation& operation = operations_[i];
    if (operation.kind == Kind::fix)
      return {.rule = Step::Rule::fix, .darts = {skeleton_.darts(operation.u)[0]}};
    if (operation.kind == Kind::expand) return expansion(operations_.details(i), seed);
    if (operation.kind == Kind::join) return join(i);
    return {.rule = operation.kind == Kind::torus ? Step::Rule::torus : Step::Rule::shortcut,
            .paths = finder_.branch_paths(operations_.details(i))};
  }

  Step join(Index i) {
    Step step{.rule = Step::Rule::join};
    for (Vertex v = operations_[i].first_vertex; v < operations_.end_vertex(i); v += 2) {
      const std::span<const Dart> darts = skeleton_.darts(v);
      step.classes.add(darts);
      step.paths.add(finder_.tree_joining(darts));
      if (darts.size() > 1) touch(skeleton_.head(darts[0]));
    }
    return step;
  }

  void search(Vertex seed) {
    planarity_.clear();
    planarity_.search(skeleton_, seed);
    for (Vertex v = 0; v < planarity_.vertex_count(); ++v) {
      skeleton_.mark(planarity_.node(v).original) = none;
    }
  }

  void embed(Vertex seed) {
    search(seed);
    embedding_.assign(planarity_, 0);
    budget_.spend(2 * std::int64_t{embedding_.dart_count()});
    local_darts_.resize(skeleton_.edge_count());
    for (Dart d = 0; d < embedding_.dart_count(); d += 2) {
      local_darts_[edge_of(embedding_.original(d))] = d + embedding_.original(d) % 2;
    }
  }

  // The paths are the faces round the vertex. The same search gives the same embedding again.
  Step expansion(std::span<const Index> details, Vertex seed) {
    if (!std::exchange(is_embedded_, true)) embed(seed);
    Step step{.rule = Step::Rule::expand};
    const Dart first = local_darts_[edge_of(details[0])] ^ (details[0] % 2);
    const Vertex u = embedding_.tail(first);
    embedding_.for_each_round(first, [&](Dart d) {
      step.darts.push_back(embedding_.original(d));
      for (Dart e = embedding_.next_in_face(d); embedding_.head(e) != u;
           e = embedding_.next_in_face(e)) {
        step.paths.items.push_back(embedding_.original(twin(e)));
      }
      std::reverse(step.paths.items.begin() + step.paths.first.back(), step.paths.items.end());
      step.paths.close();
    });
    for (std::size_t at = 1; at < details.size(); at += 2)
      step.intervals.add(details.subspan(at, 2));
    return step;
  }

  Skeleton& skeleton_;
  Operations& operations_;
  std::int64_t last_step_;
  Budget& budget_;
  PathFinder finder_;
  std::vector<bool> needed_;
  std::vector<Index> creators_;     // by vertex
  std::vector<Index> pipe_makers_;  // by vertex: the shortcut that made its last pipe
  std::vector<std::array<Index, 2>> earlier_makers_;  // by operation: those of the pipes it took
  Planarity planarity_;
  BlockEmbedding embedding_;
  bool is_embedded_ = false;       // for this round
  std::vector<Dart> local_darts_;  // by edge: its even dart in the embedding
};

template <class Visit>
void for_each_dart(Refutation& refutation, Visit visit) {
  for (auto& round : refutation.rounds) {
    for (Step& step : round) {
      for (auto* darts : {&step.darts, &step.classes.items, &step.paths.items})
        std::ranges::for_each(*darts, visit);
    }
  }
}

// Lists the segments that the steps mention, with the clusters that delimit them.
void list_segments(Refutation& refutation, const Skeleton& skeleton, const Segments& segments,
                   const Clustering& clustering, std::vector<Edge>& numbers) {
  std::vector<bool> kept(clustering.count());
  for_each_dart(refutation, [&](Dart d) {
    const Edge e = edge_of(d);
    if (e >= segments.count() || numbers[e] != none) return;
    numbers[e] = count_of(refutation.segments);
    refutation.segments.push_back(
        {segments.whole_dart(2 * e), clustering.original[segments.region(e)]});
    for (const Cluster c : {segments.region(e), segments.outline_at(skeleton.tail(d)),
                            segments.outline_at(skeleton.head(d))}) {
      if (c != none) kept[c] = true;
    }
  });
  for (Cluster c = 1; c < clustering.count(); ++c) {
    if (kept[c]) refutation.clusters.push_back(clustering.original[c]);
  }
}

}  // namespace

std::optional<Refutation> refute(const Contradiction& contradiction, Skeleton& skeleton,
                                 Operations& operations, const std::vector<Round>& rounds,
                                 const Segments& segments, const Clustering& clustering,
                                 std::int64_t most_steps, Budget& budget) {
  budget.report("finding witnesses");
  Refutation refutation;
  Witnesses witnesses(skeleton, operations, most_steps, budget);
  refutation.rounds.push_back(witnesses.final_round(contradiction));
  Index end = operations.count();
  for (auto round = rounds.rbegin(); round != rounds.rend(); ++round) {
    std::vector<Step> steps = witnesses.undo_round(*round, end);
    if (witnesses.are_too_long()) return std::nullopt;
    end = round->first_operation;
    if (steps.empty()) continue;
    // Expansions come last, and their subjects may be blocks that the joins before them split off.
    const auto expansions = std::ranges::find(steps, Step::Rule::expand, &Step::rule);
    refutation.rounds.emplace_back(std::move_iterator(expansions), std::move_iterator(steps.end()));
    steps.erase(expansions, steps.end());
    refutation.rounds.push_back(std::move(steps));
  }
  std::erase_if(refutation.rounds, [](const auto& steps) { return steps.empty(); });
  std::ranges::reverse(refutation.rounds);

  std::vector<Edge> numbers(skeleton.edge_count(), none);
  list_segments(refutation, skeleton, segments, clustering, numbers);
  Edge next = count_of(refutation.segments);
  for (Index i = 0; i < operations.count(); ++i) {
    if (!witnesses.is_needed(i)) continue;
    for (Edge e = operations[i].first_edge; e < operations.end_edge(i); ++e) numbers[e] = next++;
  }
  for_each_dart(refutation, [&](Dart& d) { d = 2 * numbers[edge_of(d)] + d % 2; });
  return refutation;
}

}  // namespace cplanar::sync
