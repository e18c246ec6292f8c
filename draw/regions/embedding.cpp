// Join vertices to a new one outside all clusters, the apex. If that is still c-planar, they can
// all be seen from one face, and no cluster is in the way.
#include "draw/regions/embedding.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "model/errors.hpp"
#include "solver/faces.hpp"

namespace cplanar::drawing {
namespace {

// The clusters, the vertices and the apex, which is the last.
Instance edgeless_with_apex(const ClusteredGraph& graph) {
  Instance result;
  for (Cluster c = 1; c < graph.cluster_count(); ++c) {
    result.add_cluster(std::to_string(c), graph.parent[c]);
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    result.add_vertex(std::to_string(v), graph.home[v]);
  }
  result.add_vertex("apex");
  return result;
}

// Takes the apex out of a saturation of `trial`, whose edges at the apex come last. Each other edge
// of the trial becomes a bundle of darts, and the loops go where the apex was.
Saturation without_apex(const Instance& trial, const Saturation& found, const Lists& bundles,
                        const Lists& loops) {
  const Vertex apex = trial.vertex_count() - 1;
  const Index real_edges = count_of(bundles.items) + count_of(loops.items) / 2;
  Saturation result;
  std::vector<Edge> number(trial.edge_count(), none);
  for (const SaturatingEdge& edge : found.edges) {
    const bool stays = edge.u != apex && edge.v != apex;
    number.push_back(stays ? real_edges + count_of(result.edges) : none);
    if (stays) result.edges.push_back(edge);
  }
  std::vector<Dart>& darts = result.rotation.items;
  for (Vertex v = 0; v < apex; ++v) {
    std::size_t outward = darts.size();
    for (const Dart d : found.rotation[v]) {
      const Edge e = edge_of(d);
      if (e < count_of(bundles)) {
        for (Index i = 0, size = count_of(bundles[e]); i < size; ++i) {
          darts.push_back(d % 2 == 0 ? bundles[e][i] : twin(bundles[e][size - 1 - i]));
        }
      } else if (number[e] != none) {
        darts.push_back(2 * number[e] + d % 2);
      } else {
        outward = darts.size();
      }
    }
    darts.insert(darts.begin() + outward, loops[v].begin(), loops[v].end());
    result.rotation.close();
  }
  return result;
}

// Hubs come last: they look well in the middle.
std::vector<Vertex> by_degree(const ClusteredGraph& graph, Index count) {
  const Lists darts = darts_by_vertex(graph);
  std::vector<Vertex> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return darts[v].size(); });
  return order;
}

// The graph with the apex in a face, joined to the corners of the chosen darts.
Instance with_apex_in(const ClusteredGraph& graph, const Rotation& rotation,
                      std::span<const Dart> face, const std::vector<bool>& chosen) {
  Instance trial = edgeless_with_apex(graph);
  trial.tails = graph.tails;
  std::vector<Dart> spoke(graph.dart_count(), none);
  for (const Dart d : face) {
    if (chosen[d]) spoke[d] = 2 * trial.add_edge(graph.tail(d), graph.vertex_count());
  }
  Rotation& order = trial.rotation.emplace();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Dart d : rotation[v]) {
      if (spoke[d] != none) order.items.push_back(spoke[d]);
      order.items.push_back(d);
    }
    order.close();
  }
  for (Dart d = trial.dart_count() - 1; d > graph.dart_count(); d -= 2) order.items.push_back(d);
  order.close();
  return trial;
}

// The darts of the largest part into which the saturating edges cut the face.
std::vector<Dart> largest_part(std::span<const Dart> face, const Saturation& saturation) {
  const Faces parts(saturation.rotation);
  std::vector<Index> sizes(parts.count());
  for (const Dart d : face) ++sizes[parts.face_of[d]];
  const Face largest = static_cast<Face>(std::ranges::max_element(sizes) - sizes.begin());
  std::vector<Dart> darts(face.begin(), face.end());
  std::erase_if(darts, [&](Dart d) { return parts.face_of[d] != largest; });
  return darts;
}

}  // namespace

Saturation open_saturation(const ClusteredGraph& graph, Trials& trials) {
  const Vertex apex = graph.vertex_count();
  Instance simple = edgeless_with_apex(graph);
  std::map<std::pair<Vertex, Vertex>, Edge> edges;
  std::vector<Index> bundle_of(graph.dart_count(), none);
  std::vector<Vertex> loop_at(graph.dart_count(), none);
  for (Dart d = 0; d < graph.dart_count(); ++d) {
    if (graph.tail(d) == graph.head(d)) loop_at[d] = graph.tail(d);
    if (graph.tail(d) >= graph.head(d)) continue;
    const auto [place, is_new] = edges.try_emplace({graph.tail(d), graph.head(d)}, edges.size());
    if (is_new) simple.add_edge(graph.tail(d), graph.head(d));
    bundle_of[d] = place->second;
  }
  const Lists bundles = group_by(bundle_of, simple.edge_count());
  const Lists loops = group_by(loop_at, apex);

  std::vector<bool> outside(apex);
  std::optional<Saturation> best;
  const auto fits = [&] {
    Instance trial = simple;
    for (Vertex v = 0; v < apex; ++v) {
      if (outside[v]) trial.add_edge(v, apex);
    }
    const std::optional<Saturation> found = trial.edge_count() > simple.edge_count()
                                                ? trials.try_to_saturate(trial)
                                                : trials.saturate(trial);
    if (found) best = without_apex(trial, *found, bundles, loops);
    return found.has_value();
  };
  trials.add_greedily(outside, by_degree(simple, apex), simple, fits);
  if (!best) fits();
  if (!best) throw InternalError("a c-planar instance has lost its saturation");
  return *best;
}

Saturation unwrapped_saturation(const ClusteredGraph& graph, const Saturation& known,
                                Trials& trials) {
  if (!graph.rotation || graph.edge_count() == 0) return known;
  const Faces faces(*graph.rotation);
  Face face = 0;
  for (Face f = 0; f < faces.count(); ++f) {
    if (faces.darts[f].size() > faces.darts[face].size()) face = f;
  }
  if (graph.outer_dart != none) face = faces.face_of[graph.outer_dart];
  const auto darts = faces.darts[face];
  const std::vector<Dart> open = largest_part(darts, known);
  if (open.size() == darts.size()) return known;

  Lists bundles;
  for (Dart d = 0; d < graph.dart_count(); d += 2) bundles.add(std::vector{d});
  const Lists no_loops = group_by({}, graph.vertex_count());
  std::vector<bool> chosen(graph.dart_count());
  Saturation best = known;
  const auto fits = [&] {
    const Instance trial = with_apex_in(graph, *graph.rotation, darts, chosen);
    const std::optional<Saturation> found = trials.try_to_saturate(trial);
    if (found) best = without_apex(trial, *found, bundles, no_loops);
    return found.has_value();
  };
  // What is open stays so: otherwise a cluster may be sent the long way round.
  trials.add_greedily(chosen, open, graph, fits);
  std::vector<Dart> wrapped(darts.begin(), darts.end());
  std::erase_if(wrapped, [&](Dart d) { return chosen[d]; });
  trials.add_greedily(chosen, wrapped, graph, fits);
  return best;
}

}  // namespace cplanar::drawing
