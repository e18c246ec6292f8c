// A file or a pipe, read as it is needed. Failures throw InputError.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace cplanar::cli::batch {

struct Intake {
  // Returns once the descriptor can be read, and does other work meanwhile. May be empty.
  std::function<void(int)> wait;
  std::size_t most_bytes = SIZE_MAX;  // of a line or a whole file; more are passed and not held
};

class InputFile {
 public:
  // `-` is standard input.
  explicit InputFile(const std::string& path, Intake intake = {});
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  // Looks ahead at the first line or more, but no further than 64 KB to find its end.
  std::string_view start();

  // Use one of these three ways to take the bytes.
  std::size_t read(char* buffer, std::size_t size);  // 0 at the end
  std::string whole();
  // The next line that is not blank, without its line break. UTF-16 is split but not decoded.
  std::optional<std::string> next_line();

  // Of the last line taken.
  std::int64_t line_number() const { return lines_; }
  bool line_is_torn() const { return torn_; }     // it has no line break
  bool is_too_long() const { return too_long_; }  // and so was returned empty; also of whole()
  std::int64_t bytes_taken() const { return dropped_ + static_cast<std::int64_t>(at_); }

 private:
  [[noreturn]] void refuse_size() const;
  bool fill();  // false at the end
  void detect_encoding();
  std::size_t find_line_break();

  std::string name_;
  Intake intake_;
  int fd_;
  bool ended_ = false;
  std::string buffer_;
  std::size_t at_ = 0;
  std::int64_t dropped_ = 0;  // bytes before the buffer
  std::string_view line_break_;
  std::int64_t lines_ = 0;
  bool torn_ = false;
  bool too_long_ = false;
};

}  // namespace cplanar::cli::batch
