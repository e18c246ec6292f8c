// JSON Lines: each line is an instance, or an object with one under `instance`.
#pragma once

#include <functional>
#include <string>

#include "formats/amendments.hpp"

namespace cplanar {

// `place` stands for the line in messages. `inspect`, if any, sees the whole object first.
// Throws InputError.
Instance parse_json_line(std::string line, const std::string& place, const Amendments& amendments,
                         const std::function<void(Value)>& inspect = {});

}  // namespace cplanar
