#include "model/unicode.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <iterator>

namespace cplanar {
namespace {

std::string in_hex(const char* pattern, unsigned number) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), pattern, number);
  return text.data();
}

}  // namespace

bool is_ascii(std::string_view text) {
  unsigned char all_bits = 0;
  for (const char c : text) all_bits |= c;
  return all_bits < 0x80;
}

std::size_t utf8_length(std::string_view text) {
  return is_ascii(text) ? text.size() : utf8::find_invalid(text.begin(), text.end()) - text.begin();
}

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) code = replacement_character;
  utf8::unchecked::append(code, std::back_inserter(text));
}

char32_t take_character(std::string_view& text) {
  constexpr std::size_t longest = 4;
  const char* at = text.data();
  if ((*at & 0x80) != 0 && utf8_length(text.substr(0, longest)) == 0) {
    text.remove_prefix(1);
    return replacement_character;
  }
  const char32_t code = utf8::unchecked::next(at);
  text.remove_prefix(at - text.data());
  return code;
}

bool is_control(char32_t code) {
  return code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0x61c || code == 0x200e ||
         code == 0x200f || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

std::string escape_sequence(char32_t code) {
  return in_hex(code < 0x80 ? "\\x%02x" : code <= 0xffff ? "\\u%04x" : "\\U%08x", code);
}

std::string printable(std::string_view text, std::u32string_view kept) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c < 0x7f; }))
    return std::string(text);
  std::string shown;
  while (!text.empty()) {
    const char* start = text.data();
    const char32_t code = take_character(text);
    const bool stray = code == replacement_character && text.data() == start + 1;
    if (!stray && (!is_control(code) || kept.find(code) != std::u32string_view::npos)) {
      shown.append(start, text.data());
      continue;
    }
    shown += stray ? in_hex("\\x%02x", static_cast<unsigned char>(*start)) : escape_sequence(code);
  }
  return shown;
}

std::string abridged(std::string_view text, std::size_t most) {
  std::string_view rest = text;
  for (; most > 0 && !rest.empty(); --most) take_character(rest);
  return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "...");
}

}  // namespace cplanar
