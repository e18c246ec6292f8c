#include "draw/boxes/dissection.hpp"

#include <algorithm>

namespace cplanar::orthogonal {
namespace {

// By wall, and then once more for the first: the convex corners before it, less the reflex ones.
std::vector<int> windings(const Polygon& polygon, int convex_turn) {
  std::vector<int> counts{0};
  counts.reserve(polygon.size() + 1);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Heading next = polygon[(i + 1) % polygon.size()].heading;
    counts.push_back(counts.back() + (turned(polygon[i].heading, convex_turn) == next ? 1 : -1));
  }
  return counts;
}

// Extends each wall along the axis that ends in a reflex corner, past all steps that lead away from
// it, to the first wall that faces it and ends in a convex corner. What is passed comes to lie
// beside the wall and not behind it. Hands over each part, with its walls in the same sense.
template <class Take>
void cut(const Polygon& polygon, Axis axis, int convex_turn, const Take& take) {
  const Index size = count_of(polygon);
  const std::vector<int> counts = windings(polygon, convex_turn);
  // From here every cut finds its wall within one round.
  Index start = axis_of(polygon[0].heading) == axis ? 0 : 1;
  for (Index i = start; i < size; i += 2) start = counts[i] > counts[start] ? i : start;
  Polygon path{polygon[start]};
  std::vector<std::pair<Index, int>> open;  // a place in the path, and the winding that closes it
  int before = counts[start];
  for (Index i = start + 1; i <= start + size; ++i) {
    const Wall wall = polygon[i % size];
    const int winding = counts[i % size] + (i >= size ? 4 : 0);
    if (winding < before && axis_of(path.back().heading) == axis)
      open.emplace_back(count_of(path) - 1, before + 2);
    for (; !open.empty() && open.back().second == winding; open.pop_back()) {
      const Index from = open.back().first;
      Polygon part(path.begin() + from, path.end());
      part[0].heading = turned(part[0].heading, 2);
      path.erase(path.begin() + from + 1, path.end() - 1);
      take(part);
    }
    if (i < start + size) path.push_back(wall);
    before = winding;
  }
  take(path);
}

}  // namespace

void dissect(Polygon polygon, Axis cuts, Order& order) {
  // Each wall has a positive length.
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Index from = polygon[(i + polygon.size() - 1) % polygon.size()].line;
    const Index to = polygon[(i + 1) % polygon.size()].line;
    order.emplace_back(ascends(polygon[i].heading) ? from : to,
                       ascends(polygon[i].heading) ? to : from);
  }
  const auto take_rectangle = [&](const Polygon& rectangle) {
    std::array<Index, 4> lines{};
    for (const Wall wall : rectangle) lines[turned(wall.heading, 1)] = wall.line;
    for (const Axis axis : {0, 1})
      order.emplace_back(lines[low_side(axis)], lines[high_side(axis)]);
  };
  if (polygon.size() == 4) return;
  cut(polygon, cuts, -1, [&](Polygon& part) {
    if (part.size() == 4) return take_rectangle(part);
    std::ranges::reverse(part);
    cut(part, cuts, 1, take_rectangle);
  });
}

Polygon enclosed(Polygon outer, Axis cuts, Index first_line) {
  // A slit leads out from the wall that lies least deep in a pocket.
  const Index size = count_of(outer);
  const std::vector<int> counts = windings(outer, 1);
  std::vector<int> depths(size);
  int highest = *std::max_element(counts.begin(), counts.end() - 1) - 4;
  int lowest = *std::min_element(counts.begin(), counts.end() - 1) + 4;
  for (Index i = 0; i < size; ++i) {
    highest = std::max(highest, counts[i]);
    lowest = std::min(lowest, counts[size - 1 - i]);
    depths[i] += highest + (axis_of(outer[i].heading) == cuts ? 4 * size : 0);
    depths[size - 1 - i] -= lowest;
  }
  std::rotate(outer.begin(), outer.begin() + (std::ranges::min_element(depths) - depths.begin()),
              outer.end());
  const Wall wall = outer[0];
  outer.push_back(wall);
  const std::array lines{0, 1, 2, 3, 4, 1, 0};
  for (int i = 0; i < count_of(lines); ++i)
    outer.push_back({turned(wall.heading, -1 - i), first_line + lines[i]});
  return outer;
}

}  // namespace cplanar::orthogonal
