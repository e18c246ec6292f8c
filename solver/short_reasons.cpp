#include "solver/short_reasons.hpp"

#include <algorithm>
#include <tuple>

#include "solver/union_find.hpp"

namespace cplanar {
namespace {

bool is_planar(const Embedded& embedded) {
  const ClusteredGraph& graph = embedded.graph;
  Index faces = embedded.faces.count();
  std::vector<bool> has_edge(graph.vertex_count());
  for (const Vertex v : graph.tails) has_edge[v] = true;
  faces += std::count(has_edge.begin(), has_edge.end(), false);
  return graph.vertex_count() - graph.edge_count() + faces == 2 * embedded.component_count;
}

// Marks the faces that `start` reaches across the darts that `crosses` allows.
template <class Crosses>
std::vector<bool> flood(const Faces& faces, Face start, Crosses crosses) {
  std::vector<bool> reached(faces.count());
  reached[start] = true;
  for (std::vector<Face> stack{start}; !stack.empty();) {
    const Face f = stack.back();
    stack.pop_back();
    for (const Dart d : faces.darts[f]) {
      const Face beyond = faces.face_of[twin(d)];
      if (reached[beyond] || !crosses(d, beyond)) continue;
      reached[beyond] = true;
      stack.push_back(beyond);
    }
  }
  return reached;
}

// No outline can get from one of these strands to the other. The faces that the first reaches are
// cut off from the second by a bond of the dual, which is a simple cycle.
SeparatingCycle cycle_between(const Embedded& embedded, Strand near, Strand far) {
  const ClusteredGraph& graph = embedded.graph;
  const Faces& faces = embedded.faces;
  const Cluster c = embedded.strands.cluster[near];
  const auto inside = [&](Vertex v) {
    return embedded.clustering.contains(c, embedded.clustering.home[v]);
  };
  const Dart near_dart = embedded.strands.dart[near];
  const Dart far_dart = embedded.strands.dart[far];
  const auto near_side = flood(faces, faces.face_of[near_dart], [&](Dart d, Face /*beyond*/) {
    return inside(graph.tail(d)) != inside(graph.head(d));
  });
  const auto far_side = flood(faces, faces.face_of[far_dart],
                              [&](Dart /*d*/, Face beyond) { return !near_side[beyond]; });
  std::vector<Dart> onward(graph.vertex_count(), none);
  Vertex start = none;
  for (Dart d = graph.dart_count() - 1; d >= 0; --d) {
    if (far_side[faces.face_of[d]] || !far_side[faces.face_of[twin(d)]]) continue;
    start = graph.tail(d);
    onward[start] = d;
  }
  std::vector<Dart> cycle{onward[start]};
  while (graph.head(cycle.back()) != start) cycle.push_back(onward[graph.head(cycle.back())]);
  const bool hole = inside(start);
  return {hole ? SeparatingCycle::Kind::hole : SeparatingCycle::Kind::separator,
          embedded.clustering.original[c], std::move(cycle),
          hole ? graph.head(near_dart) : graph.tail(near_dart),
          hole ? graph.head(far_dart) : graph.tail(far_dart)};
}

std::optional<Evidence> find_separating_cycle(const Embedded& embedded) {
  const Strands& strands = embedded.strands;
  UnionFind sharing_faces(strands.count());
  link_neighbouring_ports(embedded.words, strands, embedded.clustering.count(),
                          [&](Port p, Port q) { sharing_faces.unite(strand_of(p), strand_of(q)); });
  std::vector<Strand> groups;
  for (Strand s = 0; s < strands.count(); ++s) {
    if (sharing_faces.find(s) == s) groups.push_back(s);
  }
  const auto place = [&](Strand s) {
    return std::pair(strands.cluster[s], embedded.component[embedded.graph.tail(strands.dart[s])]);
  };
  std::ranges::sort(groups, {},
                    [&](Strand s) { return std::tuple(place(s), sharing_faces.size_of(s), s); });
  // The smallest group that is cut off makes the clearest reason.
  Index best = none;
  for (Index i = 0; i + 1 < count_of(groups); ++i) {
    if (place(groups[i]) != place(groups[i + 1])) continue;
    if (best == none || sharing_faces.size_of(groups[i]) < sharing_faces.size_of(groups[best])) {
      best = i;
    }
  }
  if (best == none) return std::nullopt;
  Index largest = best + 1;
  while (largest + 1 < count_of(groups) && place(groups[largest + 1]) == place(groups[best])) {
    ++largest;
  }
  return cycle_between(embedded, groups[best], groups[largest]);
}

}  // namespace

std::optional<Evidence> find_enclosed_vertex(const Embedded& embedded) {
  const ClusteredGraph& graph = embedded.graph;
  const Clustering& clustering = embedded.clustering;
  if (graph.outer_dart == none || !embedded.connected()) return std::nullopt;
  Cluster c = clustering.home[graph.tail(graph.outer_dart)];
  for (const Dart d : embedded.faces.darts[embedded.faces.face_of[graph.outer_dart]]) {
    while (!clustering.contains(c, clustering.home[graph.tail(d)])) c = clustering.parent[c];
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!clustering.contains(c, clustering.home[v]))
      return EnclosedVertex{clustering.original[c], v};
  }
  return std::nullopt;
}

Embedded::Embedded(const ClusteredGraph& source, const Rotation& rotation)
    : graph(source),
      clustering(source),
      strands(source, clustering),
      faces(rotation),
      words(ports_by_face(faces, strands)),
      component(source.vertex_count()),
      component_count(source.vertex_count()) {
  UnionFind joined(graph.vertex_count());
  for (Dart d = 0; d < graph.dart_count(); d += 2) {
    if (joined.unite(graph.tail(d), graph.head(d))) --component_count;
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) component[v] = joined.find(v);
}

std::optional<Evidence> find_short_reason(const Embedded& embedded) {
  if (!is_planar(embedded)) return NonPlanarRotation{};
  if (auto enclosed = find_enclosed_vertex(embedded)) return enclosed;
  return find_separating_cycle(embedded);
}

}  // namespace cplanar
