#include "optimise/repair/promise.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <tuple>
#include <utility>

#include "model/cluster_tree.hpp"
#include "solver/union_find.hpp"

namespace cplanar::repairing {
namespace {

constexpr Index unknown = std::numeric_limits<Index>::max();

// Searches from both ends of an edge at once.
class CycleFinder {
 public:
  explicit CycleFinder(const Problem& problem)
      : problem_(problem), marks_(problem.instance().vertex_count()) {}

  // About the length of the shortest cycle through the edge; 0 for a bridge.
  Index length_at(Edge e, std::int64_t most_darts) {
    const Instance& graph = problem_.instance();
    for (const Index side : {0, 1}) {
      queues_[side].assign(1, graph.tail(2 * e + side));
      marks_[queues_[side][0]] = {side, 0};
    }
    const Index length = queues_[0] == queues_[1] ? 1 : meet(e, most_darts);
    for (const auto& queue : queues_) {
      for (const Vertex v : queue) marks_[v] = {};
    }
    return length;
  }
  std::int64_t darts_seen() const { return darts_seen_; }

 private:
  struct Mark {
    Index side = none;
    Index distance = 0;
  };

  Index meet(Edge e, std::int64_t most_darts) {
    std::array<Index, 2> next{};
    std::array<std::int64_t, 2> seen{};
    while (next[0] < count_of(queues_[0]) && next[1] < count_of(queues_[1])) {
      const auto after_next = [&](Index side) {
        return seen[side] + count_of(problem_.darts(queues_[side][next[side]]));
      };
      const Index side = after_next(0) <= after_next(1) ? 0 : 1;
      const Vertex v = queues_[side][next[side]++];
      for (const Dart d : problem_.darts(v)) {
        ++darts_seen_;
        if (++seen[side] > most_darts) return unknown;
        const Vertex w = problem_.instance().head(d);
        if (edge_of(d) == e || marks_[w].side == side) continue;
        if (marks_[w].side != none) return marks_[v].distance + marks_[w].distance + 2;
        marks_[w] = {side, marks_[v].distance + 1};
        queues_[side].push_back(w);
      }
    }
    return 0;
  }

  const Problem& problem_;
  std::vector<Mark> marks_;
  std::array<std::vector<Vertex>, 2> queues_;
  std::int64_t darts_seen_ = 0;
};

// In a drawing most edges lie on short cycles, and an edge that joins far places does not. The
// fewer edges are left in doubt, the further the search for each goes.
std::vector<Index> cycle_lengths(const Problem& problem, Oracle& oracle) {
  const Instance& graph = problem.instance();
  std::vector<Edge> open;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Dart d : problem.darts(v)) {
      if (d % 2 == 0) open.push_back(edge_of(d));
    }
  }
  std::vector<Index> lengths(problem.count());
  const auto note = [&](Edge e, Index length) {
    for (const Variable x : problem.variables_of(std::array{e}))
      lengths[x] = std::max(lengths[x], length);
  };
  CycleFinder finder(problem);
  const std::int64_t most_in_all = 64 * std::ssize(open) + 100'000;
  for (std::int64_t most = 64; !open.empty() && most * std::ssize(open) <= most_in_all; most *= 4) {
    std::erase_if(open, [&](Edge e) {
      const std::int64_t before = finder.darts_seen();
      const Index length = finder.length_at(e, most);
      oracle.spend(50 + 10 * (finder.darts_seen() - before));
      if (length != unknown) note(e, length);
      return length != unknown;
    });
  }
  for (const Edge e : open) note(e, unknown);
  return lengths;
}

