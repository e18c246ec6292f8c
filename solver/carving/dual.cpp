#include "solver/carving/dual.hpp"

#include "solver/carving/heuristic.hpp"

namespace cplanar {

std::string why_no_dual(const ClusteredGraph& graph) {
  if (!graph.rotation) return "the graph has no rotation";
  if (!is_connected(graph)) return "the graph is not connected";
  const Index euler = graph.vertex_count() - graph.edge_count() + Faces(*graph.rotation).count();
  return graph.edge_count() == 0 || euler == 2 ? "" : "the rotation is not planar";
}

std::vector<Face> breadth_first_order(const Faces& faces, Face start) {
  std::vector<Face> order{start};
  std::vector<bool> seen(faces.count());
  seen[start] = true;
  for (Index i = 0; i < count_of(order); ++i) {
    for (const Dart d : faces.darts[order[i]]) {
      const Face beyond = faces.face_of[twin(d)];
      if (!seen[beyond]) order.push_back(beyond);
      seen[beyond] = true;
    }
  }
  return order;
}

// Faces and edges are renumbered breadth first, which keeps the heuristic's work within the cache.
Carving heuristic_dual_carving(const Faces& faces) {
  if (faces.count() == 0) return {};
  const std::vector<Face> order = breadth_first_order(faces, 0);
  std::vector<Index> net_of(faces.face_of.size() / 2, none);
  Index net_count = 0;
  Lists nets_by_leaf;
  for (const Face f : order) {
    for (const Dart d : faces.darts[f]) {
      if (faces.face_of[twin(d)] == f) continue;
      Index& net = net_of[edge_of(d)];
      if (net == none) net = net_count++;
      nets_by_leaf.items.push_back(net);
    }
    nets_by_leaf.close();
  }
  constexpr Index narrow = 6;  // edges, each of which may carry two strands or more
  Carving carving = heuristic_carving(nets_by_leaf, net_count, narrow);
  for (auto& join : carving.joins) {
    for (Index& bag : join) bag = bag < carving.leaf_count ? order[bag] : bag;
  }
  return carving;
}

}  // namespace cplanar
