// Peels off the lightest vertex again and again, and takes the best component that it meets.
#include "optimise/repair/dense_subgraph.hpp"

#include <algorithm>
#include <queue>

#include "model/lists.hpp"
#include "solver/union_find.hpp"

namespace cplanar::repairing {
namespace {

class Peeler {
 public:
  // Keeps the heaviest of parallel edges, and no loop.
  explicit Peeler(const WeightedGraph& graph) : graph_(graph) {
    std::vector<Dart> heaviest(graph.vertex_count, none);
    std::vector<Vertex> kept(graph.tails.size(), none);
    const Lists darts = group_by(graph.tails, graph.vertex_count);
    for (const Dart d : darts.items) {
      if (head(d) <= graph.tails[d]) continue;
      Dart& rival = heaviest[head(d)];
      if (rival != none && graph.tails[rival] == graph.tails[d]) {
        if (weight(rival) >= weight(d)) continue;
        kept[rival] = kept[twin(rival)] = none;
      }
      rival = d;
      for (const Dart end : {d, twin(d)}) kept[end] = graph.tails[end];
    }
    darts_ = group_by(kept, graph.vertex_count);
  }

  // Colours breadth first, and then moves vertices while that puts more weight between the sides.
  void choose_sides(Random& random) {
    constexpr Index passes = 3;
    sides_.assign(graph_.vertex_count, none);
    std::vector<Vertex> order;
    std::vector<bool> reached(graph_.vertex_count);
    for (const Vertex start : random.permutation(graph_.vertex_count)) {
      if (reached[start]) continue;
      reached[start] = true;
      order.push_back(start);
      for (std::size_t next = order.size() - 1; next < order.size(); ++next) {
        for (const Dart d : darts_[order[next]]) {
          if (!reached[head(d)]) order.push_back(head(d));
          reached[head(d)] = true;
        }
      }
    }
    for (Index pass = 0; pass < passes; ++pass) {
      for (const Vertex v : order) {
        double pull = 0;
        for (const Dart d : darts_[v]) {
          if (sides_[head(d)] != none) pull += sides_[head(d)] == 0 ? weight(d) : -weight(d);
        }
        sides_[v] = pull == 0 ? random.below(2) : pull > 0 ? 1 : 0;
      }
    }
  }

  DenseSubgraph densest() const {
    // Smaller graphs are planar, and would hide how near the others come.
    constexpr Index fewest_vertices = 5;
    std::vector<Vertex> order = peeling_order();
    std::ranges::reverse(order);
    std::vector<double> weights(graph_.vertex_count);  // of the components
    DenseSubgraph best;
    Index count = 0;
    grow(order, [&](UnionFind& components, Index i, Dart d) {
      const Vertex a = components.find(order[i]);
      const Vertex b = components.find(head(d));
      const double sum = weights[a] + (components.unite(a, b) ? weights[b] : 0) + weight(d);
      weights[components.find(a)] = sum;
      const double excess = sum - most_edges(components.size_of(a));
      if (components.size_of(a) < fewest_vertices || excess <= best.excess) return;
      best.excess = excess;
      count = i + 1;
    });
    order.resize(count);
    return best.excess > 0 ? component_of_last(order) : best;
  }

 private:
  Vertex head(Dart d) const { return graph_.tails[twin(d)]; }
  double weight(Dart d) const { return graph_.weights[edge_of(d)]; }
  bool counts(Dart d) const { return sides_.empty() || sides_[graph_.tails[d]] != sides_[head(d)]; }
  Index most_edges(Index vertices) const { return (sides_.empty() ? 3 : 2) * (vertices - 2); }

  std::vector<Vertex> peeling_order() const {
    std::vector<double> degrees(graph_.vertex_count);
    for (const Dart d : darts_.items) degrees[graph_.tails[d]] += counts(d) ? weight(d) : 0;
    using Entry = std::pair<double, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> lightest;
    for (Vertex v = 0; v < count_of(degrees); ++v) lightest.emplace(degrees[v], v);
    std::vector<bool> peeled(graph_.vertex_count);
    std::vector<Vertex> order;
    while (!lightest.empty()) {
      const Vertex v = lightest.top().second;
      lightest.pop();
      if (peeled[v]) continue;
      peeled[v] = true;
      order.push_back(v);
      for (const Dart d : darts_[v]) {
        if (counts(d) && !peeled[head(d)]) lightest.emplace(degrees[head(d)] -= weight(d), head(d));
      }
    }
    return order;
  }

  // Calls add(components, i, d) for each dart that counts from the vertex at place i to an earlier
  // one.
  template <class Add>
  UnionFind grow(const std::vector<Vertex>& order, const Add& add) const {
    UnionFind components(graph_.vertex_count);
    std::vector<bool> present(graph_.vertex_count);
    for (Index i = 0; i < count_of(order); ++i) {
      for (const Dart d : darts_[order[i]]) {
        if (counts(d) && present[head(d)]) add(components, i, d);
      }
      present[order[i]] = true;
    }
    return components;
  }

  DenseSubgraph component_of_last(const std::vector<Vertex>& order) const {
    std::vector<Dart> darts;
    UnionFind components = grow(order, [&](UnionFind& so_far, Index /*i*/, Dart d) {
      so_far.unite(graph_.tails[d], head(d));
      darts.push_back(d);
    });
    const auto is_inside = [&](Vertex v) {
      return components.find(v) == components.find(order.back());
    };
    DenseSubgraph dense;
    dense.excess = dense.demand = -most_edges(components.size_of(order.back()));
    for (const Dart d : darts) {
      if (!is_inside(head(d))) continue;
      dense.edges.push_back(edge_of(d));
      dense.excess += weight(d);
      ++dense.demand;
    }
    for (const Vertex v : order) {
      if (!sides_.empty() && sides_[v] == 0 && is_inside(v)) dense.side.push_back(v);
    }
    return dense;
  }

  const WeightedGraph& graph_;
  Lists darts_;
  std::vector<Index> sides_;  // empty for Euler's rule
};

}  // namespace

DenseSubgraph densest_subgraph(const WeightedGraph& graph, bool bipartite, Random& random) {
  Peeler peeler(graph);
  if (bipartite) peeler.choose_sides(random);
  return peeler.densest();
}

}  // namespace cplanar::repairing
