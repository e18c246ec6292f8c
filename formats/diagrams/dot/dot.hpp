// Graphviz's DOT language. Failures throw InputError.
#pragma once

#include <string>

#include "formats/read.hpp"

namespace cplanar {

// `first_line` is that of these bytes in their file.
Instance read_dot(std::string bytes, const std::string& name, const ReadOptions& options,
                  Index first_line = 1);
std::string format_dot(const Instance& instance, const std::string& name);

}  // namespace cplanar
