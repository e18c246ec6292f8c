#include "generate/plane_graphs.hpp"

#include <algorithm>
#include <array>

namespace cplanar::generator {
namespace {

enum class Diagonal : char { absent, falling, rising };

// The diagonal of a cell is kept at its corner with the lowest number.
Neighbours grid_with(Index width, Index height, const std::vector<Diagonal>& diagonals) {
  constexpr std::array<std::array<Index, 2>, 8> clockwise{
      {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};
  Neighbours graph;
  graph.items.reserve(6 * diagonals.size());
  for (Vertex v = 0; v < width * height; ++v) {
    const Index x = v % width;
    const Index y = v / width;
    for (const auto [dx, dy] : clockwise) {
      if (x + dx < 0 || x + dx >= width || y + dy < 0 || y + dy >= height) continue;
      const Diagonal in_cell = diagonals[v + std::min(dy, 0) * width + std::min(dx, 0)];
      if (dx == 0 || dy == 0 || in_cell == (dx == dy ? Diagonal::falling : Diagonal::rising)) {
        graph.items.push_back(v + dy * width + dx);
      }
    }
    graph.close();
  }
  return graph;
}

using Rings = std::vector<std::vector<Vertex>>;

void insert_after(std::vector<Vertex>& ring, Vertex known, Vertex added) {
  ring.insert(std::ranges::find(ring, known) + 1, added);
}

template <class Graph>
bool joined(const Graph& graph, Vertex u, Vertex v) {
  if (graph[u].size() > graph[v].size()) std::swap(u, v);
  return std::ranges::find(graph[u], v) != graph[u].end();
}

// Puts a new vertex into the face of these three.
void stack_on(Rings& rings, Vertex a, Vertex b, Vertex c) {
  const Vertex v = count_of(rings);
  insert_after(rings[a], b, v);
  insert_after(rings[b], c, v);
  insert_after(rings[c], a, v);
  rings.push_back({a, b, c});
}

Neighbours joined_up(const Rings& rings) {
  Neighbours graph;
  graph.items.reserve(6 * rings.size());
  for (const std::vector<Vertex>& ring : rings) graph.add(ring);
  return graph;
}

Rings stacked_triangulation(Index vertices, Random& random) {
  Rings rings{{1, 2}, {2, 0}, {0, 1}};
  std::vector<std::array<Vertex, 3>> faces{{0, 1, 2}, {0, 2, 1}};
  for (Vertex v = 3; v < vertices; ++v) {
    const Face face = random.below(count_of(faces));
    const auto [a, b, c] = faces[face];
    stack_on(rings, a, b, c);
    faces[face] = {a, b, v};
    faces.push_back({b, c, v});
    faces.push_back({c, a, v});
  }
  return rings;
}

// Turns a random edge a-b into the other diagonal c-d, if the graph stays a simple triangulation.
void try_flip(Rings& rings, Random& random) {
  const Vertex a = random.below(count_of(rings));
  const Index degree = count_of(rings[a]);
  if (degree <= 3) return;
  const Index at = random.below(degree);
  const Vertex c = rings[a][(at + degree - 1) % degree];
  const Vertex b = rings[a][at];
  const Vertex d = rings[a][(at + 1) % degree];
  if (rings[b].size() <= 3 || joined(rings, c, d)) return;
  std::erase(rings[a], b);
  std::erase(rings[b], a);
  insert_after(rings[c], b, d);
  insert_after(rings[d], a, c);
}

}  // namespace

Neighbours grid(Index width, Index height) {
  return grid_with(width, height, std::vector(width * height, Diagonal::absent));
}

Neighbours triangulated_grid(Index width, Index height, Random& random) {
  std::vector<Diagonal> diagonals(width * height);
  for (Diagonal& diagonal : diagonals) {
    diagonal = random.chance(50) ? Diagonal::falling : Diagonal::rising;
  }
  return grid_with(width, height, diagonals);
}

Neighbours triangulation(Index vertices, Random& random) {
  Rings rings = stacked_triangulation(vertices, random);
  for (Index flips = 0; flips < 3 * vertices; ++flips) try_flip(rings, random);
  return joined_up(rings);
}

Neighbours triangulated_tree(Index vertices, std::vector<Vertex>& parents, Random& random) {
  Rings rings{{1, 2}, {2, 0}, {0, 1}};
  parents = {none, 0, 0};
  for (Vertex v = 3; v < vertices; ++v) {
    const Vertex a = parents.emplace_back(random.below(v));
    const Index at = random.below(count_of(rings[a]));
    stack_on(rings, a, rings[a][at], rings[a][(at + 1) % count_of(rings[a])]);
  }
  return joined_up(rings);
}

Neighbours cylinder(Index rings) {
  Neighbours graph;
  for (Vertex v = 0; v < 4 * rings; ++v) {
    const Vertex ring = v - v % 4;
    for (const Vertex u : {v - 4, ring + (v + 1) % 4, v + 4, ring + (v + 3) % 4}) {
      if (u >= 0 && u < 4 * rings) graph.items.push_back(u);
    }
    graph.close();
  }
  return graph;
}

Neighbours cycle(Index vertices) {
  Neighbours graph;
  for (Vertex v = 0; v < vertices; ++v) {
    graph.add(std::array{(v + vertices - 1) % vertices, (v + 1) % vertices});
  }
  return graph;
}

bool adjacent(const Neighbours& graph, Vertex u, Vertex v) { return joined(graph, u, v); }

std::vector<Index> opposite_slots(const Neighbours& graph) {
  std::vector<Index> opposite(graph.items.size());
  for (Vertex v = 0; v < count_of(graph); ++v) {
    for (Index slot = graph.first[v]; slot < graph.first[v + 1]; ++slot) {
      // Searching the shorter list of each edge takes linear time in a planar graph.
      const Vertex u = graph.items[slot];
      if (std::pair(graph[u].size(), u) > std::pair(graph[v].size(), v)) continue;
      opposite[slot] = graph.first[u] + (std::ranges::find(graph[u], v) - graph[u].begin());
      opposite[opposite[slot]] = slot;
    }
  }
  return opposite;
}

}  // namespace cplanar::generator
