// The planarized graph is laid out like any other. An edge that turned at a crossing could not be
// followed, so each of its pieces gets a bend, where it turns instead.
#include "draw/regions/crossings.hpp"

#include <algorithm>
#include <array>

#include "api/phrases.hpp"
#include "draw/regions/embedding.hpp"
#include "draw/regions/layout/layout.hpp"
#include "model/errors.hpp"

namespace cplanar::drawing {
namespace {

// A piece keeps its tail, and a new edge takes its place at its head. Returns those, by edge.
std::vector<Edge> add_bends(Instance& graph, Vertex first_crossing) {
  Rotation& rotation = graph.rotation.value();
  std::vector<Edge> seconds(graph.edge_count(), none);
  for (Edge e = 0; e < count_of(seconds); ++e) {
    const Vertex crossing = std::max(graph.tail(2 * e), graph.head(2 * e));
    if (crossing < first_crossing) continue;
    graph.home.push_back(graph.home[crossing]);
    seconds[e] = graph.add_edge(graph.vertex_count() - 1, graph.head(2 * e));
    graph.tails[2 * e + 1] = graph.vertex_count() - 1;
  }
  for (Dart& d : rotation.items) {
    if (d % 2 == 1 && seconds[edge_of(d)] != none) d = 2 * seconds[edge_of(d)] + 1;
  }
  for (Edge e = 0; e < count_of(seconds); ++e) {
    if (seconds[e] != none) rotation.add(std::array{2 * e + 1, 2 * seconds[e]});
  }
  return seconds;
}

Instance anonymous(const ClusteredGraph& graph) {
  Instance instance;
  static_cast<ClusteredGraph&>(instance) = graph;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) instance.vertex_names.add(std::to_string(v));
  for (Cluster c = 1; c < graph.cluster_count(); ++c) instance.cluster_names.add(std::to_string(c));
  return instance;
}

// Rounds the corner within `radius`, which must be clear of all else.
void append(std::vector<Knot>& knots, const std::vector<Knot>& more, double radius) {
  if (knots.empty()) {
    knots = more;
    return;
  }
  const Point corner = knots.back().at;
  const double longer =
      std::max(distance(corner, knots[knots.size() - 2].at), distance(corner, more[1].at));
  knots.back().cut = std::min(0.5, radius / longer);
  knots.insert(knots.end(), more.begin() + 1, more.end());
}

}  // namespace

Scene crossing_scene(const Instance& instance, const PlanarizationProof& proof,
                     const Limits& limits, Budget& budget) {
  Planarized plane = planarized(instance, proof);
  Instance graph =
      with_embedding(std::move(plane.instance), std::get<Saturation>(proof.certificate.evidence));
  const std::vector<Edge> seconds = add_bends(graph, instance.vertex_count());
  graph = anonymous(graph);
  Trials trials(limits, budget);
  const std::optional<Saturation> saturation = trials.saturate(graph);
  if (!saturation) throw InternalError("bends have spoilt a c-planar graph");
  Plan plan(graph, unwrapped_saturation(graph, *saturation, trials), Scope::given_embedding);
  plan.first_waypoint = instance.vertex_count();
  const Figure pieces = lay_out(plan, budget);

  Scene scene{instance, pieces};
  Figure& figure = scene.figure;
  figure.vertices.resize(instance.vertex_count());
  figure.room.resize(instance.vertex_count());
  figure.edges.assign(instance.edge_count(), {});
  for (Edge e = 0; e < count_of(seconds); ++e) {
    std::vector<Knot>& knots = figure.edges[edge_of(plane.origins[e])].knots;
    for (const Edge part : {e, seconds[e]}) {
      if (part != none)
        append(knots, pieces.edges[part].knots, pieces.room[graph.tail(2 * part)] / 2);
    }
  }
  for (const PlanarizationProof::Route& route : proof.routes) {
    if (route.dart % 2 == 1) std::ranges::reverse(figure.edges[edge_of(route.dart)].knots);
  }
  scene.vertex_roles.resize(instance.vertex_count(), Role::plain);
  scene.edge_roles.resize(instance.edge_count(), Role::plain);
  scene.title = "A drawing with " + counted(count_of(proof.clusters), "crossing");
  return scene;
}

}  // namespace cplanar::drawing
