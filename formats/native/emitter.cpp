#include "formats/native/emitter.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

bool is_ordinary(char c) { return c >= ' ' && c < 0x7f && c != '"' && c != '\\'; }

// Whether every YAML reader takes this as text without quotes.
bool is_plain(std::string_view text) {
  const auto inner = [](char c) {
    return is_letter(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == '/';
  };
  if (text.empty() || !is_letter(text[0]) || !std::ranges::all_of(text, inner)) return false;
  if (text.size() > 5) return true;
  std::string lower(text);
  for (char& c : lower) c |= 0x20;
  constexpr std::array reserved{"null", "true", "false", "yes", "no", "on", "off"};
  return std::ranges::find(reserved, lower) == reserved.end();
}

// Whether YAML, JSON or a terminal needs the character escaped.
bool is_unprintable(char32_t code) {
  return is_control(code) || code == 0xfeff || (code >= replacement_character && code <= 0xffff);
}

}  // namespace

Syntax syntax_for(const std::string& path) {
  return extension_of(path) == ".json" ? Syntax::json : Syntax::yaml;
}

Emitter::Emitter(Syntax syntax, std::size_t expected_bytes) : yaml_(syntax == Syntax::yaml) {
  out_.reserve(expected_bytes);
}

char* Emitter::room(std::size_t bytes) {
  if (size_ + bytes > out_.size())
    out_.resize(size_ + bytes + std::min<std::size_t>(size_ + 256, 1 << 16));
  return out_.data() + size_;
}

void Emitter::put(char c) {
  *room(1) = c;
  ++size_;
}

void Emitter::put(std::string_view text) {
  std::ranges::copy(text, room(text.size()));
  size_ += text.size();
}

void Emitter::new_line(std::size_t depth) {
  if (size_ > 0) put('\n');
  for (std::size_t i = 0; i < 2 * depth; ++i) put(' ');
}

void Emitter::start_item(bool is_block) {
  if (levels_.empty()) return;
  Level& level = levels_.back();
  const bool bare = yaml_ && level.block;
  if (after_key_) {
    after_key_ = false;
    if (!yaml_ || !is_block) put(' ');
    return;
  }
  if (!level.empty && !bare) put(',');
  if (level.block) {
    new_line(levels_.size() - (yaml_ ? 1 : 0));
    if (bare && level.opener == '[') put(is_block ? "-" : "- ");
  } else if (!level.empty) {
    put(' ');
  }
  level.empty = false;
}

Emitter& Emitter::open(char opener, Layout layout) {
  const bool is_block = layout == block && (levels_.empty() || levels_.back().block);
  start_item(is_block);
  if (!yaml_ || !is_block) put(opener);
  levels_.push_back({opener, is_block, true});
  return *this;
}

Emitter& Emitter::end() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (yaml_ && level.block) {
    if (level.empty) put(level.opener == '{' ? " {}" : " []");
    return *this;
  }
  if (level.block && !level.empty) new_line(levels_.size());
  put(level.opener == '{' ? '}' : ']');
  return *this;
}

Emitter& Emitter::key(std::string_view name) {
  start_item(false);
  // YAML ends an implicit key after 1024 characters, and an escape takes up to six.
  const bool is_explicit = yaml_ && name.size() > 160;
  if (is_explicit) put("? ");
  put_text(name);
  if (is_explicit && levels_.back().block) new_line(levels_.size() - 1);
  put(':');
  after_key_ = true;
  return *this;
}

void Emitter::put_text(std::string_view value) {
  if (yaml_ && is_plain(value)) {
    put(value);
    return;
  }
  char* const start = room(value.size() + 1);
  *start = '"';
  std::size_t i = 0;
  for (; i < value.size() && is_ordinary(value[i]); ++i) start[i + 1] = value[i];
  size_ += i + 1;
  for (std::string_view rest = value.substr(i); !rest.empty();) {
    const char* const first = rest.data();
    const char32_t code = take_character(rest);
    if (code == '\n') {
      put("\\n");
    } else if (is_unprintable(code)) {
      put("\\u");
      for (int shift = 12; shift >= 0; shift -= 4) put("0123456789abcdef"[code >> shift & 15]);
    } else {
      if (code == '"' || code == '\\') put('\\');
      put(std::string_view(first, rest.data() - first));
    }
  }
  put('"');
}

Emitter& Emitter::text(std::string_view value) {
  start_item(false);
  put_text(value);
  return *this;
}

Emitter& Emitter::literal(std::string_view value) {
  start_item(false);
  put(value);
  return *this;
}

Emitter& Emitter::integer(std::int64_t value) {
  std::array<char, 24> digits{};
  const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
  return literal(std::string_view(digits.data(), end - digits.data()));
}

Emitter& Emitter::number(double value) {
  std::array<char, 32> digits{};
  const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
  const std::string_view text(digits.data(), end - digits.data());
  // To YAML 1.1, an exponent with no decimal point before it is text.
  return yaml_ && text.find('e') != std::string_view::npos ? literal(format_real(value))
                                                           : literal(text);
}

Emitter& Emitter::integers(std::span<const Index> values) {
  list();
  for (const Index value : values) integer(value);
  return end();
}

std::string Emitter::finish() {
  put('\n');
  out_.resize(size_);
  return std::move(out_);
}

}  // namespace cplanar
