#include "bench/harness/report.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "bench/harness/figures.hpp"
#include "bench/harness/targets.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"

namespace cplanar::bench {
namespace {

using Cells = std::vector<std::string>;
using Row = std::pair<Key, Measurement>;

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
std::string memory_text(const Measurement& m) { return rounded(m.peak_bytes / 1e6) + " MB"; }
std::string met(bool holds) { return holds ? "yes" : "**no**"; }

// Our solving times in a section: in the order of the families, then by size.
std::vector<Row> solved(const Results& results, const std::string& section) {
  std::vector<Row> rows;
  for (const auto& [key, measurement] : results.rows) {
    if (key.section == section && key.step == "solve") rows.emplace_back(key, measurement);
  }
  std::ranges::stable_sort(rows, {}, [](const Row& row) {
    return std::ranges::find(families(), row.first.subject, &Family::name);
  });
  return rows;
}

// The ratio and whether it meets the target. A peer that timed out gives a lower bound.
std::pair<std::string, std::string> speedup(const Measurement& ours, const Measurement& peer,
                                            double target) {
  if (!ours.ok()) return {"", met(false)};
  if (ours.input_bytes != peer.input_bytes) return {"inputs differ", ""};
  const double ratio = peer.seconds / ours.seconds;
  if (peer.ok()) return {rounded(ratio) + "x", met(ratio >= target)};
  if (peer.outcome != "timeout") return {"", ""};
  return {"over " + rounded(ratio) + "x", ratio >= target ? met(true) : "unknown"};
}

double target_of(const Key& key) {
  const auto* found = std::ranges::find(targets::speedups, key.subject, &targets::Speedup::family);
  return key.section == "given" && found != targets::speedups.end() ? found->ratio : 1;
}

std::string against_peer(const Results& results, const std::string& section,
                         const std::string& title) {
  const bool bulk = section.starts_with("bulk");
  std::vector<Cells> rows;
  for (const auto& [key, ours] : solved(results, section)) {
    const Measurement* peer = results.find(key.with_step("peer"));
    if (!bulk && (peer == nullptr || key.size != targets::speedup_size)) continue;
    const auto [ratio, verdict] = peer != nullptr ? speedup(ours, *peer, target_of(key))
                                                  : std::pair<std::string, std::string>();
    rows.push_back({key.subject, count_text(key.size), time_text(ours), time_cell(peer), ratio,
                    rounded(target_of(key)) + "x", verdict});
  }
  return table(title,
               {bulk ? "file" : "family", bulk ? "cases" : "vertices", "cplanar", "peer", "ratio",
                "target", "met"},
               rows);
}

std::string by_size(const Results& results, const std::string& section, const std::string& title) {
  std::set<std::int64_t> sizes;
  Cells subjects;
  for (const auto& [key, measurement] : solved(results, section)) {
    sizes.insert(key.size);
    if (subjects.empty() || subjects.back() != key.subject) subjects.push_back(key.subject);
  }
  const bool has_target = section == "given" && sizes.contains(targets::large_size);
  Cells heads{"family"};
  for (const std::int64_t size : sizes) heads.push_back(count_text(size));
  if (has_target) {
    heads.push_back(count_text(targets::large_size) + " within " +
                    seconds_text(targets::large_seconds));
  }
  std::vector<Cells> rows;
  for (const std::string& subject : subjects) {
    Cells& row = rows.emplace_back(Cells{subject});
    for (const std::int64_t size : sizes) {
      const Measurement* m = results.find({section, subject, size, "solve"});
      row.push_back(time_cell(m) + (m != nullptr && m->ok() ? ", " + memory_text(*m) : ""));
    }
    if (!has_target) continue;
    const Measurement* m = results.find({section, subject, targets::large_size, "solve"});
    row.push_back(m != nullptr ? met(m->ok() && m->seconds <= targets::large_seconds) : "");
  }
  return table(title, heads, rows);
}

std::string scaling(const Results& results) {
  std::vector<Cells> rows;
  for (const char* family : targets::scaling_families) {
    const Measurement* large = results.find({"given", family, targets::large_size, "solve"});
    const Measurement* huge = results.find({"given", family, targets::huge_size, "solve"});
    if (large == nullptr || huge == nullptr) continue;
    if (!large->ok() || !huge->ok()) {
      rows.push_back({family, "", met(false), "", met(false)});
      continue;
    }
    const double growth = huge->seconds / large->seconds;
    const double bytes = static_cast<double>(huge->peak_bytes) / targets::huge_size;
    rows.push_back({family, rounded(growth) + "x", met(growth <= targets::growth), rounded(bytes),
                    met(bytes <= targets::bytes_per_vertex)});
  }
  return table("From " + count_text(targets::large_size) + " to " + count_text(targets::huge_size) +
                   " vertices",
               {"family", "time grows", "at most " + rounded(targets::growth) + "x",
                "bytes a vertex", "at most " + rounded(targets::bytes_per_vertex)},
               rows);
}

std::string breakdown(const Results& results) {
  std::vector<Cells> rows;
  for (const auto& [key, m] : solved(results, "given")) {
    if (!m.ok()) continue;
    if (!rows.empty() && rows.back()[0] == key.subject) rows.pop_back();
    rows.push_back({key.subject, count_text(key.size),
                    time_cell(results.find(key.with_step("read"))), seconds_text(m.solve_seconds),
                    seconds_text(m.check_seconds), met(m.check_seconds <= m.solve_seconds),
                    time_cell(results.find(key.with_step("check")))});
  }
  return table("Reading, solving and checking, at the largest size decided",
               {"family", "vertices", "`cplanar info`", "solving", "self-check",
                "checking no slower", "`cplanar-check`"},
               rows);
}

std::string fixed_width(const Results& results) {
  std::vector<Cells> rows;
  for (const auto& [key, m] : solved(results, "width")) {
    Cells& row = rows.emplace_back(Cells{key.subject, count_text(key.size), time_text(m)});
    if (m.ok()) {
      row.insert(row.end(),
                 {rounded(1e6 * m.seconds / key.size) + " µs", count_text(m.carving_width),
                  count_text(m.largest_table), memory_text(m)});
    }
    row.resize(7);
  }
  return table(
      "The dynamic program alone, with no reductions",
      {"family", "vertices", "time", "a vertex", "carving-width", "largest table", "memory"}, rows);
}

std::string optima(const Results& results, const std::string& section, const std::string& title,
                   const std::string& step) {
  std::vector<Cells> rows;
  for (const auto& [key, m] : results.rows) {
    if (key.section != section) continue;
    const std::string size =
        key.subject.starts_with("mesh") || (section == "layout" && key.size > 0)
            ? ", " + count_text(key.size) + " vertices"
            : "";
    rows.push_back({key.subject + size, key.step, count_text(m.found), count_text(m.lower_bound),
                    time_text(m), memory_text(m)});
  }
  return table(title, {"input", step, "found", "lower bound", "time", "memory"}, rows);
}

}  // namespace

std::string format_report(const Results& results) {
  if (results.rows.empty()) return "Nothing has been measured.\n";
  return "Machine: " + results.machine + ".\n" +
         against_peer(results, "given", "Against the peer, given embedding") +
         against_peer(results, "any", "Against the peer, any embedding") +
         against_peer(results, "bulk-given", "Small cases in bulk, given embedding") +
         against_peer(results, "bulk-any", "Small cases in bulk, any embedding") +
         by_size(results, "given", "Time and peak memory by vertices, given embedding") +
         by_size(results, "any", "Time and peak memory by vertices, any embedding") +
         scaling(results) + breakdown(results) + fixed_width(results) +
         optima(results, "repair", "Repairs", "delete") +
         optima(results, "planarize", "Crossings", "options") +
         optima(results, "layout", "Layouts, with their crossings", "options");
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
