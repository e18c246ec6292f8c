#include "solver/obstructions/memo.hpp"

namespace cplanar {

void Memo::add(std::span<const Edge> edges) {
  const Index word = next_ / 64;
  // The oldest are forgotten a word at a time.
  if (next_ % 64 == 0) {
    for (Row& row : rows_) row[word] = 0;
  }
  for (const Edge e : edges) {
    if (rows_of_[e] == none) {
      rows_of_[e] = count_of(rows_);
      rows_.emplace_back();
    }
    rows_[rows_of_[e]][word] |= std::uint64_t{1} << next_ % 64;
  }
  next_ = (next_ + 1) % (64 * words);
}

bool Memo::covers(std::span<const Edge> edges) const {
  Row sets;
  sets.fill(~std::uint64_t{0});
  for (const Edge e : edges) {
    if (rows_of_[e] == none) return false;
    std::uint64_t any = 0;
    for (Index word = 0; word < words; ++word) any |= sets[word] &= rows_[rows_of_[e]][word];
    if (any == 0) return false;
  }
  return true;
}

}  // namespace cplanar
