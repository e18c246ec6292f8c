#include "cli/frame/console.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>
#include <system_error>
#include <thread>

#include "cli/frame/watchdog.hpp"
#include "formats/text/files.hpp"
#include "formats/text/signals_held.hpp"
#include "model/unicode.hpp"

namespace cplanar::cli {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

constexpr std::string_view erase_line = "\r\033[K";
const Clock::time_point start = Clock::now();
std::atomic<bool> showing = false;
bool is_child = false;

void erase() {
  if (!showing.exchange(false)) return;
  [[maybe_unused]] const auto written = write(STDERR_FILENO, erase_line.data(), erase_line.size());
}

void erase_and_die(int signal) {
  erase();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Has a thread of its own, so that the line keeps moving through one long phase.
class ProgressLine {
 public:
  void set(const std::string& activity) {
    const std::scoped_lock lock(mutex_);
    activity_ = activity;
    if (activity.empty()) return erase();
    draw();
    if (ticker_.joinable()) return;
    const SignalsHeld left_to_other_threads;
    try {
      ticker_ = std::jthread([this](const std::stop_token& stop) { tick(stop); });
    } catch (const std::system_error&) {
      return;  // the line then moves only when the activity changes
    }
  }

 private:
  static constexpr auto interval = 100ms;

  void tick(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    std::condition_variable_any stopping;
    while (!stopping.wait_for(lock, stop, interval, [&] { return stop.stop_requested(); })) draw();
  }

  void draw() {
    const Clock::time_point now = Clock::now();
    if (activity_.empty() || now < next_update_) return;
    next_update_ = now + interval;
    if (!showing.exchange(true)) {
      // Leave the signal alone if it is ignored, or a command handles it.
      const auto before = std::signal(SIGINT, erase_and_die);
      if (before != SIG_DFL) std::signal(SIGINT, before);
    }
    std::fprintf(stderr, "%s%.70s (%.0f s)", erase_line.data(), activity_.c_str(),
                 std::chrono::duration<double>(now - start).count());
  }

  std::mutex mutex_;
  std::string activity_;
  Clock::time_point next_update_ = start + 500ms;
  std::jthread ticker_;
};

}  // namespace

void print(std::string_view text) {
  watchdog::stand_down();
  clear_progress();
  write_file("-", printable(text, U"\n"));
}

std::string as_message(std::string_view message) {
  return program_invocation_short_name + (": " + printable(message)) + "\n";
}

void warn(const std::string& message) { warn_and_advise(message, ""); }

void warn_and_advise(const std::string& message, const std::string& advice) {
  clear_progress();
  const std::string_view erasure = is_child && isatty(STDERR_FILENO) != 0 ? erase_line : "";
  std::fputs((std::string(erasure) + as_message(message) + advice).c_str(), stderr);
}

void show_progress(const std::string& activity) {
  static const bool watched = isatty(STDERR_FILENO) != 0;
  static ProgressLine line;
  if (watched && !is_child) line.set(activity);
}

void erase_progress_now() { erase(); }

void leave_progress_to_parent() {
  is_child = true;
  showing = false;
}

void clear_progress() { show_progress(""); }

}  // namespace cplanar::cli
