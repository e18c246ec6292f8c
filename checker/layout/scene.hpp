// A layout on its grid: what every rule works with.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checker/layout/sweeps.hpp"
#include "model/cluster_tree.hpp"

namespace cplanar::checker::geometry {

struct Part {
  enum class Kind { frame, title, box, note, label };
  Kind kind = Kind::frame;
  Index of = none;      // its cluster, vertex or edge
  Index number = none;  // among the notes or the labels
};

// Which ends of an edge stop short, by less than the gap between two lines of the grid. That takes
// away just the contacts that an end is allowed.
enum class Trim { no_ends, inner_ends, all_ends };

struct Scene {
  const Instance& instance;
  const Layout& layout;
  const ClusterTree tree;
  Budget& budget;

  Grid grid;
  std::vector<Part> parts;
  std::vector<Block> frames;  // by cluster; the root's is the picture. Parts own them,
  std::vector<Block> solids;  // and these.
  std::vector<std::vector<GridPoint>> routes;  // by edge

  // Whether the dart starts on a frame and has to run into it.
  bool starts_inwards(Dart d) const;

  // Their edges own them. The routes must be orthogonal.
  Segments segments(Edge first, Edge end, Trim trim) const;
  Segments segments(Trim trim) const { return segments(0, instance.edge_count(), trim); }
  // The sides of frames, owned by their clusters.
  Segments borders(Cluster first, Cluster end) const;
  Segments borders() const { return borders(1, instance.cluster_count()); }

  // For messages.
  std::string vertex(Vertex v) const;
  std::string edge(Edge e) const;
  std::string cluster(Cluster c) const;
  std::string name(const Part& part) const;
  std::string part(Index i) const { return name(parts[i]); }
};

// Such as "1 crossing" or "2 crossings".
std::string counted(std::int64_t count, const char* noun);

}  // namespace cplanar::checker::geometry
