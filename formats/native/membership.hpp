// The rules that clusters obey in every format.
#pragma once

#include <string>

#include "model/cluster_tree.hpp"
#include "model/instance.hpp"

namespace cplanar {

// A cluster on a cycle of parents, or none. The clusters may be in any order.
Cluster find_parent_cycle(const Instance& instance);
std::string describe_parent_cycle(const Instance& instance, Cluster start);

// Notes that a vertex is in `c` as well as in `home`. False if neither holds the other.
inline bool add_membership(const ClusterTree& tree, Cluster& home, Cluster c) {
  if (tree.contains(home, c)) home = c;
  return tree.contains(c, home);
}
std::string describe_overlap(const Instance& instance, Vertex v, Cluster other);

// Adds `wanted` to the names, with a number after it if it is taken.
Index add_distinct(Names& names, NameIndex& index, std::string_view wanted);

}  // namespace cplanar
