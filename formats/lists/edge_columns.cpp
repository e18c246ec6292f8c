#include "formats/lists/edge_columns.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <span>

#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

using Reading = Table::Reading;
using Sample = std::span<const Row>;

constexpr std::array<std::array<std::string_view, 2>, 12> headings{{{"source", "target"},
                                                                    {"from", "to"},
                                                                    {"source", "destination"},
                                                                    {"origin", "destination"},
                                                                    {"src", "dst"},
                                                                    {"src", "dest"},
                                                                    {"src", "tgt"},
                                                                    {"tail", "head"},
                                                                    {"node1", "node2"},
                                                                    {"nodea", "nodeb"},
                                                                    {"vertex1", "vertex2"},
                                                                    {"id1", "id2"}}};

// SNAP has FromNodeId.
std::optional<std::size_t> find_end(const Row& row, std::string_view heading) {
  for (const char* suffix : {"", "id", "node", "nodeid", "vertex", "name"}) {
    if (const auto column = find_column(row, std::string(heading) + suffix)) return column;
  }
  return std::nullopt;
}

bool occurs_in(Sample rows, std::string_view name, const EdgeColumns& columns) {
  return !name.empty() && std::ranges::any_of(rows, [&](const Row& row) {
    return row[columns.source] == name || row[columns.target] == name;
  });
}

// Whether the rows above a header can be a title: `source,target` may also be a late edge.
bool is_title(Sample above, const Row& header, Sample below, const EdgeColumns& columns) {
  return std::ranges::none_of(above, [&](const Row& row) {
    const auto recurs = [&](std::size_t column) {
      return occurs_in(below, row[column], columns) ||
             occurs_in({&header, 1}, row[column], columns);
    };
    const bool fits = row.cells.size() > 1 && row.width == header.width && !row.is_marked;
    return fits && (recurs(columns.source) || recurs(columns.target));
  });
}

std::optional<EdgeColumns> under_known_header(const Reading& reading) {
  const Sample rows = reading.rows;
  for (std::size_t i = 0; i < std::min(rows.size(), longest_title + 1); ++i) {
    const Row& row = rows[i];
    const Sample below = rows.subspan(i + 1);
    // A sentence may have "from" and "to" in it.
    if (reading.separator == ' ' && !below.empty() && row.width > below[0].width) continue;
    for (const auto [from, to] : headings) {
      const auto source = find_end(row, from);
      const auto target = find_end(row, to);
      if (!source || !target) continue;
      EdgeColumns columns{reading.separator, *source, *target, row.line + 1, row};
      if (is_title(rows.first(i), row, below, columns)) return columns;
    }
  }
  return std::nullopt;
}

std::optional<EdgeColumns> under_known_header(const Table& table) {
  for (const Reading& reading : table.readings()) {
    if (auto columns = under_known_header(reading)) return columns;
  }
  return std::nullopt;
}

// Without the title, which has one cell in each row, and without lines that may be comments.
std::vector<Row> body_of(const Reading& reading) {
  const auto first =
      std::ranges::find_if(reading.rows, [](const Row& row) { return row.cells.size() > 1; });
  std::vector<Row> body(first == reading.rows.end() ? reading.rows.begin() : first,
                        reading.rows.end());
  if (!std::ranges::all_of(body, &Row::is_marked))
    std::erase_if(body, [](const Row& row) { return row.is_marked; });
  return body;
}

// The right separator makes the two columns share names.
std::ptrdiff_t shared_names(const Reading* reading) {
  std::set<std::string_view> sources;
  for (const Row& row : reading->rows) sources.insert(row[0]);
  return std::ranges::count_if(reading->rows,
                               [&](const Row& row) { return sources.erase(row[1]) > 0; });
}

const Reading& choose_reading(const Table& table, const WarningHandler& warn) {
  std::vector<const Reading*> readings = table.likeliest_readings();
  if (readings.size() > 1 && extension_of(table.name()) == ".csv" &&
      readings.back()->separator == ' ') {
    readings.pop_back();
  }
  const Reading* best = *std::ranges::max_element(readings, {}, shared_names);
  for (const Reading* other : readings) {
    if (!warn || other == best || best->separator == '\t') continue;
    const std::vector<Row> body = body_of(*other);
    // In `a, b` the space is padding.
    if (shared_names(other) < shared_names(best) || body.empty() || body[0].width < 2 ||
        body[0][0].ends_with(best->separator) || body[0][1] == std::string{best->separator}) {
      continue;
    }
    warn(table.name() + ": the cells are taken to be separated by " +
         describe_separator(best->separator) + ", not by " + describe_separator(other->separator) +
         "; a header such as source" + best->separator + "target would settle that");
    break;
  }
  return *best;
}

bool is_matrix(Sample rows) {
  if (rows.size() < 3) return false;
  const auto is_bit = [](const std::string& cell) {
    return parse_real(cell) == 0 || parse_real(cell) == 1;
  };
  const auto has_bits = [&](const Row& row) {
    return row.width >= rows.size() && row.width == rows[0].width &&
           std::ranges::all_of(row.cells, is_bit);
  };
  const bool is_labelled = rows[0][1] == rows[1][0] && rows[0][2] == rows[2][0] &&
                           rows[0].width + 1 >= rows.size() && rows[0][0].empty() &&
                           std::all_of(rows[1].cells.begin() + 1, rows[1].cells.end(), is_number);
  return is_labelled || std::ranges::all_of(rows, has_bits);
}

bool is_datum(std::string_view cell) { return is_number(cell) || cell.starts_with('{'); }

