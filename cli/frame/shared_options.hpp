// The options that several commands take, and what they mean.
#pragma once

#include <optional>

#include "cli/frame/command.hpp"
#include "formats/parse.hpp"
#include "model/budget.hpp"

namespace cplanar::cli {

// --embedding, --from, and those that say what the clusters and the edges are.
Options input_options();
ReadOptions read_options(const Arguments& arguments);
// Reads the first operand. A checker, or a command that writes the instance out again, must not
// renumber.
Instance load_instance(const Arguments& arguments, bool may_renumber = false);
Parsed load_file(const Arguments& arguments, bool may_renumber);
// What --embedding asks, if it is there.
std::optional<Scope> stated_scope(const Arguments& arguments);
// The same with its default. Throws InputError if it needs a rotation that the file lacks.
Scope question(const Arguments& arguments, const Instance& instance);

// --time-limit and --memory-limit.
Options limit_options();
Limits stated_limits(const Arguments& arguments);
// The same for the whole process, by the watchdog's measures. They report progress to the terminal.
Limits limits_from(const Arguments& arguments);

}  // namespace cplanar::cli
