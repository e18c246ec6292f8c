// ELK JSON for a layout of an instance from elsewhere.
#pragma once

#include <string>

#include "model/layout.hpp"

namespace cplanar {

// `name` is for messages. Throws InputError if the clusters nest too deep.
std::string plain_elk(const Instance& instance, const Layout& layout, const std::string& name);

}  // namespace cplanar
