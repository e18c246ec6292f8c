#include "cli/commands/batch/pipeline.hpp"

#include <condition_variable>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>

#include "formats/text/signals_held.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// Results may pile up behind a slow instance or a slow reader until they take this much.
constexpr std::size_t most_waiting_bytes = 16 << 20;
// Waking the writer for each result would cost as much as deciding a small instance.
constexpr std::chrono::milliseconds delivery_period(20);

std::size_t bytes_of(const Result& result) {
  return sizeof result + result.record.capacity() + result.certificate.capacity();
}

class Pipeline {
 public:
  Pipeline(const Stages& stages, std::atomic<bool>& stop) : stages_(stages), stop_(stop) {}
  Pipeline(const Pipeline&) = delete;
  Pipeline& operator=(const Pipeline&) = delete;
  ~Pipeline() {
    {
      const std::lock_guard lock(state_);
      stop_ = true;
    }
    room_.notify_all();
    for (std::thread& worker : workers_) worker.join();
  }

  // Makes do with fewer threads if the system grants no more.
  void start(int jobs) {
    const SignalsHeld inherited;
    try {
      while (count_of(workers_) < jobs) workers_.emplace_back([this] { work(); });
    } catch (const std::system_error& error) {
      if (workers_.empty()) throw LimitReached("cannot start a thread: " + error.code().message());
    }
  }

  // False once the last result is delivered.
  bool deliver_some() {
    std::vector<Result> ready;
    std::unique_lock lock(state_);
    const bool over = ended_.wait_for(lock, delivery_period,
                                      [&] { return failure_ || finished_ == workers_.size(); });
    if (failure_) std::rethrow_exception(failure_);
    for (; !waiting_.empty() && waiting_.begin()->first == delivered_; ++delivered_) {
      waiting_bytes_ -= bytes_of(waiting_.begin()->second);
      ready.push_back(std::move(waiting_.begin()->second));
      waiting_.erase(waiting_.begin());
    }
    lock.unlock();
    room_.notify_all();
    stages_.deliver(ready);
    return !over;
  }

 private:
  void work() {
    std::exception_ptr failure;
    try {
      while (decide_one()) {
      }
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(state_);
    if (failure) failure_ = failure;
    ++finished_;
    ended_.notify_one();
  }

  bool decide_one() {
    std::unique_lock reading(reading_);
    std::optional<Task> task = stop_ ? std::nullopt : stages_.next();
    if (!task) return false;
    const std::int64_t turn = taken_++;
    reading.unlock();

    Result result = stages_.decide(std::move(*task));
    std::unique_lock lock(state_);
    waiting_bytes_ += bytes_of(result);
    waiting_.emplace(turn, std::move(result));
    room_.wait(lock, [&] { return stop_ || waiting_bytes_ < most_waiting_bytes; });
    return true;
  }

  const Stages& stages_;
  std::atomic<bool>& stop_;
  std::vector<std::thread> workers_;

  std::mutex reading_;
  std::int64_t taken_ = 0;

  std::mutex state_;  // guards all that follows
  std::condition_variable room_;
  std::condition_variable ended_;
  std::map<std::int64_t, Result> waiting_;  // by turn
  std::size_t waiting_bytes_ = 0;
  std::int64_t delivered_ = 0;
  std::size_t finished_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void run_in_order(const Stages& stages, int jobs, std::atomic<bool>& stop) {
  Pipeline pipeline(stages, stop);
  pipeline.start(jobs);
  while (pipeline.deliver_some()) {
  }
}

}  // namespace cplanar::cli::batch
