// The raw figures, and the file of tab-separated values that keeps them between runs.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>

namespace cplanar::bench {

struct Key {
  std::string section;    // as in the plan; but bulk is bulk-given, -any, -plain or -python
  std::string subject;    // a family, or a file of cases
  std::int64_t size = 0;  // the vertices asked for, or the number of cases
  std::string step;       // solve, read, check or peer; of a search, its options

  Key with_step(const std::string& other) const { return {section, subject, size, other}; }
  auto fields() const { return std::tie(section, subject, size, step); }
  bool operator<(const Key& other) const { return fields() < other.fields(); }
};

struct Measurement {
  std::string outcome = "ok";  // or timeout, undecided, wrong or failed
  double seconds = 0;
  std::int64_t peak_bytes = 0;
  std::int64_t runs = 0;
  std::int64_t input_bytes = 0;  // tells whether two rows are about one instance
  double solve_seconds = 0;      // these four as the solver reports them
  double check_seconds = 0;
  std::int64_t carving_width = 0;
  std::int64_t largest_table = 0;
  std::int64_t found = 0;  // by a search for an optimum; summed over a file of cases
  std::int64_t lower_bound = 0;

  bool ok() const { return outcome == "ok"; }
  // Adds the time and the bounds of another case.
  Measurement& operator+=(const Measurement& other);
};

struct Results {
  std::string machine;
  std::map<Key, Measurement> rows;

  const Measurement* find(const Key& key) const;  // null if it was not measured
};

std::string format_results(const Results& results);
// Throws InputError; `name` is for its message.
Results parse_results(const std::string& text, const std::string& name);

}  // namespace cplanar::bench
