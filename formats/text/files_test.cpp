#include "formats/text/files.hpp"

#include <sys/resource.h>

#include <csignal>
#include <filesystem>

#include "formats/expectations_test.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

namespace fs = std::filesystem;

TEST_CASE("a write that fails leaves the old file and nothing else") {
  const testing::Scratch scratch;
  scratch.write("old", "old text");
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small{100, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  std::string messages;
  setrlimit(RLIMIT_FSIZE, &small);
  for (const char* name : {"old", "new"}) {
    try {
      scratch.write(name, std::string(1000, 'x'));
    } catch (const InputError& error) {
      messages += error.what();
    }
  }
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  CHECK(testing::contains(messages, "old: cannot write: File too large"));
  CHECK(testing::contains(messages, "new: cannot write: File too large"));
  CHECK(scratch.read("old") == "old text");
  CHECK(std::distance(fs::directory_iterator(scratch.path("")), {}) == 1);
  CHECK_REFUSED(scratch.write("missing/file", ""), "missing/file: cannot write: No such file");
}

TEST_CASE("replacing a file keeps its permissions and the links to it") {
  const testing::Scratch scratch;
  const auto private_to_owner = fs::perms::owner_read | fs::perms::owner_write;
  scratch.write("file", "old");
  fs::permissions(scratch.path("file"), private_to_owner);
  fs::create_symlink("file", scratch.path("link"));
  scratch.write("link", "new");
  CHECK(scratch.read("file") == "new");
  CHECK(fs::is_symlink(scratch.path("link")));
  CHECK(fs::status(scratch.path("file")).permissions() == private_to_owner);
}

TEST_CASE("a directory and a file past the limit are refused unread") {
  const testing::Scratch scratch;
  scratch.write("huge", "");
  fs::resize_file(scratch.path("huge"), limits::file_bytes + 1);
  CHECK_REFUSED(scratch.read("huge"), "huge: the file is past the limit of 2000000000 bytes");
  CHECK_REFUSED(scratch.read("."), "cannot read: Is a directory");
}

}  // namespace
}  // namespace cplanar
