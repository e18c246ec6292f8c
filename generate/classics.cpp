#include "generate/classics.hpp"

#include "model/errors.hpp"
#include "model/random.hpp"

namespace cplanar {
namespace {

template <class Adjacent>
Instance graph_where(Index vertices, const Adjacent& adjacent) {
  Instance graph;
  for (Vertex v = 0; v < vertices; ++v) {
    graph.add_vertex(std::to_string(v));
    for (Vertex u = 0; u < v; ++u) {
      if (adjacent(u, v)) graph.add_edge(u, v);
    }
  }
  return graph;
}

// A cycle with chords, in the notation of Lederberg, Coxeter and Frucht.
Instance lcf_graph(Index vertices, const std::vector<Index>& jumps) {
  return graph_where(vertices, [&](Vertex u, Vertex v) {
    return v - u == 1 || v - u == vertices - 1 ||
           (u + jumps[u % jumps.size()] + vertices) % vertices == v;
  });
}

Instance petersen_graph() {
  return graph_where(10, [](Vertex u, Vertex v) {
    const Index step = v - u;
    return v < 5 ? step == 1 || step == 4 : u >= 5 ? step == 2 || step == 3 : step == 5;
  });
}

Instance torus_grid(Index side) {
  const auto neighbours = [=](Index a, Index b) {
    return (a + 1) % side == b || (b + 1) % side == a;
  };
  return graph_where(side * side, [=](Vertex u, Vertex v) {
    return u / side == v / side ? neighbours(u % side, v % side)
                                : u % side == v % side && neighbours(u / side, v / side);
  });
}

}  // namespace

Instance complete_graph(Index vertices) {
  return graph_where(vertices, [](Vertex /*u*/, Vertex /*v*/) { return true; });
}

Instance complete_bipartite_graph(Index left, Index right) {
  return graph_where(left + right, [=](Vertex u, Vertex v) { return u < left && v >= left; });
}

std::vector<Classic> classics() {
  return {{"K7", complete_graph(7), 6, 9},
          {"K8", complete_graph(8), 10, 18},
          {"K9", complete_graph(9), 15, 36},
          {"K10", complete_graph(10), 21, 60},
          {"K12", complete_graph(12), 36, 150},
          {"K4,5", complete_bipartite_graph(4, 5), 6, 8},
          {"K5,5", complete_bipartite_graph(5, 5), 9, 16},
          {"K7,7", complete_bipartite_graph(7, 7), 25, 81},
          {"4-cube", torus_grid(4), 4, 8},
          {"C5xC5", torus_grid(5), none, 15},
          {"Petersen", petersen_graph(), 2, 2},
          {"Heawood", lcf_graph(14, {5, -5}), none, 3},
          {"Pappus", lcf_graph(18, {5, 7, -7, 7, -7, -5}), none, 5},
          {"Desargues", lcf_graph(20, {5, -5, 9, -9}), none, 6},
          {"McGee", lcf_graph(24, {12, 7, -7}), none, 8}};
}

Instance with_random_edges(Instance instance, Index count, std::uint64_t seed) {
  const Index vertices = instance.vertex_count();
  if (vertices < 2) throw InputError("a random edge needs two vertices");
  Random random("edges " + std::to_string(seed));
  for (Index i = 0; i < count; ++i) {
    const Vertex u = random.below(vertices);
    instance.add_edge(u, (u + random.between(1, vertices - 1)) % vertices);
  }
  instance.rotation.reset();
  instance.outer_dart = none;
  return instance;
}

}  // namespace cplanar
