// Results go to standard output; progress and warnings go to standard error.
#pragma once

#include <string>
#include <string_view>

namespace cplanar::cli {

// A command's result, which no limit takes back. Unbuffered. Throws InputError if it cannot be
// written.
void print(std::string_view text);

// One line after the program's name, with its control characters spelt out.
std::string as_message(std::string_view message);
void warn(const std::string& message);
// `advice` is our own text, for the lines below.
void warn_and_advise(const std::string& message, const std::string& advice);

// Shows what is going on in one passing line, if this takes long and a terminal is watching.
void show_progress(const std::string& activity);
void clear_progress();
// Safe in a signal handler.
void erase_progress_now();
// After fork(), which copies the line's lock but not its thread.
void leave_progress_to_parent();

}  // namespace cplanar::cli
