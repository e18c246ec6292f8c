// The graph whose crossings are those of the picture. An edge that ends on a border goes on across
// it to a vertex of its own, or to one that it shares with an edge from the other side.
#pragma once

#include <vector>

#include "model/budget.hpp"
#include "model/instance.hpp"

namespace cplanar::orthogonal {

struct Wiring {
  explicit Wiring(const Instance& instance);

  // Adds the hidden edges that join parts of the graph, as far as it stays c-planar. They tell how
  // the author wants those parts arranged.
  void add_hints(const Instance& instance, Budget& budget);

  // Whether the edge starts and ends at one box or border.
  bool is_loop(Edge e) const;

  // It starts with the instance's vertices, and has its drawn edges and its clusters.
  Instance graph;
  std::vector<Edge> origins;  // by edge: the instance's
  Index drawn_count = 0;      // the edges after these are hints
};

}  // namespace cplanar::orthogonal
