// The JSON of the Eclipse Layout Kernel and elkjs. Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "formats/native/document.hpp"
#include "formats/read.hpp"

namespace cplanar {

// To ELK, a container with no children is a leaf. This member says that it is a cluster.
inline constexpr std::string_view empty_cluster_attribute = "cplanarCluster";

// The value of a layout option, such as "direction", however its id is spelt. Empty if unset.
std::string elk_option(Value object, std::string_view name);

Instance read_elk(Value root, const std::string& name, const ReadOptions& options);
std::string format_elk(const Instance& instance, const std::string& name);

}  // namespace cplanar
