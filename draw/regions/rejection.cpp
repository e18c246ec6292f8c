// A minimal obstruction is c-planar without any one of its edges or clusters. So all the rest is
// drawn properly, and the one part that is left out shows the conflict: a lone cluster as a tint
// that is no disc, or else an edge that has to cross something.
#include "draw/regions/rejection.hpp"

#include <numeric>

#include "api/phrases.hpp"
#include "api/report.hpp"
#include "api/restriction.hpp"
#include "draw/regions/embedding.hpp"
#include "draw/regions/layout/layout.hpp"
#include "draw/regions/overlay.hpp"

namespace cplanar::drawing {
namespace {

constexpr Index most_context_edges = 80;
constexpr double seconds_to_shrink = 3;

// The edges that paths join to the obstruction. Others would only take its room.
std::vector<bool> context_of(const Instance& instance, const Obstruction& obstruction) {
  const Lists darts = darts_by_vertex(instance);
  std::vector<bool> is_reached(instance.edge_count());
  for (std::vector<Vertex> stack = obstruction.vertices; !stack.empty();) {
    const Vertex v = stack.back();
    stack.pop_back();
    for (const Dart d : darts[v]) {
      if (!is_reached[edge_of(d)]) stack.push_back(instance.head(d));
      is_reached[edge_of(d)] = true;
    }
  }
  return is_reached;
}

// The obstruction with some other edges, and the roles of the parts.
Scene cast(const Instance& instance, const Obstruction& obstruction, std::vector<bool> context) {
  Selection selection{std::move(context), std::vector(instance.cluster_count(), false)};
  std::vector<Role> vertex_roles(instance.vertex_count(), Role::context);
  std::vector<Role> edge_roles(instance.edge_count(), Role::context);
  for (const Cluster c : obstruction.clusters) selection.clusters[c] = true;
  for (const Vertex v : obstruction.vertices) vertex_roles[v] = Role::obstruction;
  for (const Edge e : obstruction.edges) {
    selection.edges[e] = true;
    edge_roles[e] = Role::obstruction;
  }
  const Evidence& evidence = obstruction.certificate.evidence;
  if (const auto* cycle = std::get_if<SeparatingCycle>(&evidence)) {
    for (const Dart d : cycle->cycle) edge_roles[obstruction.edges[edge_of(d)]] = Role::conflict;
    for (const Vertex v : {cycle->left, cycle->right}) {
      vertex_roles[obstruction.vertices[v]] = Role::conflict;
    }
  } else if (const auto* enclosed = std::get_if<EnclosedVertex>(&evidence)) {
    vertex_roles[obstruction.vertices[enclosed->vertex]] = Role::conflict;
  }
  SubInstance part = restricted(instance, selection);
  Scene scene{std::move(part.instance)};
  for (const Vertex v : part.vertices) scene.vertex_roles.push_back(vertex_roles[v]);
  for (const Edge e : part.edges) scene.edge_roles.push_back(edge_roles[e]);
  if (!obstruction.instance.rotation) {
    scene.instance.rotation.reset();
    scene.instance.outer_dart = none;
  }
  return scene;
}

void scatter_clusters(Scene& scene) {
  scene.scattered.resize(scene.instance.cluster_count() - 1);
  std::iota(scene.scattered.begin(), scene.scattered.end(), 1);
}

void keep_coordinates(Scene& scene, const Coordinates& coordinates) {
  Figure& figure = scene.figure;
  figure.vertices = coordinates.vertices;
  figure.room.assign(figure.vertices.size(), 1);
  for (const std::vector<Point>& line : coordinates.edges) {
    Curve& curve = figure.edges.emplace_back();
    for (const Point p : line) curve.knots.push_back({p});
  }
  scatter_clusters(scene);
}

// The scene's graph with only some edges, but all vertices and, unless it is scattered, clusters.
Instance with_edges(const Scene& scene, const std::vector<bool>& chosen) {
  const Instance& whole = scene.instance;
  const SubInstance part = restricted(whole, {chosen, std::vector(whole.cluster_count(), false)});
  Instance result;
  for (Cluster c = 1; c < whole.cluster_count() && scene.scattered.empty(); ++c) {
    result.add_cluster(whole.cluster_names[c], whole.parent[c]);
  }
  for (Vertex v = 0; v < whole.vertex_count(); ++v) {
    result.add_vertex(whole.vertex_names[v],
                      scene.scattered.empty() ? whole.home[v] : root_cluster);
  }
  for (const Edge e : part.edges) result.add_edge(whole.tail(2 * e), whole.head(2 * e));
  if (part.instance.rotation) {
    result.rotation = Rotation{darts_by_vertex(result).first, part.instance.rotation->items};
    result.outer_dart = part.instance.outer_dart;
  }
  return result;
}

// As many edges as can be drawn properly, the obstruction's first. Unless a cluster is scattered,
// one of those is left out from the start: in each attempt another, and outer ones before inner.
std::vector<bool> drawable_edges(const Scene& scene, Index attempt, Trials& trials) {
  const Instance& graph = scene.instance;
  const ClusterTree tree(graph.parent);
  const auto level = [&](Edge e) {
    return tree.depth(tree.lca(graph.home[graph.tail(2 * e)], graph.home[graph.head(2 * e)]));
  };
  std::vector<bool> chosen(graph.edge_count());
  for (const bool context : {false, true}) {
    std::vector<Edge> candidates;
    for (Edge e = 0; e < graph.edge_count(); ++e) {
      if ((scene.edge_roles[e] == Role::context) == context) candidates.push_back(e);
    }
    std::ranges::stable_sort(candidates, {}, level);
    if (!context && scene.scattered.empty()) {
      candidates.erase(candidates.begin() + attempt % count_of(candidates));
    }
    trials.add_greedily(chosen, candidates, graph,
                        [&] { return trials.saturate(with_edges(scene, chosen)).has_value(); });
  }
  return chosen;
}

// The obstruction's edges that are not chosen come into conflict. Returns how untidy the result is.
double lay_out_round(Scene& scene, const std::vector<bool>& chosen, Trials& trials,
                     Budget& budget) {
  const Instance& graph = scene.instance;
  const Instance part = with_edges(scene, chosen);
  const std::optional<Saturation> given = part.rotation ? trials.saturate(part) : std::nullopt;
  Plan plan(part,
            given ? unwrapped_saturation(part, *given, trials) : open_saturation(part, trials),
            Scope::given_embedding);
  for (Edge e = 0; e < graph.edge_count(); ++e) {
    if (chosen[e]) continue;
    plan.ties.insert(plan.ties.end(), {graph.tail(2 * e), graph.head(2 * e)});
    if (scene.edge_roles[e] != Role::context) scene.edge_roles[e] = Role::conflict;
  }
  scene.figure = lay_out(plan, budget);
  std::vector<Curve> curves(graph.edge_count());
  for (Edge e = 0, drawn = 0; e < graph.edge_count(); ++e) {
    if (chosen[e]) curves[e] = std::move(scene.figure.edges[drawn++]);
  }
  scene.figure.edges = std::move(curves);
  return overlay_missing_edges(scene, budget);
}

Scene tidiest_layout(const Scene& cast, Trials& trials, Budget& budget) {
  const Index edges = cast.instance.edge_count();
  const Index attempts =
      cast.scattered.empty() ? std::clamp(std::min(300 / edges, edges), 1, 8) : 1;
  Scene best;
  double least = infinity;
  for (Index attempt = 0; attempt < attempts; ++attempt) {
    if (attempt > 0 && budget.seconds_left() < 0) break;
    Scene scene = cast;
    const double cost =
        lay_out_round(scene, drawable_edges(scene, attempt, trials), trials, budget);
    if (attempt > 0 && cost >= least) continue;
    least = cost;
    best = std::move(scene);
  }
  return best;
}

// With clusters, the picture says more than the report's later lines.
std::string reason_for(const Obstruction& obstruction) {
  std::string text = describe(obstruction.instance, obstruction.certificate);
  if (obstruction.clusters.size() > 1) text.resize(text.find('\n') + 1);
  std::ranges::replace(text, '\n', ' ');
  return text;
}

std::string culprits_in(const Scene& scene) {
  std::vector<Dart> darts;
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    if (scene.edge_roles[e] == Role::conflict) darts.push_back(2 * e);
  }
  const auto name = [&](Dart d) {
    return Phrases(scene.instance).edge(scene.instance.tail(d), scene.instance.head(d));
  };
  return "Here all fits but " + listed(darts, name) + ", in red. ";
}

std::string extent_of(const Obstruction& obstruction, const Instance& instance, Index shown) {
  const Index edges = count_of(obstruction.edges);
  const Index clusters = count_of(obstruction.clusters) - 1;
  const std::string size =
      counted(edges, "edge") + (clusters > 0 ? " and " + counted(clusters, "cluster") : "");
  const Index left_out = instance.edge_count() - shown;
  std::string rest = shown > edges ? " The other edges are grey." : "";
  if (left_out > 0) {
    rest += (shown > edges ? " A further " : " The other ") +
            counted(left_out, "edge is", "edges are") + " not shown.";
  }
  if (obstruction.minimal) return "The obstruction has " + size + ", and needs them all." + rest;
  return "The obstruction has " + size + "; it may not be minimal, as " + obstruction.limit + "." +
         rest;
}

}  // namespace

