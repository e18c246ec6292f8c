// A drawing of part of a kernel, up to stretching. The map's first nodes are the vertices, and then
// one on each outline. An outline has the rest of the drawing on its left.
#pragma once

#include <cstdint>
#include <span>

#include "optimise/planarize/kernel.hpp"
#include "optimise/planarize/plane_map.hpp"

namespace cplanar::planarizing {

// The crossings of a whole drawing.
struct Crossings {
  struct Passage {
    Index crossing = none;
    bool other_runs_left = false;
  };
  std::int64_t count = 0;                    // with the weights
  std::vector<Cluster> clusters;             // by crossing
  std::vector<std::vector<Passage>> routes;  // by edge
};

// A vertex is in it while it has an edge, and a cluster while it has a vertex. A vertex that is
// placed has a stub until then.
class Drawing {
 public:
  // `plane` has a c-planar rotation, and its clusters are connected, and none is empty or whole. It
  // starts with the kernel's vertices. `origins` has the kernel's edge that each of its edges is
  // part of, or none for scaffolding. The kernel must outlive this.
  Drawing(const Kernel& kernel, const ClusteredGraph& plane, const std::vector<Edge>& origins);

  const Kernel& kernel() const { return *kernel_; }
  const PlaneMap& map() const { return map_; }
  std::int64_t cost() const { return cost_; }
  bool has_vertex(Vertex v) const { return map_.dart_at(v) != none; }
  bool has_cluster(Cluster c) const { return c == root_cluster || map_.dart_at(anchor(c)) != none; }
  Face face_inside(Cluster c) const { return map_.face(map_.dart_at(anchor(c)) | 1); }
  // The even darts of an outline, and of the edge that starts with a dart, in order.
  std::vector<Dart> outline_darts(Cluster c) const;
  std::vector<Dart> edge_darts(Dart first) const;
  // The lowest cluster round the vertex that is in the drawing.
  Cluster region_for(Vertex v) const;
  // The cluster whose outline the link is part of, or none.
  Cluster outline_of(Dart d) const {
    return map_.curve(d).number < none ? -1 - map_.curve(d).number : none;
  }

  // In a face of that region, within new outlines as needed.
  void place(Vertex v, Face f);
  // From a face at the dart's tail, across these darts from left to right, to a face at its head.
  void add_edge(Dart d, Face start, std::span<const Dart> crossed);
  // With its edges. Adds the vertices that are then out of the drawing to `loose`.
  void take_out(Vertex v, std::vector<Vertex>& loose);

  void mark();
  void release() { map_.release(); }
  void roll_back();

  // Every edge must be in the drawing.
  Crossings crossings() const;

 private:
  Node anchor(Cluster c) const { return kernel_->graph.vertex_count() + c; }
  static PlaneMap::Curve outline(Cluster c) { return {-1 - c, 0}; }
  bool is_vertex(Node node) const { return node < kernel_->graph.vertex_count(); }
  Dart onward(Dart d) const { return map_.clockwise(map_.next(d)); }
  void add_outlines(const ClusteredGraph& graph);
  void label_regions(const ClusteredGraph& plane);
  void take_down_scaffolding(const ClusteredGraph& plane, const std::vector<Edge>& origins);
  Node node_of(Vertex of_plane) const;
  Node remove_edge(Dart first, Node first_crossing);
  void note_arrival(Vertex v);
  void note_departure(Vertex v);

  const Kernel* kernel_;
  PlaneMap map_;
  std::int64_t cost_ = 0;
  std::int64_t marked_cost_ = 0;
  std::vector<Index> scratch_;
};

}  // namespace cplanar::planarizing
