// What is to be laid out, and the distances that the layout aims at.
#pragma once

#include <limits>
#include <vector>

#include "draw/regions/mesh/mesh.hpp"
#include "model/certificate.hpp"
#include "model/cluster_tree.hpp"

namespace cplanar::drawing {

// In units of the length of a plain edge.
inline constexpr double vertex_margin = 0.32;  // between a vertex and an outline
inline constexpr double outline_gap = 0.14;    // between an outline and the next curve

// The augmented graph, with its rotation. Its outer dart is none if any face may be outside.
struct Plan : ClusteredGraph {
  // The checker must have accepted the saturation for the scope.
  Plan(const ClusteredGraph& graph, const Saturation& saturation, Scope scope);

  bool is_saturating(Edge e) const { return e >= real_edges; }
  bool is_shown(Edge e) const { return shows_saturating_edges || !is_saturating(e); }
  // The innermost cluster that holds the edge.
  Cluster home_of(Edge e) const { return tree.lca(home[tail(2 * e)], home[head(2 * e)]); }
  Index level(Edge e) const { return tree.depth(home_of(e)); }
  bool crosses(Edge e, Cluster c) const {
    return tree.contains(c, home[tail(2 * e)]) != tree.contains(c, home[head(2 * e)]);
  }
  Node node(Node::Kind kind, Cluster cluster, Point at = {}, Edge edge = none) const {
    return {kind, cluster, tree.depth(cluster), at, edge};
  }

  ClusterTree tree;
  Rotation order;
  Index real_edges = 0;
  bool shows_saturating_edges = false;
  std::vector<Vertex> ties;  // pairs that should lie close, though no edge joins them
  // The vertices from this one on are crossings and bends, through which edges should run straight.
  Vertex first_waypoint = std::numeric_limits<Vertex>::max();
};

// A mesh of the vertices and the chosen edges, which have their numbers as owners.
Mesh plane_graph(const Plan& plan, const std::vector<bool>& chosen);

// By dart of the plan: whether its face is, or is a part of, the stated outer face. All true if
// none is stated.
std::vector<bool> outer_darts(const Plan& plan);

}  // namespace cplanar::drawing
