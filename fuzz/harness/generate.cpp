#include "fuzz/harness/generate.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "sat-encoder/solve.hpp"

namespace cplanar::fuzz {
namespace {

Corner corner_at(const Sketch& sketch, Vertex v, Choices& choices) {
  return {v, choices.below(sketch.degree(v))};
}

Corner any_corner(const Sketch& sketch, Choices& choices) {
  if (sketch.tails.empty()) return {0, 0};
  return sketch.corner_before(choices.below(count_of(sketch.tails)));
}

// Each letter is a way to grow a plane graph, and a style draws from its letters.
// l: a leaf; s: subdivide; c: a chord; m: any edge in a face, loops and parallel ones included;
// e: an ear; h: a leaf at the hub; p: an ear between the poles; t: a vertex in a face, on three
// legs.
constexpr std::array<std::string_view, 10> styles{"l",    "lllsc",  "sssse", "ssec",   "lscme",
                                                  "ttcs", "hhlsse", "ppps",  "pphsel", "sccle"};

void add_ear_between_poles(Sketch& sketch, Choices& choices) {
  const Corner start = corner_at(sketch, 0, choices);
  for (const Corner corner : sketch.face_at(start)) {
    if (corner.vertex != 1) continue;
    sketch.subdivide(2 * sketch.add_edge(start, corner));
    return;
  }
}

void add_chord(Sketch& sketch, Corner from, Corner to) {
  if (from.vertex != to.vertex && !sketch.adjacent(from.vertex, to.vertex))
    sketch.add_edge(from, to);
}

void grow(Sketch& sketch, char way, Choices& choices) {
  if (way == 'p') return add_ear_between_poles(sketch, choices);
  const Corner from = way == 'h' ? corner_at(sketch, 0, choices) : any_corner(sketch, choices);
  if (way == 'l' || way == 'h') {
    sketch.add_edge(from, {sketch.add_vertex(), 0});
  } else if (way == 's') {
    sketch.subdivide(sketch.around[from.vertex][from.place]);
  } else {
    const std::vector<Corner> face = sketch.face_at(from);
    if (way == 'c') return add_chord(sketch, from, choices.among(face));
    const Edge e = sketch.add_edge(from, choices.among(face));
    if (way == 'm') return;
    const Vertex middle = sketch.subdivide(2 * e);
    if (way == 'e') return;
    const std::vector<Corner> side = sketch.face_at(corner_at(sketch, middle, choices));
    add_chord(sketch, side.front(), choices.among(side));
  }
}

Sketch plane_graph(Index steps, Choices& choices) {
  Sketch sketch;
  sketch.add_vertex();
  sketch.add_edge({0, 0}, {sketch.add_vertex(), 0});
  const std::string_view style = choices.among(styles);
  for (Index step = 0; step < steps; ++step) grow(sketch, choices.among(style), choices);
  return sketch;
}

Cluster top_cluster(const Sketch& sketch, Vertex v) {
  Cluster c = sketch.home[v];
  while (c != root_cluster && sketch.parent[c] != root_cluster) c = sketch.parent[c];
  return c;
}

// How many vertices a cluster that merges those of u and v would have; 0 if they are in one.
Index merged_size(const Sketch& sketch, Vertex u, Vertex v) {
  const Cluster a = top_cluster(sketch, u);
  const Cluster b = top_cluster(sketch, v);
  if (u == v || (a == b && a != root_cluster)) return 0;
  Index size = 0;
  for (Vertex w = 0; w < sketch.vertex_count(); ++w) {
    const Cluster c = top_cluster(sketch, w);
    if (w == u || w == v || (c != root_cluster && (c == a || c == b))) ++size;
  }
  return size;
}

// Makes one cluster of the outermost ones at u and v, which stay inside it if `nested`.
void merge_clusters(Sketch& sketch, Vertex u, Vertex v, bool nested) {
  const Cluster merged = sketch.add_cluster();
  for (const Vertex end : {u, v}) {
    const Cluster top = top_cluster(sketch, end);
    (top == root_cluster ? sketch.home[end] : sketch.parent[top]) = merged;
    if (top != root_cluster && !nested) sketch.dissolve(top);
  }
}

// The graph with ever larger clusters. Each merge is across a face, so no cycle separates a
// cluster.
std::vector<Sketch> merging_stages(const Sketch& graph, Choices& choices) {
  std::vector<Sketch> stages{graph};
  const Index largest = 2 + choices.below(choices.one_in(2) ? 4 : graph.vertex_count() / 2);
  const Index nested_in_four = choices.below(4);
  const bool independent = !choices.one_in(4);
  for (Index tries = 4 * graph.vertex_count(); tries > 0; --tries) {
    const std::vector<Corner> face = graph.face_at(any_corner(graph, choices));
    const Vertex u = face.front().vertex;
    const Vertex v = choices.among(face).vertex;
    const Index size = merged_size(stages.back(), u, v);
    if (size == 0 || size > largest || (independent && graph.adjacent(u, v))) continue;
    merge_clusters(stages.emplace_back(Sketch(stages.back())), u, v,
                   choices.below(4) < nested_in_four);
  }
  return stages;
}

// Mostly a stage on either side of the merge that ends c-planarity, where mistakes show best.
Sketch with_merged_clusters(const Sketch& graph, Choices& choices) {
  const std::vector<Sketch> stages = merging_stages(graph, choices);
  if (choices.one_in(3)) return stages.back();
  Index yes = 0;
  Index no = count_of(stages) - 1;
  for (Budget unlimited; no - yes > 1;) {
    const Index middle = (yes + no) / 2;
    (solve_by_sat(stages[middle].instance(), unlimited) ? yes : no) = middle;
  }
  return stages[choices.one_in(3) ? yes : no];
}

void add_cluster_tree(Sketch& sketch, Index count, Choices& choices) {
  const Index nested_in_two = choices.below(3);
  for (Cluster c = 1; c <= count; ++c) {
    sketch.add_cluster(choices.below(2) < nested_in_two ? c - 1 - choices.below(c) / 2 : 0);
  }
}

void scatter_clusters(Sketch& sketch, Index most, Choices& choices) {
  add_cluster_tree(sketch, choices.between(1, most), choices);
  for (Cluster& home : sketch.home) home = choices.below(sketch.cluster_count());
}

// Gives each cluster new vertices on one face. These have few corners, so that a few of them
// already get in each other's way, and no search is needed to find a rejection.
void plant_clusters(Sketch& sketch, Choices& choices) {
  const Index count = choices.unsteered_one_in(3) ? choices.between(2, 3) : 2;
  // A vertex on an edge has two corners, which is nearly always enough for two clusters.
  const Index leaves_in_eight = choices.between(count == 2 ? 7 : 0, 8);
  const bool nested = choices.one_in(3);
  for (Cluster c = 1; c <= count; ++c) {
    sketch.add_cluster(nested ? choices.below(c) : root_cluster);
    const Dart start = choices.one_in(4) ? choices.below(count_of(sketch.tails)) : 0;
    std::vector<Dart> face;
    for (const Corner corner : sketch.face_at(sketch.corner_before(start))) {
      const Dart d = sketch.around[corner.vertex][corner.place];
      if (sketch.degree(corner.vertex) > 1 || face.empty()) face.push_back(d);
    }
    // Places far apart along the face are the likeliest to have others between them.
    const Index members = choices.unsteered_one_in(8) ? 3 : 2;
    const Index first = choices.below(count_of(face));
    for (Index i = 0; i < members; ++i) {
      const Dart d = face[(first + i * count_of(face) / members) % face.size()];
      if (choices.below(8) < leaves_in_eight) {
        sketch.add_edge(sketch.corner_before(d), {sketch.add_vertex(c), 0});
      } else {
        sketch.home[sketch.subdivide(d)] = c;
      }
    }
  }
}

// Layers in a row or a ring, joined by matchings. Each lies in one cluster or is gathered at a
// pole, which makes bonds with pipes at both ends.
Sketch layered_graph(Index layers, Index width, Index poles, Choices& choices) {
  Sketch sketch;
  add_cluster_tree(sketch, layers, choices);
  for (Index i = 0; i < layers * width; ++i) sketch.add_vertex(1 + i / width);
  const auto link = [&](Vertex u, Vertex v) {
    sketch.add_edge(corner_at(sketch, u, choices), corner_at(sketch, v, choices));
  };
  const bool ring = !choices.one_in(3);
  for (Index layer = 0; layer < layers - (ring ? 0 : 1); ++layer) {
    const std::vector<Index> partner = choices.permutation(width);
    for (Index i = 0; i < width; ++i)
      link(layer * width + i, (layer + 1) % layers * width + partner[i]);
  }
  for (; poles > 0; --poles) {
    const Index layer = choices.below(layers);
    const Vertex pole = sketch.add_vertex(choices.below(sketch.cluster_count()));
    for (Index i = 0; i < width; ++i) link(pole, layer * width + i);
  }
  sketch.embedded = choices.one_in(3);
  return sketch;
}

Sketch large_graph(Choices& choices) {
  if (choices.one_in(10)) {
    const Index layers = choices.between(2, 4);
    const Index width = choices.between(2, 5);
    return layered_graph(layers, width, choices.below(3), choices);
  }
  const Index steps = choices.one_in(16) ? choices.below(4) : choices.between(4, 20);
  Sketch sketch = plane_graph(steps, choices);
  for (Index more = choices.below(steps + 1); more > 0; --more) grow(sketch, 's', choices);
  if (choices.one_in(4)) {
    scatter_clusters(sketch, 6, choices);
  } else {
    sketch = with_merged_clusters(sketch, choices);
  }
  if (choices.one_in(8)) sketch.outer_dart = choices.among(sketch.around[0]);
  return sketch;
}

// A short cycle, perhaps in one cluster, with leaves on its two sides.
Sketch cycle_with_leaves(Choices& choices) {
  Sketch sketch;
  add_cluster_tree(sketch, 2, choices);
  sketch.add_vertex(choices.below(2));
  sketch.add_edge({0, 0}, {0, 0});
  for (Index more = choices.below(4); more > 0; --more) sketch.subdivide(0);
  for (Index leaves = choices.between(2, 3); leaves > 0; --leaves) {
    const Corner corner = any_corner(sketch, choices);
    sketch.add_edge(corner, {sketch.add_vertex(choices.below(3)), 0});
  }
  return sketch;
}

// The choices that set the cost are unsteered.
Sketch small_graph(Choices& choices) {
  if (choices.unsteered_one_in(16)) {
    const bool with_poles = choices.one_in(3);
    const Index width = choices.one_in(3) ? 2 : 3;
    return layered_graph(with_poles ? 2 : 3, width, with_poles ? 2 : 0, choices);
  }
  Sketch sketch;
  if (choices.unsteered_one_in(5)) {
    sketch = cycle_with_leaves(choices);
  } else if (choices.one_in(3)) {
    sketch = plane_graph(choices.between(2, 6), choices);
    scatter_clusters(sketch, 2, choices);
  } else {
    sketch = plane_graph(choices.below(3), choices);
    plant_clusters(sketch, choices);
  }
  if (choices.unsteered_one_in(8)) sketch.outer_dart = choices.among(sketch.around[0]);
  return sketch;
}

// Often as it is, and else with a few edits or without some edges.
Instance worn(const Sketch& graph, Choices& choices) {
  Sketch sketch(graph.instance());
  while (choices.one_in(4)) perturb(sketch, choices);
  if (choices.one_in(8)) {
    const Index rarity = choices.between(2, 6);
    for (Edge e = 0; e < sketch.edge_count(); ++e) {
      if (choices.one_in(rarity)) sketch.delete_edge(e);
    }
  }
  return sketch.instance();
}

}  // namespace

Instance generate(Choices& choices) { return worn(large_graph(choices), choices); }

Instance generate_mostly_small(Choices& choices) {
  // Large instances reach more code, so they would crowd a corpus that had a say in the size.
  return choices.unsteered_one_in(64) ? generate(choices) : worn(small_graph(choices), choices);
}

void perturb(Sketch& sketch, Choices& choices) {
  const Vertex v = choices.below(sketch.vertex_count());
  const Vertex other = choices.below(sketch.vertex_count());
  const Index way = choices.below(sketch.degree(v) > 0 ? 9 : 3);
  const Dart d = sketch.degree(v) > 0 ? choices.among(sketch.around[v]) : none;
  switch (way) {
    case 0:
      sketch.home[v] = choices.below(sketch.cluster_count());
      break;
    case 1:
      sketch.home[v] = std::max(root_cluster, sketch.parent[sketch.home[v]]);
      break;
    case 2:
      std::swap(sketch.home[v], sketch.home[other]);
      break;
    case 3:
      sketch.home[v] = sketch.home[sketch.head(d)];
      break;
    case 4:
      sketch.move_dart(d, corner_at(sketch, v, choices));
      break;
    case 5:
      sketch.move_dart(d, corner_at(sketch, other, choices));
      break;
    case 6:
      sketch.move_dart(d, {sketch.add_vertex(sketch.home[v]), 0});
      break;
    case 7: {
      const std::vector<Corner> face = sketch.face_at(sketch.corner_before(d));
      sketch.move_dart(d, choices.among(face));
      break;
    }
    default:
      sketch.outer_dart = d;
  }
}

Instance renumbered(const ClusteredGraph& graph, Choices& choices) {
  const std::vector<Vertex> vertex = choices.permutation(graph.vertex_count());
  const std::vector<Cluster> order = choices.permutation(graph.cluster_count() - 1);
  const auto cluster = [&](Cluster c) { return c == root_cluster ? c : 1 + order[c - 1]; };
  std::vector<Dart> even = choices.permutation(graph.edge_count());
  for (Dart& d : even) d = 2 * d + choices.below(2);
  const auto dart = [&](Dart d) { return d % 2 == 0 ? even[edge_of(d)] : twin(even[edge_of(d)]); };

  const Sketch old(graph);
  Sketch sketch = old;
  for (Cluster c = 1; c < old.cluster_count(); ++c)
    sketch.parent[cluster(c)] = cluster(old.parent[c]);
  for (Dart d = 0; d < graph.dart_count(); ++d) sketch.tails[dart(d)] = vertex[old.tails[d]];
  for (Vertex v = 0; v < old.vertex_count(); ++v) {
    sketch.home[vertex[v]] = cluster(old.home[v]);
    std::vector<Dart>& around = sketch.around[vertex[v]] = old.around[v];
    for (Dart& d : around) d = dart(d);
    std::rotate(around.begin(), around.begin() + choices.below(count_of(around)), around.end());
  }
  if (old.outer_dart != none) sketch.outer_dart = dart(old.outer_dart);
  return sketch.instance();
}

Instance mirrored(const ClusteredGraph& graph) {
  Sketch sketch(graph);
  for (std::vector<Dart>& darts : sketch.around) std::ranges::reverse(darts);
  if (sketch.outer_dart != none) sketch.outer_dart = twin(sketch.outer_dart);
  return sketch.instance();
}

}  // namespace cplanar::fuzz
