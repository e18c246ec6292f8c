// What is seen at each place of a line, as things are laid over it one after another.
#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "draw/boxes/units.hpp"

namespace cplanar::orthogonal {

class Skyline {
 public:
  void clear(Index ground) { steps_.assign(1, {std::numeric_limits<Length>::min(), ground}); }

  // Calls `cover` with each item that is seen strictly between the two places.
  template <class Cover>
  void lay(Index item, Length from, Length to, const Cover& cover) {
    auto first = std::ranges::upper_bound(steps_, from, {}, &Step::from) - 1;
    auto end = first;
    for (; end != steps_.end() && end->from < to; ++end) cover(end->item);
    const std::array<Step, 2> fresh{{{from, item}, {to, (end - 1)->item}}};
    const bool meets_next = end != steps_.end() && end->from == to;
    if (first->from < from) ++first;
    const std::ptrdiff_t count = meets_next ? 1 : 2;
    const std::ptrdiff_t reused = std::min(end - first, count);
    first = std::copy_n(fresh.begin(), reused, first);
    steps_.insert(steps_.erase(first, end), fresh.begin() + reused, fresh.begin() + count);
  }

 private:
  struct Step {
    Length from;
    Index item;
  };
  std::vector<Step> steps_;
};

}  // namespace cplanar::orthogonal
