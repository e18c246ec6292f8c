// From a saturation to a c-planar figure.
#pragma once

#include <optional>

#include "draw/regions/figure.hpp"
#include "draw/regions/layout/pinned.hpp"

namespace cplanar::drawing {

Figure lay_out(const Plan& plan, Budget& budget);

// Fails as pinned_layout() does.
std::optional<Figure> lay_out(const Plan& plan, const Coordinates& coordinates, Budget& budget);

}  // namespace cplanar::drawing
