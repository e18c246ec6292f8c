#include "formats/native/document.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <utility>

#include "formats/text/encoding.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/names.hpp"

namespace cplanar {
namespace {

// Far more than any format needs. It bounds the parsers' recursion.
constexpr std::size_t deepest_nesting = 64;
constexpr std::size_t largest_node = (1 << 30) - 1;

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c != b[j - 1])});
      diagonal = std::exchange(row[j], best);
    }
  }
  return row.back();
}

std::string advice(std::string_view typed, std::initializer_list<std::string_view> keys) {
  std::string all;
  for (const std::string_view key : keys) {
    if (edit_distance(typed, key) <= (key.size() + 2) / 4) {
      return "did you mean " + quote(key) + "?";
    }
    all += (all.empty() ? "" : ", ") + std::string(key);
  }
  return "its keys are " + all;
}

template <class Number>
bool parse_number(std::string_view text, Number& value) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool rounds_to_zero = std::is_floating_point_v<Number> &&
                              error == std::errc::result_out_of_range &&
                              lower_case(text).find("e-") != std::string::npos;
  return (error == std::errc() || rounds_to_zero) && end == text.data() + text.size();
}

}  // namespace

Document::Document(std::string bytes, std::string name, const WarningHandler& warn,
                   void (*parse_yaml)(Document&))
    : name_(std::move(name)), source_(to_utf8(std::move(bytes), name_, warn)) {
  const std::size_t start = source_.find_first_not_of(" \t\r\n");
  if (start == std::string::npos) fail(0, "the file is empty");
  if (const std::size_t zero = source_.find('\0'); zero != std::string::npos) {
    fail(zero, "a zero byte is not text");
  }
  // Some editors allow comments in JSON.
  const bool may_be_json = source_[start] == '{' || source_[start] == '/';
  if (parse_yaml == nullptr || (may_be_json && extension_of(name_).starts_with(".json"))) {
    parse_json();
  } else if (!may_be_json) {
    parse_yaml(*this);
  } else {
    // YAML's flow style starts like JSON. Keep the source, which the JSON parser overwrites.
    std::string intact = source_;
    try {
      parse_json();
    } catch (const InputError&) {
      const std::size_t key = intact.find_first_not_of(" \t\r\n", start + 1);
      const bool cut_off_json = key != std::string::npos && intact[key] == '"' &&
                                intact.find('#') == std::string::npos &&
                                intact[intact.find_last_not_of(" \t\r\n")] != '}';
      if (cut_off_json) throw;
      source_ = std::move(intact);
      text_ = nullptr;
      nodes_.clear();
      open_.clear();
      parse_yaml(*this);
    }
  }
}

void Document::add_text(Kind kind, std::size_t start, std::size_t size, std::size_t offset) {
  if (size > largest_node) fail(offset, "this text is too long");
  nodes_.push_back({static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(size), kind,
                    static_cast<std::uint32_t>(offset)});
}

void Document::refuse_nesting(std::size_t offset) const {
  fail(offset, "lists and mappings are nested past the limit of " +
                   std::to_string(deepest_nesting) + " levels");
}

// ELK JSON takes two levels for each of its own.
bool Document::may_nest_deeper() const {
  const Node& key = nodes_[open_[1] - 1];
  return is_json() && nodes_[0].kind == map && key.kind == scalar &&
         std::string_view(text_ + key.link, key.size) == "children";
}

void Document::open(Kind kind, std::size_t offset) {
  if (open_.size() >= deepest_nesting && !may_nest_deeper()) refuse_nesting(offset);
  if (open_.size() == deepest_nesting + 2 * elk_depth_limit) {
    fail(offset,
         "children are nested past the limit of " + std::to_string(elk_depth_limit) + " levels");
  }
  open_.push_back(nodes_.size());
  nodes_.push_back({0, 0, kind, static_cast<std::uint32_t>(offset)});
}

void Document::close(std::size_t children) {
  Node& node = nodes_[open_.back()];
  open_.pop_back();
  node.link = nodes_.size();
  node.size = children;
}

std::string Document::place(std::size_t offset) const {
  std::string before = source_.substr(0, offset);
  if (is_json()) {
    // A line break in an unescaped JSON string was none in the file.
    for (const Node& node : nodes_) {
      if (node.kind != scalar || node.link + node.size > before.size()) continue;
      std::replace(&before[node.link], &before[node.link + node.size], '\n', ' ');
    }
  }
  const auto line_start = before.begin() + (before.rfind('\n') + 1);
  const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
  return name_ + ":" + std::to_string(std::ranges::count(before, '\n') + 1) + ":" +
         std::to_string(std::count_if(line_start, before.end(), starts_character) + 1);
}

void Document::fail(std::size_t offset, const std::string& cause) const {
  throw InputError(place(offset) + ": " + cause);
}

void Value::mismatch(const char* what, const char* expected) const {
  const std::string found = is_map()    ? "a mapping"
                            : is_list() ? "a list"
                            : is_null() ? "nothing"
                                        : quote({document_->text_ + node().link, node().size});
  fail(std::string(what) + " must be " + expected + ", but here is " + found);
}

Index Value::integer(const char* what) const {
  Index value = 0;
  if (node().kind != Document::scalar || !parse_number(text(what), value)) {
    mismatch(what, "a whole number of at most 31 bits");
  }
  return value;
}

bool Value::is_first_of(std::string_view first, std::string_view second) const {
  const std::string_view word = text("this value");
  if (word != first && word != second) {
    fail("expected " + quote(first) + " or " + quote(second) + ", not " + quote(word));
  }
  return word == first;
}

double Value::number(const char* what) const {
  double value = 0;
  if (node().kind != Document::scalar || !parse_number(text(what), value) ||
      !std::isfinite(value)) {
    mismatch(what, "a finite number");
  }
  return value;
}

bool Value::boolean(const char* what) const {
  if (node().kind != Document::scalar || (text(what) != "true" && text(what) != "false")) {
    mismatch(what, "true or false");
  }
  return text(what) == "true";
}

Fields::Fields(Value map, const char* what, std::initializer_list<std::string_view> keys)
    : map_(map), what_(what) {
  std::uint64_t seen = 0;
  for (const auto [key, value] : map.entries(what)) {
    const std::string_view typed = key.text("a key");
    const auto* known = std::ranges::find(keys, typed);
    if (known == keys.end()) {
      key.fail("unknown key " + quote(typed) + " in " + what + "; " + advice(typed, keys));
    }
    const std::uint64_t bit = 1ULL << (known - keys.begin());
    if ((seen & bit) != 0) key.fail("the key " + quote(typed) + " is repeated");
    seen |= bit;
  }
}

std::optional<Value> Value::find(std::string_view key) const {
  if (!is_map()) return std::nullopt;
  for (const auto entry : entries("a mapping")) {
    if (entry.key.text("a key") == key) return entry.value;
  }
  return std::nullopt;
}

Value Fields::need(std::string_view key) const {
  const std::optional<Value> value = find(key);
  if (!value) map_.fail(std::string(what_) + " lacks the key " + quote(key));
  return *value;
}

}  // namespace cplanar
