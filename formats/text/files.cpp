#include "formats/text/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "formats/text/signals_held.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

[[noreturn]] void fail(const std::string& name, const char* action, int code) {
  throw InputError(shown_path(name) + ": cannot " + action + ": " +
                   std::generic_category().message(code));
}

struct Descriptor {
  explicit Descriptor(int opened) : fd(opened) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (fd >= 0) close(fd);
  }
  int fd;
};

// Returns an errno value, or 0.
int write_all(int fd, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(fd, text.data(), text.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) text.remove_prefix(written);
  }
  return 0;
}

// Beside the target. Returns its descriptor. Ctrl-C would leave it behind, so hold the signals.
int open_temporary(const std::string& path, std::string& temporary) {
  const std::filesystem::path directory = std::filesystem::path(final_target(path)).parent_path();
  for (int attempt = 0;; ++attempt) {
    temporary =
        directory / (".cplanar-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
    const int fd = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd >= 0) return fd;
    if (errno != EEXIST) fail(path, "write", errno);
  }
}

// A link stays one, and its target gets the text.
void replace_file(const std::string& path, std::string_view text, const struct stat* old) {
  const std::string target = final_target(path);
  const SignalsHeld held;
  std::string temporary;
  const int fd = open_temporary(path, temporary);
  int error = write_all(fd, text);
  if (error == 0 && old != nullptr) fchmod(fd, old->st_mode & 07777);
  if (close(fd) != 0 && error == 0) error = errno;
  if (error == 0 && rename(temporary.c_str(), target.c_str()) != 0) error = errno;
  if (error == 0) return;
  unlink(temporary.c_str());
  fail(path, "write", error);
}

}  // namespace

std::string read_file(const std::string& path) {
  const std::string name = source_name(path);
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (file.fd < 0 || fstat(file.fd, &status) != 0) fail(name, "read", errno);
  const auto hold = [&](std::int64_t bytes) {
    if (bytes <= limits::file_bytes) return;
    throw InputError(name + ": the file is past the limit of " +
                     std::to_string(limits::file_bytes) + " bytes");
  };
  hold(status.st_size);
  std::string text(std::max<std::size_t>(status.st_size + 1, 4096), '\0');
  std::size_t size = 0;
  while (true) {
    if (size == text.size()) text.resize(std::min<std::size_t>(2 * size, limits::file_bytes + 1));
    const ssize_t got = read(file.fd, text.data() + size, text.size() - size);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail(name, "read", errno);
    if (got > 0) size += got;
    hold(size);
  }
  text.resize(size);
  return text;
}

void write_file(const std::string& path, std::string_view text) {
  if (path == "-") {
    if (const int error = write_all(STDOUT_FILENO, text)) fail(target_name(path), "write", error);
    return;
  }
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && access(path.c_str(), W_OK) != 0) fail(path, "write", errno);
  if (!exists || S_ISREG(old.st_mode)) return replace_file(path, text, exists ? &old : nullptr);
  const Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (device.fd < 0) fail(path, "write", errno);
  if (const int error = write_all(device.fd, text)) fail(path, "write", error);
}

void require_writable(const std::string& path) {
  if (path == "-") return;
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) fail(path, "write", errno);
  if (exists && S_ISDIR(old.st_mode)) fail(path, "write", EISDIR);
  if (exists && !S_ISREG(old.st_mode)) return;
  const SignalsHeld held;
  std::string temporary;
  close(open_temporary(path, temporary));
  unlink(temporary.c_str());
}

std::string final_target(const std::string& path) {
  constexpr int most_links = 40;
  std::filesystem::path target = path;
  for (int links = 0; links < most_links; ++links) {
    std::error_code not_a_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    target = target.parent_path() / next;
  }
  fail(path, "write", ELOOP);
}

std::string shown_path(std::string_view path) {
  constexpr std::size_t longest_shown = 300;
  if (path.size() <= longest_shown) return printable(path);
  std::string_view end = path.substr(path.size() - longest_shown / 2);
  while (!end.empty() && (end[0] & 0xc0) == 0x80) end.remove_prefix(1);
  return printable(abridged(path, longest_shown / 8)) + printable(end);
}

std::string source_name(const std::string& path) {
  return path == "-" ? "standard input" : shown_path(path);
}

std::string target_name(const std::string& path) {
  return path == "-" ? "standard output" : shown_path(path);
}

std::string extension_of(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return extension;
}

}  // namespace cplanar
