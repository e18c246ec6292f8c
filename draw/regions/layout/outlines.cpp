// An outline crosses each triangle as a chord that cuts off one corner. Chords whose ends are in
// the right order along the sides cannot cross, wherever on the sides those lie.
#include "draw/regions/layout/outlines.hpp"

#include "draw/regions/mesh/triangulation.hpp"
#include "model/errors.hpp"

namespace cplanar::drawing {
namespace {

// The corner with the most room among those in the cluster whose triangle lies in no child of it.
Dart roomiest_corner(const Mesh& mesh, const Plan& plan, Cluster cluster, Budget& budget) {
  budget.spend(mesh.dart_count());
  Dart best = none;
  double most = 0;
  for (Dart d = 0; d < mesh.dart_count(); ++d) {
    if (mesh.on_frame(mesh.tail(d)) ||
        !plan.tree.contains(cluster, mesh.nodes[mesh.tail(d)].home) ||
        std::min(mesh.link(d).level, mesh.detour_level(d)) > plan.tree.depth(cluster)) {
      continue;
    }
    const auto [a, b] = mesh.segment(d);
    const Point c = mesh.at(mesh.apex(d));
    const double room = orientation(a, b, c) / std::pow(distance(a, b) + distance(a, c) + 2, 2);
    if (room <= most) continue;
    most = room;
    best = d;
  }
  return best;
}

// Splits the triangle in three. The new node hangs from the dart's tail, at the given level.
void hang_node(Mesh& mesh, Dart d, Node node, Index level) {
  const std::vector<Dart> sides = mesh.face(d);
  const Point from = mesh.at(mesh.tail(d));
  const Point way = (1.0 / 3) * (mesh.at(mesh.head(d)) + mesh.at(mesh.apex(d)) - 2 * from);
  node.at = from + std::min(1.0, (1 + outline_gap * (node.depth - level)) / norm(way)) * way;
  Corner centre{mesh.add_node(node)};
  for (const Dart side : sides) {
    const Index held = side == d ? level : mesh.link(side == sides[1] ? d : side).level;
    centre.dart = mesh.connect(centre, mesh.corner(side), {.level = std::min(held, level)});
  }
}

class Insertion {
 public:
  Insertion(Mesh& mesh, const Plan& plan) : mesh_(mesh), plan_(plan) {
    for (Dart d = 0; d < mesh.dart_count(); ++d) {
      const Index leaving = mesh.nodes[mesh.tail(d)].depth - mesh.link(d).level;
      const Index arcs = mesh.is_outside(d) ? 0 : mesh.arcs_round(d);
      sides_.push_back({mesh.previous(d), mesh.crossings(d), leaving, arcs});
    }
  }

  void run(Budget& budget) {
    const Index first_crossing = mesh_.node_count();
    for (LinkId l = 0; 2 * l < count_of(sides_); ++l) {
      budget.spend(20 * sides_[2 * l].crossings);
      cut(l);
    }
    const LinkId first_chord = mesh_.link_count();
    for (Dart d = 0; d < count_of(sides_); ++d) add_chords(d);
    std::vector<LinkId> leaving(mesh_.node_count() - first_crossing);
    for (LinkId l = first_chord; l < mesh_.link_count(); ++l) {
      leaving[mesh_.tail(2 * l) - first_crossing] = l;
    }
    for (LinkId l = first_chord; l < mesh_.link_count(); ++l) {
      mesh_.links[l].after = leaving[mesh_.head(2 * l) - first_crossing];
    }
  }

 private:
  // A dart as it was before the cuts.
  struct Side {
    Dart previous;
    Index crossings;
    Index leaving;  // of the crossings, the first so many leave a cluster
    Index arcs;
  };

