#include "formats/diagrams/gml_tree.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/text.hpp"

namespace cplanar {
namespace {

class Scanner {
 public:
  Scanner(std::string_view text, const std::string& name) : rest_(text), name_(name) {}

  Index line() const { return token_line_; }
  [[noreturn]] void fail(const std::string& cause) const { fail_at(name_, token_line_, cause); }

  // A bracket, a word, or a string with its quotes; empty at the end.
  std::string_view next() {
    while (!rest_.empty() && (is_space(rest_[0]) || rest_[0] == '#')) {
      take(rest_[0] == '#' ? rest_.find('\n') : 1);
    }
    if (rest_.empty()) return {};
    token_line_ = line_;
    if (rest_[0] == '"') return take(string_length());
    std::size_t size = 0;
    while (size < rest_.size() && !ends_word(rest_[size])) ++size;
    return take(std::max<std::size_t>(size, 1));
  }

 private:
  static bool ends_word(char c) { return is_space(c) || c == '[' || c == ']' || c == '"'; }

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    line_ += std::ranges::count(taken, '\n');
    rest_.remove_prefix(taken.size());
    return taken;
  }

  // GML has no backslash escapes, but some programs write \". Such a quote is taken to be inside
  // the string if a later one on its line can close it.
  std::size_t string_length() const {
    const std::size_t first = rest_.find('"', 1);
    if (first == std::string_view::npos) fail("this string is never closed; is the file cut off?");
    std::size_t last = first;
    while (last < rest_.size() && rest_[last] == '"' && rest_[last - 1] == '\\') {
      last = rest_.find_first_of("\"\n", last + 1);
    }
    const bool closes =
        last < rest_.size() && rest_[last] == '"' &&
        (last + 1 == rest_.size() || is_space(rest_[last + 1]) || rest_[last + 1] == ']');
    return (closes ? last : first) + 1;
  }

  std::string_view rest_;
  const std::string& name_;
  Index line_ = 1;
  Index token_line_ = 1;
};

}  // namespace

GmlTree::GmlTree(std::string_view text, const std::string& name) : entries_{{"", "", 1, 0, true}} {
  constexpr std::size_t longest_shown = 40;
  Scanner scanner(text, name);
  std::vector<Index> open;
  for (std::string_view key; !(key = scanner.next()).empty();) {
    if (key == "]" && !open.empty()) {
      entries_[open.back()].end = count_of(entries_);
      open.pop_back();
      continue;
    }
    if (key == "[" || key == "]" || key[0] == '"') {
      scanner.fail("not valid GML: expected a key, not " + quote(key.substr(0, longest_shown)));
    }
    const Index line = scanner.line();
    std::string_view value = scanner.next();
    if (value.empty() || value == "]") {
      scanner.fail("the key " + quote(key.substr(0, longest_shown)) + " has no value" +
                   (value.empty() ? "; is the file cut off?" : ""));
    }
    const bool is_list = value == "[";
    if (is_list) open.push_back(count_of(entries_));
    const bool is_quoted = value[0] == '"';
    if (is_quoted) value = value.substr(1, value.size() - 2);
    entries_.push_back(
        {key, is_list ? "" : value, line, count_of(entries_) + 1, is_list, is_quoted});
  }
  if (!open.empty()) {
    fail_at(name, entries_[open.back()].line, "this '[' is never closed; is the file cut off?");
  }
  entries_[0].end = count_of(entries_);
}

std::vector<Index> GmlTree::children(Index list) const {
  std::vector<Index> children;
  if (list == none) return children;
  for (Index i = list + 1; i < entries_[list].end; i = entries_[i].end) children.push_back(i);
  return children;
}

Index GmlTree::find(Index list, std::string_view key) const {
  if (list == none) return none;
  for (Index i = list + 1; i < entries_[list].end; i = entries_[i].end) {
    if (entries_[i].key == key) return i;
  }
  return none;
}

std::string GmlTree::text(Index entry) const {
  if (entry == none) return "";
  const std::string_view raw = trimmed(entries_[entry].raw);
  std::string text;
  for (std::size_t i = 0; i < raw.size(); ++i) {
    if (!raw.substr(i).starts_with("\\\"")) text += raw[i];
  }
  return decode_entities(text);
}

double GmlTree::number(Index list, std::string_view key) const {
  const Index entry = find(list, key);
  return entry == none ? NAN : parse_real(entries_[entry].raw);
}

}  // namespace cplanar
