// Hands tasks to workers, and their results on in input order. It has no thread of its own: all
// is done while the caller waits, for room or for input.
#pragma once

#include <chrono>
#include <deque>
#include <exception>
#include <functional>
#include <list>
#include <map>
#include <optional>
#include <vector>

#include "cli/commands/batch/worker.hpp"

namespace cplanar::cli::batch {

class Pool {
 public:
  using Deliver = std::function<void(const std::vector<Result>&)>;
  // What a failure in wait_for_input() throws, so that it is not taken for a fault of that input.
  struct Failure {
    std::exception_ptr cause;
  };

  Pool(const Recorder& recorder, Limits limits, int jobs, Deliver deliver)
      : recorder_(recorder),
        limits_(std::move(limits)),
        jobs_(jobs),
        deliver_(std::move(deliver)) {}

  // Returns once a worker has it. Indices must rise.
  void submit(Task task);
  void wait_for_input(int descriptor);
  // Returns once all results are delivered.
  void finish();

 private:
  Worker* worker_for(const Task& task);
  void hand_out();
  void collect(Result result);
  bool attend(int input);
  void deliver_ready();

  const Recorder& recorder_;
  Limits limits_;
  std::size_t jobs_;
  Deliver deliver_;
  std::list<Worker> workers_;
  std::deque<Task> unassigned_;
  std::map<std::int64_t, std::optional<Result>>
      results_;  // by index, for all that are not delivered
  std::size_t waiting_bytes_ = 0;
  std::chrono::steady_clock::time_point next_delivery_;
};

}  // namespace cplanar::cli::batch
