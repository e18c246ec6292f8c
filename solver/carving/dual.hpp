// The dual of a connected plane graph. Its vertices are the Faces, and edge e joins the faces of
// the darts 2e and 2e + 1. So a bridge is a loop of the dual, which no cut counts.
#pragma once

#include <string>
#include <vector>

#include "model/carving.hpp"
#include "solver/faces.hpp"

namespace cplanar {

// Why the graph is not a connected plane graph, or "" if it is one.
std::string why_no_dual(const ClusteredGraph& graph);

std::vector<Face> breadth_first_order(const Faces& faces, Face start);

// A narrow carving of the dual, in near-linear time.
Carving heuristic_dual_carving(const Faces& faces);

}  // namespace cplanar
