// The latest sets of edges that were found c-planar. Their subsets need no test.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "model/index.hpp"

namespace cplanar {

// Adding and asking take about the time of their list.
class Memo {
 public:
  explicit Memo(Index edge_count) : rows_of_(edge_count, none) {}

  void add(std::span<const Edge> edges);
  void clear() { std::ranges::fill(rows_, Row{}); }
  bool covers(std::span<const Edge> edges) const;

 private:
  static constexpr Index words = 8;
  using Row = std::array<std::uint64_t, words>;  // a bit for each set

  std::vector<Index> rows_of_;  // by edge; none until it is in a set
  std::vector<Row> rows_;
  Index next_ = 0;
};

}  // namespace cplanar
