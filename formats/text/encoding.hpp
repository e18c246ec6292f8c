// Text is UTF-8 everywhere inside cplanar.
#pragma once

#include <string>
#include <string_view>

#include "formats/warning.hpp"

namespace cplanar {

// Decodes UTF-8, UTF-16 or UTF-32, and drops a byte-order mark. Any other text is taken to be in
// the encoding that the file declares, or else, with a warning, Latin-1. `name` is for messages.
std::string to_utf8(std::string bytes, const std::string& name, const WarningHandler& warn = {},
                    const std::string& declared = "");

// The iconv name of UTF-16 or UTF-32, if the first bytes show one; else null.
const char* wide_encoding(std::string_view bytes);

// Turns CRLF and CR into LF.
void unify_line_ends(std::string& text);

void append_utf8(std::string& text, char32_t code);

// Removes the first character of valid, non-empty UTF-8, and returns it.
char32_t take_character(std::string_view& text);

}  // namespace cplanar
