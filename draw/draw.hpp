// Pictures of answers. docs/drawing.md describes them and the SVG's structure.
#pragma once

#include <string>
#include <vector>

#include "api/solve.hpp"
#include "optimise/planarize.hpp"

namespace cplanar {

struct DrawOptions {
  bool saturating_edges = false;  // show them, dashed
  // Keep the positions and bends. The instance's rotation and outer face must be theirs.
  bool keep_coordinates = false;
  Limits limits;
};

struct Drawing {
  std::string svg;
  std::vector<std::string> warnings;  // where the picture falls short of the request
};

// Draws the answer that solve() gave for the instance: a c-planar drawing, or the obstruction.
// The same arguments give the same picture, unless there is a time limit: the drawing is then
// improved only while there is time, and may be finished up to half a second late.
// Throws InputError if the answer is undecided, InvalidCertificate if it is not about this
// instance, and LimitReached.
Drawing draw(const Instance& instance, const Answer& answer, const DrawOptions& options = {});

// Draws the whole graph with the crossings that planarize() found for it. Of the options, only the
// limits count. Throws as above.
Drawing draw_with_crossings(const Instance& instance, const Planarization& planarization,
                            const DrawOptions& options = {});

}  // namespace cplanar
