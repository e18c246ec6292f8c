// Graphviz's DOT language. Failures throw InputError.
#pragma once

#include <string>

#include "formats/read.hpp"

namespace cplanar {

Instance read_dot(std::string bytes, const std::string& name, const ReadOptions& options);
std::string format_dot(const Instance& instance, const std::string& name);

}  // namespace cplanar
