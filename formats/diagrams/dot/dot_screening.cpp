#include "formats/diagrams/dot/dot_screening.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

#include "formats/diagrams/dot/dot_tokens.hpp"
#include "formats/text/text.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

constexpr char mark = '\x01';
// The parser's stack has 10,000 places; an open subgraph or edge operator takes four.
constexpr Index chain_limit = 2400;
// Its messages quote a word through a buffer of 1,024 bytes.
constexpr std::size_t word_limit = 800;

// It takes time for the product of the objects and the distinct attributes.
constexpr std::size_t most_attributes = 40;
constexpr std::size_t most_attributes_of_all = 1000;
constexpr std::array attributes_read{"cluster", "color",        "compound",    "key",
                                     "label",   "layout",       "lhead",       "ltail",
                                     "pos",     "shape",        "style",       "width",
                                     "height",  "cplanarLabel", "cplanarName", "cplanarStandsFor",
                                     "rankdir", "dir",          "arrowhead",   "arrowtail"};

// It renames what starts with %, and its scanner has a buffer of 16 kB.
bool is_safe(std::string_view string) {
  return string.size() <= word_limit && !string.starts_with('%') && !string.starts_with(mark) &&
         string.find_first_of("\\\"\n") == std::string_view::npos;
}

class Screening {
 public:
  Screening(const std::string& name, std::optional<std::string_view> wanted, Index first_line)
      : name_(name), wanted_(wanted), line_(first_line) {
    result_.first_line = first_line;
  }

  ScreenedDot run(std::string_view text) {
    DotTokens tokens(text, name_, line_);
    for (DotToken token = tokens.next(); token.kind != DotToken::Kind::end;) {
      DotToken next = tokens.next();
      result_.text.append(token.line - line_, '\n');
      line_ = token.line;
      if (token.is_name() && next.is("=") && !keeps_attribute(token.text)) token.text = "_";
      if (next.is("=")) key_ = token.text;
      note(token, next);
      write(token);
      previous_ = std::exchange(token, std::move(next));
    }
    if (levels_.size() > 1) {
      fail_at(name_, levels_.back().line, "this '{' is never closed; is the file cut off?");
    }
    constexpr std::int64_t bytes_a_record = 200;
    constexpr std::int64_t bytes_a_subgraph = 2000;
    const std::int64_t keys = std::ssize(attributes_) + 1;
    result_.parser_bytes = records_ * (bytes_a_record + 8 * keys) +
                           subgraphs_ * (bytes_a_subgraph + 100 * keys) +
                           8 * std::ssize(result_.text);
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

  bool keeps_attribute(const std::string& key) {
    if (!wanted_ && attributes_.size() == most_attributes_of_all && !attributes_.contains(key))
      fail("there are attributes of more kinds than the limit of " +
           std::to_string(most_attributes_of_all));
    const bool kept = !wanted_ || attributes_.size() < most_attributes ||
                      attributes_.contains(key) || key == wanted_ ||
                      std::ranges::find(attributes_read, key) != attributes_read.end();
    if (kept) attributes_.insert(key);
    return kept;
  }

  void write(const DotToken& token) {
    std::string& out = result_.text;
    const bool is_long = token.text.size() > word_limit;
    // Graphviz would split such a word in two, or take it for a number.
    if (token.kind == DotToken::Kind::word && is_long &&
        (is_digit(token.text[0]) || token.text.find_first_of("-.") != std::string::npos)) {
      fail("put a number as long as this one in quotes");
    }
    if (token.kind < DotToken::Kind::quoted && !is_long) {
      out.append(token.text).push_back(' ');
      return;
    }
    const bool html = token.kind == DotToken::Kind::html;
    out += html ? '<' : '"';
    // Graphviz would not tell an empty label from one that is not set.
    const bool is_blank = token.text.empty() && previous_.is("=") && key_ == "label";
    out += is_safe(token.text) && !is_blank
               ? token.text
               : mark + std::to_string(withheld_.add(result_.withheld, token.text));
    out += html ? '>' : '"';
  }

  void note(const DotToken& token, const DotToken& next) {
    if (token.is("[") || token.is("]")) in_attributes_ = token.is("[");
    if (in_attributes_) return;
    const bool follows_keyword = previous_.is_keyword("subgraph");
    if (token.is("{")) {
      if (!follows_keyword && !names_subgraph_) start_operand();
      open();
    } else if (token.is("}") && levels_.size() > 1) {
      close();
    } else if (token.is_edge_operator()) {
      chain();
    } else if (token.is_name() && follows_keyword) {
      result_.subgraph_lines.emplace(token.text, line_);
    } else if (token.is_name() && !previous_.is(":") && !previous_.is("=") && !next.is("=")) {
      start_operand();
      if (!token.is_keyword("subgraph")) add_nodes(1);
      spend(1);
      const bool alone = levels_.back().operators == 0 && !next.is_edge_operator() && !next.is(":");
      if (alone && token.text.starts_with("cluster")) result_.declared.insert(token.text);
    }
    names_subgraph_ = token.is_name() && follows_keyword;
  }

  void start_operand() {
    if (previous_.is_edge_operator() || previous_.is(",")) return;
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
    ++subgraphs_;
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

  const std::string& name_;
  std::optional<std::string_view> wanted_;
  ScreenedDot result_;
  NameIndex withheld_{result_.withheld};
  std::set<std::string> attributes_;
  Index line_;
  std::vector<Level> levels_{Level{}};  // the first is outside the graph
  DotToken previous_;
  std::string key_;  // the latest attribute's
  bool in_attributes_ = false;
  bool names_subgraph_ = false;  // whether the previous token does
  Index pending_ = 0;            // edge operators of all open statements
  std::int64_t records_ = 0;
  std::int64_t subgraphs_ = 0;
};

}  // namespace

ScreenedDot screen_dot(std::string_view text, const std::string& name,
                       std::optional<std::string_view> wanted, Index first_line) {
  return Screening(name, wanted, first_line).run(text);
}

std::string_view ScreenedDot::restored(const char* string) const {
  if (string == nullptr) return {};
  return string[0] == mark ? withheld[std::atoi(string + 1)] : string;
}

}  // namespace cplanar
