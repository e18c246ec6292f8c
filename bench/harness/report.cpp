#include "bench/harness/report.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "bench/harness/figures.hpp"
#include "generate/classics.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"

namespace cplanar::bench {
namespace {

using Cells = std::vector<std::string>;

std::string table(const std::string& title, const Cells& heads, const std::vector<Cells>& rows) {
  if (rows.empty()) return "";
  const auto line = [](const Cells& cells) {
    std::string text = "|";
    for (const std::string& cell : cells) text += " " + cell + " |";
    return text + "\n";
  };
  Cells rule(heads.size(), "--:");
  rule[0] = "---";
  std::string text = "\n### " + title + "\n\n" + line(heads) + line(rule);
  for (const Cells& row : rows) text += line(row);
  return text;
}

std::string time_cell(const Measurement* m) { return m != nullptr ? time_text(*m) : ""; }

std::string time_and_memory(const Measurement* m) {
  if (m == nullptr || !m->ok()) return time_cell(m);
  return time_text(*m) + ", " + rounded(m->peak_bytes / 1e6) + " MB";
}

void add_unless_empty(std::vector<Cells>& rows, Cells row) {
  if (std::any_of(row.begin() + 1, row.end(),
                  [](const std::string& cell) { return !cell.empty(); }))
    rows.push_back(std::move(row));
}

Cells family_names() {
  Cells names;
  for (const auto* list : {&families(), &families_without_rotation()}) {
    for (const Family& family : *list) names.push_back(family.name);
  }
  return names;
}

// A peer that timed out gives a lower bound.
std::string speedup(const Measurement& ours, const Measurement& peer) {
  if (!ours.ok() || (!peer.ok() && peer.outcome != "timeout")) return "";
  if (ours.input_bytes != peer.input_bytes) return "inputs differ";
  const double ratio = peer.seconds / ours.seconds;
  const std::string text = (peer.ok() ? "" : "over ") + rounded(ratio) + "x";
  return peer.ok() && ratio < 1 ? "**" + text + "**" : text;
}

// Our time, the peer's and their ratio.
void add_race(Cells& row, const Results& results, const Key& key) {
  const Measurement* ours = results.find(key.with_step("solve"));
  const Measurement* peer = results.find(key.with_step("peer"));
  row.insert(row.end(), {time_cell(ours), time_cell(peer),
                         ours != nullptr && peer != nullptr ? speedup(*ours, *peer) : ""});
}

// At the largest size that the peer was given.
std::string against_peer(const Results& results) {
  std::int64_t size = 0;
  for (const auto& [key, measurement] : results.rows) {
    if (key.step == "peer" && !key.section.starts_with("bulk")) size = std::max(size, key.size);
  }
  std::vector<Cells> rows;
  for (const std::string& family : family_names()) {
    Cells row{family};
    for (const char* section : {"given", "any"}) add_race(row, results, {section, family, size});
    add_unless_empty(rows, std::move(row));
  }
  return table("How fast is a verdict on " + count_text(size) + " vertices?",
               {"family", "given embedding", "OGDF", "ratio", "no rotation", "OGDF", "ratio"},
               rows);
}

// At the two largest sizes.
std::string by_size(const Results& results) {
  std::set<std::int64_t> sizes;
  for (const auto& [key, measurement] : results.rows) {
    if (key.step == "solve" && (key.section == "given" || key.section == "any"))
      sizes.insert(key.size);
  }
  if (sizes.empty()) return "";
  while (sizes.size() > 2) sizes.erase(sizes.begin());
  Cells heads{"family"};
  for (const std::string question : {"given, ", "no rotation, "}) {
    for (const std::int64_t size : sizes) heads.push_back(question + count_text(size));
  }
  heads.insert(heads.end(), {"reading alone", "`cplanar-check`"});
  std::vector<Cells> rows;
  for (const std::string& family : family_names()) {
    Cells row{family};
    for (const char* section : {"given", "any"}) {
      for (const std::int64_t size : sizes) {
        row.push_back(time_and_memory(results.find({section, family, size, "solve"})));
      }
    }
    for (const char* step : {"read", "check"}) {
      row.push_back(time_cell(results.find({"given", family, *sizes.rbegin(), step})));
    }
    add_unless_empty(rows, std::move(row));
  }
  return table("How large can a graph be?", heads, rows);
}

std::string in_bulk(const Results& results) {
  std::vector<Cells> rows;
  for (const auto& [key, measurement] : results.rows) {
    if (!key.section.starts_with("bulk") || key.section == "bulk-python" || key.step != "solve")
      continue;
    Cells& row = rows.emplace_back(Cells{key.subject, key.section == "bulk-given" ? "given" : "any",
                                         count_text(key.size),
                                         key.section == "bulk-plain" ? "planarg" : "OGDF"});
    add_race(row, results, key);
  }
  return table("How fast are many small graphs?",
               {"cases", "embedding", "count", "peer", "cplanar", "the peer", "ratio"}, rows);
}

std::string from_python(const Results& results) {
  std::vector<Cells> rows;
  for (const auto& [key, measurement] : results.rows) {
    if (key.section == "bulk-python" && key.step == "solve") {
      add_race(rows.emplace_back(Cells{key.subject}), results, key);
    }
  }
  return table("How fast is it from Python?",
               {"networkx graphs", "`cplanar.solve`", "`networkx.check_planarity`", "ratio"}, rows);
}

// A row for each subject, and a column for each size.
std::string times(const Results& results, const std::string& section, const std::string& title) {
  std::set<std::int64_t> sizes;
  std::set<std::pair<std::string, std::string>> subjects;
  for (const auto& [key, measurement] : results.rows) {
    if (key.section != section) continue;
    sizes.insert(key.size);
    subjects.emplace(key.subject, key.step);
  }
  Cells heads{"input"};
  for (const std::int64_t size : sizes)
    heads.push_back(size > 0 ? count_text(size) + " vertices" : "file");
  std::vector<Cells> rows;
  for (const auto& [subject, step] : subjects) {
    Cells& row = rows.emplace_back(Cells{subject});
    for (const std::int64_t size : sizes) {
      row.push_back(time_and_memory(results.find({section, subject, size, step})));
    }
  }
  return table(title, heads, rows);
}

std::string optimum_text(const Measurement& m) {
  if (!m.ok()) return time_text(m);
  return count_text(m.found) +
         (m.lower_bound < m.found ? " (" + count_text(m.lower_bound) + ")" : "") + " in " +
         time_text(m);
}

// The classic graphs share a row, with their sums.
std::string optima(const Results& results) {
  const std::vector<Classic> known = classics();
  std::map<std::string, std::map<std::string, Measurement>> sums;
  for (const auto& [key, m] : results.rows) {
    if (key.section != "repair" && key.section != "planarize") continue;
    std::string input = key.subject;
    if (std::ranges::count(known, input, &Classic::name) > 0) input = "all the classic graphs";
    if (input.starts_with("mesh")) input += ", " + count_text(key.size) + " vertices";
    const bool has_options = key.section == "planarize" && key.step != "default";
    if (has_options) input += ", " + key.step;
    sums[input][key.section == "repair" ? key.step : "crossings"] += m;
  }
  std::vector<Cells> rows;
  for (const auto& [input, cells] : sums) {
    Cells& row = rows.emplace_back(Cells{input});
    for (const char* column : {"edges", "vertices", "crossings"}) {
      row.push_back(cells.contains(column) ? optimum_text(cells.at(column)) : "");
    }
  }
  return table("How far from c-planar, and how sure is that?",
               {"input", "edges to delete", "vertices to delete", "crossings"}, rows);
}

}  // namespace

std::string format_report(const Results& results) {
  if (results.rows.empty()) return "Nothing has been measured.\n";
  return "Machine: " + results.machine + ".\n" + against_peer(results) + by_size(results) +
         in_bulk(results) + from_python(results) +
         times(results, "explain", "How long does a large obstruction take?") + optima(results) +
         times(results, "layout", "How long does a layout take?") +
         times(results, "width", "Is the paper's dynamic program linear at bounded width?");
}

std::string with_report(std::string page, const std::string& name, const std::string& report) {
  const std::string opener = "<!-- begin cplanar-bench -->";
  const std::string closer = "<!-- end cplanar-bench -->";
  const std::size_t begin = page.find(opener);
  const std::size_t end = page.find(closer, begin);
  if (end == std::string::npos) {
    throw InputError(name + ": the page needs the markers " + opener + " and " + closer);
  }
  return page.replace(begin, end - begin, opener + "\n\n" + report + "\n");
}

}  // namespace cplanar::bench
