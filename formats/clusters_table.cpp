#include "formats/clusters_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/diagrams/categories.hpp"
#include "formats/lookalikes.hpp"
#include "formats/native/vertex_finder.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

using Column = std::optional<std::size_t>;

constexpr std::array vertex_headings{"id", "vertex", "node", "nodeid", "vertexid", "name", "label"};
constexpr std::array cluster_headings{"cluster",   "group", "community", "modularityclass",
                                      "partition", "class", "category",  "module"};

Column first_of(const Row& row, const auto& headings) {
  for (const char* heading : headings) {
    if (const Column column = find_column(row, heading)) return column;
  }
  return std::nullopt;
}

class ClustersTable {
 public:
  ClustersTable(const Table& table, const ReadOptions& options, Instance& instance)
      : table_(table),
        options_(options),
        instance_(instance),
        finder_(instance, options.match_labels, options.warn),
        categories_(instance.vertex_count()),
        lines_(instance.vertex_count()) {}

  void run(bool lacks_lone_vertices) {
    choose_reading();
    find_header();
    Rows rows = table_.rows(reading_->separator);
    for (Row row; rows.next(row);) {
      if (row.line >= first_line_) add(row);
    }
    if (stranger_) add_strangers(*stranger_, lacks_lone_vertices);
    cluster_by_category(instance_, categories_, table_.name(), options_.warn);
  }

 private:
  // The right separator leaves the names of vertices in the cells.
  void choose_reading() {
    const auto count_known = [&](const Table::Reading& reading) {
      return std::ranges::count_if(reading.rows, [&](const Row& row) {
        return row.width > 1 && std::ranges::any_of(row.cells, [&](const std::string& cell) {
                 return finder_.knows(cell);
               });
      });
    };
    reading_ = table_.likeliest_readings()[0];
    for (const Table::Reading& reading : table_.readings()) {
      if (count_known(reading) > count_known(*reading_)) reading_ = &reading;
    }
  }

  std::ptrdiff_t count_known(std::size_t column) const {
    return std::ranges::count_if(reading_->rows,
                                 [&](const Row& row) { return finder_.knows(row[column]); });
  }

  Column wanted_in(const Row& row) const {
    const std::string& wanted = options_.cluster_by;
    if (wanted.empty()) return first_of(row, cluster_headings);
    const auto exact = std::ranges::find(row.cells, wanted);
    if (exact != row.cells.end()) return exact - row.cells.begin();
    return plain_heading(wanted).empty() ? std::nullopt : find_column(row, plain_heading(wanted));
  }

  // Of the columns that a header may mean, the one with the most vertices in it.
  std::size_t vertex_column(const Row& header, Column cluster) const {
    std::vector<std::size_t> columns;
    if (const Column label = find_column(header, "label"); label && options_.match_labels)
      columns.push_back(*label);
    for (const char* heading : vertex_headings) {
      if (const Column column = find_column(header, heading)) columns.push_back(*column);
    }
    columns.insert(columns.end(), {0, 1});
    std::erase(columns, cluster);
    return *std::ranges::max_element(columns, {},
                                     [&](std::size_t column) { return count_known(column); });
  }

  void find_header() {
    const std::vector<Row>& rows = reading_->rows;
    const auto is_about_vertex = [&](const Row& row) {
      return row.width > 1 && finder_.knows(row[0]);
    };
    const Row* nearest = nullptr;  // the last full row above the first vertex
    for (std::size_t i = 0; i < std::min(rows.size(), longest_title + 1); ++i) {
      const Row& row = rows[i];
      if (row.cells.size() < 2 && !is_about_vertex(row)) {
        if (nearest == nullptr) first_line_ = row.line + 1;
        continue;
      }
      const bool is_sentence =
          reading_->separator == ' ' && i + 1 < rows.size() && row.width > rows[i + 1].width;
      const bool names_both = wanted_in(row) && first_of(row, vertex_headings);
      if (!is_sentence && (names_both || (wanted_in(row) && !is_about_vertex(row))))
        return take_header(row);
      if (is_about_vertex(row) || (nearest != nullptr && finder_.knows(row[1]))) break;
      if (nearest == nullptr || !first_of(*nearest, vertex_headings)) nearest = &row;
    }
    const double number = parse_real(options_.cluster_by);
    const bool is_numbered = number >= 2 && number < 1e6 && number == std::floor(number);
    if (is_numbered) cluster_column_ = static_cast<std::size_t>(number) - 1;
    if (!options_.cluster_by.empty() && !is_numbered) refuse_column(nearest);
    if (nearest != nullptr && !nearest->is_marked) take_unnamed_header(*nearest, is_numbered);
  }

  void take_header(const Row& row) {
    cluster_column_ = wanted_in(row).value_or(1);
    vertex_column_ = vertex_column(row, cluster_column_);
    first_line_ = row.line + 1;
    if (finder_.knows(row[vertex_column_])) say_header(row);
  }

