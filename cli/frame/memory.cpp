#include "cli/frame/memory.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <fstream>

namespace cplanar::cli {

void MemoryGauge::open() {
  fd_ = ::open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  page_bytes_ = sysconf(_SC_PAGESIZE);
}

std::size_t MemoryGauge::read() const {
  std::array<char, 128> text{};
  const ssize_t size = pread(fd_, text.data(), text.size(), 0);
  if (size <= 0) {
    rusage usage{};  // with no /proc, the peak will have to do
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) << 10;
  }
  std::array<std::size_t, 3> pages{};  // mapped, resident, and resident from files
  const char* at = text.data();
  for (std::size_t& count : pages) at = std::from_chars(at, text.data() + size, count).ptr + 1;
  return (pages[1] - std::min(pages[1], pages[2])) * page_bytes_;
}

std::size_t memory_granted(const std::string& root) {
  struct sysinfo machine {};
  std::size_t least =
      sysinfo(&machine) == 0 ? (machine.totalram + machine.totalswap) * machine.mem_unit : SIZE_MAX;
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool is_version_2 = line.starts_with("0::");
    if (!is_version_2 && line.find(":memory:") == std::string::npos) continue;
    const std::string top = root + (is_version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory");
    for (std::string group = line.substr(line.rfind(':') + 1) + "/"; !group.empty();) {
      group.resize(std::min(group.rfind('/'), group.size() - 1));
      std::ifstream file(top + group + (is_version_2 ? "/memory.max" : "/memory.limit_in_bytes"));
      if (std::size_t cap = 0; file >> cap) least = std::min(least, cap);
    }
  }
  return least;
}

std::size_t address_space_granted() {
  std::size_t least = SIZE_MAX;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      least = std::min<std::size_t>(least, limit.rlim_cur);
    }
  }
  return least;
}

}  // namespace cplanar::cli
