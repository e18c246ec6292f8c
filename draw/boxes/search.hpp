// Looks for the best sketch of a piece, by small changes to its embedding and its choices.
#pragma once

#include <string>

#include "draw/boxes/sketch.hpp"
#include "model/budget.hpp"

namespace cplanar::orthogonal {

struct SearchOptions {
  double seconds = 0;  // of one core; the work is counted and not timed
  std::uint64_t seed = 1;
  unsigned threads = 1;
  Limits limits;  // at these the search stops
};

// The first sketch spends `finishing`. Says in `limit` what cut the
// search short.
Sketch best_sketch(const Piece& piece, const SearchOptions& options, Budget& finishing,
                   std::string& limit);

}  // namespace cplanar::orthogonal
