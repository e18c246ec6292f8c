// A figure with all that is to be said about its parts.
#pragma once

#include <string>
#include <vector>

#include "draw/regions/figure.hpp"

namespace cplanar::drawing {

enum class Role : char {
  plain,
  saturating,
  context,      // outside the obstruction
  obstruction,  // in it
  conflict      // in it, and where it shows
};

struct Scene {
  // What the file hides is shown only as part of an obstruction.
  bool shows_vertex(Vertex v) const {
    return (v >= count_of(is_on_outline) || !is_on_outline[v]) &&
           (!instance.looks.vertex(v).is_hidden || vertex_roles[v] >= Role::obstruction);
  }
  bool shows_edge(Edge e) const {
    return !figure.edges[e].knots.empty() &&
           (!instance.looks.edge(e).is_hidden || edge_roles[e] >= Role::obstruction);
  }
  bool shows_cluster(Cluster c) const {
    return !instance.looks.cluster(c).is_hidden || !caption.empty();
  }
  // Empty where the file wants no text.
  std::string_view text_of_vertex(Vertex v) const {
    if (instance.is_stand_in(v)) return text_of_cluster(instance.stands_for[v]);
    return instance.looks.vertex(v).is_blank ? "" : instance.vertex_label(v);
  }
  std::string_view text_of_cluster(Cluster c) const {
    return instance.looks.cluster(c).is_blank ? "" : instance.cluster_label(c);
  }

  // The names, and the ends of the figure's edges. Its other arrays by edge are not read.
  Instance instance;
  Figure figure;
  std::vector<Role> vertex_roles;
  std::vector<Role> edge_roles;
  // Clusters that have no outline. Their vertices and inner edges are tinted instead.
  std::vector<Cluster> scattered;
  std::vector<Point> crossings;  // to be marked
  std::string title;
  std::string caption;              // shown under the title, if there is one
  std::vector<bool> is_on_outline;  // by vertex: a stand-in whose edges now end there
};

}  // namespace cplanar::drawing
