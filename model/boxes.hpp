// How large a diagram draws its vertices and clusters, and where edges meet them.
#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "model/index.hpp"

namespace cplanar {

struct Size {
  double width = 0;  // 0 if unknown
  double height = 0;
  bool operator==(const Size&) const = default;
};

struct BoxPort {
  std::string name;
  Size size;
  std::string side;  // NORTH, EAST, SOUTH, WEST or empty
  // Of its top left corner, rightwards and downwards from that of its box. NaN if unknown.
  double x = NAN;
  double y = NAN;
};

struct NodeBox {
  Size size;
  std::vector<BoxPort> ports;
};

// An array may be too short: what it lacks is unknown.
struct Boxes {
  std::vector<NodeBox> of_vertices;
  std::vector<NodeBox> of_clusters;
  // By dart: a port of its tail, or of the cluster that its tail stands in for; or none.
  std::vector<Index> ports;
};

}  // namespace cplanar
