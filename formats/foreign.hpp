// Files that are in none of cplanar's formats, and what to say of them.
#pragma once

#include <string>
#include <string_view>

namespace cplanar {

// `start` is a file's first_lines().

// Whether a line starts with a key of the native format.
bool has_native_key(std::string_view start);

// Such as "a Mermaid diagram"; null if the file shows none.
const char* foreign_format(const std::string& name, std::string_view start);

// For messages: the formats that are read.
std::string readable_formats();

}  // namespace cplanar
