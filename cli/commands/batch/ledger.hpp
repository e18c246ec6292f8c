// Writes the certificates and the records of a run, and counts their outcomes.
#pragma once

#include <array>
#include <chrono>
#include <map>
#include <string>
#include <vector>

#include "cli/commands/batch/records.hpp"
#include "cli/commands/batch/results_file.hpp"

namespace cplanar::cli::batch {

class Ledger {
 public:
  // `directory` is that of the certificates.
  Ledger(ResultsFile& file, std::string directory)
      : file_(file), directory_(std::move(directory)) {}

  void count(Outcome outcome) { ++counts_[static_cast<std::size_t>(outcome)]; }
  // The result with this index will take the place of that line of the file.
  void expect_again(std::int64_t index, std::int64_t line) { lines_[index] = line; }
  void enter(const std::vector<Result>& results);
  // Such results are gathered for a while, as the whole file must be written again.
  void write_replacements();

  std::string summary() const;
  int exit_status() const;

 private:
  std::int64_t of(Outcome outcome) const { return counts_[static_cast<std::size_t>(outcome)]; }

  ResultsFile& file_;
  std::string directory_;
  std::array<std::int64_t, 5> counts_{};
  std::map<std::int64_t, std::int64_t> lines_;        // by index
  std::map<std::int64_t, std::string> replacements_;  // by line
  std::chrono::steady_clock::time_point next_replacement_;
};

}  // namespace cplanar::cli::batch
