#include "draw/regions/layout/pinned.hpp"

#include "draw/regions/layout/outlines.hpp"
#include "draw/regions/layout/routing.hpp"
#include "draw/regions/mesh/triangulation.hpp"

namespace cplanar::drawing {
namespace {

double length_of(const std::vector<Point>& line) {
  double length = 0;
  for (Index i = 1; i < count_of(line); ++i) length += distance(line[i - 1], line[i]);
  return length;
}

// That of the shorter edges, for it is between their ends that outlines and labels need room.
double typical_length(const Coordinates& coordinates) {
  std::vector<double> lengths;
  for (const auto& line : coordinates.edges) {
    if (length_of(line) > 0) lengths.push_back(length_of(line));
  }
  if (lengths.empty()) return 1;
  std::ranges::sort(lengths);
  return lengths[lengths.size() / 4];
}

// Each bend lies in the clusters that the edge is still, or already, in at that point.
void add_bends(Mesh& mesh, const Plan& plan, Edge e, const std::vector<Point>& line) {
  if (line.size() <= 2) return;
  Cluster home = plan.home[plan.tail(2 * e)];
  const std::vector<Crossing> crossings =
      crossings_along(plan, home, plan.level(e), plan.home[plan.head(2 * e)], length_of(line));
  auto crossing = crossings.begin();
  double gone = 0;
  LinkId link = e;
  for (Index i = 1; i + 1 < count_of(line); ++i) {
    gone += distance(line[i - 1], line[i]);
    for (; crossing != crossings.end() && crossing->distance < gone; ++crossing) {
      home = crossing->beyond;
    }
    link = mesh.subdivide(link, plan.node(Node::Kind::bend, home, line[i], e));
  }
  for (const LinkId l : mesh.curve(e)) {
    mesh.links[l].level = plan.tree.depth(
        plan.tree.lca(mesh.nodes[mesh.tail(2 * l)].home, mesh.nodes[mesh.head(2 * l)].home));
  }
}

// The outer corner of the leftmost node, which nothing hides from that side.
Dart leftmost_corner(const Mesh& mesh) {
  const auto leftmost = std::ranges::min_element(
      mesh.nodes, {}, [](const Node& node) { return std::pair(node.at.x, node.at.y); });
  Dart highest = leftmost->dart;
  mesh.for_darts_at(mesh.tail(highest), [&](Dart d) {
    const auto [from, to] = mesh.segment(highest);
    if (orientation(from, to, mesh.segment(d).b) > 0) highest = d;
  });
  return highest;
}

void add_frame(Mesh& mesh, Corner corner) {
  const Box box = mesh.bounds();
  const auto [low, high] = box.grown(20 + norm(box.size()));
  const std::vector<Dart> frame = mesh.add_frame({low, {high.x, low.y}, high, {low.x, high.y}});
  mesh.connect(corner, mesh.corner(frame[0]));
}

}  // namespace

std::optional<Coordinates> coordinates_of(const Instance& instance) {
  Box box;
  for (const Point p : instance.positions) {
    if (std::isnan(p.x)) return std::nullopt;
    box.add(p);
  }
  if (box.empty()) return std::nullopt;
  Coordinates result{instance.positions};
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    std::vector<Point> line{instance.positions[instance.tail(2 * e)]};
    if (!instance.bends.empty()) {
      line.insert(line.end(), instance.bends[e].begin(), instance.bends[e].end());
    }
    line.push_back(instance.positions[instance.head(2 * e)]);
    line.erase(std::unique(line.begin(), line.end()), line.end());
    result.edges.push_back(std::move(line));
  }
  const double factor = 1.3 / typical_length(result);
  const auto normalize = [&](Point& p) { p = factor * (p - box.centre()); };
  std::ranges::for_each(result.vertices, normalize);
  for (auto& line : result.edges) std::ranges::for_each(line, normalize);
  if (!(factor > 0 && std::isfinite(factor * norm(box.size())))) return std::nullopt;
  return result;
}

std::optional<Mesh> pinned_layout(const Plan& plan, const Coordinates& coordinates,
                                  Budget& budget) {
  std::vector<bool> real(plan.real_edges, true);
  real.resize(plan.edge_count());
  Mesh mesh = plane_graph(plan, real);
  for (Vertex v = 0; v < plan.vertex_count(); ++v) mesh.nodes[v].at = coordinates.vertices[v];
  for (Edge e = 0; e < plan.real_edges; ++e) {
    // A face needs three sides to have an inside.
    if (plan.tail(2 * e) == plan.head(2 * e) && coordinates.edges[e].size() < 4)
      return std::nullopt;
    add_bends(mesh, plan, e, coordinates.edges[e]);
  }
  const double tolerance = 1e-10 * norm(mesh.bounds().size());
  const Dart outer = leftmost_corner(mesh);
  if (!outer_darts(plan)[2 * mesh.link(outer).owner + outer % 2]) return std::nullopt;
  add_frame(mesh, mesh.corner(outer));
  if (!triangulate_polygons(mesh, tolerance, budget)) return std::nullopt;
  if (!(least_height(mesh) > 0)) return std::nullopt;
  flip_to_delaunay(mesh, budget);
  route_saturating_edges(mesh, plan, budget);
  close_levels(mesh);
  flip_to_delaunay(mesh, budget);
  fill_empty_clusters(mesh, plan, budget);
  return mesh;
}

}  // namespace cplanar::drawing
