// What the system says of this process's memory.
#pragma once

#include <cstddef>
#include <string>

namespace cplanar::cli {

// Resident bytes that no file backs. Safe in a signal handler.
class MemoryGauge {
 public:
  // Opens the measure of the calling process; again after fork().
  void open();
  std::size_t read() const;

 private:
  int fd_ = -1;
  std::size_t page_bytes_ = 0;
};

// The least of the machine's memory and the caps of this process's control groups, which a
// container or a scheduler sets. Past it, the kernel would kill the process. `root` is for tests.
std::size_t memory_granted(const std::string& root = "");

// The cap that `ulimit -v` or `ulimit -d` sets, or SIZE_MAX.
std::size_t address_space_granted();

}  // namespace cplanar::cli
