// Lengths are whole numbers, so that two lines coincide or do not.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>

#include "model/boxes.hpp"
#include "model/looks.hpp"

namespace cplanar::orthogonal {

using Length = std::int64_t;
inline constexpr Length pt = 1'000'000;

// The coordinates of a sketch are multiples of this, so that printing keeps them apart.
inline constexpr Length grain = pt / 20;
constexpr Length on_grain(Length length) { return length / grain * grain; }

// Rounds up.
inline Length length_of(double points) {
  return static_cast<Length>(std::ceil(points * 20 - 1e-9)) * grain;
}
inline double in_points(Length length) { return static_cast<double>(length) / pt; }

using Axis = int;  // 0 for x, and 1 for y
using Extent = std::array<Length, 2>;
inline Extent extent_of(Size size) { return {length_of(size.width), length_of(size.height)}; }

// Right, down, left or up, as 0 to 3. A side of a rectangle goes by the way that it faces.
using Heading = int;
constexpr Heading heading_of(Direction direction) { return static_cast<Heading>(direction); }
constexpr Heading turned(Heading heading, int right_turns) { return (heading + right_turns) & 3; }
constexpr Axis axis_of(Heading heading) { return heading & 1; }
constexpr bool ascends(Heading heading) { return heading < 2; }
constexpr Heading high_side(Axis axis) { return axis; }
constexpr Heading low_side(Axis axis) { return axis + 2; }

struct Rect {
  Length low(Axis axis) const { return sides[low_side(axis)]; }
  Length high(Axis axis) const { return sides[high_side(axis)]; }
  Length size(Axis axis) const { return high(axis) - low(axis); }
  Length middle(Axis axis) const { return low(axis) + size(axis) / 2; }
  void set(Axis axis, Length low, Length size) {
    sides[low_side(axis)] = low;
    sides[high_side(axis)] = low + size;
  }

  std::array<Length, 4> sides{};
};

// Each part has a halo, and the halos of two parts do not overlap.
inline constexpr Length edge_halo = 9 * pt / 2;
inline constexpr Length label_halo = 2 * pt;
inline constexpr Length frame_outer_halo = 6 * pt;
inline constexpr Length frame_inner_halo = 5 * pt;
inline constexpr Length label_gap = 4 * pt;    // from its edge
inline constexpr Length title_gap = 3 * pt;    // from its frame
inline constexpr Length least_pitch = pt / 2;  // of the edges at a side; for less, a box grows

}  // namespace cplanar::orthogonal
