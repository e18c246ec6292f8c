#include "formats/lists/edge_list.hpp"

#include <algorithm>
#include <set>

#include "formats/lists/edge_columns.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

class EdgeListReader {
 public:
  EdgeListReader(const Table& table, const ReadOptions& options)
      : table_(table),
        warn_(options.warn),
        columns_(find_edge_columns(table, options.has_header, options.warn)) {}

  Instance run() {
    const bool marks_are_names = marked_rows_are_edges();
    Rows rows = table_.rows(columns_.separator);
    for (Row row; rows.next(row);) {
      if (row.line < columns_.first_line) continue;
      if (row.is_marked && !marks_are_names) {
        if (!row[columns_.target].empty()) {
          note(row,
               "this line, and any like it, is taken for a comment; put a name that starts so in "
               "quotes");
        }
      } else {
        add(row);
      }
    }
    if (instance_.vertex_names.empty() && !columns_.header)
      throw InputError(table_.name() + ": the file holds no edge");
    instance_.home.assign(instance_.vertex_names.size(), root_cluster);
    note_counts();
    return std::move(instance_);
  }

 private:
  // Hashtags start with # too. They then occur as targets, or in every row.
  bool marked_rows_are_edges() const {
    const auto is_marked = [](std::string_view name) {
      return name.size() > 1 && (name[0] == '#' || name[0] == '%');
    };
    Rows rows = table_.rows(columns_.separator);
    bool all_marked = true;
    for (Row row; rows.next(row);) {
      if (row.line < columns_.first_line) continue;
      if (is_marked(row[columns_.target])) return true;
      all_marked &= row.is_marked;
    }
    return all_marked;
  }

  // Once for each message.
  void note(const Row& row, const char* message) {
    if (warn_ && noted_.insert(message).second) warn_(table_.place(row) + ": " + message);
  }

  void add(const Row& row) {
    const std::string_view source = row[columns_.source];
    const std::string_view target = row[columns_.target];
    if (row.width <= std::max(columns_.source, columns_.target)) {
      table_.fail(row, "an edge needs two ends, but with cells separated by " +
                           describe_separator(columns_.separator) + " this row has " +
                           (row.width == 1 ? "only " + quote(row[0]) : "too few"));
    }
    if (columns_.separator == ' ') {
      check_spaces(row);
    } else if (target.find(" # ") != std::string_view::npos) {
      note(row, "the text after # is taken for part of a name, not for a comment");
    }
    if (columns_.header && row.cells == columns_.header->cells) {
      note(row, "this row repeats the header, and is taken for an edge");
    }
    if (source.empty() || target.empty()) {
      note(row, "this row, and any like it, lacks an end, and so gives a vertex but no edge");
      if (source != target) vertex(source.empty() ? target : source);
      return;
    }
    if (instance_.edge_count() == limits::edges) {
      table_.fail(row, past_limit(limits::edges + 1, "edges", limits::edges));
    }
    if (instance_.edge_count() == 0) first_ = row;
    const Vertex u = vertex(source);
    instance_.add_edge(u, vertex(target));
  }

  // Spaces may also stand within a name, or between the items of an adjacency list.
  void check_spaces(const Row& row) {
    if (is_arrow(row[1])) {
      table_.fail(row, quote(row[1]) + " is an arrow, but an edge list has the two ends alone");
    }
    const auto is_dictionary = [](const std::string& cell) { return cell.starts_with('{'); };
    const auto data = std::ranges::find_if(row.cells, is_dictionary);
    if (!columns_.header && data != row.cells.end() && data - row.cells.begin() > 2) {
      table_.fail(row,
                  "a name here has a space in it, so the two ends cannot be told apart; save the "
                  "list with tabs or commas");
    }
    if (instance_.edge_count() > 0 && row.width != first_.width) {
      note(row,
           "this row has another number of cells than the first, and still gives one edge; put a "
           "name with a space in quotes");
    }
  }

  Vertex vertex(std::string_view name) { return index_.add(instance_.vertex_names, name); }

  // Programming contests start a list with the numbers of its vertices and its edges.
  void note_counts() {
    const Index later_edges = instance_.edge_count() - 1;
    if (columns_.header || later_edges < 3 || first_[1] != std::to_string(later_edges)) return;
    if (parse_real(first_[0]) + 2 >= instance_.vertex_count()) {
      note(first_,
           "this row is taken for an edge, though it may count the vertices and the edges; "
           "--header yes leaves it out");
    }
  }

  const Table& table_;
  const WarningHandler& warn_;
  const EdgeColumns columns_;
  Instance instance_;
  NameIndex index_{instance_.vertex_names};
  Row first_;  // of the edges
  std::set<std::string_view> noted_;
};

}  // namespace

Instance read_edge_list(std::string bytes, const std::string& name, const ReadOptions& options) {
  const Table table(std::move(bytes), name, options.encoding, options.warn);
  return EdgeListReader(table, options).run();
}

std::string format_edge_list(const Instance& instance, const std::string& name) {
  const char separator = extension_of(name) == ".tsv" ? '\t' : ',';
  const auto cell = [&](Vertex v) {
    const std::string_view text = instance.vertex_names[v];
    if (text.empty() || text.find_first_of(std::string_view("\r\0", 2)) != std::string_view::npos) {
      throw InputError(name + ": an edge list cannot hold the name " + quote(text));
    }
    return format_cell(text);
  };
  std::string out = std::string("source") + separator + "target\n";
  std::vector<bool> has_edge(instance.vertex_count());
  for (Dart d = 0; d < instance.dart_count(); d += 2) {
    has_edge[instance.tail(d)] = has_edge[instance.head(d)] = true;
    out += cell(instance.tail(d)) + separator + cell(instance.head(d)) + "\n";
  }
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    if (!has_edge[v]) out += cell(v) + separator + "\n";
  }
  return out;
}

}  // namespace cplanar