Scene rejection_scene(const Instance& instance, const Answer& answer, const DrawOptions& options,
                      Budget& budget) {
  Limits limits = options.limits;
  constexpr double an_instant = 1e-3;  // zero would be no limit
  limits.start.reset();
  limits.seconds =
      limits.seconds > 0 ? std::max(budget.seconds_left() / 3, an_instant) : seconds_to_shrink;
  const Obstruction obstruction = explain(instance, answer, limits);
  const bool small = instance.edge_count() <= most_context_edges;
  const bool placed = (options.keep_coordinates || !small) && coordinates_of(instance);

  Scene scene = cast(instance, obstruction,
                     small && !placed ? context_of(instance, obstruction)
                                      : std::vector(instance.edge_count(), placed));
  scene.title = answer.scope == Scope::given_embedding ? "Not c-planar in the given embedding"
                                                       : "Not c-planar in any embedding";
  scene.caption = reason_for(obstruction);
  if (const auto coordinates = placed ? coordinates_of(scene.instance) : std::nullopt) {
    keep_coordinates(scene, *coordinates);
  } else {
    const Evidence& evidence = obstruction.certificate.evidence;
    if (std::holds_alternative<SeparatingCycle>(evidence) ||
        std::holds_alternative<EnclosedVertex>(evidence)) {
      scatter_clusters(scene);
    }
    Trials trials(options.limits, budget);
    scene = tidiest_layout(scene, trials, budget);
    if (scene.scattered.empty()) scene.caption += culprits_in(scene);
  }
  scene.caption += extent_of(obstruction, instance, scene.instance.edge_count());
  return scene;
}

}  // namespace cplanar::drawing
