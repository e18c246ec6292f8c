#include "checker/meter.hpp"

#include <string>

#include "model/errors.hpp"

namespace cplanar::checker {

void Meter::make_room(std::size_t items, std::size_t bytes_each) {
  constexpr std::size_t most_items = 1'000'000'000;  // twice as many still fit an Index
  constexpr std::int64_t steps_per_byte = 32;
  if (items > most_items) throw LimitReached("the certificate is too large to check");
  const std::size_t bytes = items * bytes_each;
  if (bytes <= peak_bytes_) return;
  budget_.require_memory(bytes);
  spend(steps_per_byte * static_cast<std::int64_t>(bytes - peak_bytes_));
  peak_bytes_ = bytes;
}

void Meter::give_up() const {
  throw LimitReached("the checker's work limit of " + std::to_string(limit_) +
                     " steps was reached; --work-limit none lifts it (no_work_limit in C++)");
}

}  // namespace cplanar::checker
