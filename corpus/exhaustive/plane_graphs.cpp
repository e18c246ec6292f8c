#include "corpus/exhaustive/plane_graphs.hpp"

#include <set>

#include "fuzz/harness/generate.hpp"

namespace cplanar::corpus {
namespace {

using fuzz::Corner;
using fuzz::Sketch;

// The rotations, with the vertices numbered as a search from this dart meets them.
std::vector<Index> code_from(const Sketch& graph, Dart root) {
  std::vector<Index> number(graph.vertex_count(), none);
  std::vector<Index> code;
  std::vector<Dart> entries{root};
  number[graph.tails[root]] = 0;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const auto [v, first] = graph.corner_before(entries[i]);
    for (Index step = 0; step < graph.degree(v); ++step) {
      const Dart d = graph.around[v][(first + step) % graph.degree(v)];
      if (number[graph.head(d)] == none) {
        number[graph.head(d)] = count_of(entries);
        entries.push_back(twin(d));
      }
      code.push_back(number[graph.head(d)]);
    }
    code.push_back(none);
  }
  return code;
}

// The same for two plane graphs exactly if they are isomorphic, or mirror images.
std::vector<Index> canonical_code(const Sketch& graph) {
  std::set<std::vector<Index>> codes;
  for (const Sketch& side : {graph, Sketch(fuzz::mirrored(graph.instance()))}) {
    for (Dart d = 0; d < count_of(side.tails); ++d) codes.insert(code_from(side, d));
  }
  return *codes.begin();
}

}  // namespace

// Each grows from a single vertex by leaves and chords.
std::vector<Sketch> plane_graphs(Index vertices) {
  std::vector<Sketch> graphs(1);
  graphs[0].add_vertex();
  std::set<std::vector<Index>> seen;
  const auto extend = [&](Sketch graph, Corner from, Corner to) {
    if (to.vertex == graph.vertex_count()) graph.add_vertex();
    graph.add_edge(from, to);
    if (seen.insert(canonical_code(graph)).second) graphs.push_back(graph);
  };
  for (std::size_t done = 0; done < graphs.size();) {
    const Sketch graph = graphs[done++];
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      for (const Corner from : graph.corners_at(v)) {
        if (graph.vertex_count() < vertices) extend(graph, from, {graph.vertex_count(), 0});
        for (const Corner to : graph.face_at(from)) {
          if (to.vertex != v && !graph.adjacent(v, to.vertex)) extend(graph, from, to);
        }
      }
    }
  }
  std::erase_if(graphs, [&](const Sketch& graph) { return graph.vertex_count() < vertices; });
  return graphs;
}

}  // namespace cplanar::corpus