// By vertex: how far its piece of its cluster is from the next, unless that piece is the largest.
// What would join them is as bad as an edge between such places.
std::vector<Index> distances_of_exclaves(const Problem& problem, Oracle& oracle) {
  constexpr Index most_darts = 256;
  const Instance& graph = problem.instance();
  const ClusterTree tree(graph.parent);
  UnionFind joined(graph.vertex_count());
  for (Dart d = 0; d < graph.dart_count(); d += 2) {
    if (graph.home[graph.tail(d)] == graph.home[graph.head(d)])
      joined.unite(graph.tail(d), graph.head(d));
  }
  std::vector<Vertex> pieces(graph.vertex_count());
  std::vector<Vertex> largest(graph.cluster_count(), none);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    pieces[v] = joined.find(v);
    Vertex& best = largest[graph.home[v]];
    if (best == none || joined.size_of(v) > joined.size_of(best)) best = pieces[v];
  }
  const Lists members = group_by(pieces, graph.vertex_count());
  std::vector<Vertex> reached_from(graph.vertex_count(), none);
  std::vector<Index> steps(graph.vertex_count());
  const auto distance_to_next = [&](Vertex piece) {
    std::vector<Vertex> queue(members[piece].begin(), members[piece].end());
    for (const Vertex v : queue) {
      reached_from[v] = piece;
      steps[v] = 0;
    }
    std::int64_t left = most_darts + 8 * std::ssize(queue);
    for (Index next = 0; next < count_of(queue); ++next) {
      for (const Dart d : problem.darts(queue[next])) {
        oracle.spend(10);
        if (--left < 0) return unknown;
        const Vertex w = graph.head(d);
        if (std::exchange(reached_from[w], piece) == piece) continue;
        steps[w] = steps[queue[next]] + 1;
        if (tree.contains(graph.home[piece], graph.home[w])) return steps[w];
        queue.push_back(w);
      }
    }
    return 0;  // a small component can lie anywhere
  };
  std::vector<Index> distances(graph.vertex_count());
  for (Vertex piece = 0; piece < graph.vertex_count(); ++piece) {
    const Cluster home = graph.home[piece];
    if (pieces[piece] != piece || home == root_cluster || largest[home] == piece) continue;
    const Index distance = distance_to_next(piece);
    for (const Vertex v : members[piece]) distances[v] = distance;
  }
  return distances;
}

}  // namespace

std::vector<Variable> by_promise(const Problem& problem, Oracle& oracle) {
  const Instance& graph = problem.instance();
  std::vector<Index> lengths = cycle_lengths(problem, oracle);
  const std::vector<Index> distances = distances_of_exclaves(problem, oracle);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Dart d : problem.darts(v)) {
      if (graph.home[graph.head(d)] == graph.home[v]) continue;
      Index& length = lengths[problem.variable_of(problem.deletes_edges() ? edge_of(d) : v)];
      // Two pieces on one face are at most half its length apart.
      length = std::max(length, distances[v] == unknown ? unknown : 2 * distances[v]);
    }
  }
  std::vector<Index> ties(problem.count());
  for (Variable x = 0; !problem.deletes_edges() && x < problem.count(); ++x)
    ties[x] = count_of(problem.darts(problem.items(x)[0]));
  const auto key = [&](Variable x) {
    return std::tuple(-problem.weight(x), lengths[x], ties[x], x);
  };
  std::vector<Variable> order = complement({}, problem.count());
  std::ranges::sort(order, {}, key);
  // A forest is quick to accept, which matters where the search is cut short.
  for (const Variable x : forest_among(problem, order)) ties[x] -= graph.dart_count() + 1;
  std::ranges::sort(order, {}, key);
  return order;
}

std::vector<Variable> forest_among(const Problem& problem, const std::vector<Variable>& order) {
  const Instance& graph = problem.instance();
  const ClusterTree tree(graph.parent);
  const Lists children = group_by(graph.parent, graph.cluster_count());
  const auto node = [&](Dart d) {
    const Cluster home = graph.home[graph.tail(d)];
    const Cluster lowest = tree.lca(home, graph.home[graph.head(d)]);
    if (home == lowest) return graph.tail(d);
    return graph.vertex_count() + *(std::ranges::upper_bound(children[lowest], home) - 1);
  };
  // What a refused variable has joined stays joined, which errs on the safe side.
  UnionFind joined(graph.vertex_count() + graph.cluster_count());
  const auto joins = [&](Edge e) { return joined.unite(node(2 * e), node(2 * e + 1)); };
  std::vector<bool> is_kept(problem.count());
  std::vector<Variable> kept;
  for (const Variable x : order) {
    is_kept[x] = true;
    const auto does_no_harm = [&](Dart d) {
      return !is_kept[problem.variable_of(graph.head(d))] || joins(edge_of(d));
    };
    is_kept[x] = problem.deletes_edges()
                     ? std::ranges::all_of(problem.items(x), joins)
                     : std::ranges::all_of(problem.darts(problem.items(x)[0]), does_no_harm);
    if (is_kept[x]) kept.push_back(x);
  }
  return kept;
}

}  // namespace cplanar::repairing
