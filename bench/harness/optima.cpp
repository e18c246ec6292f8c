#include "bench/harness/optima.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "formats/native/native.hpp"
#include "formats/text/files.hpp"
#include "generate/classics.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"

namespace cplanar::bench {
namespace {

namespace fs = std::filesystem;

Measurement time_repair(const Plan& plan, const std::string& file, const std::string& deletion,
                        Index optimum = none) {
  return time_search(
      plan,
      {"cplanar", "repair", file, "--delete", deletion, "--json", "-o", plan.work + "/proof.json"},
      "count", optimum);
}

std::string saved(const Plan& plan, const Instance& instance) {
  std::string file = plan.work + "/instance.json";
  write_file(file, format_native(instance, Syntax::json));
  return file;
}

std::string spoiled_mesh(const Plan& plan, std::int64_t size, const std::string& edges) {
  std::string file = plan.work + "/instance.json";
  if (run_ours(plan, {"cplanar", "generate", "mesh", std::to_string(size), "--random-edges", edges,
                      "-o", file})
          .status != 0) {
    throw InputError(file + ": cannot generate the mesh");
  }
  return file;
}

Measurement time_planarize(const Plan& plan, const std::string& file, Index optimum = none,
                           const Words& options = {}) {
  Words words{"cplanar", "planarize", file, "--json", "--ignore-invisible"};
  words.insert(words.end(), options.begin(), options.end());
  return time_search(plan, words, "crossings", optimum);
}

// The rows have sums over the cases, each run once.
void planarize_cases(Plan plan, const fs::path& path, const Recorder& record) {
  plan.runs = 1;
  std::map<std::string, Measurement> sums;
  Index count = 0;
  std::istringstream lines(read_file(path));
  for (std::string line; std::getline(lines, line); ++count) {
    const Document document(line, path);
    const std::string file =
        saved(plan, read_native(document.root().find("instance").value_or(document.root())));
    sums["default"] += time_planarize(plan, file);
    sums["effort-1,one-core"] += time_planarize(plan, file, none, {"--effort", "1", "-j", "1"});
  }
  for (const auto& [step, sum] : sums)
    record({"planarize", "all " + std::to_string(count) + " of " + path.filename().string(), count,
            step},
           sum);
}

// The row has the slowest case's time, and the sums of the bounds.
void measure_cases(const Plan& plan, const fs::path& path, const std::string& deletion,
                   const Recorder& record) {
  Measurement all;
  Index count = 0;
  std::istringstream lines(read_file(path));
  for (std::string line; std::getline(lines, line) && all.ok(); ++count) {
    const Document document(line, path);
    const Fields fields(document.root(), "a case", {"name", "instance", "edges", "vertices"});
    Measurement one = time_repair(plan, saved(plan, read_native(fields.need("instance"))), deletion,
                                  fields.need(deletion).integer("a count"));
    one.found = all.found += one.found;
    one.lower_bound = all.lower_bound += one.lower_bound;
    if (!one.ok() || one.seconds > all.seconds) all = one;
  }
  record({"repair", "slowest of " + path.filename().string(), count, deletion}, all);
}

}  // namespace

void measure_repairs(const Plan& plan, const Recorder& record) {
  for (const Classic& classic : classics()) {
    if (classic.skewness == none) continue;
    record({"repair", classic.name, classic.instance.vertex_count(), "edges"},
           time_repair(plan, saved(plan, classic.instance), "edges", classic.skewness));
  }
  const fs::path cases = fs::path(plan.cases) / "repairs.jsonl";
  for (const std::string deletion : {"edges", "vertices"}) {
    if (fs::exists(cases)) measure_cases(plan, cases, deletion, record);
    for (const fs::path file : plan.files) {
      if (file.extension() != ".jsonl")
        record({"repair", file.filename(), 0, deletion}, time_repair(plan, file, deletion));
    }
  }
  constexpr std::int64_t largest_mesh = 100'000;
  for (const std::int64_t size : plan.sizes) {
    if (size > largest_mesh) break;
    record({"repair", "mesh and 20 random edges", size, "edges"},
           time_repair(plan, spoiled_mesh(plan, size, "20"), "edges"));
  }
}

void measure_planarizations(const Plan& plan, const Recorder& record) {
  for (const Classic& classic : classics()) {
    record({"planarize", classic.name, classic.instance.vertex_count(), "default"},
           time_planarize(plan, saved(plan, classic.instance), classic.crossing_number));
  }
  for (const fs::path file : plan.files) {
    if (file.extension() == ".jsonl") {
      planarize_cases(plan, file, record);
    } else {
      record({"planarize", file.filename(), 0, "default"}, time_planarize(plan, file));
    }
  }
  constexpr std::int64_t largest_mesh = 10'000;
  for (const std::int64_t size : plan.sizes) {
    if (size > largest_mesh) break;
    record({"planarize", "mesh and 100 random edges", size, "default"},
           time_planarize(plan, spoiled_mesh(plan, size, "100")));
  }
}

void measure_layouts(const Plan& plan, const Recorder& record) {
  const auto time_layout = [&](const std::string& file, Index crossings) {
    return time_search(plan,
                       {"cplanar", "layout", file, "--embedding", "any", "--json", "-o",
                        plan.work + "/layout.svg"},
                       "crossings", crossings);
  };
  for (const fs::path file : plan.files) {
    if (file.extension() != ".jsonl")
      record({"layout", file.filename(), 0, "default"}, time_layout(file, none));
  }
  constexpr std::int64_t largest = 10'000;
  for (const std::string family : {"mesh", "nested", "sphere", "tree"}) {
    for (const std::int64_t size : plan.sizes) {
      if (size <= largest && plan.families.contains(family))
        record({"layout", family, size, "default"},
               time_layout(saved(plan, generate_family(family, size)), 0));
    }
  }
}

}  // namespace cplanar::bench
