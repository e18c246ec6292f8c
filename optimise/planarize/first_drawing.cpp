// The drawing that a certificate stands for. With the saturating edges every cluster is connected,
// so its outline hugs it: in each face it runs from where the boundary enters to where it next
// leaves.
#include "optimise/planarize/drawing.hpp"
#include "solver/outlines.hpp"

namespace cplanar::planarizing {

Drawing::Drawing(const Kernel& kernel, const std::vector<Edge>& edges, const Saturation& saturation)
    : kernel_(&kernel), map_(kernel.graph.vertex_count() + kernel.graph.cluster_count()) {
  ClusteredGraph graph{kernel.graph.home, {}, kernel.graph.parent, saturation.rotation};
  for (const Edge e : edges)
    graph.tails.insert(graph.tails.end(), {kernel.graph.tail(2 * e), kernel.graph.head(2 * e)});
  for (const SaturatingEdge& edge : saturation.edges)
    graph.tails.insert(graph.tails.end(), {edge.u, edge.v});
  std::vector<Dart> next(graph.dart_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    Dart before = saturation.rotation[v].back();
    for (const Dart d : saturation.rotation[v]) next[twin(std::exchange(before, d))] = d;
    note_arrival(v);
  }
  const PlaneMap::Curve saturating{kernel.graph.edge_count(), 0};
  map_.assign(graph.tails, next, [&](Edge e) {
    return e < count_of(edges) ? PlaneMap::Curve{edges[e], kernel.weight(edges[e])} : saturating;
  });
  add_outlines(graph);
  label_regions();
  for (Dart d = 2 * count_of(edges); d < graph.dart_count(); d += 2) {
    remove_edge(d);
    for (const Vertex end : {graph.tail(d), graph.head(d)}) {
      if (!has_vertex(end)) note_departure(end);
    }
  }
}

void Drawing::add_outlines(const ClusteredGraph& graph) {
  const Clustering clustering(graph);
  const Strands strands(graph, clustering);
  // By strand: the corners at its node, in the faces of the dart that leaves and of the one that
  // enters.
  std::vector<Dart> leaving(strands.count());
  std::vector<Dart> entering(strands.count());
  for (Dart d = 0; d < graph.dart_count(); d += 2) {
    Dart last = d;
    const auto cut = [&](Dart& forward, Dart& backward) {
      backward = twin(last);
      forward = last = map_.subdivide(last);
    };
    for (Strand s = strands.first[d]; s < strands.first[d + 1]; ++s) cut(leaving[s], entering[s]);
    for (Strand s = strands.first[d + 2] - 1; s >= strands.first[d + 1]; --s)
      cut(entering[s], leaving[s]);
  }
  const Faces faces(graph.rotation.value());
  const Lists words = ports_by_face(faces, strands);
  std::vector<Dart> links(graph.cluster_count(), none);
  link_neighbouring_ports(words, strands, graph.cluster_count(), [&](Port p, Port q) {
    const Cluster c = strands.cluster[strand_of(p)];
    if (enters(p))
      links[c] = map_.connect(entering[strand_of(p)], leaving[strand_of(q)], outline(c));
  });
  for (Cluster c = 1; c < graph.cluster_count(); ++c) map_.subdivide(links[c], anchor(c));
}

void Drawing::label_regions() {
  const ClusteredGraph& graph = kernel_->graph;
  for (Face f = 0; f < map_.face_capacity(); ++f) {
    for (Dart d = map_.first_of(f); d != none; d = map_.after(d)) {
      if (is_vertex(map_.tail(d))) map_.set_region(f, graph.home[map_.tail(d)]);
      if (const Cluster c = outline_of(d); c != none)
        map_.set_region(f, d % 2 == 0 ? graph.parent[c] : c);
    }
  }
}

}  // namespace cplanar::planarizing
