#include "draw/regions/grid.hpp"

namespace cplanar::drawing {

namespace {
constexpr double most_cells_across = 600;
}

Grid::Grid(const Box& bounds, double least_cell)
    : origin_(bounds.low),
      cell_(std::max(least_cell, norm(bounds.size()) / most_cells_across)),
      columns_(static_cast<Index>(bounds.size().x / cell_) + 1),
      rows_(static_cast<Index>(bounds.size().y / cell_) + 1),
      items_(columns_ * rows_) {}

template <class Visit>
void Grid::for_cells(const Box& box, const Visit& visit) const {
  const auto slot = [&](double offset, Index count) {
    return static_cast<Index>(std::clamp(offset / cell_, 0.0, count - 1.0));
  };
  const Point low = box.low - origin_;
  const Point high = box.high - origin_;
  for (Index y = slot(low.y, rows_); y <= slot(high.y, rows_); ++y) {
    for (Index x = slot(low.x, columns_); x <= slot(high.x, columns_); ++x) visit(y * columns_ + x);
  }
}

void Grid::add(Index item, const Box& box) {
  for_cells(box, [&](Index cell) {
    if (items_[cell].empty() || items_[cell].back() != item) items_[cell].push_back(item);
  });
}

void Grid::add(Index item, const Segment& segment) {
  const Index pieces = static_cast<Index>(segment.length() / cell_) + 1;
  for (Index i = 0; i < pieces; ++i) {
    add(item, Box::of({segment.at(1.0 * i / pieces), segment.at((i + 1.0) / pieces)}));
  }
}

std::vector<Index> Grid::near(const Box& box) const {
  std::vector<Index> found;
  for_cells(box, [&](Index cell) {
    found.insert(found.end(), items_[cell].begin(), items_[cell].end());
  });
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace cplanar::drawing
