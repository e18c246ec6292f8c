#pragma once

#include <string>
#include <string_view>

#include "formats/warning.hpp"
#include "model/instance.hpp"

namespace cplanar {

// For a name that is none of these: how it differs from one that looks the same, or else nothing.
std::string describe_lookalike(std::string_view name, const Names& names);

// Warns of two vertices, or two clusters, whose names differ only in Unicode normalisation.
void warn_of_lookalikes(const Instance& instance, const std::string& source,
                        const WarningHandler& warn);

}  // namespace cplanar
