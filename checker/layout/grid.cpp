#include "checker/layout/grid.hpp"

#include <algorithm>
#include <limits>

namespace cplanar::checker::geometry {
namespace {

double along(Axis axis, Point point) { return axis == 0 ? point.x : point.y; }

}  // namespace

bool meet(const Block& a, const Block& b) {
  return a.low[0] <= b.high[0] && b.low[0] <= a.high[0] && a.low[1] <= b.high[1] &&
         b.low[1] <= a.high[1];
}

Grid::Grid(const std::vector<Point>& points, Budget& budget) {
  for (const Axis axis : {0, 1}) {
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), [&](Point p) { return along(axis, p); });
    std::ranges::sort(values);
    // Lines end at gaps, as rounding could part two values that are close.
    double previous = -std::numeric_limits<double>::infinity();
    for (const double value : values) {
      budget.spend(16);
      if (value - previous > tolerance) lines_[axis].push_back(value);
      previous = value;
    }
  }
}

GridPoint Grid::snap(Point point) const {
  const auto rank = [&](Axis axis) {
    const auto next = std::ranges::upper_bound(lines_[axis], along(axis, point));
    return 2 * static_cast<Index>(std::prev(next) - lines_[axis].begin());
  };
  return {rank(0), rank(1)};
}

Block Grid::snap(const Rectangle& rectangle, Index owner) const {
  const auto [low, high] = corners(rectangle);
  return {snap(low), snap(high), owner};
}

std::array<Point, 2> corners(const Rectangle& rectangle) {
  // The tolerance lets a size be a little negative.
  return {Point{rectangle.x, rectangle.y}, Point{std::max(rectangle.right(), rectangle.x),
                                                 std::max(rectangle.bottom(), rectangle.y)}};
}

}  // namespace cplanar::checker::geometry
