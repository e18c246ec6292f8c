#include "bench/harness/results.hpp"

#include <algorithm>
#include <sstream>

#include "model/errors.hpp"

namespace cplanar::bench {
namespace {

constexpr std::string_view machine_label = "# machine: ";
constexpr std::string_view columns =
    "section\tsubject\tsize\tstep\toutcome\tseconds\tpeak_bytes\truns\tinput_bytes\t"
    "solve_seconds\tcheck_seconds\tcarving_width\tlargest_table\tfound\tlower_bound";

// Calls `visit` with the fields in the order of the columns.
template <class AKey, class AMeasurement, class Visit>
void visit_fields(AKey& key, AMeasurement& m, Visit visit) {
  visit(key.size, key.step, m.outcome, m.seconds, m.peak_bytes, m.runs, m.input_bytes,
        m.solve_seconds, m.check_seconds, m.carving_width, m.largest_table, m.found, m.lower_bound);
}

}  // namespace

Measurement& Measurement::operator+=(const Measurement& other) {
  if (!other.ok()) outcome = other.outcome;
  seconds += other.seconds;
  peak_bytes = std::max(peak_bytes, other.peak_bytes);
  found += other.found;
  lower_bound += other.lower_bound;
  return *this;
}

const Measurement* Results::find(const Key& key) const {
  const auto row = rows.find(key);
  return row == rows.end() ? nullptr : &row->second;
}

std::string format_results(const Results& results) {
  std::ostringstream out;
  out << machine_label << results.machine << '\n' << columns << '\n';
  for (const auto& [key, measurement] : results.rows) {
    out << key.section << '\t' << key.subject;
    visit_fields(key, measurement, [&](const auto&... field) { ((out << '\t' << field), ...); });
    out << '\n';
  }
  return out.str();
}

Results parse_results(const std::string& text, const std::string& name) {
  std::istringstream in(text);
  std::string first;
  std::string line;
  std::getline(std::getline(in, first), line);
  if (!first.starts_with(machine_label) || line != columns) {
    throw InputError(name + ": this is not a file of benchmark results");
  }
  Results results{first.substr(machine_label.size())};
  for (int number = 3; std::getline(in, line); ++number) {
    std::istringstream row(line);
    Key key;
    Measurement measurement;
    std::getline(std::getline(row, key.section, '\t'), key.subject, '\t');
    visit_fields(key, measurement, [&](auto&... field) { (row >> ... >> field); });
    if (!row) throw InputError(name + ":" + std::to_string(number) + ": a broken row");
    results.rows[key] = measurement;
  }
  return results;
}

}  // namespace cplanar::bench
