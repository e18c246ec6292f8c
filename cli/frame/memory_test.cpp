#include "cli/frame/memory.hpp"

#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar::testing {

TEST_CASE("the memory granted is the least cap of any control group above the process") {
  const Scratch root;
  root.run("mkdir -p proc/self sys/fs/cgroup/job/step sys/fs/cgroup/memory/old");
  const std::string path = root.run("printf %s \"$PWD\"").out;
  CHECK(cli::memory_granted(path) > 9000);
  root.write("proc/self/cgroup", "4:memory:/old\n0::/job/step\n");
  root.write("sys/fs/cgroup/job/step/memory.max", "max\n");
  root.write("sys/fs/cgroup/job/memory.max", "9000\n");
  CHECK(cli::memory_granted(path) == 9000);
  root.write("sys/fs/cgroup/memory.max", "8000\n");
  CHECK(cli::memory_granted(path) == 8000);
  root.write("sys/fs/cgroup/memory/old/memory.limit_in_bytes", "7000\n");
  CHECK(cli::memory_granted(path) == 7000);
}

}  // namespace cplanar::testing
