#include "cli/commands/searching.hpp"

#include <atomic>
#include <chrono>
#include <csignal>
#include <limits>

#include "cli/frame/console.hpp"
#include "cli/frame/heap.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<std::chrono::steady_clock::time_point> first_interruption;

// timeout(1) and some shells deliver one interruption twice.
void note_interruption(int signal) {
  constexpr std::chrono::milliseconds echo(500);
  const auto now = std::chrono::steady_clock::now();
  if (!interrupted) first_interruption = now;
  interrupted = true;
  if (now - first_interruption.load() < echo) return;
  erase_progress_now();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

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

Options planarizing_options() {
  return Options{{"effort", "N", "trade time for crossings (default 10)"}} + search_options();
}

PlanarizeOptions planarize_options(const Arguments& arguments) {
  if (stated_scope(arguments) == Scope::given_embedding) {
    throw InputError("--embedding " + arguments.text("embedding") +
                     " cannot be kept: crossings are saved by choosing the embedding. 'cplanar "
                     "repair' can keep it");
  }
  return {static_cast<double>(arguments.integer("effort", 10, 0, 1'000'000'000)),
          seed_from(arguments), threads_from(arguments)};
}

Emitter json_about(const Planarization& result) {
  Emitter out(Syntax::json);
  out.map().key("crossings").integer(result.crossings());
  out.key("lower_bound").integer(result.lower_bound()).key("optimal").boolean(result.optimal());
  if (!result.limit.empty()) out.key("limit").text(result.limit);
  return out;
}

Limits interruptible_limits(const Arguments& arguments) {
  struct sigaction action {};
  sigaction(SIGINT, nullptr, &action);
  if (action.sa_handler != SIG_IGN) {
    action.sa_handler = note_interruption;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
  }
  watchdog::allow_finishing();
  Limits limits = limits_from(arguments);
  limits.cancel = &interrupted;
  return limits;
}

}  // namespace cplanar::cli
