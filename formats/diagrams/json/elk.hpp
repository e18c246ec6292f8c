// The JSON of the Eclipse Layout Kernel and elkjs. Failures throw InputError.
#pragma once

#include <string>
#include <string_view>

#include "formats/native/document.hpp"
#include "formats/read.hpp"

namespace cplanar {

// To ELK, a container with no children is a leaf. This member says that it is a cluster.
inline constexpr std::string_view empty_cluster_attribute = "cplanarCluster";

Instance read_elk(Value root, const std::string& name, const ReadOptions& options);
std::string format_elk(const Instance& instance, const std::string& name);

}  // namespace cplanar
