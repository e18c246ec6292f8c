#include "formats/diagrams/dot/dot_screening.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "formats/text/text.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

constexpr char mark = '\x01';
// The parser's stack has 10,000 places; an open subgraph or edge operator takes four.
constexpr Index chain_limit = 2400;
// Its messages quote a word through a buffer of 1,024 bytes.
constexpr std::size_t word_limit = 800;

bool is_word_character(char c) {
  return is_digit(c) || c == '_' || c == '.' || (c & 0x80) != 0 ||
         ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

class Screening {
 public:
  Screening(std::string_view text, const std::string& name) : rest_(text), name_(name) {}

  ScreenedDot run() {
    result_.text.reserve(rest_.size());
    while (!rest_.empty()) {
      const std::string_view token = rest_.substr(0, token_length());
      if (token.find('\0') != std::string_view::npos) fail("a zero byte is not text");
      if (!is_space(token[0]) && token[0] != '/' && token[0] != '#') note(token);
      result_.text += token;
      if (token.starts_with("\"%")) {
        result_.text.insert(result_.text.size() - token.size() + 1, 1, mark);
      }
      line_ += std::ranges::count(token, '\n');
      rest_.remove_prefix(token.size());
    }
    if (levels_.size() > 1) {
      fail_at(name_, levels_.back().line, "this '{' is never closed; is the file cut off?");
    }
    return std::move(result_);
  }

 private:
  // An open pair of braces. Sizes count mentions of nodes.
  struct Level {
    Index line = 0;
    std::int64_t size = 0;
    std::int64_t left = 0;   // of the operand before the last edge operator
    std::int64_t right = 0;  // of the operand being read
    Index operators = 0;     // in the current statement
  };

  [[noreturn]] void fail(const std::string& cause) const { fail_at(name_, line_, cause); }

  std::size_t token_length() const {
    if (rest_.starts_with("//") || rest_[0] == '#') return rest_.find('\n');
    if (rest_.starts_with("->") || rest_.starts_with("--")) return 2;
    if (rest_[0] == '"' || rest_[0] == '<') return string_length();
    if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == std::string_view::npos) fail("this comment is never closed; is the file cut off?");
      return end + 2;
    }
    std::size_t size = 0;
    if (rest_[0] == '-') ++size;
    while (size < rest_.size() && is_word_character(rest_[size])) ++size;
    if (size > word_limit) fail("put a name as long as this one in quotes");
    return std::max<std::size_t>(size, 1);
  }

  std::size_t string_length() const {
    const bool html = rest_[0] == '<';
    Index depth = 1;
    for (std::size_t i = 1; i < rest_.size(); ++i) {
      depth += html ? (rest_[i] == '<') - (rest_[i] == '>') : -(rest_[i] == '"');
      if (depth == 0) return i + 1;
      if (!html && rest_[i] == '\\') ++i;
    }
    fail("this string is never closed; is the file cut off?");
  }

  void note(std::string_view token) {
    const std::string_view previous = std::exchange(previous_, token);
    if (token == "[" || token == "]") in_attributes_ = token == "[";
    if (in_attributes_) return;
    const bool is_name = is_word_character(token.back()) || token[0] == '"' || token[0] == '<';
    if (token == "{") {
      if (!is_subgraph(previous) && !names_subgraph_) start_operand(previous);
      open();
    } else if (token == "}" && levels_.size() > 1) {
      close();
    } else if (token == "->" || token == "--") {
      chain();
    } else if (is_name && is_subgraph(previous)) {
      const bool quoted = token[0] == '"';
      result_.subgraph_lines.emplace(quoted ? token.substr(1, token.size() - 2) : token, line_);
    } else if (is_name && previous != ":" && previous != "=" && previous != "+") {
      start_operand(previous);
      if (!is_subgraph(token)) add_nodes(1);
      spend(1);
    }
    names_subgraph_ = is_name && is_subgraph(previous);
  }

  static bool is_subgraph(std::string_view token) {
    return token.size() == 8 && lower_case(token) == "subgraph";
  }

  void start_operand(std::string_view previous) {
    if (previous == "->" || previous == "--" || previous == ",") return;
    Level& level = levels_.back();
    pending_ -= level.operators;
    level = {level.line, level.size};
  }

  void open() {
    if (count_of(levels_) > dot_depth_limit + 1) {
      fail("subgraphs are nested past the limit of " + std::to_string(dot_depth_limit) +
           " levels, which Graphviz's parser sets");
    }
    levels_.push_back({line_});
    hold_chain();
  }

  void close() {
    const Level closed = levels_.back();
    levels_.pop_back();
    pending_ -= closed.operators;
    add_nodes(closed.size);
  }

  void chain() {
    Level& level = levels_.back();
    level.left = std::exchange(level.right, 0);
    ++level.operators;
    ++pending_;
    hold_chain();
  }

  void hold_chain() const {
    if (pending_ + count_of(levels_) - 2 <= chain_limit) return;
    fail("one statement chains edges past the limit of " + std::to_string(chain_limit) +
         ", which Graphviz's parser sets; split it");
  }

  void add_nodes(std::int64_t count) {
    Level& level = levels_.back();
    level.size += count;
    level.right += count;
    spend(level.left * count);
  }

  // Graphviz records each node and edge in every subgraph round it.
  void spend(std::int64_t objects) {
    records_ += std::min(objects, limits::edges + 1) * (count_of(levels_) - 1);
    if (records_ <= limits::edges) return;
    fail("nodes and edges, counted in each subgraph round them, are past the limit of " +
         std::to_string(limits::edges));
  }

  std::string_view rest_;
  const std::string& name_;
  ScreenedDot result_;
  Index line_ = 1;
  std::vector<Level> levels_{Level{}};  // the first is outside the graph
  std::string_view previous_;
  bool in_attributes_ = false;
  bool names_subgraph_ = false;  // whether the previous token does
  Index pending_ = 0;            // edge operators of all open statements
  std::int64_t records_ = 0;
};

}  // namespace

ScreenedDot screen_dot(std::string_view text, const std::string& name) {
  return Screening(text, name).run();
}

std::string_view unmarked(const char* text) {
  if (text == nullptr) return {};
  return text[0] == mark && text[1] == '%' ? text + 1 : text;
}

}  // namespace cplanar
