// A process that decides tasks in turn. Its memory is its own, and its end costs one record.
#pragma once

#include <sys/types.h>

#include <deque>
#include <functional>
#include <string>

#include "cli/commands/batch/records.hpp"
#include "cli/commands/batch/tray.hpp"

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

  // Results may be there even if the descriptor cannot be read. False if the process has ended: its
  // task at hand then has a record too, and the rest are left in tasks().
  bool receive(bool is_readable, const Done& done);
  std::deque<Task>& tasks() { return tasks_; }

 private:
  bool pass_on(std::string_view& bytes, const Done& done);
  Result account_for_end();

  const Recorder& recorder_;
  Tray tray_;
  int socket_ = -1;
  pid_t pid_ = -1;
  std::deque<Task> tasks_;
  std::size_t load_ = 0;
  std::string outbox_;
  std::string inbox_;  // from the socket
  std::string from_tray_;
};

}  // namespace cplanar::cli::batch
