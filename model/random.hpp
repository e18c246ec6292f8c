// The standard fixes the output of its engines but not of its distributions, so these are ours.
#pragma once

#include <cstdint>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "model/index.hpp"

namespace cplanar {

class Random {
 public:
  explicit Random(const std::string& seed) {
    std::seed_seq sequence(seed.begin(), seed.end());
    engine_.seed(sequence);
  }

  Index below(Index end) { return static_cast<Index>(engine_() % static_cast<std::uint64_t>(end)); }
  Index between(Index least, Index most) { return least + below(most - least + 1); }
  bool chance(Index percent) { return below(100) < percent; }
  double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }  // below 1

  void shuffle(std::vector<Index>& items) {
    for (Index i = count_of(items) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }
  std::vector<Index> permutation(Index count) {
    std::vector<Index> items(count);
    std::iota(items.begin(), items.end(), 0);
    shuffle(items);
    return items;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace cplanar
