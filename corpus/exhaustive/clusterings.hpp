// All ways to cluster a few vertices.
#pragma once

#include <cstdint>
#include <vector>

#include "fuzz/harness/sketch.hpp"

namespace cplanar::corpus {

enum class Nesting : std::uint8_t { flat, nested };

// Sets of vertices as bits, each after those that hold it.
using Family = std::vector<unsigned>;

// Every family of disjoint sets, or of nested or disjoint ones. It leaves out the trivial sets, of
// one vertex or of all, as they can change no verdict.
std::vector<Family> clusterings(Index vertices, Nesting nesting);

// The graph must have no clusters yet.
fuzz::Sketch clustered(fuzz::Sketch graph, const Family& family);

fuzz::Sketch with_trivial_clusters(fuzz::Sketch graph);

}  // namespace cplanar::corpus
