#include "cli/frame/command.hpp"

#include <getopt.h>

#include <algorithm>
#include <charconv>
#include <csignal>
#include <new>

#include "cli/frame/console.hpp"
#include "cli/frame/file_guard.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "model/errors.hpp"
#include "model/names.hpp"

namespace cplanar::cli {
namespace {

struct UsageError : InputError {
  using InputError::InputError;
};

std::multimap<int, Command (*)()>& registry() {
  static std::multimap<int, Command (*)()> commands;
  return commands;
}

std::string help_text(const Command& command, const Options& options, const std::string& program) {
  std::string text = "Usage: " + program + " " + command.operands + " [OPTION]...\n\n" +
                     command.summary + "\n\n" + command.details + "\n\nOptions:\n";
  for (const Option& option : options) {
    constexpr std::size_t column = 28;
    std::string line =
        option.letter != 0 ? std::string("  -") + option.letter + ", --" : "      --";
    line += option.name + (option.value.empty() ? "" : " " + option.value);
    line += line.size() + 2 > column ? "\n" + std::string(column, ' ')
                                     : std::string(column - line.size(), ' ');
    text += line + option.help + "\n";
  }
  text += "\nExamples:\n";
  for (const std::string& example : command.examples) text += "  " + example + "\n";
  return text;
}

void check_choice(const Option& option, const std::string& value) {
  if (option.value.find('|') == std::string::npos) return;
  if (value.find('|') == std::string::npos &&
      ("|" + option.value + "|").find("|" + value + "|") != std::string::npos) {
    return;
  }
  throw UsageError("--" + option.name + " takes " + option.value + ", not " + quote(value));
}

Arguments parse(const Options& options, int argc, char** argv) {
  constexpr int first_code = 256;
  std::string letters = "-:";  // operands come in order, and a missing value is told apart
  std::vector<option> table;
  for (const Option& known : options) {
    const int code = known.letter != 0 ? known.letter : first_code + count_of(table);
    table.push_back(
        {known.name.c_str(), known.value.empty() ? no_argument : required_argument, nullptr, code});
    if (known.letter != 0) letters += known.letter + std::string(known.value.empty() ? "" : ":");
  }
  table.push_back({});
  Arguments arguments;
  for (int code = 0;
       (code = getopt_long(argc, argv, letters.c_str(), table.data(), nullptr)) >= 0;) {
    if (code == 1) {
      arguments.operands.emplace_back(optarg);
      continue;
    }
    if (code == ':') throw UsageError(quote(argv[optind - 1]) + " needs a value");
    if (code == '?') {
      const bool letter = optopt > 0 && optopt < first_code;
      throw UsageError("unknown option " + quote(letter
                                                     ? std::string{'-', static_cast<char>(optopt)}
                                                     : argv[optind - 1]));
    }
    const Option& known = options[std::ranges::find(table, code, &option::val) - table.begin()];
    const std::string value = optarg != nullptr ? optarg : "";
    if (!known.value.empty() && value.empty())
      throw UsageError("--" + known.name + " needs a value");
    check_choice(known, value);
    arguments.options[known.name] = value;
  }
  arguments.operands.insert(arguments.operands.end(), argv + optind, argv + argc);
  return arguments;
}

void check_operands(const std::string& pattern, const std::vector<std::string>& operands) {
  const Index most = std::ranges::count(pattern, ' ') + 1;
  if (count_of(operands) < most - std::ranges::count(pattern, '[')) {
    throw UsageError("too few arguments: expected " + pattern);
  }
  if (count_of(operands) > most && pattern.find("...") == std::string::npos) {
    throw UsageError("unexpected argument " + quote(operands[most]));
  }
}

int parse_and_run(const Command& command, const std::string& program, int argc, char** argv) {
  const Options options = all_options(command);
  Arguments arguments = parse(options, argc, argv);
  if (arguments.has("help") || arguments.has("version")) {
    print(arguments.has("help") ? help_text(command, options, program)
                                : program.substr(0, program.find(' ')) + " " CPLANAR_VERSION "\n");
    return status::yes;
  }
  check_operands(command.operands, arguments.operands);
  watchdog::start(stated_limits(arguments));
  guard_files(command, arguments);
  return command.run(arguments);
}

}  // namespace

Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Options all_options(const Command& command) {
  return command.options +
         Options{{"help", "", "show this help", 'h'}, {"version", "", "show the version"}};
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? options.at(name) : fallback;
}

std::int64_t Arguments::integer(const std::string& name, std::int64_t fallback, std::int64_t least,
                                std::int64_t most) const {
  if (!has(name)) return fallback;
  const std::string& typed = options.at(name);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(typed.data(), typed.data() + typed.size(), value);
  if (error != std::errc() || *end != '\0' || value < least || value > most) {
    throw UsageError("--" + name + " takes a whole number from " + std::to_string(least) + " to " +
                     std::to_string(most) + ", not " + quote(typed));
  }
  return value;
}

Registration::Registration(int rank, Command (*describe)()) noexcept {
  registry().emplace(rank, describe);
}

std::vector<Command> registered_commands() {
  std::vector<Command> commands;
  for (const auto& [rank, describe] : registry()) commands.push_back(describe());
  return commands;
}

int run_command(const Command& command, const std::string& program, int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // a file size limit is then an error like a full disk
  const auto fail = [](int code, const std::string& message, const std::string& advice = "") {
    watchdog::stand_down();
    warn_and_advise(message, advice);
    return code;
  };
  try {
    const int code = parse_and_run(command, program, argc, argv);
    watchdog::stand_down();
    clear_progress();
    return code;
  } catch (const UsageError& error) {
    return fail(status::bad_input, error.what(), "Try '" + program + " --help'.\n");
  } catch (const InputError& error) {
    return fail(status::bad_input, error.what());
  } catch (const LimitReached& error) {
    return fail(status::undecided, std::string("undecided: ") + error.what());
  } catch (const std::bad_alloc&) {
    return fail(status::undecided, "undecided: out of memory");
  } catch (const std::exception& error) {
    return fail(status::internal_failure, std::string("internal failure: ") + error.what(),
                "This is a fault in cplanar. Please report it with the input.\n");
  }
}

}  // namespace cplanar::cli
