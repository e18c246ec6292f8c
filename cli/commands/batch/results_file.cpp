#include "cli/commands/batch/results_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>

#include "cli/commands/batch/input_file.hpp"
#include "cli/frame/console.hpp"
#include "formats/text/files.hpp"
#include "formats/text/signals_held.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {

ResultsFile::ResultsFile(const std::string& path)
    : path_(path),
      name_(target_name(path)),
      fd_(path == "-" ? dup(STDOUT_FILENO)
                      : open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  struct stat status {};
  if (fd_ < 0 || fstat(fd_, &status) != 0) fail(errno);
  regular_ = S_ISREG(status.st_mode);
  // Some cluster file systems have no locks; they fail with another code.
  if (path != "-" && regular_ && flock(fd_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(fd_);
    throw InputError(name_ + ": another run is writing to it");
  }
  std::signal(SIGPIPE, SIG_IGN);  // until the progress line is erased
}

ResultsFile::~ResultsFile() { close(fd_); }

void ResultsFile::keep_first(std::int64_t bytes) const {
  if (regular_ && ftruncate(fd_, bytes) != 0) fail(errno);
}

void ResultsFile::drop_last(std::int64_t bytes) const {
  keep_first(lseek(fd_, 0, SEEK_END) - bytes);
}

void ResultsFile::replace_lines(const std::map<std::int64_t, std::string>& lines) {
  const std::filesystem::path target = final_target(path_);
  std::string temporary = target.parent_path() / ".cplanar-XXXXXX";
  InputFile old(path_);
  const SignalsHeld held;
  const int copy = mkostemp(temporary.data(), O_APPEND | O_CLOEXEC);
  if (copy < 0) fail(errno);
  const int original = std::exchange(fd_, copy);
  try {
    struct stat status {};
    if (fstat(original, &status) == 0) fchmod(copy, status.st_mode & 07777);
    flock(copy, LOCK_EX | LOCK_NB);
    constexpr std::size_t chunk = 1 << 16;
    std::string text;
    for (std::int64_t written = 0; const std::optional<std::string> line = old.next_line();) {
      text.append(old.line_number() - 1 - written, '\n');  // blank lines keep the numbers
      written = old.line_number();
      const auto other = lines.find(written);
      text += other != lines.end() ? other->second : old.line_is_torn() ? *line : *line + "\n";
      if (text.size() > chunk) write_lines(std::exchange(text, ""));
    }
    write_lines(text);
    if (rename(temporary.c_str(), target.c_str()) != 0) fail(errno);
  } catch (...) {
    close(std::exchange(fd_, original));
    unlink(temporary.c_str());
    throw;
  }
  close(original);
}

void ResultsFile::append(std::string_view lines) const {
  if (lines.empty()) return;
  if (regular_) {
    const SignalsHeld while_writing;
    return write_lines(lines);
  }
  if (isatty(fd_) != 0) clear_progress();
  // A pipe takes up to PIPE_BUF bytes whole or not at all, so Ctrl-C tears no ordinary record.
  while (!lines.empty()) {
    const std::size_t fitting = lines.rfind('\n', PIPE_BUF - 1) + 1;
    const std::size_t size = fitting > 0 ? fitting : lines.find('\n') + 1;
    write_lines(lines.substr(0, size));
    lines.remove_prefix(size);
  }
}

void ResultsFile::write_lines(std::string_view lines) const {
  for (std::size_t done = 0; done < lines.size();) {
    const ssize_t written = write(fd_, lines.data() + done, lines.size() - done);
    if (written >= 0) done += written;
    if (written >= 0 || errno == EINTR) continue;
    const int code = errno;
    if (code == EPIPE) {
      clear_progress();
      std::signal(SIGPIPE, SIG_DFL);
      std::raise(SIGPIPE);
    }
    const std::int64_t torn = done - (lines.substr(0, done).rfind('\n') + 1);
    if (torn > 0) keep_first(lseek(fd_, 0, SEEK_CUR) - torn);
    fail(code);
  }
}

void ResultsFile::fail(int code) const {
  throw InputError(name_ + ": cannot write: " + std::generic_category().message(code));
}

}  // namespace cplanar::cli::batch
