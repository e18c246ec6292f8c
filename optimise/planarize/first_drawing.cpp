// The drawing that a certificate stands for. With the saturating edges every cluster is connected,
// so its outline hugs it: in each face it runs from where the boundary enters to where it next
// leaves.
#include "optimise/planarize/drawing.hpp"
#include "solver/outlines.hpp"

namespace cplanar::planarizing {

Drawing::Drawing(const Kernel& kernel, const ClusteredGraph& plane,
                 const std::vector<Edge>& origins)
    : kernel_(&kernel), map_(kernel.graph.vertex_count() + kernel.graph.cluster_count()) {
  std::vector<Dart> next(plane.dart_count());
  std::vector<Node> tails(plane.dart_count());
  const Rotation& rotation = plane.rotation.value();
  for (Vertex v = 0; v < plane.vertex_count(); ++v) {
    Dart before = rotation[v].back();
    for (const Dart d : rotation[v]) {
      next[twin(std::exchange(before, d))] = d;
      tails[d] = node_of(v);
    }
    if (is_vertex(v)) note_arrival(v);
  }
  const PlaneMap::Curve scaffolding{kernel.graph.edge_count(), 0};
  map_.assign(node_of(plane.vertex_count()), tails, next, [&](Edge e) {
    return origins[e] == none ? scaffolding
                              : PlaneMap::Curve{origins[e], kernel.weight(origins[e])};
  });
  add_outlines(plane);
  label_regions(plane);
  take_down_scaffolding(plane, origins);
}

Node Drawing::node_of(Vertex of_plane) const {
  return is_vertex(of_plane) ? of_plane : of_plane + kernel_->graph.cluster_count();
}

// What is then left of a further vertex is a point on an edge, or a crossing.
void Drawing::take_down_scaffolding(const ClusteredGraph& plane, const std::vector<Edge>& origins) {
  const Node end = node_of(plane.vertex_count());
  for (Dart d = 0; d < plane.dart_count(); d += 2) {
    if (origins[edge_of(d)] == none) remove_edge(d, end);
  }
  for (Vertex v = 0; is_vertex(v); ++v) {
    if (!has_vertex(v)) note_departure(v);
  }
  for (Node node = node_of(kernel_->graph.vertex_count()); node < end; ++node) {
    const Dart d = map_.dart_at(node);
    if (d == none) continue;
    if (map_.clockwise(map_.clockwise(d)) == d) {
      map_.smooth(node);
    } else {
      cost_ += std::int64_t{map_.curve(d).weight} * map_.curve(map_.clockwise(d)).weight;
    }
  }
}

void Drawing::add_outlines(const ClusteredGraph& graph) {
  // With a further vertex in each, a cluster that equals its parent keeps its outline.
  ClusteredGraph distinct{graph.home, {}, graph.parent};
  for (Cluster c = 0; c < graph.cluster_count(); ++c) distinct.home.push_back(c);
  const Clustering clustering(distinct);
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

void Drawing::label_regions(const ClusteredGraph& plane) {
  for (Vertex v = 0; v < plane.vertex_count(); ++v) {
    const Dart first = map_.dart_at(node_of(v));
    Dart d = first;
    do {
      map_.set_region(map_.face(d), plane.home[v]);
      d = map_.clockwise(d);
    } while (d != first);
  }
  for (Cluster c = 1; c < plane.cluster_count(); ++c) {
    for (const Dart d : outline_darts(c)) {
      map_.set_region(map_.face(d), plane.parent[c]);
      map_.set_region(map_.face(twin(d)), c);
    }
  }
}

}  // namespace cplanar::planarizing
