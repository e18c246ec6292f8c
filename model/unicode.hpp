// Text is UTF-8 everywhere inside cplanar.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cplanar {

inline constexpr char32_t replacement_character = 0xfffd;

bool is_ascii(std::string_view text);
// The length of the longest prefix that is UTF-8.
std::size_t utf8_length(std::string_view text);
inline bool is_utf8(std::string_view text) { return utf8_length(text) == text.size(); }

// A number that is no character becomes the replacement character.
void append_utf8(std::string& text, char32_t code);
// Removes the first character, or else the first byte, which gives the replacement character.
char32_t take_character(std::string_view& text);

// Whether a terminal would obey the character, or reorder the text round it, and not show it.
bool is_control(char32_t code);
// As in \u00e9.
std::string escape_sequence(char32_t code);
// With control characters and stray bytes spelt out, but for those in `kept`.
std::string printable(std::string_view text, std::u32string_view kept = U"");
// The first `most` characters, and "..." if there are more.
std::string abridged(std::string_view text, std::size_t most);

}  // namespace cplanar
