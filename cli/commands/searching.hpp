// What the commands that search for an optimum share.
#pragma once

#include <cstdint>

#include "cli/frame/command.hpp"
#include "formats/native/emitter.hpp"
#include "optimise/planarize.hpp"

namespace cplanar::cli {

// --seed and --jobs.
Options search_options();
std::uint64_t seed_from(const Arguments& arguments);
unsigned threads_from(const Arguments& arguments);

// Those and --effort. The limits are left to the caller. Throws InputError if an embedding is to be
// kept.
Options planarizing_options();
PlanarizeOptions planarize_options(const Arguments& arguments);
// JSON with an open mapping that has the count and its bound.
Emitter json_about(const Planarization& result);

// The limits, which Ctrl-C now also reaches. A second Ctrl-C ends the process.
Limits interruptible_limits(const Arguments& arguments);

}  // namespace cplanar::cli
