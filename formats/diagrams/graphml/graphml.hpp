// GraphML, with nested graphs or yEd's groups as clusters. Failures throw InputError.
#pragma once

#include <string>

#include "formats/read.hpp"

namespace cplanar {

Instance read_graphml(std::string bytes, const std::string& name, const ReadOptions& options);
std::string format_graphml(const Instance& instance);

}  // namespace cplanar
