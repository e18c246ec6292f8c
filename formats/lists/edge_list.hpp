// Edge lists: a row of a table for each edge. Failures throw InputError.
#pragma once

#include <string>

#include "formats/read.hpp"

namespace cplanar {

Instance read_edge_list(std::string bytes, const std::string& name, const ReadOptions& options);

// With tabs if `name` ends in .tsv, else with commas. A vertex with no edge has an empty target.
std::string format_edge_list(const Instance& instance, const std::string& name);

}  // namespace cplanar
