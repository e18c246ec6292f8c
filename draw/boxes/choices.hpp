// What the embedding of a piece leaves open. For each choice, 0 stands for the usual one, and any
// other number for an option by chance.
#pragma once

#include <vector>

#include "draw/boxes/piece.hpp"

namespace cplanar::orthogonal {

struct Choices {
  explicit Choices(const Piece& piece)
      : of_blocks(piece.blocks.size()), of_ends(2 * piece.wires.size()) {}

  // Where a box or frame has its loops, and where any other block is attached.
  std::vector<Index> of_blocks;
  // A heading for each end of a wire to prefer, and for how many links.
  std::vector<Index> of_ends;
  Index outer_face = 0;
  bool is_mirrored = false;
  bool cuts_across = false;  // faces are dissected across the diagram's direction
  bool fans_evenly = true;   // at the price of a bend, no edge of an even fan is straight
  bool keeps_layers = true;  // a wire passes the flank of a frame unless it leads beyond all in it
  bool keeps_order = true;   // of the branches of trees, as in the file
};

}  // namespace cplanar::orthogonal
