// One measurement of one program, with its answers checked.
#pragma once

#include <vector>

#include "bench/harness/plan.hpp"
#include "bench/harness/process.hpp"
#include "bench/harness/results.hpp"
#include "model/index.hpp"

namespace cplanar::bench {

// `words` are a program of ours and its arguments.
Process run_ours(const Plan& plan, Words words);

// A run that must end with status 0.
Measurement time_command(const Plan& plan, const Words& words);
// A run of `cplanar solve --json --stats`.
Measurement time_solve(const Plan& plan, const Words& words, bool c_planar);
// A run of `cplanar batch`.
Measurement time_batch(const Plan& plan, const Words& words, const std::vector<bool>& c_planar);
// A run of `cplanar batch`, of which only the number of each verdict is known.
Measurement time_census(const Plan& plan, const Words& words, Index yes, Index no);
// A run of `cplanar explain --json`, which must reach a minimal obstruction.
Measurement time_explain(const Plan& plan, const Words& words);
// A run of another's program, which must end with status 0.
Measurement time_other(const Plan& plan, const Words& words);
// A run of a script that prints its own time, and ends with status 1 after a wrong verdict.
Measurement time_script(const Plan& plan, const Words& words);
// A run of a search with --json, which has its result under `key`. The bounds must allow the
// optimum, unless that is none.
Measurement time_search(const Plan& plan, const Words& words, const char* key, Index optimum);
// One run of the peer on all the files. Its time is the sum of those that it reports.
Measurement time_peer(const Plan& plan, bool any_embedding, const Words& files,
                      const std::vector<bool>& c_planar);

}  // namespace cplanar::bench
