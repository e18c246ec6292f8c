#include "formats/diagrams/dot/dot_tokens.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

bool is_word_character(char c) {
  return is_digit(c) || c == '_' || c == '.' || (c & 0x80) != 0 ||
         ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

// Graphviz takes any other value for UTF-8.
const char* encoding_named(std::string_view charset) {
  constexpr std::array latin1{"latin-1",    "latin1",    "l1",        "iso-8859-1",
                              "iso_8859-1", "iso8859-1", "iso-ir-100"};
  const std::string word = lower_case(charset);
  if (word == "big-5" || word == "big5") return "BIG5";
  return std::ranges::find(latin1, word) != latin1.end() ? "ISO-8859-1" : "";
}

}  // namespace

bool DotToken::is_keyword(std::string_view word) const {
  return kind == Kind::word && text.size() == word.size() && lower_case(text) == word;
}

void DotTokens::fail(const std::string& cause) const { fail_at(name_, line_, cause); }

std::string_view DotTokens::take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  if (taken.find('\0') != std::string_view::npos) fail("a zero byte is not text");
  line_ += std::ranges::count(taken, '\n');
  rest_.remove_prefix(taken.size());
  return taken;
}

void DotTokens::skip_blanks() {
  while (!rest_.empty()) {
    if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == std::string_view::npos) fail("this comment is never closed; is the file cut off?");
      take(end + 2);
    } else if (rest_.starts_with("//") || rest_[0] == '#') {
      take(rest_.find_first_of("\r\n"));
    } else if (is_space(rest_[0])) {
      take(1);
    } else {
      return;
    }
  }
}

void DotTokens::take_string(std::string& value) {
  const bool html = rest_[0] == '<';
  Index depth = 1;
  for (std::size_t i = 1; i < rest_.size(); ++i) {
    const char c = rest_[i];
    depth += html ? (c == '<') - (c == '>') : -(c == '"');
    if (depth == 0) {
      take(i + 1);
      return;
    }
    if (html || c != '\\' || i + 1 == rest_.size()) {
      value += c;
    } else if (const char escaped = rest_[++i]; escaped == '"') {
      value += escaped;
    } else if (escaped != '\n') {
      value += {c, escaped};
    }
  }
  fail("this string is never closed; is the file cut off?");
}

DotToken DotTokens::next() {
  using Kind = DotToken::Kind;
  skip_blanks();
  DotToken token{Kind::end, "", line_};
  if (rest_.empty()) return token;
  if (at_string()) {
    token.kind = rest_[0] == '<' ? Kind::html : Kind::quoted;
    take_string(token.text);
    for (skip_blanks(); rest_.starts_with('+'); skip_blanks()) {
      take(1);
      skip_blanks();
      if (!at_string()) fail("syntax error: '+' joins two strings in quotes");
      token.kind = Kind::quoted;
      take_string(token.text);
    }
    return token;
  }
  const std::size_t start = rest_[0] == '-' ? 1 : 0;
  std::size_t size = start;
  while (size < rest_.size() && is_word_character(rest_[size])) ++size;
  token.kind = size > start ? Kind::word : Kind::symbol;
  if (size == start) size = rest_.starts_with("->") || rest_.starts_with("--") ? 2 : 1;
  token.text = take(size);
  return token;
}

std::string dot_charset(std::string_view bytes) {
  const std::string no_name;
  DotTokens tokens(bytes, no_name);
  std::string encoding;
  Index depth = 0;
  bool about_graph = true;  // false in the attribute list of a node or an edge
  try {
    for (DotToken key, previous, token; (token = tokens.next()).kind != DotToken::Kind::end;) {
      depth += token.is("{") - token.is("}");
      if (token.is("[") && !previous.is("]")) about_graph = previous.is_keyword("graph");
      if (previous.is("]") && !token.is("[")) about_graph = true;
      if (depth == 1 && about_graph && previous.is("=") && key.text == "charset") {
        encoding = encoding_named(token.text);
      }
      key = std::exchange(previous, std::move(token));
    }
  } catch (const InputError&) {
    // A byte of Big5 can pass for a backslash. Any true fault is reported once the text is decoded.
    return encoding;
  }
  return encoding;
}

}  // namespace cplanar
