#include "model/budget.hpp"

#include <array>
#include <cstdio>
#include <limits>

#include "model/errors.hpp"

namespace cplanar {
namespace {

std::string rounded(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(),
                value < 1     ? "%.2g"
                : value < 100 ? "%.3g"
                              : "%.0f",
                value);
  return text.data();
}

}  // namespace

std::string time_limit_reached(const Limits& limits) {
  return "the time limit of " + rounded(limits.seconds) + " s was reached";
}

std::string memory_limit_reached(const Limits& limits) {
  const double megabytes = static_cast<double>(limits.bytes) / (1 << 20);
  return "the memory limit of " + rounded(megabytes) + " MB was reached";
}

Budget::Budget(Limits limits)
    : limits_(std::move(limits)),
      start_(limits_.start.value_or(std::chrono::steady_clock::now())) {}

double Budget::seconds_left() const {
  if (limits_.seconds <= 0) return std::numeric_limits<double>::infinity();
  const std::chrono::duration<double> used = std::chrono::steady_clock::now() - start_;
  return limits_.seconds - used.count();
}

void Budget::check() {
  constexpr std::int64_t steps_between_checks = 1 << 15;
  granted_ += steps_between_checks - credit_;
  credit_ = steps_between_checks;
  if (limits_.cancel != nullptr && limits_.cancel->load()) throw LimitReached("cancelled");
  if (seconds_left() + overtime_ < 0) throw LimitReached(time_limit_reached(limits_));
}

void Budget::require_memory(std::size_t bytes) const {
  require_room_for(limits_.memory_in_use ? 0 : bytes);
}

void Budget::require_room_for(std::size_t bytes) const {
  if (limits_.bytes == 0) return;
  if (limits_.memory_in_use) bytes += limits_.memory_in_use();
  if (bytes > limits_.bytes) throw LimitReached(memory_limit_reached(limits_));
}

void Budget::report(const std::string& activity) const {
  if (limits_.progress) limits_.progress(activity);
}

}  // namespace cplanar
