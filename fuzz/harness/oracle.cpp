// Rotations are enumerated edge by edge, on a connected subgraph that grows. Deleting an edge keeps
// a drawing c-planar, so a subgraph that the SAT solver rejects need not be extended. And some
// edge can always be added to a c-planar drawing between one component and the rest.
#include "fuzz/harness/oracle.hpp"

#include <algorithm>
#include <set>

#include "fuzz/harness/sketch.hpp"
#include "model/errors.hpp"
#include "sat-encoder/solve.hpp"

namespace cplanar::fuzz {
namespace {

using Ends = std::pair<Vertex, Vertex>;

struct Partial {
  Sketch drawn;
  std::set<Ends> undrawn;
};

// Where the embedding is free, loops and repeated edges fit beside the others.
Partial nothing_drawn(const ClusteredGraph& graph) {
  Partial partial{Sketch(graph)};
  partial.drawn.embedded = true;
  for (Edge e = 0; e < graph.edge_count(); ++e) {
    const Vertex u = graph.tail(2 * e);
    const Vertex v = graph.head(2 * e);
    if (u != v) partial.undrawn.insert(std::minmax(u, v));
    partial.drawn.delete_edge(e);
  }
  return partial;
}

bool part_is_c_planar(Sketch sketch, const std::vector<bool>& part, Budget& budget) {
  for (Vertex v = 0; v < sketch.vertex_count(); ++v) {
    if (!part[v]) sketch.delete_vertex(v);
  }
  return solve_by_sat(sketch.instance(), budget).has_value();
}

// An edge that closes a cycle, for that prunes most; or else one that leaves the part; or else all
// that could be added to leave it.
std::vector<Ends> next_edges(const Partial& partial, const std::vector<bool>& part) {
  for (const int ends_inside : {2, 1}) {
    for (const Ends& ends : partial.undrawn) {
      if (part[ends.first] + part[ends.second] == ends_inside) return {ends};
    }
  }
  std::vector<Ends> edges;
  for (Vertex u = 0; u < count_of(part); ++u) {
    for (Vertex v = 0; v < count_of(part); ++v) {
      if (part[u] && !part[v]) edges.emplace_back(u, v);
    }
  }
  return edges;
}

// With only one way to go on, there is nothing to prune, and the question can wait.
bool is_forced(const Sketch& drawn, const std::vector<Ends>& edges) {
  return edges.size() == 1 && drawn.degree(edges[0].first) <= 1 &&
         drawn.degree(edges[0].second) <= 1;
}

void draw_in_every_way(const Partial& partial, Ends ends, bool closes_cycle,
                       std::vector<Partial>& results) {
  const Sketch& drawn = partial.drawn;
  for (const Corner from : drawn.corners_at(ends.first)) {
    for (const Corner to : closes_cycle ? drawn.face_at(from) : drawn.corners_at(ends.second)) {
      if (to.vertex != ends.second) continue;
      results.push_back(partial);
      results.back().drawn.add_edge(from, to);
      results.back().undrawn.erase(ends);
    }
  }
}

std::optional<bool> search(Partial start, Index calls_left, Budget& budget) {
  std::vector<Partial> stack{std::move(start)};
  for (; !stack.empty() && calls_left > 0; --calls_left) {
    const Partial partial = std::move(stack.back());
    stack.pop_back();
    const std::vector<bool> part = partial.drawn.reach(0);
    const std::vector<Ends> edges = next_edges(partial, part);
    if (!is_forced(partial.drawn, edges) && !part_is_c_planar(partial.drawn, part, budget))
      continue;
    if (edges.empty()) return true;
    for (const Ends& ends : edges) {
      if (count_of(stack) > calls_left) return std::nullopt;
      draw_in_every_way(partial, ends, part[ends.first] && part[ends.second], stack);
    }
  }
  return stack.empty() ? std::optional(false) : std::nullopt;
}

}  // namespace

std::optional<bool> oracle(const ClusteredGraph& graph, Scope scope, Index most_calls) {
  if (graph.vertex_count() == 0) return true;
  Partial start = scope == Scope::given_embedding ? Partial{Sketch(graph)} : nothing_drawn(graph);
  const std::vector<bool> part = start.drawn.reach(0);
  if (scope == Scope::any_embedding || std::ranges::count(part, false) > 0) {
    start.drawn.outer_dart = none;
  }
  constexpr double most_seconds = 5;
  Budget budget(Limits{.seconds = most_calls == any_number_of_calls ? 0 : most_seconds});
  try {
    return search(std::move(start), most_calls, budget);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace cplanar::fuzz