  void cut(LinkId link) {
    const Segment line = mesh_.segment(2 * link);
    const Edge edge = mesh_.is_air(2 * link) ? none : mesh_.links[link].owner;
    first_piece_.push_back(mesh_.link_count());
    for (const Crossing& crossing :
         crossings_along(plan_, mesh_.nodes[mesh_.tail(2 * link)].home, mesh_.links[link].level,
                         mesh_.nodes[mesh_.head(2 * link)].home, line.length())) {
      const Point at = line.at(crossing.distance / line.length());
      link = mesh_.subdivide(link, {.at = at, .edge = edge, .outline = crossing.cluster});
    }
  }

  // The corner, in the dart's face, at its i-th crossing, counted from 1.
  Corner crossing(Dart d, Index i) const {
    const Index piece = d % 2 == 0 ? i : sides_[d].crossings - i;
    const LinkId link = piece == 0 ? edge_of(d) : first_piece_[edge_of(d)] + piece - 1;
    return mesh_.corner(2 * link + d % 2);
  }

  void add_chords(Dart d) {
    const Side& side = sides_[d];
    for (Index i = 1; i <= side.arcs; ++i) {
      Corner from = crossing(d, i);
      Corner to = crossing(side.previous, sides_[side.previous].crossings + 1 - i);
      if (i > side.leaving) std::swap(from, to);
      mesh_.connect(from, to, {Link::Kind::outline, mesh_.nodes[from.node].outline});
    }
  }

  Mesh& mesh_;
  const Plan& plan_;
  std::vector<Side> sides_;
  std::vector<LinkId> first_piece_;  // by link: the piece after its first crossing
};

void require_room(const Mesh& mesh, const Budget& budget) {
  constexpr std::int64_t most_crossings = 10'000'000;
  constexpr std::size_t bytes_per_node = 400;
  std::int64_t crossings = 0;
  for (Dart d = 0; d < mesh.dart_count(); d += 2) crossings += mesh.crossings(d);
  if (crossings > most_crossings) {
    throw LimitReached("the outlines would need more than " + std::to_string(most_crossings) +
                       " points");
  }
  budget.require_memory(bytes_per_node * (mesh.node_count() + crossings));
}

}  // namespace

void fill_empty_clusters(Mesh& mesh, const Plan& plan, Budget& budget) {
  std::vector<bool> filled(plan.cluster_count());
  // Returns the lowest ancestor that was filled before.
  const auto fill = [&](Cluster c) {
    for (; c != root_cluster && !filled[c]; c = plan.parent[c]) filled[c] = true;
    return c;
  };
  for (const Node& node : mesh.nodes) fill(node.home);
  // Backwards, so that only leaves are found empty.
  for (Cluster c = plan.cluster_count() - 1; c > root_cluster; --c) {
    if (filled[c]) continue;
    const Cluster host = fill(c);
    hang_node(mesh, roomiest_corner(mesh, plan, host, budget), plan.node(Node::Kind::vertex, c),
              plan.tree.depth(host));
  }
}

std::vector<Crossing> crossings_along(const Plan& plan, Cluster from, Index level, Cluster to,
                                      double length) {
  const Index leaving = plan.tree.depth(from) - level;
  const Index count = leaving + plan.tree.depth(to) - level;
  const double squeeze = std::min(1.0, length / (2 * vertex_margin + outline_gap * (count - 1)));
  const auto offset = [&](Index i) { return squeeze * (vertex_margin + outline_gap * i); };
  std::vector<Crossing> crossings(count);
  for (Index i = 0; i < leaving; ++i, from = plan.parent[from]) {
    crossings[i] = {offset(i), from, plan.parent[from]};
  }
  for (Index i = count - 1; i >= leaving; --i, to = plan.parent[to]) {
    crossings[i] = {length - offset(count - 1 - i), to, to};
  }
  return crossings;
}

void insert_outlines(Mesh& mesh, const Plan& plan, Budget& budget) {
  require_room(mesh, budget);
  Insertion(mesh, plan).run(budget);
  for (Link& link : mesh.links) link.level = 0;
  triangulate_convex_faces(mesh, budget);
}

}  // namespace cplanar::drawing
