#pragma once

#include "formats/native/document.hpp"
#include "model/names.hpp"

namespace cplanar {

// Runs ahead of a reader that looks up the names below a value, and has the index fetch them.
class TextsAhead {
 public:
  TextsAhead(Value within, const NameIndex& index)
      : at_(within), end_(within.next()), index_(index) {}

  // The reader has come to this value.
  void reach(Value current) {
    constexpr std::size_t large = 50'000;
    if (index_.capacity() < large) return;
    const std::uint32_t goal = std::min(end_.at_, current.at_ + 2 * lookahead);
    for (at_.at_ = std::max(at_.at_, current.at_); at_.at_ < goal; ++at_.at_) {
      if (at_.node().kind == Document::scalar) index_.prefetch(at_.text("a name"));
    }
  }

 private:
  Value at_;
  Value end_;
  const NameIndex& index_;
};

}  // namespace cplanar
