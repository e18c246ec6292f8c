// cplanar: hands over to the command that the first argument names.
#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "model/errors.hpp"
#include "model/names.hpp"

namespace cplanar::cli {
namespace {

std::string overview() {
  std::string text =
      "Usage: cplanar COMMAND [ARGUMENT]...\n\n"
      "Decides whether a clustered graph can be drawn with no crossings and every\n"
      "cluster as one disc, and proves the answer.\n\nCommands:\n";
  for (const Command& command : registered_commands()) {
    constexpr std::size_t column = 12;
    text += "  " + command.name + std::string(column - command.name.size(), ' ') + command.summary +
            "\n";
  }
  return text +
         "\nExamples:\n"
         "  cplanar solve graph.yaml -o proof.yaml\n"
         "  cplanar verify graph.yaml proof.yaml\n"
         "  cplanar draw graph.dot -o graph.svg\n\n"
         "'cplanar COMMAND --help' describes a command; 'cplanar --version' gives the version.\n";
}

int dispatch(int argc, char** argv) {
  const std::string first = argc > 1 ? argv[1] : "";
  const bool wants_help = first == "help" || first == "--help" || first == "-h";
  for (const Command& command : registered_commands()) {
    const std::string program = "cplanar " + command.name;
    if (command.name == first) return run_command(command, program, argc - 1, argv + 1);
    if (wants_help && argc > 2 && command.name == argv[2]) {
      std::string flag = "--help";
      argv[2] = flag.data();
      return run_command(command, program, 2, argv + 1);
    }
  }
  if (wants_help || first == "--version") {
    print(wants_help ? overview() : "cplanar " CPLANAR_VERSION "\n");
    return status::yes;
  }
  warn_and_advise(argc > 1 ? "unknown command " + quote(first) : "no command given",
                  "\n" + overview());
  return status::bad_input;
}

}  // namespace
}  // namespace cplanar::cli

int main(int argc, char** argv) {
  try {
    return cplanar::cli::dispatch(argc, argv);
  } catch (const cplanar::InputError& error) {
    cplanar::cli::warn(error.what());
    return cplanar::cli::status::bad_input;
  }
}
