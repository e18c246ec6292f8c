// Finds the things near a place.
#pragma once

#include <vector>

#include "draw/regions/geometry.hpp"

namespace cplanar::drawing {

class Grid {
 public:
  // What lies beyond the bounds counts as on their rim.
  Grid(const Box& bounds, double least_cell);

  void add(Index item, const Box& box);
  void add(Index item, const Segment& segment);
  // Each once, and among them all that meet the box.
  std::vector<Index> near(const Box& box) const;

 private:
  template <class Visit>
  void for_cells(const Box& box, const Visit& visit) const;

  Point origin_;
  double cell_;
  Index columns_;
  Index rows_;
  std::vector<std::vector<Index>> items_;
};

}  // namespace cplanar::drawing
