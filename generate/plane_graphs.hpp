// The simple plane graphs that the families start from.
#pragma once

#include "model/lists.hpp"
#include "model/random.hpp"

namespace cplanar::generator {

// For each vertex, its neighbours, clockwise. A position in `items` is a slot.
using Neighbours = Lists;

// Vertex (x, y) has the number y * width + x.
Neighbours grid(Index width, Index height);
// The same, with a random diagonal in each cell.
Neighbours triangulated_grid(Index width, Index height, Random& random);
// A triangulation of the sphere: stacked at random, then shuffled by edge flips.
Neighbours triangulation(Index vertices, Random& random);
// A triangulation round a tree in which each vertex hangs from a random earlier one.
Neighbours triangulated_tree(Index vertices, std::vector<Vertex>& parents, Random& random);
// A cylinder of squares, four round. Vertex v is in ring v / 4.
Neighbours cylinder(Index rings);
Neighbours cycle(Index vertices);

bool adjacent(const Neighbours& graph, Vertex u, Vertex v);
// For each slot, that of the same edge at its other end.
std::vector<Index> opposite_slots(const Neighbours& graph);

}  // namespace cplanar::generator
