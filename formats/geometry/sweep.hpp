// Tests whether straight segments form a plane drawing, in time n log n.
#pragma once

#include <optional>
#include <span>

#include "model/instance.hpp"

namespace cplanar {

struct Defect {
  enum class Kind {
    coincidence,  // of two points
    contact,      // a point inside a segment
    overlap,      // of two segments that start in one direction
    crossing      // of two segments
  };
  Kind kind = Kind::crossing;
  Index first = none;
  Index second = none;
};

// Segment i joins the points ends[2i] and ends[2i + 1], which differ.
std::optional<Defect> find_defect(std::span<const Point> points, std::span<const Index> ends);

}  // namespace cplanar
