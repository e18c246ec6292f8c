// A ring of bytes in memory that a process shares with its child. It passes small results on with
// no system call, and still has them if the child dies.
#pragma once

#include <string>
#include <string_view>

namespace cplanar::cli::batch {

class Tray {
 public:
  // Throws LimitReached if the system grants no memory.
  Tray();
  Tray(const Tray&) = delete;
  Tray& operator=(const Tray&) = delete;
  ~Tray();

  // For the child: all of the bytes, or none if they do not fit.
  bool put(std::string_view bytes);
  // For the parent: appends all that was put.
  void take(std::string& bytes);

 private:
  struct Shared;
  Shared* shared_;
};

}  // namespace cplanar::cli::batch
