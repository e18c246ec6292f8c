#pragma once

#include "draw/regions/layout/pinned.hpp"

namespace cplanar::drawing {

// Gives bends to the parallel edges and loops that a file leaves without a course of their own.
// `width` is their size, as a share of the edges beside them.
Coordinates with_detours(const Plan& plan, Coordinates coordinates, double width);

}  // namespace cplanar::drawing
