// Counts the checker's work against its limit, and passes it on to the caller's budget.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "checker/work_limit.hpp"
#include "model/budget.hpp"

namespace cplanar::checker {

// Both functions throw LimitReached.
class Meter {
 public:
  explicit Meter(Budget budget = {}, std::int64_t limit = no_work_limit)
      : budget_(std::move(budget)), limit_(limit) {}

  // Steps of a few nanoseconds.
  void spend(std::int64_t steps = 1) {
    if ((spent_ += steps) > limit_) give_up();
    budget_.spend(steps);
  }
  // Declares arrays that are about to grow to this size. A new peak costs steps, so that the limit
  // bounds memory too.
  void make_room(std::size_t items, std::size_t bytes_each);

 private:
  [[noreturn]] void give_up() const;

  Budget budget_;
  std::int64_t limit_;
  std::int64_t spent_ = 0;
  std::size_t peak_bytes_ = 0;
};

}  // namespace cplanar::checker
