// Limits on one piece of work. Copies share the deadline; each thread uses a copy of its own.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace cplanar {

struct Limits {
  double seconds = 0;                         // 0: no limit
  std::size_t bytes = 0;                      // of working memory; 0: no limit
  const std::atomic<bool>* cancel = nullptr;  // set it from any thread to stop the work
  // Told now and then what is going on, on the thread that does the work.
  std::function<void(const std::string&)> progress;
  // When `seconds` began to run, if that was before this piece of work.
  std::optional<std::chrono::steady_clock::time_point> start;
  // Measures the memory in use, to be held against `bytes`. Without it, the large arrays are
  // counted.
  std::function<std::size_t()> memory_in_use;
};

// The same limits with no reports, for work within other work.
inline Limits silent(Limits limits) {
  limits.progress = nullptr;
  return limits;
}

// Why the work stopped, for messages.
std::string time_limit_reached(const Limits& limits);
std::string memory_limit_reached(const Limits& limits);

// Its checks throw LimitReached.
class Budget {
 public:
  Budget() = default;
  explicit Budget(Limits limits);  // starts the clock

  // Counts steps of a few nanoseconds, and looks at the clock once in many.
  void spend(std::int64_t steps = 1) {
    if ((credit_ -= steps) < 0) check();
  }
  void check();
  std::int64_t spent() const { return granted_ - credit_; }
  // Declares the working memory that is about to be in use.
  void require_memory(std::size_t bytes) const;
  // The same for one allocation, which is better refused than measured.
  void require_room_for(std::size_t bytes) const;
  void report(const std::string& activity) const;

  // For work that can stop early with a result. Infinite if there is no limit.
  double seconds_left() const;
  // Lets check() pass for this long after the limit, to finish such a result.
  void allow_overtime(double seconds) { overtime_ = seconds; }

 private:
  Limits limits_;
  std::chrono::steady_clock::time_point start_;
  double overtime_ = 0;
  std::int64_t credit_ = 0;
  std::int64_t granted_ = 0;
};

}  // namespace cplanar
