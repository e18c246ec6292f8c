// All small plane graphs.
#pragma once

#include <vector>

#include "fuzz/harness/sketch.hpp"

namespace cplanar::corpus {

// The connected simple graphs with so many vertices, embedded in the sphere: one for each class of
// embeddings that are isomorphic or mirror images.
std::vector<fuzz::Sketch> plane_graphs(Index vertices);

}  // namespace cplanar::corpus
