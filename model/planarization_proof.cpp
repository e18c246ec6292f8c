#include "model/planarization_proof.hpp"

#include <utility>

namespace cplanar {

Planarized planarized(const Instance& instance, const PlanarizationProof& proof) {
  Planarized result{instance};
  Instance& graph = result.instance;
  graph.tails.clear();
  graph.rotation.reset();
  graph.outer_dart = none;
  graph.positions.clear();
  graph.bends.clear();
  graph.boxes.ports.clear();
  graph.looks.of_edges.clear();
  graph.looks.edge_labels = {};
  for (Index x = 0; x < count_of(proof.clusters); ++x) {
    graph.add_vertex(proof.names[x], proof.clusters[x]);
    if (!instance.vertex_labels.empty()) graph.vertex_labels.add("");
    if (!instance.stands_for.empty()) graph.stands_for.push_back(none);
  }
  const auto add = [&](Vertex u, Vertex v, Dart origin) {
    graph.add_edge(u, v);
    result.origins.push_back(origin);
  };
  std::vector<bool> has_route(instance.edge_count());
  for (const PlanarizationProof::Route& route : proof.routes) has_route[edge_of(route.dart)] = true;
  for (Dart d = 0; d < instance.dart_count(); d += 2) {
    if (!has_route[edge_of(d)]) add(instance.tail(d), instance.head(d), d);
  }
  for (const auto& [dart, through] : proof.routes) {
    Vertex last = instance.tail(dart);
    for (const Index x : through) {
      const Vertex crossing = instance.vertex_count() + x;
      add(std::exchange(last, crossing), crossing, dart);
    }
    add(last, instance.head(dart), dart);
  }
  return result;
}

}  // namespace cplanar
