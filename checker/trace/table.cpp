#include "checker/trace/table.hpp"

#include <bit>
#include <utility>

namespace cplanar::checker {

void Table::reset(Index width) {
  width_ = width;
  bits_ = static_cast<Index>(std::bit_width(static_cast<std::uint32_t>(width)));
  size_ = last_hit_ = 0;
  words_.clear();
}

void Table::add(std::span<const Index> state) {
  const Index block = size_ / 64;
  words_.resize(first_word(block + 1, 0));
  for (Index member = 0; member < width_; ++member) {
    for (Index bit = 0; bit < bits_; ++bit) {
      const std::uint64_t value = (state[member] >> bit) & 1;
      words_[first_word(block, member) + bit] |= value << (size_ % 64);
    }
  }
  ++size_;
}

bool Table::dominates(std::span<const Index> partition, Meter& meter) {
  merged_.clear();
  for (Index member = 0; member < width_; ++member) {
    if (partition[member] != member) merged_.push_back(member);
  }
  const Index blocks = (size_ + 63) / 64;
  for (Index tried = 0; tried < blocks; ++tried) {
    if (block_dominates(last_hit_, partition, meter)) return true;
    last_hit_ = last_hit_ + 1 < blocks ? last_hit_ + 1 : 0;
  }
  return false;
}

bool Table::block_dominates(Index block, std::span<const Index> partition, Meter& meter) {
  const Index states = size_ - 64 * block;
  std::uint64_t candidates = states < 64 ? (std::uint64_t{1} << states) - 1 : ~std::uint64_t{0};
  for (Index i = 0; i < count_of(merged_); ++i) {
    meter.spend();
    const std::uint64_t* a = &words_[first_word(block, merged_[i])];
    const std::uint64_t* b = &words_[first_word(block, partition[merged_[i]])];
    for (Index bit = 0; bit < bits_; ++bit) candidates &= ~(a[bit] ^ b[bit]);
    if (candidates == 0) {
      std::swap(merged_[i], merged_[i / 2]);  // it may well rule out the next block too
      return false;
    }
  }
  return true;
}

}  // namespace cplanar::checker
