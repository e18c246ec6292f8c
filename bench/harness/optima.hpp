// The sections of the benchmark that measure `repair`, `planarize` and `layout`.
#pragma once

#include "bench/harness/sections.hpp"

namespace cplanar::bench {

void measure_repairs(const Plan& plan, const Recorder& record);
void measure_planarizations(const Plan& plan, const Recorder& record);
void measure_layouts(const Plan& plan, const Recorder& record);

}  // namespace cplanar::bench
