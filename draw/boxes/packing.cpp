#include "draw/boxes/packing.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace cplanar::orthogonal {
namespace {

// Each rectangle goes to the first of the highest places that are free. The sizes include the gap.
Packing pack_within(const std::vector<Extent>& sizes, const std::vector<Index>& order, Length width,
                    Axis rows) {
  struct Step {
    Length from;
    Length depth;
  };
  std::vector<Step> floor{{0, 0}, {width, 0}};
  Packing packing{{}, std::vector<Extent>(sizes.size())};
  for (const Index i : order) {
    const Length breadth = sizes[i][rows];
    std::size_t first = 0;
    std::size_t end = 0;
    Length least = 0;
    for (std::size_t k = 0; floor[k].from + breadth <= width; ++k) {
      if (k > 0 && floor[k].depth >= least) continue;
      Length depth = 0;
      std::size_t past = k;
      for (; floor[past].from < floor[k].from + breadth; ++past)
        depth = std::max(depth, floor[past].depth);
      if (k == 0 || depth < least) std::tie(first, end, least) = std::tuple(k, past, depth);
    }
    packing.corners[i][rows] = floor[first].from;
    packing.corners[i][1 - rows] = least;
    const Step rest{floor[first].from + breadth, floor[end - 1].depth};
    floor[first].depth = least + sizes[i][1 - rows];
    const auto next = floor.erase(floor.begin() + first + 1, floor.begin() + end);
    if (next->from > rest.from) floor.insert(next, rest);
    for (const Axis axis : {0, 1})
      packing.size[axis] = std::max(packing.size[axis], packing.corners[i][axis] + sizes[i][axis]);
  }
  return packing;
}

// Rows read best when they are long, up to the shape of a wide screen.
double cost_of(Extent size, Axis rows) {
  const double width = in_points(size[0]);
  const double height = in_points(size[1]);
  return width * height / 450 + std::max(width / (rows == 0 ? 3 : 1.2), height);
}

}  // namespace

Packing pack(const std::vector<Extent>& sizes, Length gap, Axis rows) {
  if (sizes.empty()) return {};
  std::vector<Extent> padded;
  Length widest = 0;
  Length whole_row = 0;
  double area = 0;
  for (const auto [width, height] : sizes) {
    const Extent& size = padded.emplace_back(Extent{width + gap, height + gap});
    widest = std::max(widest, size[rows]);
    whole_row += size[rows];
    area += static_cast<double>(size[0]) * static_cast<double>(size[1]);
  }
  std::vector<Index> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  Packing best;
  double least = 0;
  constexpr Index many = 1000;
  const double step = count_of(sizes) > many ? 1.4 : 1.06;
  for (const double handicap : {1.0, 1.25}) {
    Length width = std::max(widest, static_cast<Length>(std::sqrt(area) / 2));
    for (bool is_last = false; !is_last;
         width = static_cast<Length>(static_cast<double>(width) * step)) {
      is_last = width >= whole_row ||
                (width > 2 * widest && static_cast<double>(width) > 4 * std::sqrt(area));
      Packing packing = pack_within(padded, order, width, rows);
      const double cost = handicap * cost_of(packing.size, rows);
      if (!best.corners.empty() && cost >= least) continue;
      least = cost;
      best = std::move(packing);
    }
    std::ranges::stable_sort(order, std::greater<>(), [&](Index i) { return padded[i][1 - rows]; });
  }
  for (Length& length : best.size) length -= gap;
  return best;
}

}  // namespace cplanar::orthogonal
