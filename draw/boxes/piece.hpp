// A part of a diagram that its edges and the frames that they cross hold together. It is laid out
// by itself, with whatever lies loose in its frames as solid blocks.
#pragma once

#include <utility>
#include <vector>

#include "draw/boxes/units.hpp"
#include "model/layout.hpp"

namespace cplanar::orthogonal {

// Anything that is a rectangle.
struct Block {
  enum Kind { unused, box, frame, label, title, note, filler };

  Kind kind = unused;
  Extent size{};  // a frame's is its least
  Length halo = 0;
  std::array<Length, 4> insets{};  // by side: how far from it the edges of the adjacent sides stay
  Index owner = none;              // a label's wire; a title's, note's or filler's block
  Measures::Place place = Measures::Place::middle;
  Heading side = 0;  // of a title
  Index level = none;
  std::array<Index, 2>
      depths{};  // the least and the greatest in it, were the piece drawn in layers
};

// An edge of the diagram.
struct Wire {
  enum Course { forward, backward, abreast, free };

  // For a dart that is part of it: 1 if it should head in the diagram's direction, -1 if against
  // it, and else 0.
  int sense_of(Dart d) const {
    if (course > backward) return 0;
    return (course == forward) == (d % 2 == 0) ? 1 : -1;
  }

  std::array<Index, 2> ends{};  // blocks
  std::array<Length, 2> arrows{};
  Course course = forward;
  bool is_short = false;          // it leads forward by one layer
  bool is_alone_at_head = false;  // no other short wire enters that
  bool is_in_chain = false;       // nor leaves its tail
  bool is_hint = false;           // it is not drawn
};

struct Piece {
  Index frame_of(Cluster c) const { return graph.vertex_count() + c; }
  bool is_loop(Index wire) const { return wire >= graph.edge_count(); }

  // It has no loops. A vertex whose block is unused stands in for the frame at which its wires end.
  ClusteredGraph graph;
  std::vector<Cluster> crossings;  // where each lies
  Lists passages;                  // by edge: its crossings, in order

  std::vector<Block> blocks;                       // the vertices, the clusters, and then the rest
  std::vector<Wire> wires;                         // the edges, and then the loops
  std::vector<std::pair<Index, Index>> peers;      // blocks that should stand abreast
  std::vector<std::pair<Index, Index>> row_mates;  // and boxes of one depth, which may
  std::vector<Dart>
      partners;  // by end of a wire: the one that meets it from beyond a frame, or none
  Heading flow = 0;
  bool is_directed = false;
  Length halo = 0;  // of a box
};

}  // namespace cplanar::orthogonal
