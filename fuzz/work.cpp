#include "fuzz/harness/work.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace {

// libFuzzer keeps an input that is the first to set one of these.
[[gnu::used, gnu::section("__libfuzzer_extra_counters")]] std::array<std::uint8_t, 128> levels;

void reach(std::size_t first, double level) {
  levels[first + static_cast<std::size_t>(std::clamp(level, 0.0, 63.0))] = 1;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cplanar::fuzz;
  static double most = 0;
  Choices choices({data, size});
  const Pattern pattern(choices);
  const Work work = measure_work(pattern);
  reach(0, 4 * std::log2(work.when_large));
  reach(64, 8 * work.growth());
  if (work.when_large > most) {
    most = work.when_large;
    std::printf("%.0f steps an edge, %.1f times those at a quarter of the size: %s\n", most,
                work.growth(), pattern.text().c_str());
  }
  return 0;
}
