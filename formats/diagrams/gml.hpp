// GML, with OGDF's `rootcluster` or yEd's `isGroup` and `gid`. Failures throw InputError.
#pragma once

#include <string>

#include "formats/read.hpp"

namespace cplanar {

Instance read_gml(std::string bytes, const std::string& name, const ReadOptions& options);
// With a `rootcluster`.
std::string format_gml(const Instance& instance);

}  // namespace cplanar
