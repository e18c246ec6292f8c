#include "model/layout.hpp"

#include <algorithm>

namespace cplanar {

Index Layout::bends() const {
  Index count = 0;
  for (const OfEdge& edge : edges) count += std::max(count_of(edge.points) - 2, 0);
  return count;
}

Cluster border_of(const Instance& instance, Vertex v) {
  return instance.is_stand_in(v) && instance.stands_for[v] != root_cluster ? instance.stands_for[v]
                                                                           : none;
}

bool is_drawn(const Instance& instance, Edge e) {
  return !instance.looks.edge(e).is_hidden && !instance.is_within_port(e);
}

}  // namespace cplanar
