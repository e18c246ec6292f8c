#pragma once

#include <string>

#include "model/instance.hpp"

namespace cplanar {

// Sets the rotation and the outer face from the positions and the bends. Parallel edges on one
// polyline lie side by side, and a loop with no area encloses nothing. Throws InputError, naming
// `source`, unless the drawing is otherwise plane.
void embed_as_drawn(Instance& instance, const std::string& source);

}  // namespace cplanar
