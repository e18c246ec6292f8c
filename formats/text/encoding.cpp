#include "formats/text/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

#include "model/errors.hpp"
#include "model/names.hpp"

namespace cplanar {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

bool is_ascii(std::string_view text) {
  unsigned char all_bits = 0;
  for (const char c : text) all_bits |= c;
  return all_bits < 0x80;
}

// The length of the longest prefix that is UTF-8.
std::size_t valid_length(std::string_view text) {
  std::string again;
  for (std::string_view rest = text; !rest.empty();) {
    if (static_cast<unsigned char>(rest[0]) < 0x80) {
      rest.remove_prefix(1);
      continue;
    }
    // Only a well-formed character comes back the same.
    const std::string_view before = rest;
    again.clear();
    append_utf8(again, take_character(rest));
    if (again != before.substr(0, before.size() - rest.size())) return text.size() - before.size();
  }
  return text.size();
}

std::optional<std::string> decode(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left > 0) return std::nullopt;
  text.resize(text.size() - out_left);
  return text;
}

std::string decode_as(std::string& bytes, const std::string& encoding, const std::string& name) {
  std::optional<std::string> text = decode(bytes, encoding.c_str());
  if (!text) throw InputError(name + ": the text cannot be decoded as " + quote(encoding));
  return std::move(*text);
}

// Windows-1252 is Latin-1 with punctuation in place of control characters that nobody types.
std::string decode_latin1(std::string& bytes, const std::string& name) {
  std::optional<std::string> text = decode(bytes, "CP1252");
  return text ? std::move(*text) : decode_as(bytes, "ISO-8859-1", name);
}

}  // namespace

const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xfe\xff") || bytes[0] == '\0') return "UTF-16BE";
  if (!bytes.starts_with("\xff\xfe") && bytes[1] != '\0') return nullptr;
  return bytes.substr(2).starts_with("\0\0"sv) ? "UTF-32LE" : "UTF-16LE";
}

std::string to_utf8(std::string bytes, const std::string& name, const WarningHandler& warn,
                    const std::string& declared) {
  if (const char* wide = wide_encoding(bytes)) {
    bytes = decode_as(bytes, wide, name);
  } else if (is_ascii(bytes)) {
    return bytes;
  } else if (const std::size_t valid = valid_length(bytes); valid < bytes.size()) {
    const auto line = std::count(bytes.begin(), bytes.begin() + valid, '\n') + 1;
    const std::string place = name + ":" + std::to_string(line);
    if (bytes.starts_with(byte_order_mark)) {
      throw InputError(place + ": the file is marked as UTF-8, but this line is not");
    }
    if (!declared.empty()) return decode_as(bytes, declared, name);
    if (warn) warn(place + ": this line is not UTF-8, so the file is read as Latin-1");
    return decode_latin1(bytes, name);
  }
  while (bytes.starts_with(byte_order_mark)) bytes.erase(0, byte_order_mark.size());
  return bytes;
}

void unify_line_ends(std::string& text) {
  std::size_t size = text.find('\r');
  if (size == std::string::npos) return;
  for (std::size_t i = size; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[size++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(size);
}

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) code = 0xfffd;
  const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  text += static_cast<char>(more == 0 ? code : 0xff80 >> more | code >> 6 * more);
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 63));
}

char32_t take_character(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const int ones = std::countl_one(first);
  const std::size_t size = std::min<std::size_t>(std::clamp(ones, 1, 4), text.size());
  char32_t code = first & 0x7f >> ones;
  for (std::size_t i = 1; i < size; ++i) code = code << 6 | (text[i] & 63);
  text.remove_prefix(size);
  return code;
}

}  // namespace cplanar
