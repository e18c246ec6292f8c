// Scripts for the shells, from the same table of options as the help.
#include <algorithm>

#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "formats/format.hpp"
#include "model/errors.hpp"
#include "model/names.hpp"

namespace cplanar::cli {
namespace {

std::string spaced(std::string words) {
  std::ranges::replace(words, '|', ' ');
  return words;
}

// Empty if the value is a file, or cannot be listed.
std::string words_for(const Option& option) {
  if (option.value == "FORMAT") return format_names(" ");
  return option.value.find('|') == std::string::npos ? "" : spaced(option.value);
}

std::string spellings(const Option& option, const std::string& between) {
  return (option.letter != 0 ? std::string{'-', option.letter} + between : "") + "--" + option.name;
}

std::string bash_case(const Command& command) {
  std::string text = "    " + command.name + ")\n      case $previous in\n";
  std::string all;
  for (const Option& option : all_options(command)) {
    all += " " + spellings(option, " ");
    if (option.value.empty()) continue;
    text += "        " + spellings(option, " | ") + ") " +
            (option.role == Role::plain ? "words='" + words_for(option) + "'" : "files=1") +
            " ;;\n";
  }
  const std::string operands =
      command.operand_words.empty() ? "files=1" : "words='" + spaced(command.operand_words) + "'";
  return text + "        *) if [[ $word == -* ]]; then words='" + all.substr(1) + "'; else " +
         operands + "; fi ;;\n      esac ;;\n";
}

std::string for_bash(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += command.name + " ";
    cases += bash_case(command);
  }
  return R"(_cplanar() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command=${COMP_WORDS[1]} words= files=
  # bash splits --option=value into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ ${COMP_WORDS[0]} == *-check ]]; then command=verify; elif ((COMP_CWORD == 1)); then command=help; fi
  case $command in
    help) words=')" +
         names + "help --help --version' ;;\n" + cases + R"(  esac
  if [[ $files ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -f -- "$word")
  else
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  fi
}
complete -F _cplanar cplanar cplanar-check
)";
}

// For single quotes, within which _arguments has a syntax of its own.
std::string zsh_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == ':') escaped += '\\';
    escaped += c == '\'' ? "'\\''" : std::string{c};
  }
  return escaped;
}

std::string zsh_case(const Command& command) {
  std::string text = "  " + command.name + ") _arguments -s -S \\\n";
  for (const Option& option : all_options(command)) {
    std::string rest = "[" + zsh_text(option.help) + "]";
    if (!option.value.empty()) {
      const std::string words = words_for(option);
      rest += ":" + option.name + ":" +
              (option.role != Role::plain ? "_files"
               : words.empty()            ? " "
                                          : "(" + words + ")");
    }
    const bool flag = option.value.empty();
    if (option.letter != 0)
      text += std::string("    '-") + option.letter + (flag ? "" : "+") + rest + "' \\\n";
    text += "    '--" + option.name + (flag ? "" : "=") + rest + "' \\\n";
  }
  if (command.operand_words.empty()) return text + "    '*:file:_files' ;;\n";
  return text + "    '1:name:(" + spaced(command.operand_words) + ")' '*:value: ' ;;\n";
}

std::string for_zsh(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += "  '" + command.name + ":" + zsh_text(command.summary) + "'\n";
    cases += zsh_case(command);
  }
  return "#compdef cplanar cplanar-check\n_cplanar() {\nlocal -a subcommands=(\n" + names + R"()
local command=verify
if [[ $words[1] != *-check ]]; then
  command=$words[2]
  (( CURRENT > 2 )) || command=help
  shift words
  (( CURRENT-- ))
fi
case $command in
  help) _describe command subcommands ;;
)" + cases +
         R"(esac
}
if [[ $funcstack[1] == _cplanar ]]; then _cplanar "$@"; else compdef _cplanar cplanar cplanar-check; fi
)";
}

int run(const Arguments& arguments) {
  const std::string& shell = arguments.operands[0];
  if (shell != "bash" && shell != "zsh")
    throw InputError("SHELL is bash or zsh, not " + quote(shell));
  print((shell == "bash" ? for_bash : for_zsh)(registered_commands()));
  return status::yes;
}

Command describe() {
  return {"completion",
          "SHELL",
          "Print a script that completes commands and options in bash or zsh.",
          "The package installs both scripts. Exit status: 0, or 2 for bad usage.",
          {},
          {"source <(cplanar completion bash)", "cplanar completion zsh >~/.zfunc/_cplanar"},
          run,
          nullptr,
          "bash|zsh"};
}

const Registration registration(95, describe);

}  // namespace
}  // namespace cplanar::cli
