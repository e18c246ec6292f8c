// The size of a picture, and the places of its labels. All lengths are in pixels.
#pragma once

#include <string>
#include <vector>

#include "draw/regions/picture/scene.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

inline constexpr double font_size = 12;
inline constexpr double halo_radius = 17;  // of the tint round a vertex of a scattered cluster

struct Label {
  std::string text;  // empty if there is none, or no room for it
  Box box;
};

struct Lettering {
  bool inside = false;        // short names stand inside their vertices
  std::vector<double> radii;  // by vertex
  std::vector<Label> vertices;
  std::vector<Label> clusters;  // tags on their outlines
  std::vector<Label> edges;     // may be too short
};

// The pixels to a unit of the layout: more where labels are long or vertices cramped.
double pixels_per_unit(const Scene& scene);

// The scene must be in pixels. No label overlaps another or a vertex.
Lettering place_labels(const Scene& scene, Budget& budget);

}  // namespace cplanar::drawing
