#include "cli/frame/watchdog.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdint>

#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/memory.hpp"

namespace cplanar::cli::watchdog {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

// What a Budget's user has to stop by itself, or to finish a lesser result.
constexpr auto usual_grace = 300ms;
constexpr auto longer_grace = 700ms;
constexpr std::size_t grace_bytes = 8 << 20;
// Memory can grow by some megabytes in a millisecond.
constexpr auto tick_for_memory = 1000us;
constexpr auto usual_tick = 10'000us;

enum Cause { time_limit, memory_limit, out_of_memory };
using Texts = std::array<std::string, 3>;  // by cause

// Never destroyed: the timer may outlast main().
struct State {
  Limits limits;
  MemoryGauge gauge;
  std::size_t baseline = 0;
  std::size_t granted = memory_granted();
  Texts causes;
  Texts messages;
  Texts last_words;
  std::atomic<bool> has_last_words = false;
  std::atomic<bool> is_watching = false;
  std::atomic<Clock::time_point> start;
  std::atomic<std::chrono::milliseconds> grace{usual_grace};
  std::atomic<bool> measure_is_stale = true;
  std::atomic<std::size_t> measure = 0;
  std::array<char, 1 << 16> signal_stack;  // the usual one may be what cannot grow
};
State* state = nullptr;

[[noreturn]] void end_process(Cause cause) {
  erase_progress_now();
  const bool speaks = state->has_last_words;
  std::string_view text = (speaks ? state->last_words : state->messages)[cause];
  for (ssize_t written = 0; !text.empty() && written >= 0;
       text.remove_prefix(std::max<ssize_t>(written, 0))) {
    written = write(speaks ? STDOUT_FILENO : STDERR_FILENO, text.data(), text.size());
  }
  _exit(status::undecided);
}

// The signal goes to the thread that works, so a busy machine cannot delay the look and not the
// work.
void on_tick(int /*signal*/) {
  if (!state->is_watching) return;
  const int interrupted_errno = errno;
  const Limits& limits = state->limits;
  const std::chrono::duration<double> used =
      Clock::now() - state->grace.load() - state->start.load();
  if (limits.seconds > 0 && used.count() > limits.seconds) end_process(time_limit);
  const std::size_t bytes = state->gauge.read();
  if (limits.bytes > 0 && bytes > state->baseline + limits.bytes + grace_bytes)
    end_process(memory_limit);
  if (bytes > state->granted - state->granted / 16) end_process(out_of_memory);
  state->measure_is_stale = true;
  errno = interrupted_errno;
}

// C libraries use what malloc() returns without a look at it.
void on_crash(int signal) {
  constexpr std::size_t probe_bytes = 1 << 20;
  if (errno == ENOMEM || mmap(nullptr, probe_bytes, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED) {
    end_process(out_of_memory);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void handle(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART | SA_ONSTACK;
  sigaddset(&action.sa_mask, SIGALRM);
  sigaction(signal, &action, nullptr);
}

std::size_t growth() {
  const std::size_t bytes = state->gauge.read();
  return bytes - std::min(bytes, state->baseline);
}

std::size_t memory_in_use() {
  if (state->measure_is_stale.exchange(false) || state->measure > state->limits.bytes)
    state->measure = growth();
  if (state->measure <= state->limits.bytes) return state->measure;
  malloc_trim(0);  // some of it may be free
  return state->measure = growth();
}

void set_timer(std::chrono::microseconds period) {
  const itimerval timer{{0, period.count()}, {0, period.count()}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

void start(const Limits& limits) {
  if (state == nullptr) state = new State;
  state->limits = limits;
  state->causes = {time_limit_reached(limits), memory_limit_reached(limits), "out of memory"};
  for (const Cause cause : {time_limit, memory_limit, out_of_memory}) {
    state->messages[cause] = as_message("undecided: " + state->causes[cause]);
  }
  state->has_last_words = false;
  state->gauge.open();
  state->baseline = state->gauge.read();
  const stack_t stack{state->signal_stack.data(), 0, state->signal_stack.size()};
  sigaltstack(&stack, nullptr);
  for (const int signal : {SIGSEGV, SIGBUS, SIGABRT}) handle(signal, on_crash);
  handle(SIGALRM, on_tick);
  sigset_t alarm{};
  sigaddset(&alarm, SIGALRM);
  pthread_sigmask(SIG_UNBLOCK, &alarm, nullptr);
  restart_clock();
  set_timer(limits.bytes > 0 ? tick_for_memory : usual_tick);
}

void restart_clock() {
  // What the last instance freed must not count against this one.
  if (state->limits.bytes > 0 && memory_in_use() > state->limits.bytes / 8) malloc_trim(0);
  state->measure_is_stale = true;
  state->start = Clock::now();
  state->is_watching = true;
}

void allow_finishing() { state->grace = longer_grace; }

void stand_down() {
  if (state != nullptr) state->is_watching = false;
}

void stop() {
  stand_down();
  set_timer(0us);
}

Limits attach(Limits limits) {
  limits.start = state->start.load();
  limits.memory_in_use = memory_in_use;
  return limits;
}

void set_last_words(const std::function<std::string(const std::string&)>& words) {
  Texts texts;
  for (const Cause cause : {time_limit, memory_limit, out_of_memory}) {
    if (words) texts[cause] = words(state->causes[cause]);
  }
  state->has_last_words = false;
  state->last_words = std::move(texts);
  state->has_last_words = words != nullptr;
}

}  // namespace cplanar::cli::watchdog
