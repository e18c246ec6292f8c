#include "optimise/repair/density.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::repairing {

DensityCuts::DensityCuts(const Problem& problem, Oracle& oracle, Random& random)
    : problem_(problem),
      graph_(problem.instance()),
      tree_(graph_.parent),
      oracle_(oracle),
      random_(random),
      numbers_(graph_.vertex_count() + graph_.cluster_count(), none) {}

// The clusters come after the vertices, and the root stands for the outside.
Index DensityCuts::point(const Shape& shape, Vertex v) const {
  const Cluster home = graph_.home[v];
  if (!tree_.contains(shape.within, home)) return graph_.vertex_count() + root_cluster;
  const auto after = std::ranges::upper_bound(shape.clusters, home);
  const bool is_held = after != shape.clusters.begin() && tree_.contains(*(after - 1), home);
  return is_held ? graph_.vertex_count() + *(after - 1) : v;
}

DensityCuts::Trial DensityCuts::attempt(Shape shape, std::span<const Share> shares) {
  constexpr double least_violation = 0.02;
  oracle_.spend(2000 + 250 * std::ssize(shares));
  WeightedGraph graph;
  std::vector<Vertex> members;  // one of each point
  std::vector<Edge> edges;
  for (const Share& share : shares) {
    // The proof's rule has no paths.
    if (problem_.items(share.variable).size() > 1) continue;
    const Edge e = problem_.items(share.variable)[0];
    for (const Dart d : {2 * e, 2 * e + 1}) {
      Index& number = numbers_[point(shape, graph_.tail(d))];
      if (number == none) {
        number = count_of(members);
        members.push_back(graph_.tail(d));
      }
      graph.tails.push_back(number);
    }
    graph.weights.push_back(1 - share.gone);
    edges.push_back(e);
  }
  for (const Vertex v : members) numbers_[point(shape, v)] = none;
  graph.vertex_count = count_of(members);

  const DenseSubgraph dense = densest_subgraph(graph, shape.bipartite, random_);
  if (dense.excess < least_violation) return {std::move(shape), dense.excess};
  Cut cut{{}, dense.demand};
  LowerBound::Inequality& inequality = cut.inequality;
  inequality.rule = shape.bipartite ? LowerBound::Inequality::Rule::bipartite
                                    : LowerBound::Inequality::Rule::euler;
  for (const Edge e : dense.edges) inequality.edges.push_back(edges[e]);
  for (const Vertex v : dense.side) inequality.side.push_back(members[v]);
  inequality.clusters = shape.clusters;
  inequality.within = shape.within;
  cut.variables = problem_.variables_of(inequality.edges);
  return {std::move(shape), dense.excess, std::move(cut)};
}

std::vector<Cut> DensityCuts::plain(std::span<const Share> shares) {
  std::vector<Cut> cuts;
  if (!problem_.deletes_edges()) return cuts;
  for (const bool bipartite : {false, true}) {
    if (auto cut = attempt({bipartite}, shares).cut) cuts.push_back(std::move(*cut));
  }
  return cuts;
}

// One of those round an end of one of the edges, or the root.
Cluster DensityCuts::some_cluster(std::span<const Share> shares) {
  const Edge e = problem_.items(shares[random_.below(count_of(shares))].variable)[0];
  Cluster c = graph_.home[graph_.tail(2 * e + random_.below(2))];
  for (Index rise = random_.below(std::max(tree_.depth(c), 1)); rise > 0; --rise)
    c = tree_.parent(c);
  return c;
}

// In place of those that it holds, or that hold it.
void DensityCuts::contract(Shape& shape, Cluster c) const {
  if (tree_.contains(c, shape.within)) return;
  std::erase_if(shape.clusters, [&](Cluster other) {
    return tree_.contains(c, other) || tree_.contains(other, c);
  });
  shape.clusters.insert(std::ranges::upper_bound(shape.clusters, c), c);
}

DensityCuts::Shape DensityCuts::random_shape(std::span<const Share> shares) {
  Shape shape{random_.chance(60), random_.chance(20) ? some_cluster(shares) : root_cluster};
  for (Index count = 1 << random_.below(7); count > 0; --count)
    contract(shape, some_cluster(shares));
  return shape;
}

DensityCuts::Shape DensityCuts::varied(Shape shape, std::span<const Share> shares) {
  if (random_.chance(10)) {
    shape.bipartite = !shape.bipartite;
  } else if (!shape.clusters.empty() && random_.chance(30)) {
    shape.clusters.erase(shape.clusters.begin() + random_.below(count_of(shape.clusters)));
  } else {
    contract(shape, some_cluster(shares));
  }
  return shape;
}

std::optional<Cut> DensityCuts::contracted(std::span<const Share> shares) {
  constexpr Index most_remembered = 16;
  if (!problem_.deletes_edges()) return std::nullopt;
  const bool starts_afresh = proven_.empty() || random_.chance(30);
  Trial best = attempt(
      starts_afresh ? random_shape(shares) : proven_[random_.below(count_of(proven_))], shares);
  for (Index failures = 0; failures < (best.cut ? 10 : 4); ++failures) {
    Trial next = attempt(varied(best.shape, shares), shares);
    if (next.excess > best.excess + 0.01) failures = 0;
    if (next.excess >= best.excess) best = std::move(next);
  }
  if (best.cut && std::ranges::find(proven_, best.shape) == proven_.end()) {
    if (count_of(proven_) == most_remembered) proven_.erase(proven_.begin());
    proven_.push_back(best.shape);
  }
  return std::move(best.cut);
}

}  // namespace cplanar::repairing
