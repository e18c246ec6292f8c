// Puts rectangles side by side.
#pragma once

#include <vector>

#include "draw/boxes/units.hpp"

namespace cplanar::orthogonal {

struct Packing {
  Extent size{};
  std::vector<Extent> corners;
};

// In rows along the axis, and in their order unless that wastes much room.
Packing pack(const std::vector<Extent>& sizes, Length gap, Axis rows);

}  // namespace cplanar::orthogonal
