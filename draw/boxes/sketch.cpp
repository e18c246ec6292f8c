#include "draw/boxes/sketch.hpp"

#include <algorithm>
#include <limits>

namespace cplanar::orthogonal {

Length Sketch::pitch(const Piece& piece, Index block, Heading side) const {
  const Index gaps = count_of(ports_at(block, side)) - 1;
  if (gaps <= 0) return 2 * edge_halo;
  const Axis along = 1 - axis_of(side);
  const auto& insets = piece.blocks[block].insets;
  const Length room = sizes[block][along] - insets[low_side(along)] - insets[high_side(along)];
  constexpr Length step = pt / 10;
  return std::min(room / gaps / step * step, 2 * edge_halo);
}

std::pair<Index, Index> Sketch::fan(const Piece& piece, Index block, int near) const {
  const auto place = [&](Index b) { return rects[b].middle(1 - axis_of(piece.flow)); };
  Index low = none;
  Index high = none;
  for (Heading side = 0; side < 4; ++side) {
    for (const Dart end : ports_at(block, side)) {
      const Wire& wire = piece.wires[edge_of(end)];
      if (end % 2 != near || !wire.is_short) continue;
      const Index far = wire.ends[1 - near];
      if (low == none || place(far) < place(low)) low = far;
      if (high == none || place(far) > place(high)) high = far;
    }
  }
  return {low, high};
}

Rect Sketch::bounds(const Piece& piece) const {
  constexpr Length far = std::numeric_limits<Length>::max();
  Rect bounds{{-far, -far, far, far}};
  const auto take_in = [&](Axis axis, Length value) {
    bounds.sides[low_side(axis)] = std::min(bounds.low(axis), value);
    bounds.sides[high_side(axis)] = std::max(bounds.high(axis), value);
  };
  for (Index b = 0; b < count_of(rects); ++b) {
    for (Heading side = 0; side < 4 && piece.blocks[b].kind != Block::unused; ++side)
      take_in(axis_of(side), rects[b].sides[side]);
  }
  for (const Route& route : routes) {
    for (const Segment& segment : route.segments)
      take_in(1 - axis_of(segment.heading), segment.line);
  }
  return bounds;
}

}  // namespace cplanar::orthogonal
