// A process that decides tasks in turn. Its memory is its own, and its end costs one record.
#pragma once

#include <sys/types.h>

#include <deque>
#include <functional>
#include <string>

#include "cli/commands/batch/records.hpp"

namespace cplanar::cli::batch {

class Worker {
 public:
  using Done = std::function<void(Result)>;

  // `forget` frees, in the new process, the tasks that it has inherited. Throws LimitReached if the
  // system grants no process.
  Worker(const Recorder& recorder, const Limits& limits, const std::function<void()>& forget);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  int descriptor() const { return socket_; }
  std::size_t load() const { return load_; }  // 0 if idle
  // Small tasks may wait behind each other, which saves most switches between the processes.
  bool has_room_for(const Task& task) const;
  void give(Task task);
  void flush();  // sends what it was given

  // Call it when the descriptor can be read. False if the process has ended: its task at hand then
  // has a record too, and the rest are left in tasks().
  bool receive(const Done& done);
  std::deque<Task>& tasks() { return tasks_; }

 private:
  Result account_for_end();

  const Recorder& recorder_;
  int socket_ = -1;
  pid_t pid_ = -1;
  std::deque<Task> tasks_;
  std::size_t load_ = 0;
  std::string outbox_;
  std::string inbox_;
};

}  // namespace cplanar::cli::batch
