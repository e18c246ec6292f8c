// The picture of a graph that is not c-planar, whole.
#pragma once

#include "draw/regions/picture/scene.hpp"
#include "model/budget.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar::drawing {

// The checker must have accepted the proof.
Scene crossing_scene(const Instance& instance, const PlanarizationProof& proof,
                     const Limits& limits, Budget& budget);

}  // namespace cplanar::drawing
