// cplanar-bench: measures the built programs, keeps the figures, and renders them.
#include <algorithm>
#include <filesystem>
#include <sstream>

#include "bench/harness/figures.hpp"
#include "bench/harness/plot.hpp"
#include "bench/harness/report.hpp"
#include "bench/harness/sections.hpp"
#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "formats/text/files.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar::bench {
namespace {

namespace fs = std::filesystem;
using cli::Arguments;

std::vector<std::string> split(const std::string& list) {
  std::vector<std::string> words;
  std::istringstream in(list);
  for (std::string word; std::getline(in, word, ',');) words.push_back(word);
  return words;
}

// Some of the words in `all`, which is the default.
std::set<std::string> choice(const Arguments& arguments, const std::string& option,
                             const std::string& all) {
  const std::vector<std::string> known = split(all);
  const std::vector<std::string> chosen = split(arguments.text(option, all));
  const auto unknown = std::ranges::find_if(
      chosen, [&](const std::string& word) { return std::ranges::count(known, word) == 0; });
  if (unknown != chosen.end()) {
    throw InputError("--" + option + " takes some of " + all + ", not " + quote(*unknown));
  }
  return {chosen.begin(), chosen.end()};
}

Plan plan_from(const Arguments& arguments) {
  constexpr std::int64_t week = 7 * 24 * 3600;
  const fs::path here = fs::read_symlink("/proc/self/exe").parent_path();
  std::string names;
  for (const auto* list : {&families(), &families_without_rotation()}) {
    for (const Family& family : *list) names += (names.empty() ? "" : ",") + family.name;
  }
  Plan plan;
  plan.sections =
      choice(arguments, "sections", "given,any,width,bulk,census,explain,repair,planarize,layout");
  plan.steps = choice(arguments, "steps", "solve,read,check,peer");
  plan.families = choice(arguments, "families", names);
  for (const std::string& size : split(arguments.text("sizes", "1000,10000,100000,1000000"))) {
    plan.sizes.insert(Arguments{{}, {{"sizes", size}}}.integer("sizes", 0, 1, limits::vertices));
  }
  plan.runs = arguments.integer("runs", 5, 1, 1000);
  plan.timeout = arguments.integer("timeout", 120, 1, week);
  plan.peer = arguments.text("peer");
  plan.peer_timeout = arguments.integer("peer-timeout", 300, 1, week);
  plan.peer_largest = arguments.integer("peer-largest", 10000, 1, limits::vertices);
  plan.python = arguments.text("python");
  plan.python_script = CPLANAR_PYTHON_SCRIPT;
  plan.programs = arguments.text("programs", here);
  plan.instances = arguments.text("instances");
  plan.cases = arguments.text("cases", CPLANAR_CASES);
  plan.files = split(arguments.text("files"));
  plan.work = arguments.text("work", here.parent_path() / "bench-work");
  if (plan.peer.empty()) plan.steps.erase("peer");
  return plan;
}

// False if one of our programs failed or gave a wrong verdict.
bool measure_into(Results& results, const std::string& path, const Plan& plan) {
  if (!results.rows.empty() && results.machine != this_machine()) {
    throw InputError(path + ": these figures are from another machine (" + results.machine +
                     "); delete the file or name another");
  }
  results.machine = this_machine();
  bool sound = true;
  measure(plan, [&](const Key& key, const Measurement& measurement) {
    results.rows[key] = measurement;
    write_file(path, format_results(results));
    cli::warn(key.section + " " + key.subject + " " + std::to_string(key.size) + " " + key.step +
              ": " + time_text(measurement));
    sound &=
        key.step == "peer" || (measurement.outcome != "wrong" && measurement.outcome != "failed");
  });
  return sound;
}

void render(const Results& results, const Arguments& arguments) {
  std::string report = format_report(results);
  const std::string page = arguments.text("page");
  const std::string plot = arguments.text("plot");
  if (const std::string svg = format_plot(results); !plot.empty() && !svg.empty()) {
    write_file(plot, svg);
    const fs::path base = page.empty() ? fs::current_path() : fs::absolute(page).parent_path();
    report +=
        "\n![Time against size for each family](" + fs::proximate(plot, base).string() + ")\n";
  }
  if (!page.empty()) write_file(page, with_report(read_file(page), page, report));
  cli::print(report);
}

int run(const Arguments& arguments) {
  const std::string path = arguments.operands[0];
  const bool measures = !arguments.has("render");
  Results results;
  if (!measures || fs::exists(path)) results = parse_results(read_file(path), path);
  const bool sound = !measures || measure_into(results, path, plan_from(arguments));
  render(results, arguments);
  return sound ? cli::status::yes : cli::status::no;
}

cli::Command describe() {
  return {"bench",
          "RESULTS.tsv",
          "Measure time and peak memory, and print the tables.",
          "Each measurement replaces its own row of RESULTS.tsv at once and leaves the others.\n"
          "docs/benchmarks.md gives the method. Exit status: 0, 1 if a verdict was wrong or a\n"
          "program failed, 2 for bad usage.",
          {{"sections", "LIST", "of given,any,width,bulk,census,explain,repair,planarize,layout"},
           {"steps", "LIST", "some of solve,read,check,peer"},
           {"families", "LIST", "some of those in 'cplanar generate --help'"},
           {"sizes", "LIST", "in vertices (default 1000,10000,100000,1000000)"},
           {"runs", "NUMBER", "take the best of at most this many (default 5)"},
           {"timeout", "SECONDS", "for one run of ours (default 120)"},
           {"peer", "COMMAND", "run as COMMAND fixed|free FILE..."},
           {"peer-timeout", "SECONDS", "for one run of the peer (default 300)"},
           {"peer-largest", "SIZE", "spare the peer larger sizes (default 10000)"},
           {"python", "PROGRAM", "also time the package in this interpreter, with networkx"},
           {"instances", "DIR", "keep them as DIR/FAMILY-SIZE.json and FAMILY-SIZE-any.json"},
           {"cases", "DIR", "the .jsonl files for the bulk section (default corpus/cases)"},
           {"files", "LIST", "further instances to repair, planarize and lay out"},
           {"programs", "DIR", "where cplanar is (default: beside this program)"},
           {"work", "DIR", "for passing files (default: bench-work in the build directory)"},
           {"page", "FILE", "rewrite the tables between the markers in this Markdown file"},
           {"plot", "FILE", "write the log-log plot as SVG"},
           {"render", "", "measure nothing"}},
          {"cplanar-bench results.tsv --families mesh,tube --sizes 1000,10000",
           "cplanar-bench results.tsv --steps peer --peer ./driver",
           "cplanar-bench results.tsv --render --plot times.svg"},
          run};
}

}  // namespace
}  // namespace cplanar::bench

int main(int argc, char** argv) {
  return cplanar::cli::run_command(cplanar::bench::describe(), "cplanar-bench", argc, argv);
}
