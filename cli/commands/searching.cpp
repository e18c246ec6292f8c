#include "cli/commands/searching.hpp"

#include <atomic>
#include <csignal>
#include <limits>

#include "cli/frame/heap.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"

namespace cplanar::cli {
namespace {

std::atomic<bool> interrupted = false;

void note_interruption(int /*signal*/) { interrupted = true; }

}  // namespace

Options search_options() {
  return {{"seed", "N", "for the random choices (default 1)"},
          {"jobs", "N", "use at most this many cores; the result is the same", 'j'}};
}

std::uint64_t seed_from(const Arguments& arguments) {
  return arguments.integer("seed", 1, 0, std::numeric_limits<std::int64_t>::max());
}

unsigned threads_from(const Arguments& arguments) {
  prepare_heap_for_threads();
  return arguments.integer("jobs", 0, 1, 1024);
}

Limits interruptible_limits(const Arguments& arguments) {
  struct sigaction action {};
  sigaction(SIGINT, nullptr, &action);
  if (action.sa_handler != SIG_IGN) {
    action.sa_handler = note_interruption;
    action.sa_flags = SA_RESETHAND | SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
  }
  watchdog::allow_finishing();
  Limits limits = limits_from(arguments);
  limits.cancel = &interrupted;
  return limits;
}

}  // namespace cplanar::cli
