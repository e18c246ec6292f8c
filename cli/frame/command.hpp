// A command of the programs: its options, its help and its arguments.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cplanar::cli {

namespace status {
inline constexpr int yes = 0;  // or valid, or done
inline constexpr int no = 1;   // or invalid
inline constexpr int bad_input = 2;
inline constexpr int undecided = 3;
inline constexpr int internal_failure = 4;
}  // namespace status

// What an option's value is. The files are guarded before the command runs: see file_guard.hpp.
enum class Role {
  plain,
  input,
  output,
  main_output,       // standard output unless the option is given
  log,               // the same, and it is written in place
  numbered_outputs,  // a directory for 1.json, 2.json and so on
};

struct Option {
  std::string name;
  std::string value;  // as the help shows it; empty for a flag; "a|b" allows just those words
  std::string help;
  char letter = 0;
  Role role = Role::plain;
};

using Options = std::vector<Option>;
Options operator+(Options first, const Options& second);

// Accessors throw InputError on a value that does not fit.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::string> options;
  std::optional<std::vector<std::string>> listed_inputs;  // what Command::list_inputs gave

  bool has(const std::string& name) const { return options.contains(name); }
  std::string text(const std::string& name, const std::string& fallback = "") const;
  std::int64_t integer(const std::string& name, std::int64_t fallback, std::int64_t least,
                       std::int64_t most) const;
};

struct Command {
  std::string name;
  std::string operands;  // such as "FILE [CERT]" or "FILE..."; their number is enforced
                         // If one is called FILE, all are inputs.
  std::string summary;   // one line
  std::string details;   // wrapped paragraphs, with the exit statuses
  Options options;
  std::vector<std::string> examples;
  int (*run)(const Arguments&) = nullptr;
  // Further inputs, which a file names. Asked only if the command is to write a file.
  std::vector<std::string> (*list_inputs)(const Arguments&) = nullptr;
  std::string operand_words;  // for completion, if the first operand is no file; as in "a|b"
};

// With --help and --version.
Options all_options(const Command& command);

// Makes a command known to the programs that link its file. `rank` orders the help.
struct Registration {
  Registration(int rank, Command (*describe)()) noexcept;
};

std::vector<Command> registered_commands();

// Parses argv[1] onwards, runs the command, and turns every failure into a message and a status.
int run_command(const Command& command, const std::string& program, int argc, char** argv);

}  // namespace cplanar::cli
