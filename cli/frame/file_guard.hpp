#pragma once

#include "cli/frame/command.hpp"

namespace cplanar::cli {

// Throws InputError if a file that the command would write is one that it reads or writes
// otherwise, under whatever name, or cannot be written. Makes the directories for outputs.
void guard_files(const Command& command, Arguments& arguments);

}  // namespace cplanar::cli
