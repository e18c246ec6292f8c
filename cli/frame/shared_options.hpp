// The options that several commands take, and what they mean.
#pragma once

#include <optional>

#include "cli/frame/command.hpp"
#include "formats/read.hpp"
#include "model/budget.hpp"

namespace cplanar::cli {

// --embedding, --from, and those that say what the clusters and the edges are.
Options input_options();
ReadOptions read_options(const Arguments& arguments);
// Reads the first operand. A checker, or a command that writes the instance out again, must not
// renumber.
Instance load_instance(const Arguments& arguments, bool may_renumber = false);
// What --embedding asks, if it is there.
std::optional<Scope> stated_scope(const Arguments& arguments);
// The same with its default. Throws InputError if it needs a rotation that the file lacks.
Scope question(const Arguments& arguments, const Instance& instance);

// --time-limit and --memory-limit. The limits report their progress to the terminal.
Options limit_options();
Limits limits_from(const Arguments& arguments);

}  // namespace cplanar::cli
