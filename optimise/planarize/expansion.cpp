#include "optimise/planarize/expansion.hpp"

#include <algorithm>
#include <array>

#include "model/errors.hpp"
#include "solver/engines.hpp"

namespace cplanar::planarizing {
namespace {

using Route = PlanarizationProof::Route;

// Where two bundles cross there is a grid. The strands of a bundle are in order from left to right.
PlanarizationProof with_grids(const Kernel& kernel, const Crossings& crossings) {
  std::vector<std::array<Edge, 2>> edges(crossings.clusters.size(), {none, none});
  for (Edge e = 0; e < kernel.graph.edge_count(); ++e) {
    for (const auto& passage : crossings.routes[e])
      edges[passage.crossing][edges[passage.crossing][0] == none ? 0 : 1] = e;
  }
  PlanarizationProof proof;
  std::vector<Index> firsts;
  for (Index x = 0; x < count_of(edges); ++x) {
    firsts.push_back(count_of(proof.clusters));
    proof.clusters.resize(firsts[x] + kernel.weight(edges[x][0]) * kernel.weight(edges[x][1]),
                          kernel.clusters[crossings.clusters[x]]);
  }
  for (Edge e = 0; e < kernel.graph.edge_count(); ++e) {
    for (Index own = 0; own < kernel.weight(e) && !crossings.routes[e].empty(); ++own) {
      const Dart dart = kernel.strands[e][own];
      Route& route = proof.routes.emplace_back(Route{dart & ~1});
      for (const auto& [x, other_runs_left] : crossings.routes[e]) {
        const bool is_first = edges[x][0] == e;
        const Index others = kernel.weight(edges[x][is_first ? 1 : 0]);
        for (Index i = 0; i < others; ++i) {
          const Index other = other_runs_left ? i : others - 1 - i;
          route.through.push_back(
              firsts[x] + (is_first ? own * others + other : other * kernel.weight(e) + own));
        }
      }
      if (dart % 2 == 1) std::ranges::reverse(route.through);
    }
  }
  std::ranges::sort(proof.routes, {}, &Route::dart);
  return proof;
}

Names fresh_names(const Instance& instance, Index count) {
  const NameIndex vertices(instance.vertex_names);
  const NameIndex clusters(instance.cluster_names, 1);
  Names names;
  for (std::int64_t number = 1; count_of(names) < count; ++number) {
    const std::string name = "crossing" + std::to_string(number);
    if (vertices.find(name) == none && clusters.find(name) == none) names.add(name);
  }
  return names;
}

// The solver may find an embedding in which two edges only touch. False if it has not.
bool drop_touchings(const Planarized& graph, Index vertices, PlanarizationProof& proof) {
  const Rotation& rotation = std::get<Saturation>(proof.certificate.evidence).rotation;
  std::vector<Index> numbers;
  std::vector<Cluster> clusters;
  for (Vertex v = vertices; v < graph.instance.vertex_count(); ++v) {
    std::vector<Dart> around(rotation[v].begin(), rotation[v].end());
    std::erase_if(around, [&](Dart d) { return d >= graph.instance.dart_count(); });
    const bool crosses = graph.origins[edge_of(around[0])] == graph.origins[edge_of(around[2])];
    numbers.push_back(crosses ? count_of(clusters) : none);
    if (crosses) clusters.push_back(graph.instance.home[v]);
  }
  if (clusters.size() == proof.clusters.size()) return false;
  proof.clusters = std::move(clusters);
  for (Route& route : proof.routes) {
    for (Index& x : route.through) x = numbers[x];
    std::erase(route.through, none);
  }
  std::erase_if(proof.routes, [](const Route& route) { return route.through.empty(); });
  return true;
}

}  // namespace

PlanarizationProof expanded(const Instance& instance, const Kernel& kernel,
                            const Crossings& crossings, Budget& budget) {
  PlanarizationProof proof = with_grids(kernel, crossings);
  while (true) {
    proof.names = fresh_names(instance, count_of(proof.clusters));
    const Planarized graph = planarized(instance, proof);
    Statistics unused;
    proof.certificate = solve_by_sync(graph.instance, Scope::any_embedding, budget, unused);
    if (!proof.certificate.c_planar()) throw InternalError("the planarized graph is not c-planar");
    if (!drop_touchings(graph, instance.vertex_count(), proof)) return proof;
  }
}

}  // namespace cplanar::planarizing
