// The results as Markdown tables, one for each question that a user has.
#pragma once

#include <string>

#include "bench/harness/results.hpp"

namespace cplanar::bench {

// A table with nothing measured for it is left out.
std::string format_report(const Results& results);

// The page with `report` between its markers. Throws InputError, naming it, if it has none.
std::string with_report(std::string page, const std::string& name, const std::string& report);

}  // namespace cplanar::bench
