// From the bytes of a file to UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/warning.hpp"

namespace cplanar {

// The encoding is that of a byte-order mark, which is dropped; else UTF-16 or UTF-32 if the first
// bytes show it; else the one that the file declares; else UTF-8, in which each stray byte is taken
// for Latin-1, with a warning. `name` is for messages.
std::string to_utf8(std::string bytes, const std::string& name, const WarningHandler& warn = {},
                    const std::string& declared = "", std::int64_t first_line = 1);

// The iconv name of UTF-16 or UTF-32, if the first bytes show one; else null.
const char* wide_encoding(std::string_view bytes);

// Enough whole lines from the start to tell a format by, decoded as well as can be.
std::string first_lines(std::string_view bytes);

// Turns CRLF and CR into LF.
void unify_line_ends(std::string& text);

// Takes each byte that is no part of a UTF-8 character for Latin-1.
std::string with_latin1_decoded(std::string_view bytes);

}  // namespace cplanar
