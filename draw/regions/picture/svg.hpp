#pragma once

#include <string>

#include "draw/regions/picture/scene.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// Scales and labels the scene, whose y axis points up, and writes it as docs/drawing.md describes.
std::string to_svg(Scene scene, Budget& budget);

}  // namespace cplanar::drawing
