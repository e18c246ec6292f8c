#include "formats/lists/table.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

constexpr std::size_t sample_rows = 200;
constexpr std::size_t most_columns = 100'000;
constexpr std::string_view no_break_space = "\u00a0";

bool is_comment(std::string_view line) {
  const std::size_t mark = line.starts_with("//") ? 2 : line[0] == '#' || line[0] == '%' ? 1 : 0;
  return mark > 0 &&
         (line.size() == mark || line[mark] == ' ' || line[mark] == '\n' || line[mark] == line[0]);
}

std::string_view without_trailing_blanks(std::string_view cell) {
  while (true) {
    cell = trimmed(cell);
    if (!cell.ends_with(no_break_space)) return cell;
    cell.remove_suffix(no_break_space.size());
  }
}

// A first cell such as `a b {'weight': 1` was cut in the wrong place.
bool is_split_in_two(const Row& row) {
  return row.width > 1 && std::ranges::count(row[0], '{') <= std::ranges::count(row[0], '}');
}

}  // namespace

std::string describe_separator(char separator) {
  return separator == '\t' ? "tabs" : separator == ' ' ? "spaces" : quote({&separator, 1});
}

bool Rows::at_separator() const {
  return rest_.starts_with(separator_) || (separator_ == ' ' && rest_.starts_with('\t'));
}

void Rows::skip_padding() {
  while (true) {
    if (rest_.starts_with(no_break_space)) {
      rest_.remove_prefix(no_break_space.size());
    } else if (rest_.starts_with(' ') || (rest_.starts_with('\t') && separator_ != '\t')) {
      rest_.remove_prefix(1);
    } else {
      return;
    }
  }
}

void Rows::skip_line() {
  rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
  ++line_;
}

// False if text follows the closing quote, which is then part of a name such as `"A" Team`.
bool Rows::take_quoted(std::string& cell) {
  const std::string_view start = rest_;
  for (rest_.remove_prefix(1);; rest_.remove_prefix(1)) {
    const std::size_t end = rest_.find('"');
    if (end == std::string_view::npos) {
      fail_at(name_, line_, "this quote is never closed; is the file cut off?");
    }
    cell += rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    if (!rest_.starts_with('"')) break;
    cell += '"';
  }
  const auto breaks = static_cast<Index>(std::ranges::count(cell, '\n'));
  if (separator_ != ' ') skip_padding();
  if (rest_.empty() || rest_[0] == '\n' || at_separator()) {
    line_ += breaks;
    return true;
  }
  if (breaks > 0) fail_at(name_, line_, "this quote is not closed at the end of a cell");
  rest_ = start;
  return false;
}

// Python prints tuples and dictionaries with separators in them, and no quotes round them.
std::size_t Rows::bracketed_size() {
  if (!brackets_close_ || !(rest_.starts_with('(') || rest_.starts_with('{'))) return 0;
  const char opener = rest_[0];
  const char closer = opener == '(' ? ')' : '}';
  std::size_t depth = 0;
  for (std::size_t i = 0; i < rest_.size() && rest_[i] != '\n'; ++i) {
    if (rest_[i] == '\t' && separator_ == '\t') return 0;
    depth += rest_[i] == opener ? 1 : 0;
    if (rest_[i] == closer && --depth == 0) return i + 1;
  }
  brackets_close_ = false;
  return 0;
}

void Rows::take_cell(std::string& cell) {
  if (rest_.starts_with('"') && take_quoted(cell)) return;
  const std::string_view start = rest_;
  rest_.remove_prefix(bracketed_size());
  while (!rest_.empty() && rest_[0] != '\n' && !at_separator()) rest_.remove_prefix(1);
  cell = without_trailing_blanks(start.substr(0, start.size() - rest_.size()));
}

