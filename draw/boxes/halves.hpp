// Adds many items to something with few trials.
#pragma once

#include <deque>
#include <utility>

#include "model/index.hpp"

namespace cplanar::orthogonal {

// `add(first, end)` adds those items if they all fit. If not, their halves get their turns later.
template <class Add>
void add_by_halves(Index count, Index trials, const Add& add) {
  std::deque<std::pair<Index, Index>> groups;
  if (count > 0) groups.emplace_back(0, count);
  for (; trials > 0 && !groups.empty(); --trials, groups.pop_front()) {
    const auto [first, end] = groups.front();
    const Index middle = (first + end) / 2;
    if (!add(first, end) && middle > first)
      groups.insert(groups.end(), {{first, middle}, {middle, end}});
  }
}

}  // namespace cplanar::orthogonal
