#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <filesystem>

#include "cli/commands/batch/pipeline.hpp"
#include "cli/commands/batch/results_file.hpp"
#include "cli/commands/solving.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

class Tally {
 public:
  void add(Outcome outcome) { ++counts_[static_cast<std::size_t>(outcome)]; }

  std::string summary() const {
    const std::int64_t errors = of(Outcome::bad_input) + of(Outcome::internal_failure);
    return std::to_string(of(Outcome::c_planar)) + " c-planar, " +
           std::to_string(of(Outcome::not_c_planar)) + " not, " +
           std::to_string(of(Outcome::undecided)) + " undecided, " + std::to_string(errors) +
           (errors == 1 ? " error" : " errors");
  }

  int exit_status() const {
    if (of(Outcome::internal_failure) > 0) return status::internal_failure;
    return of(Outcome::bad_input) > 0 ? status::bad_input : status::yes;
  }

 private:
  std::int64_t of(Outcome outcome) const { return counts_[static_cast<std::size_t>(outcome)]; }

  std::array<std::int64_t, 5> counts_{};
};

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

Settings settings_from(const Arguments& arguments, const std::atomic<bool>& stop) {
  Settings settings{
      read_options(arguments), {}, arguments.text("certificates"), arguments.has("stats")};
  settings.solving.engine = engine_from(arguments);
  settings.solving.scope = stated_scope(arguments);
  settings.solving.limits = limits_from(arguments);
  settings.solving.limits.cancel = &stop;
  settings.solving.limits.progress = nullptr;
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
  const std::atomic<bool> never = false;
  InputFile list(arguments.text("files-from"), never);
  while (std::optional<std::string> path = list.next_line()) paths.push_back(std::move(*path));
  return paths;
}

Tasks tasks_from(const Arguments& arguments, const std::atomic<bool>& stop) {
  std::vector<std::string> paths = arguments.operands;
  const auto& listed = arguments.listed_inputs;
  if (listed) paths.insert(paths.end(), listed->begin(), listed->end());
  return {std::move(paths), listed ? "" : arguments.text("files-from"), read_options(arguments),
          shard_from(arguments), stop};
}

// Passes the tasks that have their records in the file. Returns the length of those records.
std::int64_t pass_recorded(const std::string& path, const Recorder& recorder, Tasks& tasks,
                           Tally& tally) {
  const std::atomic<bool> never = false;
  InputFile file(path, never);
  std::int64_t bytes = 0;
  while (std::optional<std::string> line = file.next_line()) {
    if (file.line_is_torn() && Recorder::may_begin_record(*line)) break;
    const std::optional<Task> task = tasks.next();
    try {
      tally.add(recorder.recall(task, std::move(*line)));
    } catch (const InputError& error) {
      throw InputError(path + ":" + std::to_string(file.line_number()) +
                       ": cannot resume: " + error.what());
    }
    bytes = file.bytes_taken();
    if (file.line_number() % 1024 == 0) show_progress("resuming: " + tally.summary());
  }
  return bytes;
}

int run(const Arguments& arguments) {
  std::atomic<bool> stop = false;
  const int jobs = arguments.integer("jobs", usable_processors(), 1, 1024);
  const std::string path = arguments.text("output", "-");
  if (path == "-" && arguments.has("resume")) throw InputError("--resume needs --output FILE");
  require_input(arguments);
  const Recorder recorder(settings_from(arguments, stop));
  Tasks tasks = tasks_from(arguments, stop);
  const std::string directory = arguments.text("certificates");
  const ResultsFile results(path);
  Tally tally;
  if (path != "-" && results.is_regular()) {
    results.keep_first(arguments.has("resume") ? pass_recorded(path, recorder, tasks, tally) : 0);
  }

  const auto deliver = [&](const std::vector<Result>& ready) {
    std::string lines;
    for (const Result& result : ready) {
      // A record promises its certificate, so that comes first.
      if (!result.certificate.empty()) {
        write_file(directory + "/" + certificate_name(result.index), result.certificate);
      }
      lines += result.record;
      tally.add(result.outcome);
    }
    results.append(lines);
    show_progress(tally.summary());
  };
  run_in_order({[&] { return tasks.next(); },
                [&](Task task) { return recorder.decide(std::move(task)); }, deliver},
               jobs, stop);
  if (tally.exit_status() != status::yes || isatty(STDERR_FILENO) != 0) warn(tally.summary());
  return tally.exit_status();
}

Command describe() {
  return {"batch",
          "[FILE...]",
          "Decide many instances, and print a line of JSON for each, in order.",
          "A FILE holds JSON Lines, many graphs in planar_code or graph6, or one instance in\n"
          "any format. A line is an instance, or an object with one under \"instance\", whose\n"
          "\"id\" and \"name\" are echoed. The verdict is c-planar, not-c-planar, undecided or\n"
          "error. The limits apply to each instance. Exit status: 0, or 2 for bad usage or if\n"
          "an instance was bad; the others are still decided.",
          Options{{"output", "FILE", "write the records here", 'o', Role::log},
                  {"resume", "", "keep the records in the output, and go on after them"},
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
