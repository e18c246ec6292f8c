#include "cli/commands/batch/results_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <system_error>

#include "cli/frame/console.hpp"
#include "formats/text/signals_held.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {

ResultsFile::ResultsFile(const std::string& path)
    : name_(path == "-" ? "standard output" : path),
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
