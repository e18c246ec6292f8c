// The rejections of a given embedding that take linear time to find and a line to tell.
#pragma once

#include <optional>

#include "model/certificate.hpp"
#include "solver/outlines.hpp"

namespace cplanar {

// A graph with a rotation, and what every test of that embedding starts from.
struct Embedded {
  Embedded(const ClusteredGraph& source, const Rotation& rotation);

  bool connected() const { return component_count <= 1; }

  const ClusteredGraph& graph;
  Clustering clustering;
  Strands strands;
  Faces faces;
  Lists words;                    // the ports of each face
  std::vector<Vertex> component;  // by vertex: one vertex that stands for its component
  Index component_count = 0;
};

// A rotation that is not planar, a hole, a separating cycle, or an outer face inside a cluster.
std::optional<Evidence> find_short_reason(const Embedded& embedded);
// The last of these alone.
std::optional<Evidence> find_enclosed_vertex(const Embedded& embedded);

}  // namespace cplanar
