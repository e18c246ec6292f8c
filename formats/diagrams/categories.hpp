// Clusters from the values of an attribute.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/warning.hpp"
#include "model/instance.hpp"

namespace cplanar {

// What a format says of a value. DOT and tables say nothing.
enum class ValueType { unknown, text, number, boolean };

struct Category {
  std::string value;  // empty if there is none
  ValueType type = ValueType::unknown;
};

// One spelling for each number, so that 4, +04 and 4.0 agree. Anything else stays as it is.
std::string canonical_number(std::string_view text);

// Gives an instance that has no cluster one for each distinct value, by vertex. A missing number is
// no value. `source` stands for the file in warnings.
void cluster_by_category(Instance& instance, const std::vector<Category>& categories,
                         const std::string& source, const WarningHandler& warn);

}  // namespace cplanar
