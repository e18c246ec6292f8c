// The geometry of a piece. Where wires cross each other and frames follows from it.
#pragma once

#include <vector>

#include "draw/boxes/piece.hpp"
#include "model/lists.hpp"

namespace cplanar::orthogonal {

struct Segment {
  Heading heading = 0;
  Length line = 0;  // its coordinate across that
  Length halo = edge_halo;
};

struct Route {
  std::vector<Segment> segments;
  std::array<Heading, 2> sides{};  // of the blocks at its ends
};

// A label lies beside a segment of its wire.
struct Seat {
  Index segment = none;
  Heading side = 0;
};

struct Sketch {
  // Where segment i starts and ends, along its heading.
  Length start(const Piece& piece, Index wire, Index i) const {
    const Route& route = routes[wire];
    return i == 0 ? rects[piece.wires[wire].ends[0]].sides[route.sides[0]]
                  : route.segments[i - 1].line;
  }
  Length end(const Piece& piece, Index wire, Index i) const {
    const Route& route = routes[wire];
    return i + 1 == count_of(route.segments)
               ? rects[piece.wires[wire].ends[1]].sides[route.sides[1]]
               : route.segments[i + 1].line;
  }
  // The ends of the wires are numbered like darts.
  Segment& segment_at(Dart end) {
    return end % 2 == 0 ? routes[edge_of(end)].segments.front()
                        : routes[edge_of(end)].segments.back();
  }
  const Segment& segment_at(Dart end) const {
    return end % 2 == 0 ? routes[edge_of(end)].segments.front()
                        : routes[edge_of(end)].segments.back();
  }
  std::span<const Dart> ports_at(Index block, Heading side) const {
    return ports[4 * block + side];
  }
  // How far apart the wires at a side of a box must be.
  Length pitch(const Piece& piece, Index block, Heading side) const;
  // The outermost blocks to which the short wires lead that have this end at a block; both none if
  // none do.
  std::pair<Index, Index> fan(const Piece& piece, Index block, int near) const;
  Rect bounds(const Piece& piece) const;

  std::vector<Rect> rects;    // by block
  std::vector<Extent> sizes;  // likewise: what a rect must shrink to
  std::vector<Seat> seats;    // likewise
  std::vector<Route> routes;  // by wire
  Lists ports;                // by side of a block: the ends of wires, from low to high
};

}  // namespace cplanar::orthogonal