  void take_unnamed_header(const Row& row, bool is_numbered) {
    const bool is_named = first_of(row, vertex_headings).has_value();
    // A row whose cluster is a number, or recurs, is about a vertex, though an unknown one.
    const auto recurs = [&](const Row& other) {
      return other.line > row.line && other[cluster_column_] == row[cluster_column_];
    };
    const bool is_datum =
        is_number(row[cluster_column_]) || std::ranges::any_of(reading_->rows, recurs);
    if (!is_named && !row[0].empty() && (is_datum || &row == &reading_->rows.back())) return;
    first_line_ = row.line + 1;
    if (!is_named) say_header(row);
    if (is_numbered) return;
    vertex_column_ = vertex_column(row, std::nullopt);
    std::vector<std::size_t> others;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      const bool names_vertex =
          std::ranges::find(vertex_headings, plain_heading(row[column])) != vertex_headings.end();
      if (column != vertex_column_ && !row[column].empty() && !names_vertex)
        others.push_back(column);
    }
    cluster_column_ = others.empty() ? (vertex_column_ == 1 ? 0 : 1) : others[0];
    if (row.cells.size() > 2 && options_.warn) {
      options_.warn(table_.place(row) + ": the clusters are taken from the column " +
                    quote(row[cluster_column_]) + "; --cluster-by picks another");
    }
  }

  void say_header(const Row& row) const {
    if (!options_.warn) return;
    options_.warn(table_.place(row) + ": the row with " + quote(row[0]) + " and " + quote(row[1]) +
                  " is taken for a header, not for a vertex");
  }

  [[noreturn]] void refuse_column(const Row* header) const {
    constexpr std::size_t most_shown = 20;
    std::string known =
        header == nullptr ? "; with no header, give its number" : "; the columns are ";
    for (std::size_t i = 0; header != nullptr && i < std::min(header->cells.size(), most_shown);
         ++i) {
      known += (i > 0 ? ", " : "") + quote((*header)[i]);
    }
    throw InputError(table_.name() + ": no column is headed " + quote(options_.cluster_by) + known);
  }

  void add(const Row& row) {
    const std::string_view name = row[vertex_column_];
    if (row.is_marked && !finder_.knows(name)) return;
    const Vertex v = finder_.find(name, [&] { return table_.place(row); });
    if (row.width < 2 && v == none) {
      table_.fail(row, "a row needs a vertex and its cluster, but with cells separated by " +
                           describe_separator(reading_->separator) + " this has only " +
                           quote(row[0]));
    }
    if (name.empty() && row[cluster_column_].empty()) return;
    if (name.empty() && v == none) table_.fail(row, "this row names no vertex");
    const std::size_t number =
        v != none ? v : instance_.vertex_count() + stranger_index_.add(strangers_, name);
    if (v == none && !stranger_) stranger_ = row;
    categories_.resize(std::max(categories_.size(), number + 1));
    lines_.resize(categories_.size());
    const std::string_view cluster = row[cluster_column_];
    std::string& known = categories_[number].value;
    if (!known.empty() && !cluster.empty() && known != cluster) {
      table_.fail(row, "overlapping clusters: the vertex " + quote(name) + " is in " +
                           quote(cluster) + ", and by line " + std::to_string(lines_[number]) +
                           " in " + quote(known));
    }
    if (!known.empty()) return;
    known = cluster;
    lines_[number] = row.line;
  }

  // While a vertex is missing from the table, an unknown name may be its misspelling.
  void add_strangers(const Row& first, bool allowed) {
    const auto end = lines_.begin() + instance_.vertex_count();
    const auto missing = std::find(lines_.begin(), end, 0);
    if (!allowed || missing != end) {
      std::string hint = describe_lookalike(strangers_[0], instance_.vertex_names);
      if (hint.empty() && missing != end) {
        hint = "the table has no row for " +
               quote(instance_.vertex_names[static_cast<Vertex>(missing - lines_.begin())]);
      }
      table_.fail(first,
                  "unknown vertex " + quote(strangers_[0]) + (hint.empty() ? "" : "; " + hint));
    }
    for (Index i = 0; i < count_of(strangers_); ++i) instance_.add_vertex(strangers_[i]);
    if (!options_.warn) return;
    options_.warn(table_.place(first) + ": " + quote(strangers_[0]) +
                  (strangers_.size() == 1
                       ? " is"
                       : " and " + std::to_string(strangers_.size() - 1) + " more are") +
                  " in no edge, and added alone");
  }

  const Table& table_;
  const ReadOptions& options_;
  Instance& instance_;
  VertexFinder finder_;
  const Table::Reading* reading_ = nullptr;
  std::size_t vertex_column_ = 0;
  std::size_t cluster_column_ = 1;
  Index first_line_ = 1;
  std::vector<Category> categories_;  // by vertex, and then by stranger
  std::vector<Index> lines_;          // likewise; 0 where there is no row
  Names strangers_;                   // names that no vertex has
  NameIndex stranger_index_{strangers_};
  std::optional<Row> stranger_;  // the first
};

}  // namespace

void read_clusters_table(const Table& table, const ReadOptions& options, bool lacks_lone_vertices,
                         Instance& instance) {
  ClustersTable(table, options, instance).run(lacks_lone_vertices);
}

}  // namespace cplanar
