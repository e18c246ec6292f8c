// Tutte's barycentric drawing is the better start, but it shrinks nested cycles exponentially.
// Where rounding would blur it, Schnyder's grid drawing takes over.
#include "draw/regions/layout/start.hpp"

#include <map>

#include "draw/regions/layout/schnyder.hpp"
#include "draw/regions/mesh/newton_system.hpp"
#include "draw/regions/mesh/triangulation.hpp"
#include "solver/union_find.hpp"

namespace cplanar::drawing {
namespace {

// How much wider than the first drawing its frame is.
constexpr double frame_ratio = 30;

// Bends the loops and parallel edges, so that straight links can draw them.
void make_simple(Mesh& mesh, const Plan& plan) {
  const auto ends = [&](LinkId l) {
    return std::pair(std::min(mesh.tail(2 * l), mesh.head(2 * l)),
                     std::max(mesh.tail(2 * l), mesh.head(2 * l)));
  };
  const Index links = mesh.link_count();
  std::map<std::pair<NodeId, NodeId>, Index> multiplicity;
  for (LinkId l = 0; l < links; ++l) ++multiplicity[ends(l)];
  for (LinkId l = 0; l < links; ++l) {
    const Edge e = mesh.links[l].owner;
    const Index bends = ends(l).first == ends(l).second ? 2 : multiplicity[ends(l)] > 1 ? 1 : 0;
    for (Index i = 0; i < bends; ++i) {
      mesh.subdivide(l, plan.node(Node::Kind::bend, plan.home_of(e), {}, e));
    }
  }
}

// A corner in the outer face of each component. No cluster may hold that face and less than the
// whole component, so it is one of the least level.
std::vector<Corner> outer_corners(const Mesh& mesh, const Plan& plan, Index attempt) {
  struct Candidate {
    Index level;
    Index vertices;
    Dart dart;
  };
  UnionFind components(mesh.node_count());
  for (Dart d = 0; d < mesh.dart_count(); d += 2) components.unite(mesh.tail(d), mesh.head(d));
  const std::vector<bool> allowed = outer_darts(plan);
  std::vector<std::vector<Candidate>> candidates(mesh.node_count());
  std::vector<bool> seen(mesh.dart_count());
  for (Dart start = 0; start < mesh.dart_count(); ++start) {
    if (seen[start] || !allowed[2 * mesh.link(start).owner + start % 2]) continue;
    Candidate face{mesh.link(start).level, 0, start};
    for (const Dart d : mesh.face(start)) {
      seen[d] = true;
      face.level = std::min(face.level, mesh.link(d).level);
      if (mesh.nodes[mesh.tail(d)].kind == Node::Kind::vertex) ++face.vertices;
    }
    candidates[components.find(mesh.tail(start))].push_back(face);
  }
  std::vector<Corner> corners;
  for (NodeId v = 0; v < mesh.node_count(); ++v) {
    if (mesh.nodes[v].dart == none) corners.push_back({v});
    std::vector<Candidate>& faces = candidates[v];
    if (faces.empty()) continue;
    std::ranges::stable_sort(faces, {},
                             [](Candidate c) { return std::pair(c.level, -c.vertices); });
    const Index least = faces[0].level;
    std::erase_if(faces, [&](Candidate c) { return c.level > least; });
    corners.push_back(mesh.corner(faces[attempt % count_of(faces)].dart));
  }
  return corners;
}

// Joins the components side by side. Returns a corner in the outer face.
Corner join_components(Mesh& mesh, std::vector<Corner> corners) {
  for (Index i = 1; i < count_of(corners); ++i) {
    Corner& hub = corners[(i - 1) / 2];
    hub.dart = mesh.connect(hub, corners[i]);
    corners[i].dart = twin(hub.dart);
  }
  return corners[0];
}

// Ties each corner of the outer face to a frame node of its own, or just one corner to a triangle.
Mesh framed(Mesh mesh, Corner outer, bool by_triangle, Budget& budget) {
  std::vector<Corner> corners{outer};
  if (outer.dart != none && !by_triangle) {
    // The outer face runs clockwise.
    for (Dart d = mesh.previous(outer.dart); d != outer.dart; d = mesh.previous(d)) {
      corners.push_back(mesh.corner(d));
    }
  }
  std::vector<Point> ring(std::max(count_of(corners), 3));
  for (Index i = 0; i < count_of(ring); ++i) ring[i] = direction(2 * pi * i / count_of(ring));
  const std::vector<Dart> frame = mesh.add_frame(ring);
  for (Index i = 0; i < count_of(corners); ++i) mesh.connect(corners[i], mesh.corner(frame[i]));
  triangulate_simply(mesh, budget);
  return mesh;
}

double extent(const Mesh& mesh) { return norm(mesh.bounds().size()); }

// Weak ties to the frame leave the outer face its natural shape. The first round finds how weak.
void place_by_tutte(Mesh& mesh) {
  std::vector<Freedom> freedoms(mesh.node_count());
  for (NodeId v = 0; v < mesh.node_count(); ++v) freedoms[v].dimensions = mesh.on_frame(v) ? 0 : 2;
  double tie = 1.0 / (frame_ratio * mesh.node_count());
  for (Index round = 0; round < 2; ++round) {
    NewtonSystem system(freedoms);
    for (Dart d = 0; d < mesh.dart_count(); d += 2) {
      const NodeId a = mesh.tail(d);
      const NodeId b = mesh.head(d);
      const bool is_chord = mesh.link(d).owner == none;
      const double weight = mesh.on_frame(a) || mesh.on_frame(b) ? tie : is_chord ? 0.1 : 1;
      const Point away = mesh.at(a) - mesh.at(b);
      system.add(weight, 0, {{a, away}, {b, -1 * away}});
      system.add_drag(weight, a, b);
    }
    const auto moves = system.solve();
    if (!moves) return;
    for (NodeId v = 0; v < mesh.node_count(); ++v) mesh.nodes[v].at = mesh.at(v) + (*moves)[v];
    tie /= std::max(frame_ratio * extent(mesh) / 2, 1e-3);
  }
}

double median_edge_length(const Mesh& mesh) {
  std::vector<double> lengths;
  for (Dart d = 0; d < mesh.dart_count(); d += 2) {
    if (mesh.link(d).owner != none) lengths.push_back(mesh.segment(d).length());
  }
  std::ranges::sort(lengths);
  return lengths.empty() ? infinity : lengths[lengths.size() / 2];
}

// Gives the nodes about the room that they need, in a round drawing or a long one.
void scale_up(Mesh& mesh, double most_stretch) {
  const double size = std::max(extent(mesh), 0.1 / frame_ratio);
  const double least = 2 * std::sqrt(mesh.node_count()) / size;
  const double factor = std::clamp(1 / median_edge_length(mesh), least, most_stretch * least);
  for (Node& node : mesh.nodes) node.at = factor * node.at;
}

}  // namespace

Mesh first_drawing(const Plan& plan, Index attempt, Budget& budget) {
  constexpr double least_clear_height = 1e-6;
  std::vector<bool> needed(plan.edge_count());
  for (Edge e = 0; e < plan.edge_count(); ++e) needed[e] = plan.is_shown(e) || plan.level(e) > 0;
  Mesh graph = plane_graph(plan, needed);
  // The last cluster is a leaf, so a node that stands in for the empty graph belongs there.
  if (graph.nodes.empty()) graph.add_node(plan.node(Node::Kind::vertex, plan.cluster_count() - 1));
  make_simple(graph, plan);
  const Corner outer = join_components(graph, outer_corners(graph, plan, attempt));

  Mesh mesh = framed(graph, outer, false, budget);
  place_by_tutte(mesh);
  scale_up(mesh, 8);
  if (least_height(mesh) < least_clear_height) {
    mesh = framed(graph, outer, true, budget);
    place_by_schnyder(mesh, frame_ratio);
    scale_up(mesh, 1);
  }
  close_levels(mesh);
  return mesh;
}

}  // namespace cplanar::drawing
