#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "cli/commands/batch/ledger.hpp"
#include "cli/commands/batch/pool.hpp"
#include "cli/commands/solving.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/memory.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

Shard shard_from(const Arguments& arguments) {
  const std::string typed = arguments.text("shard", "1/1");
  const char* end = typed.data() + typed.size();
  Shard shard{-1, 0};
  const char* at = std::from_chars(typed.data(), end, shard.number).ptr;
  if (*at == '/') at = std::from_chars(at + 1, end, shard.count).ptr;
  if (at != end || shard.count < 1 || shard.number < 0 || shard.number > shard.count) {
    throw InputError("--shard takes I/N, such as 2/8, with I from 1 to N or from 0 to N - 1, not " +
                     quote(typed));
  }
  return shard;
}

// Those that a scheduler such as Slurm has granted, not all that the machine has.
int usable_processors() {
  cpu_set_t set;
  return sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : 1;
}

Settings settings_from(const Arguments& arguments) {
  Settings settings{
      read_options(arguments), {}, arguments.text("certificates"), arguments.has("stats")};
  settings.solving.engine = engine_from(arguments);
  settings.solving.scope = stated_scope(arguments);
  return settings;
}

// One missing file among many gets its record. With no input at all, earlier results are spared.
void require_input(const Arguments& arguments) {
  if (arguments.has("files-from")) return;
  if (arguments.operands.empty())
    throw InputError("give FILE, - for standard input, or --files-from");
  const auto usable = [](const std::string& path) {
    return path == "-" || (access(path.c_str(), R_OK) == 0 && !std::filesystem::is_directory(path));
  };
  if (std::ranges::none_of(arguments.operands, usable)) read_file(arguments.operands[0]);  // throws
}

std::vector<std::string> list_inputs(const Arguments& arguments) {
  std::vector<std::string> paths;
  if (!arguments.has("files-from")) return paths;
  watchdog::stand_down();  // the list may come slowly, and the limits are for each instance
  InputFile list(arguments.text("files-from"));
  while (std::optional<std::string> path = list.next_line()) paths.push_back(std::move(*path));
  return paths;
}

// An instance's text is held here and in its worker, and what is parsed takes more still.
std::size_t longest_instance(const Limits& limits) {
  constexpr std::size_t always_held = 1 << 20;
  const std::size_t memory = std::min(
      {limits.bytes > 0 ? limits.bytes : SIZE_MAX, memory_granted(), address_space_granted() / 2});
  return std::max(memory / 4, always_held);
}

Tasks tasks_from(const Arguments& arguments, const ReadOptions& options, Intake intake) {
  std::vector<std::string> paths = arguments.operands;
  const auto& listed = arguments.listed_inputs;
  if (listed) paths.insert(paths.end(), listed->begin(), listed->end());
  return {std::move(paths), listed ? "" : arguments.text("files-from"), options,
          shard_from(arguments), std::move(intake)};
}

// Passes the tasks that have their records in the file, or submits them again. Returns the length
// of a last record that is cut off.
std::int64_t pass_recorded(const Arguments& arguments, const Recorder& recorder, Tasks& tasks,
                           Pool& pool, Ledger& ledger) {
  const std::string path = arguments.text("output");
  const bool retries = arguments.has("retry-undecided");
  InputFile file(path);
  while (std::optional<std::string> line = file.next_line()) {
    if (file.line_is_torn() && Recorder::may_begin_record(*line)) return std::ssize(*line);
    std::optional<Task> task = tasks.next();
    Outcome outcome = Outcome::undecided;
    try {
      outcome = recorder.recall(task, std::move(*line));
    } catch (const InputError& error) {
      throw InputError(path + ":" + std::to_string(file.line_number()) +
                       ": cannot resume: " + error.what());
    }
    if (retries && task && outcome == Outcome::undecided) {
      ledger.expect_again(task->index, file.line_number());
      pool.submit(std::move(*task));
    } else {
      ledger.count(outcome);
    }
    if (file.line_number() % 1024 == 0) show_progress("resuming: " + ledger.summary());
  }
  return 0;
}

int run(const Arguments& arguments) {
  const int jobs = arguments.integer("jobs", usable_processors(), 1, 1024);
  const std::string path = arguments.text("output", "-");
  if (path == "-" && arguments.has("resume")) throw InputError("--resume needs --output FILE");
  if (arguments.has("retry-undecided") && !arguments.has("resume"))
    throw InputError("--retry-undecided needs --resume");
  require_input(arguments);
  watchdog::restart_clock();
  const Recorder recorder(settings_from(arguments));
  watchdog::stop();  // each worker has its own

  const Limits limits = stated_limits(arguments);
  std::optional<Ledger> opened;
  Pool pool(recorder, limits, jobs,
            [&](const std::vector<Result>& ready) { opened.value().enter(ready); });
  Tasks tasks =
      tasks_from(arguments, recorder.reading(),
                 {[&](int input) { pool.wait_for_input(input); }, longest_instance(limits)});
  ResultsFile results(path);
  Ledger& ledger = opened.emplace(results, arguments.text("certificates"));
  try {
    if (results.is_regular() && arguments.has("resume")) {
      results.drop_last(pass_recorded(arguments, recorder, tasks, pool, ledger));
    } else if (path != "-") {
      results.keep_first(0);
    }
    while (std::optional<Task> task = tasks.next()) pool.submit(std::move(*task));
  } catch (const Pool::Failure& failure) {
    std::rethrow_exception(failure.cause);
  }
  pool.finish();
  ledger.write_replacements();
  if (ledger.exit_status() != status::yes || isatty(STDERR_FILENO) != 0) warn(ledger.summary());
  return ledger.exit_status();
}

Command describe() {
  return {"batch",
          "[FILE...]",
          "Decide many instances, and print a line of JSON for each, in order.",
          "A FILE holds JSON Lines, many graphs in DOT, planar_code or graph6, or one instance\n"
          "in any format. A line is an instance, or an object with one under \"instance\", whose\n"
          "\"id\" and \"name\" are echoed. The verdict is c-planar, not-c-planar, undecided or\n"
          "error. The limits apply to each instance. Exit status: 0, or 2 for bad usage or if\n"
          "an instance was bad; the others are still decided.",
          Options{{"output", "FILE", "write the records here", 'o', Role::log},
                  {"resume", "", "keep the records in the output, and go on after them"},
                  {"retry-undecided", "", "with --resume: decide again what met a limit"},
                  {"certificates", "DIR", "write each certificate to DIR/INDEX.json", 0,
                   Role::numbered_outputs},
                  {"jobs", "NUMBER", "decide this many at once (default: one a processor)", 'j'},
                  {"shard", "I/N", "take every Nth instance, from the Ith on"},
                  {"files-from", "LIST", "also read the files that LIST names, one a line", 0,
                   Role::input},
                  engine_option(),
                  {"stats", "", "add sizes and times to each record"},
                  {"json", "", "no effect: records are always JSON"}} +
              input_options() + limit_options(),
          {"cplanar batch cases.jsonl -o results.jsonl --time-limit 60 --resume",
           "plantri -p 8 | cplanar batch - --clusters clusters.yaml",
           "parallel cplanar batch cases.jsonl -j 1 --shard {}/4 ::: 1 2 3 4 | sort -n -k 2"},
          run,
          list_inputs};
}

const Registration registration(70, describe);

}  // namespace
}  // namespace cplanar::cli::batch
