// Rows of cells, as spreadsheets and scripts save them. Failures throw InputError.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/warning.hpp"
#include "model/index.hpp"

namespace cplanar {

// The separators of cells, the likelier first. A space stands for any run of spaces and tabs.
inline constexpr std::string_view separators = "\t;,| ";
std::string describe_separator(char separator);

struct Row {
  Index line = 0;
  std::vector<std::string> cells;  // up to the last that is not empty
  std::size_t width = 0;           // with the empty ones
  bool is_marked = false;          // it starts with # or %, and yet may be no comment

  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

class Rows {
 public:
  // Both must outlive this.
  Rows(std::string_view text, char separator, const std::string& name)
      : rest_(text), separator_(separator), name_(name) {}

  // Passes empty rows and comments. False at the end.
  bool next(Row& row);

 private:
  bool at_separator() const;
  void skip_padding();
  void skip_line();
  bool take_quoted(std::string& cell);
  std::size_t bracketed_size();
  void take_cell(std::string& cell);

  std::string_view rest_;
  char separator_;
  const std::string& name_;
  Index line_ = 1;
  bool brackets_close_ = true;  // so far in this line
};

// The decoded text of a table, and its first rows under each separator that it may have.
class Table {
 public:
  struct Reading {
    char separator = 0;
    std::vector<Row> rows;
  };

  // `encoding`, unless empty, is that of a text that is not Unicode.
  Table(std::string bytes, std::string name, const std::string& encoding,
        const WarningHandler& warn);

  const std::string& name() const { return name_; }
  const std::vector<Reading>& readings() const { return readings_; }  // in the order of separators
  // Those that give the most rows two cells or more.
  std::vector<const Reading*> likeliest_readings() const;
  Rows rows(char separator) const { return {text_, separator, name_}; }
  std::string place(const Row& row) const { return name_ + ":" + std::to_string(row.line); }
  [[noreturn]] void fail(const Row& row, const std::string& cause) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<Reading> readings_;
};

// A header may stand below this many rows of title.
inline constexpr std::size_t longest_title = 20;

// A heading in lower case, with nothing but its letters and digits.
std::string plain_heading(std::string_view cell);
// The first column whose plain heading is this.
std::optional<std::size_t> find_column(const Row& header, std::string_view heading);
// With a decimal point or comma.
bool is_number(std::string_view cell);

// In quotes, unless it reads back the same without them.
std::string format_cell(std::string_view cell);

}  // namespace cplanar
