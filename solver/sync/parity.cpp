// A vertex of degree 3 has two rotations, and one switch of the embedding reverses it. So each pipe
// and each fixed vertex is an equation modulo 2 on two switches, and a search solves them all.
#include "solver/sync/parity.hpp"

#include "solver/sync/planarity.hpp"

namespace cplanar::sync {
namespace {

class Parities {
 public:
  Parities(const Skeleton& skeleton, const Subgraph& graph, const Planarity& planarity)
      : ground_(planarity.switch_count()) {
    const auto is_clockwise = [&](Dart a, Dart b) {
      Dart d = graph.darts[graph.local_vertex(skeleton.tail(a))][0];
      while (graph.skeleton_dart(d) != a) d = planarity.clockwise_after(d);
      return graph.skeleton_dart(planarity.clockwise_after(d)) == b;
    };
    for (Vertex local = 0; local < graph.vertex_count(); ++local) {
      const Vertex v = graph.vertices[local];
      if (v == none) continue;
      const Skeleton::Node& node = skeleton.node(v);
      if (!node.fixed && node.pipe < v) continue;
      const Dart a = skeleton.darts(v)[0];
      const Dart b = skeleton.darts(v)[1];
      vertices_.insert(vertices_.end(), {v, node.pipe});
      switches_.push_back(planarity.switch_of(local));
      switches_.push_back(node.fixed ? ground_
                                     : planarity.switch_of(graph.local_vertex(node.pipe)));
      differ_.push_back(is_clockwise(a, b) !=
                        (node.fixed || is_clockwise(skeleton.mate(b), skeleton.mate(a))));
    }
  }

  std::optional<Contradiction> solve(std::vector<bool>& setting) {
    const Lists sides = group_by(switches_, ground_ + 1);
    setting.assign(ground_ + 1, false);
    reached_by_.assign(ground_ + 1, none);
    std::vector<bool> reached(ground_ + 1);
    std::vector<Index> queue;
    for (Index start = ground_; start >= 0; --start) {
      if (reached[start]) continue;
      reached[start] = true;
      queue.assign(1, start);
      for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const Index side : sides[queue[at]]) {
          const Index other = switches_[twin(side)];
          const bool wanted = setting[queue[at]] != differ_[side / 2];
          if (reached[other] && setting[other] != wanted) return odd_cycle(side);
          if (reached[other]) continue;
          reached[other] = true;
          setting[other] = wanted;
          reached_by_[other] = twin(side);
          queue.push_back(other);
        }
      }
    }
    return std::nullopt;
  }

 private:
  std::vector<Index> path_to_start(Index from) const {
    std::vector<Index> path;
    for (; reached_by_[from] != none; from = switches_[twin(path.back())])
      path.push_back(reached_by_[from]);
    return path;
  }

  Contradiction odd_cycle(Index closing) const {
    std::vector<Index> cycle = path_to_start(switches_[twin(closing)]);
    std::vector<Index> back = path_to_start(switches_[closing]);
    for (; !cycle.empty() && !back.empty() && cycle.back() == back.back(); back.pop_back())
      cycle.pop_back();
    for (; !back.empty(); back.pop_back()) cycle.push_back(twin(back.back()));
    cycle.push_back(closing);
    Contradiction contradiction;
    Index before = closing;
    for (const Index side : cycle) {
      if (vertices_[side | 1] != none) contradiction.pipes.push_back(vertices_[side]);
      if (switches_[side] != ground_) {
        contradiction.rigid_pairs.push_back({vertices_[twin(before)], vertices_[side]});
      }
      before = side;
    }
    return contradiction;
  }

  // Equation i has the sides 2i and 2i + 1. A fixed vertex's second is the ground, which is off.
  Index ground_;
  std::vector<Vertex> vertices_;
  std::vector<Index> switches_;
  std::vector<bool> differ_;
  std::vector<Index> reached_by_;  // by switch: its side of the equation that set it
};

// Returns a root for each component. A root must not have degree 3.
std::vector<Vertex> gather_all(const Skeleton& skeleton, Subgraph& graph) {
  std::vector<Vertex> roots;
  for (Vertex v = 0; v < skeleton.vertex_count(); ++v) {
    // A component without a vertex of degree 3 or more has nothing to choose.
    if (!skeleton.node(v).alive || skeleton.degree(v) < 3 || graph.local_vertex(v) != none)
      continue;
    const Vertex first = graph.vertex_count();
    graph.gather(skeleton, v);
    roots.push_back(skeleton.degree(v) == 3 ? graph.subdivide(graph.darts[first][0]) : first);
  }
  return roots;
}

}  // namespace

std::optional<Contradiction> embed_with_parities(Skeleton& skeleton, Budget& budget,
                                                 bool decide_only) {
  budget.report("solving the parities");
  budget.require_memory(4 * skeleton.bytes());
  Subgraph graph;
  Planarity planarity;
  planarity.search(graph, gather_all(skeleton, graph));
  budget.check();
  if (const Vertex v = planarity.test(); v != none) {
    return Contradiction{.not_planar = skeleton.tail(graph.skeleton_dart(graph.darts[v][0]))};
  }
  planarity.embed();
  budget.check();
  std::vector<bool> setting;
  if (auto contradiction = Parities(skeleton, graph, planarity).solve(setting))
    return contradiction;
  if (decide_only) return std::nullopt;
  planarity.embed(setting);

  skeleton.start_embedding();
  for (Vertex v = 0; v < skeleton.vertex_count(); ++v) {
    if (!skeleton.node(v).alive) continue;
    if (skeleton.degree(v) < 3) {
      skeleton.set_rotation(v, skeleton.darts(v));
      continue;
    }
    Dart d = graph.darts[graph.local_vertex(v)][0];
    for (Index place = 0; place < skeleton.degree(v); ++place, d = planarity.clockwise_after(d)) {
      skeleton.put(v, place, graph.skeleton_dart(d));
    }
  }
  return std::nullopt;
}

}  // namespace cplanar::sync