// A header has words where all later rows have numbers.
bool heads_numbers(const Row& first, Sample below, const EdgeColumns& columns) {
  if (below.empty() || occurs_in(below, first[0], columns) || occurs_in(below, first[1], columns)) {
    return false;
  }
  for (std::size_t column = 0; column < first.cells.size(); ++column) {
    const auto has_number = [&](const Row& row) { return is_number(row[column]); };
    if (!first[column].empty() && !has_number(first) && std::ranges::all_of(below, has_number) &&
        (column > 1 || below.size() > 1)) {
      return true;
    }
  }
  return false;
}

std::string describe(const Row& row, const EdgeColumns& columns) {
  return "the row with " + quote(row[columns.source]) + " and " + quote(row[columns.target]);
}

// The rows just below the header, or all if there is none.
std::vector<Row> rows_below(const Table& table, const EdgeColumns& columns) {
  std::vector<Row> rows =
      std::ranges::find(table.readings(), columns.separator, &Reading::separator)->rows;
  std::erase_if(rows, [&](const Row& row) { return row.line < columns.first_line; });
  return rows;
}

// R leaves the column of row names without a heading.
void allow_for_row_names(EdgeColumns& columns, const Row& header, Sample below) {
  for (std::size_t i = 0; i < below.size(); ++i) {
    if (below[i].width != header.width + 1 || below[i][0] != std::to_string(i + 1)) return;
    if (below[i].cells.size() < 3) return;
  }
  ++columns.source;
  ++columns.target;
}

EdgeColumns by_position(const Table& table, std::optional<bool> has_header,
                        const WarningHandler& warn) {
  const Reading& reading = choose_reading(table, warn);
  const std::vector<Row> body = body_of(reading);
  EdgeColumns columns{reading.separator};
  if (body.empty()) return columns;
  const Row& first = body[0];
  const Sample below = Sample(body).subspan(1);
  if (is_matrix(body))
    table.fail(first, "this looks like an adjacency matrix; give a row for each edge");
  if (has_header != false && plain_heading(first[1]) == "weight" && !below.empty() &&
      is_number(below[0][1])) {
    table.fail(first,
               "there is a column " + quote(first[0]) + ", but none for an edge's other end");
  }
  const auto is_titled = [&](const Row& row) {
    return row.line < first.line && row.cells.size() < 2;
  };
  for (const Row& row : reading.rows) {
    if (!is_titled(row)) continue;
    columns.first_line = row.line + 1;
    if (warn && !row.is_marked)
      warn(table.place(row) + ": " + quote(row[0]) + " is taken for a title");
  }
  // pandas and R number the rows in a first column that has no heading.
  const bool has_index = first[0].empty() && first.cells.size() > 2 && has_header != false;
  if (has_index) columns = {reading.separator, 1, 2};
  const bool is_header = has_header.value_or(has_index || heads_numbers(first, below, columns));
  if (is_header) {
    columns.header = first;
    columns.first_line = first.line + 1;
  }
  if (has_header || !warn || first.cells.size() < 2) return columns;
  const std::string row = table.place(first) + ": " + describe(first, columns);
  if (is_header) {
    warn(row + " is taken for a header, not an edge; --header no says otherwise");
  } else if (std::ranges::none_of(first.cells, is_datum)) {
    warn(row + " is taken for an edge, not a header; --header yes says otherwise");
  }
  return columns;
}

}  // namespace

EdgeColumns find_edge_columns(const Table& table, std::optional<bool> has_header,
                              const WarningHandler& warn) {
  std::optional<EdgeColumns> known = has_header == false ? std::nullopt : under_known_header(table);
  if (!known || !known->header) return by_position(table, has_header, warn);
  const Row header = *known->header;
  const std::vector<Row> below = rows_below(table, *known);
  const auto is_vertex = [&](std::size_t column) {
    return occurs_in(below, header[column], *known);
  };
  if (warn && !has_header && (is_vertex(known->source) || is_vertex(known->target))) {
    warn(table.place(header) + ": " + describe(header, *known) +
         " is taken for a header, not an edge; --header no says otherwise");
  }
  allow_for_row_names(*known, header, below);
  return *known;
}

bool looks_like_edge_list(std::string_view start) {
  const auto is_binary = [](unsigned char c) {
    return c < ' ' && !is_space(static_cast<char>(c)) && c != 0x1a;
  };
  if (std::ranges::any_of(start, is_binary)) return false;
  try {
    const Table table(std::string(start), "", "", {});
    if (under_known_header(table)) return true;
    const Reading& reading = choose_reading(table, {});
    const std::vector<Row> body = body_of(reading);
    // Prose has separators too, but neither columns nor names that recur.
    const auto is_regular = [&](const Row& row) {
      const bool has_words =
          reading.separator == ' '
              ? row.cells.size() > 2 && !is_datum(row[2]) && &row != body.data()
              : (row.cells[0] + std::string(row[1])).find(' ') != std::string::npos;
      const bool is_punctuated =
          reading.separator == ' ' &&
          row.cells.back().find_last_of(",.!?") + 1 == row.cells.back().size();
      return row.width > 1 && !is_punctuated && !is_arrow(row[1]) && !row[0].ends_with(':') &&
             (!has_words || (row.width == body[0].width &&
                             (reading.separator == '\t' || shared_names(&reading) > 0)));
    };
    const bool is_sentence = body.size() == 1 && reading.separator == ' ' &&
                             body[0].cells.size() > 2 && !is_datum(body[0][2]);
    // A few broken rows are better told by their lines.
    return !is_sentence && 2 * std::ranges::count_if(body, is_regular) > std::ssize(body);
  } catch (const InputError&) {
    return false;
  }
}

bool is_arrow(std::string_view cell) {
  return cell.size() > 1 && cell.find_first_not_of("<>-=") == std::string_view::npos;
}

}  // namespace cplanar
