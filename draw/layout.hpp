// A diagram of boxes, frames and orthogonal edges, with the crossings that planarize() finds.
// docs/layout.md describes it.
#pragma once

#include <string>

#include "model/layout.hpp"
#include "optimise/planarize.hpp"

namespace cplanar {

// The effort is spent on the crossings, and again on the picture.
using LayoutOptions = PlanarizeOptions;

// For the default style: the sizes that the instance states, and else those of its labels.
Measures measure(const Instance& instance);

// The result has passed a geometric check. Throws as planarize() does, and InputError if the
// measures do not fit the instance.
Layout layout(const Instance& instance, const Measures& measures,
              const LayoutOptions& options = {});
Layout layout(const Instance& instance, const LayoutOptions& options = {});

// In the default style.
std::string layout_svg(const Instance& instance, const Layout& layout);

}  // namespace cplanar
