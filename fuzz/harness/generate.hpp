// Valid instances from arbitrary choices, so that no run of a fuzzer is wasted.
#pragma once

#include "fuzz/harness/choices.hpp"
#include "fuzz/harness/sketch.hpp"

namespace cplanar::fuzz {

// Up to about 40 vertices. Most are connected and have a planar rotation.
Instance generate(Choices& choices);

// Mostly fewer than ten vertices, and now and then one of generate().
Instance generate_mostly_small(Choices& choices);

// One small edit, which may well change the verdict. Keeps the numbers of the darts and vertices.
// The sketch must have a vertex, and nothing deleted.
void perturb(Sketch& sketch, Choices& choices);

// The same instance under other numbers, with each rotation started at another place.
Instance renumbered(const ClusteredGraph& graph, Choices& choices);

Instance mirrored(const ClusteredGraph& graph);

}  // namespace cplanar::fuzz
