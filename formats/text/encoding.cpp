#include "formats/text/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "model/errors.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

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

// Calls `decode_stray` for each byte that is no part of a UTF-8 character.
template <class Decode>
std::string mended(std::string_view bytes, Decode decode_stray) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const char* start = bytes.data();
    if (take_character(bytes) == replacement_character && bytes.data() == start + 1) {
      decode_stray(static_cast<unsigned char>(*start), text);
    } else {
      text.append(start, bytes.data());
    }
  }
  return text;
}

// Windows-1252 is Latin-1 with punctuation in place of control characters that nobody types.
void append_windows_1252(unsigned char byte, std::string& text) {
  static const auto punctuation = [] {
    std::array<std::optional<std::string>, 32> table;
    for (std::size_t i = 0; i < table.size(); ++i) {
      std::string one(1, static_cast<char>(0x80 + i));
      table[i] = decode(one, "CP1252");
    }
    return table;
  }();
  const std::string known = byte < 0xa0 ? punctuation[byte - 0x80].value_or("") : "";
  if (known.empty()) append_utf8(text, byte);
  text += known;
}

std::string place_of(std::string_view bytes, std::size_t offset, const std::string& name,
                     std::int64_t first_line) {
  std::string before(bytes.substr(0, offset));
  unify_line_ends(before);
  return name + ":" + std::to_string(std::ranges::count(before, '\n') + first_line);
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
                    const std::string& declared, std::int64_t first_line) {
  if (const char* wide = wide_encoding(bytes)) {
    bytes = decode_as(bytes, wide, name);
  } else if (is_ascii(bytes)) {
    return bytes;
  } else if (const std::size_t valid = utf8_length(bytes); bytes.starts_with(byte_order_mark)) {
    if (valid < bytes.size()) {
      throw InputError(place_of(bytes, valid, name, first_line) +
                       ": the file is marked as UTF-8, but this line is not");
    }
  } else if (!declared.empty()) {
    if (warn && valid == bytes.size()) {
      warn(name + ": the file is read as " + quote(declared) +
           ", which it declares, though it looks like UTF-8");
    }
    return decode_as(bytes, declared, name);
  } else if (valid < bytes.size()) {
    if (warn) {
      warn(place_of(bytes, valid, name, first_line) +
           ": this line is not UTF-8; its stray bytes, and any " +
           "later ones, are read as Latin-1");
    }
    return mended(bytes, append_windows_1252);
  }
  while (bytes.starts_with(byte_order_mark)) bytes.erase(0, byte_order_mark.size());
  return bytes;
}

std::string first_lines(std::string_view bytes) {
  constexpr std::size_t enough = 1 << 16;
  std::string text(bytes.substr(0, enough));
  if (const char* wide = wide_encoding(bytes)) {
    // The cut may split a surrogate pair.
    std::string shorter = text.substr(0, text.size() - 2);
    text = decode(text, wide).value_or(decode(shorter, wide).value_or(text));
  }
  while (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  unify_line_ends(text);
  const std::size_t last_break = text.rfind('\n');
  if (bytes.size() > enough && last_break != std::string::npos) text.resize(last_break + 1);
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t size = text.find('\r');
  if (size == std::string::npos) return;
  for (std::size_t i = size; i < text.size(); ++i) {
    if (text[i] != '\r' || text[i + 1] != '\n') text[size++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(size);
}

std::string with_latin1_decoded(std::string_view bytes) {
  return mended(bytes, [](unsigned char byte, std::string& text) { append_utf8(text, byte); });
}

}  // namespace cplanar