bool Rows::next(Row& row) {
  row.cells.clear();
  while (row.cells.empty()) {
    skip_padding();
    if (rest_.empty()) return false;
    if (is_comment(rest_)) {
      skip_line();
      continue;
    }
    row.line = line_;
    row.is_marked = rest_[0] == '#' || rest_[0] == '%';
    brackets_close_ = true;
    for (bool more = true; more;) {
      if (row.cells.size() == most_columns) {
        fail_at(name_, line_, "the columns are past the limit of " + std::to_string(most_columns));
      }
      take_cell(row.cells.emplace_back());
      more = at_separator();
      if (more) rest_.remove_prefix(1);
      skip_padding();
      // A comment may end a line whose cells cannot hold a space.
      if (separator_ == ' ' && (rest_.empty() || rest_[0] == '\n' || is_comment(rest_))) break;
    }
    if (!rest_.empty()) skip_line();
    row.width = row.cells.size();
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  }
  return true;
}

Table::Table(std::string bytes, std::string name, const std::string& encoding,
             const WarningHandler& warn)
    : name_(std::move(name)) {
  const std::string declared = is_utf8(bytes) ? "" : encoding;
  const auto advise = [&](const std::string& message) {
    if (warn) warn(message + "; --encoding names another code page");
  };
  text_ = to_utf8(std::move(bytes), name_, advise, declared);
  unify_line_ends(text_);
  if (text_.ends_with('\x1a')) text_.pop_back();  // as DOS ends a file
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
    fail_at(name_, std::count(text_.data(), &text_[zero], '\n') + 1, "a zero byte is not text");
  }
  std::string candidates(separators);
  // Excel's way to state the separator.
  if (const std::size_t at = text_.starts_with('"') ? 5 : 4;
      text_.size() > at && lower_case(text_.substr(at - 4, 4)) == "sep=" && text_[at] != '\n') {
    candidates = text_[at];
    text_.erase(0, text_.find('\n'));
  }
  std::optional<std::string> first_fault;
  for (const char separator : candidates) {
    Reading reading{separator};
    try {
      Rows all = rows(separator);
      for (Row row; reading.rows.size() < sample_rows && all.next(row);) {
        reading.rows.push_back(row);
      }
    } catch (const InputError& error) {
      // If this is the true separator, the fault shows again when the rows are read.
      if (!first_fault) first_fault = error.what();
      if (reading.rows.empty()) continue;
    }
    readings_.push_back(std::move(reading));
  }
  if (readings_.empty()) throw InputError(first_fault.value_or(name_));
}

std::vector<const Table::Reading*> Table::likeliest_readings() const {
  std::vector<const Reading*> best;
  std::ptrdiff_t most = 0;
  for (const Reading& reading : readings_) {
    // A line such as `,,` is empty under one separator alone.
    if (reading.rows.empty()) return {&reading};
    const std::ptrdiff_t count = std::ranges::count_if(reading.rows, is_split_in_two);
    if (count > most) best.clear();
    most = std::max(most, count);
    if (count == most) best.push_back(&reading);
  }
  return best;
}

void Table::fail(const Row& row, const std::string& cause) const {
  fail_at(name_, row.line, cause);
}

std::string plain_heading(std::string_view cell) {
  std::string heading = lower_case(cell);
  std::erase_if(heading,
                [](char c) { return (c & 0x80) == 0 && !is_digit(c) && (c < 'a' || c > 'z'); });
  return heading;
}

std::optional<std::size_t> find_column(const Row& header, std::string_view heading) {
  const auto found = std::ranges::find(header.cells, heading, plain_heading);
  if (found == header.cells.end()) return std::nullopt;
  return found - header.cells.begin();
}

bool is_number(std::string_view cell) {
  std::string text(cell);
  std::ranges::replace(text, ',', '.');
  return !std::isnan(parse_real(text));
}

std::string format_cell(std::string_view cell) {
  const auto is_plain = [](char c) {
    return is_digit(c) || c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  if (std::ranges::all_of(cell, is_plain)) return std::string(cell);
  std::string text = "\"";
  for (const char c : cell) text.append(c == '"' ? 2 : 1, c);
  return text + '"';
}

}  // namespace cplanar
