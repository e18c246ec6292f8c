#include "generate/families.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "generate/planting.hpp"
#include "generate/shapes.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

using namespace generator;

Index side_of_square(Index n) { return std::max<Index>(2, std::lround(std::sqrt(n))); }

Neighbours square(Index n, Random& random) {
  return triangulated_grid(side_of_square(n), side_of_square(n), random);
}

Draft planted(Neighbours graph, const std::vector<Index>& sizes, Thinning thinning,
              Random& random) {
  Draft draft = grow_discs(std::move(graph), sizes, random);
  thin_out(draft, thinning, random);
  return draft;
}

// Flat clusters: vertex v gets the colour colour_of(v), modulo their number.
template <class ColourOf>
Draft coloured(Neighbours graph, Index colours, ColourOf colour_of) {
  Draft draft{std::move(graph)};
  for (Vertex v = 0; v < count_of(draft.graph); ++v) {
    draft.home.push_back(1 + colour_of(v) % colours);
  }
  draft.parent.resize(1 + colours, root_cluster);
  return draft;
}

Draft mesh(Index n, Random& random) { return planted(square(n, random), {30}, {8, 30}, random); }

Draft nested(Index n, Random& random) {
  return planted(square(n, random), {400, 60, 8}, {8, 30}, random);
}

Draft sphere(Index n, Random& random) {
  return planted(triangulation(n, random), {100, 12}, {8, 30}, random);
}

Draft strip(Index n, Random& random) {
  return planted(triangulated_grid(6, std::max(2, n / 6), random), {20}, {10, 30}, random);
}

Draft sparse(Index n, Random& random) {
  return planted(square(n, random), {60, 10}, {40, 100}, random);
}

Draft tree(Index n, Random& random) {
  return planted(square(n, random), {30}, {std::numeric_limits<Index>::max(), 100}, random);
}

Draft onion(Index n, Random& random) {
  constexpr Index layer = 16;
  Draft draft{triangulated_grid(4, std::max(4, n / 4), random)};
  for (Vertex v = 0; v < count_of(draft.graph); ++v) draft.home.push_back(v / layer);
  for (Cluster c = 1; c <= draft.home.back(); ++c) draft.parent.push_back(c - 1);
  thin_out(draft, {10, 0}, random);
  return draft;
}

Draft tube(Index n, Random& /*random*/) {
  return coloured(cylinder(std::max(2, n / 4)), 2, [](Vertex v) { return v / 4 + v; });
}

Draft checkerboard(Index n, Random& /*random*/) {
  const Index side = side_of_square(n);
  return coloured(grid(side, side), 2, [&](Vertex v) { return v / side + v % side; });
}

Draft winding(Index n, Random& /*random*/) {
  return coloured(cycle(std::max(6, n - n % 3)), 3, [](Vertex v) { return v; });
}

Draft spoiled(Index n, Random& random) {
  Draft draft = mesh(n, random);
  const Draft ring = winding(9, random);
  const Vertex first = count_of(draft.graph);
  const Vertex anchor = random.below(first);
  Neighbours& graph = draft.graph;
  graph.items.insert(graph.items.begin() + graph.first[anchor + 1], first);
  for (Vertex v = anchor + 1; v <= first; ++v) ++graph.first[v];
  for (Vertex v = 0; v < count_of(ring.graph); ++v) {
    for (const Vertex u : ring.graph[v]) graph.items.push_back(first + u);
    if (v == 0) graph.items.push_back(anchor);
    graph.close();
    draft.home.push_back(count_of(draft.parent) - 1 + ring.home[v]);
  }
  draft.parent.insert(draft.parent.end(), ring.parent.begin() + 1, ring.parent.end());
  return draft;
}

struct Recipe {
  Family family;
  Draft (*build)(Index vertices, Random& random);
};

const std::vector<Recipe>& recipes() {
  static const std::vector<Recipe> all{
      {{"mesh", true, "a square mesh with flat clusters and short faces"}, mesh},
      {{"nested", true, "a square mesh with clusters three deep"}, nested},
      {{"sphere", true, "a random triangulation, thinned, with clusters two deep"}, sphere},
      {{"strip", true, "a mesh six vertices wide"}, strip},
      {{"sparse", true, "a square mesh thinned to faces of up to 40 edges"}, sparse},
      {{"tree", true, "a square mesh thinned to a spanning tree"}, tree},
      {{"onion", true, "a thin strip with a new level of nesting every 16 vertices"}, onion},
      {{"tube", true, "a two-coloured cylinder of squares, four round"}, tube},
      {{"checkerboard", true, "a two-coloured square grid"}, checkerboard},
      {{"winding", false, "a cycle that runs round three clusters again and again"}, winding},
      {{"spoiled", false, "a mesh with one obstruction of nine vertices"}, spoiled}};
  return all;
}

