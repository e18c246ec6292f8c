// The user's own drawing as a mesh.
#pragma once

#include <optional>

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// The positions and bends, moved and scaled so that a typical edge has about unit length.
struct Coordinates {
  std::vector<Point> vertices;
  std::vector<std::vector<Point>> edges;  // each from its tail to its head, with no point twice
};

// None unless every vertex has a position.
std::optional<Coordinates> coordinates_of(const Instance& instance);

// Routes the saturating edges through the faces. The plan must have an outer dart. None if the
// coordinates do not draw the plan's rotation, or are too close to tell.
std::optional<Mesh> pinned_layout(const Plan& plan, const Coordinates& coordinates, Budget& budget);

}  // namespace cplanar::drawing
