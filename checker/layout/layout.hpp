// The independent checker of a diagram's geometry.
//
// Solids are the boxes of vertices, notes, labels of drawn edges and titles; the last three only if
// their measures have an area. Frames are the rectangles of clusters other than the root.
//
// 1. The arrays and sizes fit the measures, and everything lies within the picture.
// 2. Solids are apart from each other and from borders. Frames nest as their clusters do.
// 3. Edges are orthogonal, and meet their boxes or frames at a right angle, from the proper side.
// 4. An edge meets no solid, but for its two ends.
// 5. An edge crosses the borders between its ends once each, and touches no other.
// 6. Edges meet only in proper crossings, or on a frame from its two sides. None crosses itself.
// 7. A label is within 8 points of its edge.
// 8. The number of crossings is as stated, and the lower bound is no larger.
#pragma once

#include "checker/check.hpp"
#include "model/layout.hpp"

namespace cplanar {

// The instance must be valid and the measures complete; the layout may hold anything. Coordinates
// within 1e-6 of each other count as equal. The time does not depend on the number of crossings.
// Throws LimitReached if the budget runs out.
CheckResult check_layout(const Instance& instance, const Measures& measures, const Layout& layout,
                         Budget budget = {});

}  // namespace cplanar
