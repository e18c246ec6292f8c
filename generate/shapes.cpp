#include "generate/shapes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>

#include "generate/planting.hpp"

namespace cplanar::generator {
namespace {

struct Sketch : ClusteredGraph {
  explicit Sketch(Index vertices) { home.assign(vertices, root_cluster); }

  void edge(Vertex u, Vertex v) { tails.insert(tails.end(), {u, v}); }
  // Through `count` consecutive vertices.
  void path(Vertex first, Index count) {
    for (Vertex v = first + 1; v < first + count; ++v) edge(v - 1, v);
  }
  void cycle(Vertex first, Index count) {
    path(first, count);
    edge(first + count - 1, first);
  }
  void cluster(std::initializer_list<Vertex> members) {
    for (const Vertex v : members) home[v] = cluster_count();
    parent.push_back(root_cluster);
  }
  // A cluster of each `width` consecutive vertices.
  void rows(Index width, bool nested) {
    for (Vertex v = 0; v < vertex_count(); ++v) {
      if (v % width == 0) parent.push_back(nested ? cluster_count() - 1 : root_cluster);
      home[v] = cluster_count() - 1;
    }
  }
};

Index share(Index n, Index parts) { return std::max(4, n / parts); }
Index side_of(Index n) { return std::max<Index>(5, std::lround(std::sqrt(n))); }

Sketch rails(Index rungs, bool closed) {
  Sketch graph(2 * rungs);
  for (const Vertex first : {0, rungs})
    closed ? graph.cycle(first, rungs) : graph.path(first, rungs);
  for (Vertex v = 0; v < rungs; ++v) graph.edge(v, rungs + v);
  for (Vertex v = 0; v < rungs; v += 2) graph.cluster({v, rungs + v});
  return graph;
}

ClusteredGraph ladder(Index n, Random& /*random*/) { return rails(share(n, 2), false); }
ClusteredGraph prism(Index n, Random& /*random*/) { return rails(share(n, 2), true); }

ClusteredGraph moebius(Index n, Random& /*random*/) {
  const Index half = share(n, 2);
  Sketch graph(2 * half);
  graph.cycle(0, 2 * half);
  for (Vertex v = 0; v < half; ++v) graph.edge(v, half + v);
  return graph;
}

ClusteredGraph torus(Index n, Random& /*random*/) {
  const Index side = side_of(n);
  Sketch graph(side * side);
  for (Index row = 0; row < side; ++row) graph.cycle(row * side, side);
  for (Vertex v = 0; v < side * side; ++v) graph.edge(v, (v + side) % (side * side));
  return graph;
}

ClusteredGraph chords(Index n, Random& /*random*/) {
  const Index half = share(n, 2);
  Sketch graph(2 * half);
  graph.cycle(0, 2 * half);
  for (Vertex v = 0; v < half; ++v) graph.cluster({v, 2 * half - 1 - v});
  return graph;
}

ClusteredGraph antipodes(Index n, Random& /*random*/) {
  const Index half = share(n, 2);
  Sketch graph(2 * half);
  graph.cycle(0, 2 * half);
  for (Vertex v = 0; v < half; ++v) graph.cluster({v, half + v});
  return graph;
}

ClusteredGraph meander(Index n, Random& random) {
  Sketch graph(n);
  graph.path(0, n);
  std::array<std::vector<Vertex>, 2> unpaired;
  for (Vertex v = 0; v < n; ++v) {
    std::vector<Vertex>& side = unpaired[random.below(2)];
    if (side.empty() || random.chance(50)) {
      side.push_back(v);
    } else {
      graph.cluster({side.back(), v});
      side.pop_back();
    }
  }
  return graph;
}

ClusteredGraph theta(Index n, Random& /*random*/) {
  const Index inner = 2 * share(n, 2);
  Sketch graph(inner + 2);
  for (Vertex v = 0; v < inner; v += 2) {
    graph.edge(inner, v);
    graph.edge(v, v + 1);
    graph.edge(v + 1, inner + 1);
    if (v > 0) graph.cluster({v - 2, v + 1});
  }
  return graph;
}

ClusteredGraph wheel(Index n, Random& /*random*/) {
  const Index rim = share(n, 1);
  Sketch graph(rim + 1);
  graph.cycle(0, rim);
  for (Vertex v = 0; v < rim; ++v) graph.edge(rim, v);
  for (Vertex v = 2; v < rim; v += 3) graph.cluster({v - 2, v - 1, v});
  return graph;
}

// Two cursors move along each pair of rows, so that no edges between them cross.
Sketch level_forest(Index side, bool nested, Random& random) {
  Sketch graph(side * side);
  graph.rows(side, nested);
  for (Vertex row = side; row < side * side; row += side) {
    for (std::array<Index, 2> at{}; std::max(at[0], at[1]) < side; ++at[random.below(2)]) {
      if (random.chance(60)) graph.edge(row - side + at[0], row + at[1]);
    }
  }
  return graph;
}

ClusteredGraph levels(Index n, Random& random) { return level_forest(side_of(n), true, random); }
ClusteredGraph stripes(Index n, Random& random) { return level_forest(side_of(n), false, random); }

ClusteredGraph matchings(Index n, Random& /*random*/) {
  const Index cycles = share(n, 6);
  Sketch graph(6 * cycles);
  graph.parent.resize(4, root_cluster);
  for (Index i = 0; i < cycles; ++i) graph.cycle(6 * i, 6);
  for (Vertex v = 0; v < 6 * cycles; ++v) graph.home[v] = 1 + v % 6 / 2;
  return graph;
}

ClusteredGraph dolls(Index n, Random& /*random*/) {
  const Index rings = share(n, 4);
  Sketch graph(4 * rings);
  graph.rows(4, true);
  for (Vertex v = 4; v < 4 * rings; ++v) graph.edge(v - 4, v);
  for (Index i = 0; i < rings; ++i) graph.edge(4 * i + i % 4, 4 * i + (i + 1) % 4);
  return graph;
}

ClusteredGraph cables(Index n, Random& random) {
  const Index side = side_of(n);
  Sketch graph(side * side);
  graph.rows(side, false);
  for (Vertex v = side; v < side * side; ++v) graph.edge(v - side, v);
  for (Index row = 0; row < side; ++row) graph.path(row * side + random.below(side - 1), 2);
  return graph;
}

ClusteredGraph fan(Index n, Random& /*random*/) {
  const Index rim = share(n, 2);
  Sketch graph(2 * rim + 1);
  graph.path(0, rim);
  for (Vertex v = 0; v < rim; ++v) {
    graph.edge(v, rim + v);
    graph.edge(rim + v, 2 * rim);
    if (v > 0) graph.cluster({v, rim + v - 1});
  }
  return graph;
}

// Bead i is the vertices from 6i on: a cluster of four, and one in the root on either side.
ClusteredGraph necklace(Index n, Random& /*random*/) {
  const Index count = 6 * share(n, 6);
  Sketch graph(count);
  for (Vertex v = 0; v < count; v += 6) {
    graph.cluster({v + 1, v + 2, v + 3, v + 4});
    for (const Index i : {1, 2}) graph.edge(v, v + i);
    for (const Index i : {3, 4}) graph.edge(v + i, v + 5);
    graph.edge(v + 5, (v + 6) % count);
  }
  return graph;
}

// The rim runs through clusters of four vertices, two of which lead to the hub.
ClusteredGraph rake(Index n, Random& /*random*/) {
  const Index count = 4 * share(n, 4);
  Sketch graph(count + 1);
  for (Vertex v = 0; v < count; v += 4) {
    graph.cluster({v, v + 1, v + 2, v + 3});
    for (const Index i : {1, 2}) graph.edge(v + i, count);
    graph.edge(v + 3, v + 4);
  }
  graph.edge(0, count);
  return graph;
}

ClusteredGraph grove(Index n, Random& random) {
  std::vector<Vertex> parents;
  Draft draft{triangulated_tree(n, parents, random), std::vector(parents.size(), root_cluster)};
  grow_rings(draft, n / 2, 36, random);
  grow_rings(draft, n / 4, 32, random);
  grow_rings(draft, n / 8, 32, random);
  Sketch graph(0);
  graph.home = std::move(draft.home);
  graph.parent = std::move(draft.parent);
  for (Vertex v = 1; v < count_of(parents); ++v) graph.edge(parents[v], v);
  return graph;
}

// Small clusters link the squares into a ring within cluster 1. It parts the hub from cluster 2.
ClusteredGraph wreath(Index n, Random& /*random*/) {
  const Index count = 4 * share(n, 4);
  Sketch graph(count + 1);
  graph.parent.resize(3, root_cluster);
  for (Vertex v = 0; v < count; v += 4) {
    graph.cycle(v, 4);
    graph.edge(v + 1, count);
    graph.home[v + 1] = 1;
    graph.home[v + 3] = 2;
    graph.cluster({v + 2, (v + 4) % count});
    graph.parent.back() = 1;
  }
  return graph;
}

ClusteredGraph spiral(Index n, Random& /*random*/) {
  Sketch graph(n);
  graph.path(0, n);
  graph.parent.resize(4, root_cluster);
  for (Vertex v = 0; v < n; ++v) graph.home[v] = 1 + v % 3;
  return graph;
}

}  // namespace

const std::vector<Shape>& shapes() {
  static const std::vector<Shape> all{
      {{"ladder", true, "a ladder, with every second rung a cluster"}, ladder},
      {{"prism", true, "that ladder, closed into a ring"}, prism},
      {{"moebius", false, "a Moebius ladder, with no clusters"}, moebius},
      {{"torus", false, "a square grid on a torus, with no clusters"}, torus},
      {{"chords", true, "a cycle with each vertex tied to its mirror image"}, chords},
      {{"meander", true, "a path paired by brackets above and below"}, meander},
      {{"theta", true, "paths between two poles, each tied to the next"}, theta},
      {{"wheel", true, "a wheel whose rim is in clusters of three"}, wheel},
      {{"levels", true, "a level-planar forest, each level inside the last"}, levels},
      {{"stripes", true, "that forest, with the levels side by side"}, stripes},
      {{"matchings", true, "hexagons that each run once round three clusters"}, matchings},
      {{"dolls", true, "four paths through deeply nested clusters"}, dolls},
      {{"cables", true, "many paths through a row of clusters"}, cables},
      {{"fan", true, "a fan with each spoke tied to the rim's next vertex"}, fan},
      {{"necklace", true, "a ring of clusters between two long faces"}, necklace},
      {{"rake", true, "a row of clusters, each with two edges to one hub"}, rake},
      {{"grove", true, "a random tree with a hundred large, nested clusters"}, grove},
      {{"antipodes", false, "a cycle with each vertex tied to the one half-way round"}, antipodes},
      {{"spiral", true, "a path that winds round three clusters"}, spiral},
      {{"wreath", false, "a ring of squares that every cluster is needed to close"}, wreath}};
  return all;
}

}  // namespace cplanar::generator
