// Holds the whole process to its limits, whatever code is running. Work that spends a Budget stops
// by itself, and can say more. Any other is ended a little later, from a signal handler, with
// status 3. Files are replaced with signals held, so none is left in part.
#pragma once

#include <functional>
#include <string>

#include "model/budget.hpp"

namespace cplanar::cli::watchdog {

// Once in a process, and again after fork(). Even with no limit set, a crash for want of memory, or
// growth to all that the system grants, then ends the process in the same way. Time counts from
// now.
void start(const Limits& limits);

// For the next of several instances.
void restart_clock();
// Waits longer after the time limit, for work that then has a result to put together.
void allow_finishing();
// From here on, the result stands.
void stand_down();
// The same, and the timer stops too.
void stop();

// Gives the limits the watchdog's clock and its measure of memory.
Limits attach(Limits limits);

// What goes to standard output if the process is ended, in place of a line on standard error.
// `words` is asked at once, for each cause. None restores that line.
void set_last_words(const std::function<std::string(const std::string& cause)>& words);

}  // namespace cplanar::cli::watchdog
