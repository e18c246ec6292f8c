// The section of the benchmark that measures `cplanar repair`.
#pragma once

#include "bench/harness/sections.hpp"

namespace cplanar::bench {

void measure_repairs(const Plan& plan, const Recorder& record);

}  // namespace cplanar::bench
