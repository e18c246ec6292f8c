#include "checker/embedding.hpp"

#include <utility>

namespace cplanar::checker {
namespace {

// By dart: the next one in its face.
std::vector<Dart> successors(const Rotation& rotation, Meter& meter) {
  std::vector<Dart> next(rotation.items.size());
  for (Vertex v = 0; v < count_of(rotation); ++v) {
    const auto darts = rotation[v];
    meter.spend(count_of(darts));
    if (darts.empty()) continue;
    Dart before = darts.back();
    for (const Dart d : darts) next[twin(std::exchange(before, d))] = d;
  }
  return next;
}

}  // namespace

Lists trace_faces(const Rotation& rotation, Meter& meter) {
  std::vector<Dart> next = successors(rotation, meter);
  Lists faces;
  faces.items.reserve(next.size());
  for (Dart start = 0; start < count_of(next); ++start) {
    if (next[start] == none) continue;
    for (Dart d = start; next[d] != none; d = std::exchange(next[d], none)) {
      meter.spend();
      faces.items.push_back(d);
    }
    faces.close();
  }
  return faces;
}

UnionFind components(Context& context) {
  const Instance& graph = context.instance;
  UnionFind sets(graph.vertex_count());
  for (Dart d = 0; d < graph.dart_count(); d += 2) {
    context.meter.spend();
    sets.unite(graph.tail(d), graph.head(d));
  }
  return sets;
}

Index component_count(Context& context) {
  UnionFind sets = components(context);
  Index count = 0;
  for (Vertex v = 0; v < context.instance.vertex_count(); ++v) count += sets.find(v) == v ? 1 : 0;
  return count;
}

// No component has vertices - edges + faces above 2, so the sum over all of them tells.
bool rotation_is_planar(Context& context, const Lists& faces) {
  const Instance& graph = context.instance;
  Index face_count = count_of(faces);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (context.rotation()[v].empty()) ++face_count;
  }
  return graph.vertex_count() - graph.edge_count() + face_count == 2 * component_count(context);
}

Cluster outer_face_cluster(Context& context) {
  const Instance& graph = context.instance;
  const std::vector<Dart> next = successors(context.rotation(), context.meter);
  Cluster lowest = graph.home[graph.tail(graph.outer_dart)];
  for (Dart d = next[graph.outer_dart]; d != graph.outer_dart; d = next[d]) {
    lowest = context.tree.lca(lowest, graph.home[graph.tail(d)]);
  }
  return lowest;
}

}  // namespace cplanar::checker
