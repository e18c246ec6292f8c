#include "testing/support.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <stdexcept>

#include "formats/read.hpp"
#include "formats/text/files.hpp"

namespace cplanar::testing {

Instance instance_from(const std::string& text) { return parse_instance(text, "test.yaml"); }

std::string source_path(const std::string& relative) { return CPLANAR_SOURCE_DIR "/" + relative; }

Scratch::Scratch() : directory_(std::filesystem::temp_directory_path() / "cplanar-test-XXXXXX") {
  if (mkdtemp(directory_.data()) == nullptr) throw std::runtime_error("cannot make " + directory_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(directory_, ignored);
}

std::string Scratch::path(const std::string& name) const { return directory_ + "/" + name; }

void Scratch::write(const std::string& name, const std::string& text) const {
  write_file(path(name), text);
}

std::string Scratch::read(const std::string& name) const { return read_file(path(name)); }

bool Scratch::has(const std::string& name) const { return std::filesystem::exists(path(name)); }

Run Scratch::run(const std::string& command) const {
  const std::string script = "cd '" + directory_ +
                             "' && export SOURCE='" CPLANAR_SOURCE_DIR "' PATH='" CPLANAR_BIN_DIR
                             "':\"$PATH\" && (" +
                             command + "\n) </dev/null >.out 2>.err";
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

}  // namespace cplanar::testing
