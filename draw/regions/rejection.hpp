// The picture of a "no".
#pragma once

#include "draw/draw.hpp"
#include "draw/regions/picture/scene.hpp"

namespace cplanar::drawing {

Scene rejection_scene(const Instance& instance, const Answer& answer, const DrawOptions& options,
                      Budget& budget);

}  // namespace cplanar::drawing
