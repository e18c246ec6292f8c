#include "bench/harness/repairs.hpp"

#include <filesystem>
#include <sstream>

#include "formats/native/native.hpp"
#include "formats/text/files.hpp"
#include "generate/classics.hpp"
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
    for (const fs::path file : plan.files)
      record({"repair", file.filename(), 0, deletion}, time_repair(plan, file, deletion));
  }
  constexpr std::int64_t largest_mesh = 100'000;
  const std::string file = plan.work + "/instance.json";
  for (const std::int64_t size : plan.sizes) {
    if (size > largest_mesh) break;
    if (run_ours(plan, {"cplanar", "generate", "mesh", std::to_string(size), "--random-edges", "20",
                        "-o", file})
            .status != 0) {
      throw InputError(file + ": cannot generate the mesh");
    }
    record({"repair", "mesh and 20 random edges", size, "edges"}, time_repair(plan, file, "edges"));
  }
}

}  // namespace cplanar::bench
