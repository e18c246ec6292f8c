// Where the records go. Failures throw InputError.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace cplanar::cli::batch {

// Short of a kill that cannot be held off, a regular file only ever holds whole lines.
class ResultsFile {
 public:
  // Creates the file if need be, and locks it against a second run. `-` is standard output.
  explicit ResultsFile(const std::string& path);
  ResultsFile(const ResultsFile&) = delete;
  ResultsFile& operator=(const ResultsFile&) = delete;
  ~ResultsFile();

  bool is_regular() const { return regular_; }
  void keep_first(std::int64_t bytes) const;
  void drop_last(std::int64_t bytes) const;
  // Replaces the lines with these numbers, which count from 1, in one step.
  void replace_lines(const std::map<std::int64_t, std::string>& lines);
  // If the reader of a pipe has gone, the process ends quietly by SIGPIPE, as filters do.
  void append(std::string_view lines) const;

 private:
  void write_lines(std::string_view lines) const;
  [[noreturn]] void fail(int code) const;

  std::string path_;
  std::string name_;
  int fd_;
  bool regular_ = false;
};

}  // namespace cplanar::cli::batch
