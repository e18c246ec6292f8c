#include "cli/frame/file_guard.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <tuple>

#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

namespace fs = std::filesystem;

// A file, by what no link and no spelling of its path can change. One that is yet to be made is
// known by its directory and its name there.
struct Identity {
  dev_t device = 0;
  ino_t inode = 0;
  std::string name;
  mode_t type = S_IFREG;
  bool operator==(const Identity&) const = default;
  bool operator<(const Identity& other) const {
    return std::tie(device, inode, name) < std::tie(other.device, other.inode, other.name);
  }
};

// `stream` is what `-` stands for.
std::optional<Identity> identify(const std::string& path, int stream) {
  struct stat status {};
  if ((path == "-" ? fstat(stream, &status) : stat(path.c_str(), &status)) == 0) {
    return Identity{status.st_dev, status.st_ino, "", status.st_mode & S_IFMT};
  }
  if (path == "-" || errno != ENOENT) return std::nullopt;
  const fs::path target = fs::path(".") / final_target(path);
  if (stat(target.parent_path().c_str(), &status) != 0) return std::nullopt;
  return Identity{status.st_dev, status.st_ino, target.filename()};
}

bool is_numbered(std::string_view name) {
  constexpr std::string_view extension = ".json";
  if (!name.ends_with(extension) || name == extension || name[0] == '0') return false;
  return std::ranges::all_of(name.substr(0, name.size() - extension.size()), is_digit);
}

class Guard {
 public:
  void reads(const std::string& path) {
    const std::optional<Identity> file = identify(path, STDIN_FILENO);
    if (file && file->type == S_IFREG) inputs_.emplace(*file, path);
  }

  void spare_inputs(const std::string& writer, const std::string& path) const {
    const std::optional<Identity> file = identify(path, STDOUT_FILENO);
    if (file && inputs_.contains(*file)) refuse(writer, path, inputs_.at(*file));
  }

  void writes(const std::string& option, const std::string& path) {
    spare_inputs("--" + option, path);
    const std::optional<Identity> file = identify(path, STDOUT_FILENO);
    // Two outputs may both go to /dev/null.
    if (!file || (file->type == S_IFCHR && path != "-")) return;
    const auto [earlier, is_new] = outputs_.emplace(*file, option);
    if (!is_new) clash(earlier->second, option);
  }

  // How many files there will be is not known, so any such name is at risk.
  void writes_numbered(const std::string& option, const std::string& directory) const {
    const auto hold = [&](const fs::path& path) {
      if (!is_numbered(path.filename().native())) return;
      spare_inputs("--" + option, path);
      const std::optional<Identity> file = identify(path, STDOUT_FILENO);
      if (file && outputs_.contains(*file)) clash(outputs_.at(*file), option);
      if (file && file->name.empty() && access(path.c_str(), W_OK) != 0) require_writable(path);
    };
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(directory, error)) hold(entry);
    if (error) throw InputError(directory + ": cannot read the directory: " + error.message());
    for (const auto* files : {&inputs_, &outputs_}) {
      for (const auto& [file, about] : *files) hold(fs::path(directory) / file.name);
    }
    require_writable(directory + "/1.json");
  }

 private:
  [[noreturn]] static void refuse(const std::string& writer, const std::string& path,
                                  const std::string& input) {
    throw InputError(target_name(path) + ": " + writer + " would overwrite the input" +
                     (path == input || input == "-" ? "" : " " + input));
  }
  [[noreturn]] static void clash(const std::string& first, const std::string& second) {
    throw InputError("--" + first + " and --" + second + " need a file each");
  }

  std::map<Identity, std::string> inputs_;   // with a path
  std::map<Identity, std::string> outputs_;  // with the option
};

void make_directory(const std::string& directory) {
  std::error_code error;
  fs::create_directories(directory, error);
  if (error) throw InputError(directory + ": cannot make the directory: " + error.message());
}

}  // namespace

void guard_files(const Command& command, Arguments& arguments) {
  const auto path_of = [&](const Option& option) {
    const bool has_default = option.role == Role::main_output || option.role == Role::log;
    return option.role == Role::plain ? "" : arguments.text(option.name, has_default ? "-" : "");
  };
  Options inputs;
  Options files;
  Options directories;
  bool names_a_file = false;
  for (const Option& option : command.options) {
    if (path_of(option).empty()) continue;
    (option.role == Role::input              ? inputs
     : option.role == Role::numbered_outputs ? directories
                                             : files)
        .push_back(option);
    names_a_file |= option.role != Role::input && path_of(option) != "-";
  }
  // Another output may lie in one of them.
  for (const Option& option : directories) make_directory(path_of(option));

  Guard guard;
  if (command.operands.find("FILE") != std::string::npos) {
    for (const std::string& path : arguments.operands) guard.reads(path);
  }
  for (const Option& option : inputs) guard.reads(path_of(option));
  if (names_a_file && command.list_inputs != nullptr) {
    for (const std::string& path : arguments.listed_inputs.emplace(command.list_inputs(arguments)))
      guard.reads(path);
  }
  guard.spare_inputs("the redirection", "-");
  for (const Option& option : files) {
    guard.writes(option.name, path_of(option));
    if (option.role != Role::log) require_writable(path_of(option));
  }
  for (const Option& option : directories) guard.writes_numbered(option.name, path_of(option));
}

}  // namespace cplanar::cli
