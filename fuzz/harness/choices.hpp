// Decisions read from a fuzzer's bytes.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "model/index.hpp"

namespace cplanar::fuzz {

// Past the last byte it goes on pseudo-randomly, so that a short input still makes a rich case.
// The same bytes give the same decisions on every platform.
class Choices {
 public:
  explicit Choices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {
    for (const std::uint8_t byte : bytes) state_ = (state_ + byte) * multiplier + 1;
  }
  explicit Choices(std::uint64_t seed) : state_(seed * multiplier) {}

  // From 0 up to `end`, exclusive; 0 if there is no such number.
  Index below(Index end) {
    constexpr Index most_for_one_byte = 100;
    if (end <= 1) return 0;
    const Index low = next_byte();
    return (end <= most_for_one_byte ? low : low + 256 * next_byte()) % end;
  }
  Index between(Index least, Index most) { return least + below(most - least + 1); }
  bool one_in(Index n) { return below(n) == n - 1; }

  // Depends on all the bytes, so that a mutation draws it anew and a corpus cannot favour it.
  bool unsteered_one_in(Index n) {
    state_ = (state_ ^ state_ >> 32) * multiplier + 1;
    return (state_ >> 32) % n == 0;
  }

  // The container must not be empty.
  template <class Container>
  auto& among(Container& items) {
    return items[below(count_of(items))];
  }

  std::vector<Index> permutation(Index count) {
    std::vector<Index> items(count);
    std::iota(items.begin(), items.end(), 0);
    for (Index i = 1; i < count; ++i) std::swap(items[i], items[below(i + 1)]);
    return items;
  }

 private:
  static constexpr std::uint64_t multiplier = 6364136223846793005U;  // Knuth's, for 64 bits

  Index next_byte() {
    // Fuzzers love runs of one byte, which would make dull cases without this mask.
    mask_ = mask_ * multiplier + 1;
    if (used_ < bytes_.size()) return bytes_[used_++] ^ static_cast<Index>(mask_ >> 56);
    state_ = state_ * multiplier + 1;
    return static_cast<Index>(state_ >> 56);
  }

  std::span<const std::uint8_t> bytes_;
  std::size_t used_ = 0;
  std::uint64_t mask_ = 1;
  std::uint64_t state_ = 0;
};

}  // namespace cplanar::fuzz
