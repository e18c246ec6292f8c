#include "cli/commands/batch/pool.hpp"

#include <poll.h>

#include <algorithm>
#include <iterator>

#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// Results may pile up behind a slow instance until they take this much.
constexpr std::size_t most_waiting_bytes = 16 << 20;
// Writing each result alone would cost as much as deciding a small instance.
constexpr std::chrono::milliseconds delivery_period(20);

std::size_t bytes_of(const Result& result) {
  return sizeof result + result.record.capacity() + result.certificate.capacity();
}

}  // namespace

void Pool::submit(Task task) {
  results_.emplace(task.index, std::nullopt);
  if (task.is_too_long) {
    const std::string cause = limits_.bytes > 0 ? memory_limit_reached(limits_) : "out of memory";
    collect(recorder_.give_up(task, Outcome::undecided, cause, ""));
  } else {
    unassigned_.push_back(std::move(task));
  }
  for (hand_out(); !unassigned_.empty() || waiting_bytes_ > most_waiting_bytes;) attend(-1);
}

void Pool::wait_for_input(int descriptor) {
  try {
    while (!attend(descriptor)) {
    }
  } catch (...) {
    throw Failure{std::current_exception()};
  }
}

void Pool::finish() {
  const auto is_busy = [](const Worker& worker) { return worker.load() > 0; };
  while (!unassigned_.empty() || std::ranges::any_of(workers_, is_busy)) attend(-1);
  deliver_ready();
}

// Null if all are full.
Worker* Pool::worker_for(const Task& task) {
  const auto idlest = std::ranges::min_element(workers_, {}, &Worker::load);
  if (workers_.size() < jobs_ && (workers_.empty() || idlest->load() > 0)) {
    const auto forget = [this] {
      for (Worker& worker : workers_) worker.tasks().clear();
      unassigned_.clear();
      results_.clear();
    };
    try {
      return &workers_.emplace_back(recorder_, limits_, forget);
    } catch (const LimitReached&) {
      if (workers_.empty()) throw;
      jobs_ = workers_.size();  // make do
    }
  }
  return idlest->has_room_for(task) ? &*idlest : nullptr;
}

void Pool::hand_out() {
  for (; !unassigned_.empty(); unassigned_.pop_front()) {
    Worker* worker = worker_for(unassigned_.front());
    if (worker == nullptr) return;
    worker->give(std::move(unassigned_.front()));
  }
}

void Pool::collect(Result result) {
  waiting_bytes_ += bytes_of(result);
  const std::int64_t index = result.index;
  results_[index] = std::move(result);
}

// Waits a little for results, or for the input if there is one. Returns whether that can be read.
bool Pool::attend(int input) {
  std::vector<pollfd> watched;
  for (Worker& worker : workers_) {
    worker.flush();
    watched.push_back({worker.descriptor(), POLLIN});
  }
  watched.push_back({input, POLLIN});
  poll(watched.data(), watched.size(),
       results_.empty() && input >= 0 ? -1 : static_cast<int>(delivery_period.count()));
  auto worker = workers_.begin();
  for (std::size_t i = 0; i + 1 < watched.size(); ++i) {
    if (worker->receive(watched[i].revents != 0,
                        [this](Result result) { collect(std::move(result)); })) {
      ++worker;
      continue;
    }
    std::ranges::move(worker->tasks(), std::back_inserter(unassigned_));
    worker = workers_.erase(worker);
  }
  hand_out();
  if (std::chrono::steady_clock::now() >= next_delivery_ || waiting_bytes_ > most_waiting_bytes)
    deliver_ready();
  return watched.back().revents != 0;
}

void Pool::deliver_ready() {
  std::vector<Result> ready;
  for (auto first = results_.begin(); first != results_.end(); first = results_.erase(first)) {
    std::optional<Result>& result = first->second;
    if (!result) break;
    waiting_bytes_ -= bytes_of(*result);
    ready.push_back(std::move(*result));
  }
  deliver_(ready);
  next_delivery_ = std::chrono::steady_clock::now() + delivery_period;
}

}  // namespace cplanar::cli::batch
