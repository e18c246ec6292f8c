// Which of an instance's stand-ins ELK can have as ports of their clusters.
#pragma once

#include <vector>

#include "model/cluster_tree.hpp"
#include "model/instance.hpp"

namespace cplanar {

// By vertex: the stand-in after which its port is named, or none if it must stay a node, because a
// point on the outline would not mean the same.
std::vector<Vertex> ports_of_stand_ins(const Instance& instance, const ClusterTree& tree);

}  // namespace cplanar
