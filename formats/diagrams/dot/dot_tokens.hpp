// DOT's tokens, as Graphviz's scanner finds them.
#pragma once

#include <string>
#include <string_view>

#include "model/index.hpp"

namespace cplanar {

struct DotToken {
  enum class Kind { end, symbol, word, quoted, html };
  Kind kind = Kind::end;
  std::string text;  // of a string: its value, with all that + joins to it
  Index line = 0;

  bool is(std::string_view symbol) const { return kind == Kind::symbol && text == symbol; }
  bool is_edge_operator() const { return is("->") || is("--"); }
  bool is_keyword(std::string_view word) const;
  bool is_name() const { return kind >= Kind::word; }
};

class DotTokens {
 public:
  // Both must outlive this.
  DotTokens(std::string_view text, const std::string& name, Index first_line = 1)
      : rest_(text), name_(name), line_(first_line) {}

  // Throws InputError at a string or comment that is never closed.
  DotToken next();
  std::string_view rest() const { return rest_; }

 private:
  [[noreturn]] void fail(const std::string& cause) const;
  std::string_view take(std::size_t size);
  void skip_blanks();
  bool at_string() const { return rest_.starts_with('"') || rest_.starts_with('<'); }
  void take_string(std::string& value);

  std::string_view rest_;
  const std::string& name_;
  Index line_;
};

// The iconv name of what the graph's attribute `charset` says; empty for UTF-8. It must be known
// before the text is decoded.
std::string dot_charset(std::string_view bytes);

}  // namespace cplanar