// Named by their numbers, with the vertices, the edges and the ends of each in random order.
Instance shuffled(const ClusteredGraph& graph, Random& random) {
  Instance instance;
  for (Cluster c = 1; c < graph.cluster_count(); ++c) {
    instance.add_cluster("c" + std::to_string(c - 1), graph.parent[c]);
  }
  std::vector<Vertex> number(graph.vertex_count());
  for (const Vertex v : random.permutation(graph.vertex_count())) {
    number[v] = instance.add_vertex(std::to_string(instance.vertex_count()), graph.home[v]);
  }
  for (const Edge e : random.permutation(graph.edge_count())) {
    const Dart d = 2 * e + random.below(2);
    instance.add_edge(number[graph.tail(d)], number[graph.head(d)]);
  }
  sort_clusters(instance);
  return instance;
}

// The instance whose vertex i is the draft's vertex order[i].
Instance renumbered(const Draft& draft, const std::vector<Vertex>& order) {
  Instance instance;
  for (Cluster c = 1; c < count_of(draft.parent); ++c) {
    instance.add_cluster("c" + std::to_string(c - 1), draft.parent[c]);
  }
  const std::vector<Index> opposite = opposite_slots(draft.graph);
  std::vector<Dart> dart_in(opposite.size(), none);
  Rotation& rotation = instance.rotation.emplace();
  rotation.items.reserve(opposite.size());
  instance.tails.reserve(opposite.size());
  for (const Vertex old : order) {
    const Vertex v = instance.add_vertex(std::to_string(instance.vertex_count()), draft.home[old]);
    for (Index slot = draft.graph.first[old]; slot < draft.graph.first[old + 1]; ++slot) {
      if (dart_in[slot] == none) {
        dart_in[slot] = 2 * instance.add_edge(none, none);
        dart_in[opposite[slot]] = twin(dart_in[slot]);
      }
      instance.tails[dart_in[slot]] = v;
      rotation.items.push_back(dart_in[slot]);
    }
    rotation.close();
  }
  sort_clusters(instance);
  return instance;
}

}  // namespace

const std::vector<Family>& families() {
  static const std::vector<Family> all = [] {
    std::vector<Family> listed;
    for (const Recipe& recipe : recipes()) listed.push_back(recipe.family);
    return listed;
  }();
  return all;
}

const std::vector<Family>& families_without_rotation() {
  static const std::vector<Family> all = [] {
    std::vector<Family> listed;
    for (const Shape& shape : shapes()) listed.push_back(shape.family);
    return listed;
  }();
  return all;
}

const Family& find_family(const std::string& name) {
  std::string known;
  for (const auto* list : {&families(), &families_without_rotation()}) {
    for (const Family& family : *list) {
      if (family.name == name) return family;
      known += (known.empty() ? "" : ", ") + family.name;
    }
  }
  throw InputError("unknown family " + quote(name) + "; the families are " + known);
}

Instance generate_family(const std::string& name, Index vertices, std::uint64_t seed,
                         bool with_rotation) {
  find_family(name);
  if (vertices < 1 || vertices > limits::vertices) {
    throw InputError(name + ": the number of vertices must be from 1 to " +
                     std::to_string(limits::vertices));
  }
  Random random(name + "/" + std::to_string(vertices) + "/" + std::to_string(seed));
  Instance instance;
  for (const Shape& shape : shapes()) {
    if (shape.family.name == name) instance = shuffled(shape.build(vertices, random), random);
  }
  for (const Recipe& recipe : recipes()) {
    if (recipe.family.name != name) continue;
    const Draft draft = recipe.build(vertices, random);
    instance = renumbered(draft, random.permutation(count_of(draft.graph)));
    if (!with_rotation) instance = shuffled(instance, random);
  }
  check_limits(instance, name);
  return instance;
}

}  // namespace cplanar
