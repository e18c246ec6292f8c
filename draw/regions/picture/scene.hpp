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
  // The names, and the ends of the figure's edges. Its other arrays by edge are not read.
  Instance instance;
  Figure figure;
  std::vector<Role> vertex_roles;
  std::vector<Role> edge_roles;
  // Clusters that have no outline. Their vertices and inner edges are tinted instead.
  std::vector<Cluster> scattered;
  std::vector<Point> crossings;  // to be marked
  std::string title;
  std::string caption;  // shown under the title, if there is one
};

}  // namespace cplanar::drawing
