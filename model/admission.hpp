// The gate that every instance passes, whether it was read or built.
#pragma once

#include <string>

#include "model/instance.hpp"

namespace cplanar {

// Throws InputError, naming `source`, unless the instance is within the limits and its names and
// labels are UTF-8.
void admit(const Instance& instance, const std::string& source);

}  // namespace cplanar
