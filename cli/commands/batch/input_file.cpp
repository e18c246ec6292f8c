#include "cli/commands/batch/input_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "formats/text/files.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar::cli::batch {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t chunk_bytes = 1 << 16;

[[noreturn]] void fail(const std::string& name) {
  const int code = errno;
  throw InputError(name + ": cannot read: " + std::generic_category().message(code));
}

}  // namespace

InputFile::InputFile(const std::string& path, Intake intake)
    : name_(source_name(path)),
      intake_(std::move(intake)),
      fd_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (fd_ < 0) fail(name_);
}

InputFile::~InputFile() { close(fd_); }

void InputFile::refuse_size() const {
  throw InputError(name_ + ": an instance is past the limit of " +
                   std::to_string(limits::file_bytes) + " bytes");
}

bool InputFile::fill() {
  dropped_ = bytes_taken();
  buffer_.erase(0, at_);
  at_ = 0;
  if (buffer_.size() > limits::file_bytes) refuse_size();
  std::array<char, chunk_bytes> chunk;
  while (!ended_) {
    if (intake_.wait) intake_.wait(fd_);
    pollfd waiting{fd_, POLLIN};
    if (poll(&waiting, 1, -1) <= 0) continue;
    const ssize_t got = ::read(fd_, chunk.data(), chunk.size());
    if (got < 0 && errno != EINTR && errno != EAGAIN) fail(name_);
    ended_ = got == 0;
    if (got <= 0) continue;
    buffer_.append(chunk.data(), got);
    return true;
  }
  return false;
}

std::string_view InputFile::start() {
  while (buffer_.size() < chunk_bytes && buffer_.find('\n') == std::string::npos && fill()) {
  }
  return buffer_;
}

std::size_t InputFile::read(char* buffer, std::size_t size) {
  if (at_ == buffer_.size()) fill();
  const std::size_t count = buffer_.copy(buffer, size, at_);
  at_ += count;
  return count;
}

std::string InputFile::whole() {
  struct stat status {};
  const std::size_t size = fstat(fd_, &status) == 0 ? status.st_size : 0;
  if (size > limits::file_bytes) refuse_size();
  too_long_ = size > intake_.most_bytes;
  if (!too_long_) buffer_.reserve(size);
  while (!too_long_ && fill()) too_long_ = buffer_.size() > intake_.most_bytes;
  return too_long_ ? "" : std::move(buffer_);
}

void InputFile::detect_encoding() {
  const std::string_view first = start();
  line_break_ = first.starts_with("\xff\xfe") || first.starts_with("{\0"sv)   ? "\n\0"sv
                : first.starts_with("\xfe\xff") || first.starts_with("\0{"sv) ? "\0\n"sv
                                                                              : "\n"sv;
  for (const std::string_view mark : {"\xff\xfe", "\xfe\xff", "\xef\xbb\xbf"}) {
    if (first.starts_with(mark)) at_ = mark.size();
  }
}

// The length of the next line, or npos if it runs to the end.
std::size_t InputFile::find_line_break() {
  for (std::size_t searched = 0;;) {
    const std::string_view rest = std::string_view(buffer_).substr(at_);
    const std::size_t found = rest.find(line_break_, searched);
    if (found != std::string::npos) {
      if (found % line_break_.size() == 0) return found;
      searched = found + 1;
    } else {
      searched = rest.size() - rest.size() % line_break_.size();
      if (searched > intake_.most_bytes) {
        too_long_ = true;
        at_ += std::exchange(searched, 0);
      }
      if (!fill()) return found;
    }
  }
}

std::optional<std::string> InputFile::next_line() {
  if (line_break_.empty()) detect_encoding();
  const std::string_view blanks = line_break_.size() == 1 ? " \t\r"sv : " \t\r\0"sv;
  while (!torn_) {
    too_long_ = false;
    const std::size_t length = find_line_break();
    torn_ = length == std::string::npos;
    std::string line = buffer_.substr(at_, length);
    at_ += line.size() + (torn_ ? 0 : line_break_.size());
    ++lines_;
    if (too_long_ || line.size() > chunk_bytes) {
      dropped_ = bytes_taken();
      buffer_ = buffer_.substr(std::exchange(at_, 0));
      buffer_.shrink_to_fit();
    }
    too_long_ |= line.size() > intake_.most_bytes;
    if (too_long_) return "";
    if (line_break_.size() == 1 && line.ends_with('\r')) line.pop_back();
    if (line.find_first_not_of(blanks) != std::string::npos) return line;
  }
  return std::nullopt;
}

}  // namespace cplanar::cli::batch
