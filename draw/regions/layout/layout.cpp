#include "draw/regions/layout/layout.hpp"

#include "draw/regions/layout/detours.hpp"
#include "draw/regions/layout/outlines.hpp"
#include "draw/regions/layout/smooth.hpp"
#include "draw/regions/layout/spread.hpp"
#include "draw/regions/mesh/triangulation.hpp"
#include "model/errors.hpp"

namespace cplanar::drawing {
namespace {

// How far the corner between two darts of a curve can be rounded. The rounding reaches less than
// half way along every link that it passes, so no two roundings meet.
double safe_cut(const Mesh& mesh, Dart in, Dart out) {
  constexpr double reach = 0.45;
  const Segment chord{mesh.at(mesh.tail(in)), mesh.at(mesh.head(out))};
  const bool turns_left = orientation(chord.a, mesh.at(mesh.tail(out)), chord.b) > 0;
  const Dart last = turns_left ? out : twin(in);
  double cut = 0.5;
  for (Dart d = mesh.clockwise(turns_left ? twin(in) : out); d != last; d = mesh.clockwise(d)) {
    const double share = mesh.segment(d).meeting(chord);
    if (share * cut > reach) cut = reach / share;
  }
  return cut;
}

Curve trace_outline(const Mesh& mesh, LinkId first) {
  Curve curve{.closed = true};
  for (const LinkId l : mesh.curve(first)) {
    curve.knots.push_back({mesh.segment(2 * l).b, safe_cut(mesh, 2 * l, 2 * mesh.links[l].after)});
  }
  return curve;
}

// Where an outline crosses, it is the outline that is rounded.
Curve trace_edge(const Mesh& mesh, LinkId first, bool elastic) {
  Curve curve{{{mesh.segment(2 * first).a}}};
  for (const LinkId l : mesh.curve(first)) {
    const Node& node = mesh.nodes[mesh.head(2 * l)];
    if (!elastic && node.kind == Node::Kind::filler) continue;
    const LinkId after = mesh.links[l].after;
    const bool round = elastic && after != none && node.outline == none;
    curve.knots.push_back({node.at, round ? safe_cut(mesh, 2 * l, 2 * after) : 0});
  }
  return curve;
}

// In a Delaunay triangulation, the nearest curve is the far side of one of a node's triangles.
void measure_room(const Mesh& mesh, Figure& figure) {
  figure.room.assign(figure.vertices.size(), 1);
  for (Dart d = 0; d < mesh.dart_count(); ++d) {
    if (mesh.is_outside(d)) continue;
    const NodeId v = mesh.tail(d);
    const Segment far = mesh.segment(mesh.next(d));
    const double gap =
        mesh.is_air(mesh.next(d)) ? distance(mesh.at(v), far.a) : far.distance_to(mesh.at(v));
    figure.finest = std::min(figure.finest, gap);
    const Node& neighbour = mesh.nodes[mesh.head(d)];
    const bool own_edge =
        neighbour.outline == none && neighbour.edge != none && mesh.is_air(mesh.next(d));
    if (v < count_of(figure.room) && !own_edge) figure.room[v] = std::min(figure.room[v], gap);
  }
}

Figure finish(Mesh& mesh, const Plan& plan, const std::vector<bool>& elastic, Budget& budget) {
  budget.report("drawing the outlines");
  insert_outlines(mesh, plan, budget);
  smooth_curves(mesh, plan, elastic, budget);
  if (!(least_height(mesh) > 0)) throw LimitReached("the drawing needs more than double precision");

  Figure figure;
  for (Vertex v = 0; v < plan.vertex_count(); ++v) figure.vertices.push_back(mesh.at(v));
  figure.edges.resize(plan.edge_count());
  figure.outlines.resize(plan.cluster_count());
  for (LinkId l = 0; l < mesh.link_count(); ++l) {
    const auto [kind, owner, level, after] = mesh.links[l];
    const NodeId start = mesh.tail(2 * l);
    if (kind == Link::Kind::outline && figure.outlines[owner].knots.empty()) {
      figure.outlines[owner] = trace_outline(mesh, l);
    } else if (kind == Link::Kind::edge && start < plan.vertex_count() && plan.is_shown(owner)) {
      figure.edges[owner] = trace_edge(mesh, l, elastic[owner]);
      if (start != plan.tail(2 * owner)) std::ranges::reverse(figure.edges[owner].knots);
    }
  }
  measure_room(mesh, figure);
  return figure;
}

}  // namespace

Figure lay_out(const Plan& plan, Budget& budget) {
  budget.report("spreading the vertices");
  Mesh mesh = spread_layout(plan, budget);
  std::vector<bool> bent(plan.edge_count());
  for (const Node& node : mesh.nodes) {
    if (node.kind == Node::Kind::bend) bent[node.edge] = true;
  }
  return finish(mesh, plan, bent, budget);
}

std::optional<Figure> lay_out(const Plan& plan, const Coordinates& coordinates, Budget& budget) {
  std::optional<Mesh> mesh;
  for (const double width : {0.15, 0.04, 0.005}) {
    if (!mesh) mesh = pinned_layout(plan, with_detours(plan, coordinates, width), budget);
  }
  if (!mesh) return std::nullopt;
  std::vector<bool> saturating(plan.real_edges);
  saturating.resize(plan.edge_count(), true);
  return finish(*mesh, plan, saturating, budget);
}

}  // namespace cplanar::drawing
