#include "api/solve.hpp"

#include <cmath>
#include <cstdio>
#include <new>

#include "api/report.hpp"
#include "cli/commands/carving_options.hpp"
#include "cli/commands/solving.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/certificate.hpp"
#include "formats/native/emitter.hpp"
#include "formats/text/files.hpp"
#include "formats/write.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

void write_statistics(Emitter& out, const Instance& instance, const SolveOptions& options,
                      const Answer& answer) {
  const Statistics& statistics = answer.statistics;
  out.key("engine").text(statistics.engine);
  out.key("ports").integer(statistics.ports).key("ports_left").integer(statistics.ports_left);
  out.key("bags").integer(statistics.bags).key("width").integer(statistics.width);
  out.key("largest_table").integer(statistics.largest_table);
  out.key("states").integer(statistics.states);
  for (const auto& [key, number] : carving_statistics(instance, options)) {
    out.key(key).integer(std::stoll(number));
  }
  out.key("pipes").integer(statistics.pipes);
  out.key("pipe_operations").integer(statistics.pipe_operations);
  const auto in_microseconds = [](double seconds) { return std::round(seconds * 1e6) / 1e6; };
  out.key("solve_seconds").number(in_microseconds(answer.solve_seconds));
  out.key("check_seconds").number(in_microseconds(answer.check_seconds));
}

std::string explanation(const Instance& instance, const Answer& answer) {
  std::string text = answer.certificate ? describe(instance, *answer.certificate) : answer.limit;
  while (text.ends_with('\n')) text.pop_back();
  return text;
}

std::string as_json(const Arguments& arguments, const Instance& instance,
                    const SolveOptions& options, const Answer& answer) {
  Emitter out = json_about(answer);
  const bool rejected = answer.verdict == Verdict::not_c_planar;
  if (answer.certificate && rejected) out.key("reason").text(reason_name(*answer.certificate));
  out.key("message").text(explanation(instance, answer));
  if (arguments.has("stats")) {
    write_statistics(out.key("stats").map(), instance, options, answer);
    out.end();
  }
  return out.end().finish();
}

std::string as_text(const Arguments& arguments, const Instance& instance,
                    const SolveOptions& options, const Answer& answer) {
  std::string text = verdict_text(answer.verdict) + ("\n" + explanation(instance, answer)) + "\n";
  if (answer.verdict == Verdict::not_c_planar && answer.scope == Scope::given_embedding) {
    text += "Another embedding may work: try --embedding any.\n";
  }
  if (answer.verdict == Verdict::undecided && options.engine != Engine::automatic) {
    text += "The default engine takes every instance, in polynomial time: try without --engine.\n";
  }
  if (!arguments.has("stats")) return text;
  Emitter out(Syntax::yaml);
  write_statistics(out.map(Emitter::block), instance, options, answer);
  return text + out.end().finish();
}

void write_files(const Arguments& arguments, const Instance& instance, const Answer& answer) {
  if (!answer.certificate) return;
  if (const std::string path = arguments.text("output"); !path.empty()) {
    const std::string name = path == "-" && arguments.has("json") ? "standard-output.json" : path;
    write_file(path, format_certificate(*answer.certificate, instance, name));
  }
  if (!arguments.has("write-embedding")) return;
  if (const auto* saturation = std::get_if<Saturation>(&answer.certificate->evidence)) {
    write_instance(arguments.text("write-embedding"), with_embedding(instance, *saturation));
  } else {
    warn("no embedding was found, so none is written");
  }
}

int run(const Arguments& arguments) {
  const std::string certificate_path = arguments.text("output");
  const std::string embedding_path = arguments.text("write-embedding");
  require_format_with_rotation(embedding_path);
  SolveOptions options = solve_options(arguments);
  options.cross_check = arguments.has("cross-check");
  Instance instance;
  Answer answer;
  const bool reports_aside = certificate_path == "-" || embedding_path == "-";
  const auto report = [&](const Answer& about) {
    return (arguments.has("json") ? as_json : as_text)(arguments, instance, options, about);
  };
  const auto prepare_to_give_up = [&] {
    if (!reports_aside)
      watchdog::set_last_words(
          [&](const std::string& cause) { return report(undecided(answer.scope, cause)); });
  };
  try {
    prepare_to_give_up();
    instance = load_instance(arguments, embedding_path.empty());
    options.scope = answer.scope = question(arguments, instance);
    prepare_to_give_up();
    if (output_format(embedding_path, "") == Format::planar_code && instance.cluster_count() > 1) {
      throw InputError(embedding_path +
                       ": planar_code cannot hold the clusters; write YAML or JSON");
    }
    apply_carving_options(arguments, instance, options);
    answer = solve(instance, options);
  } catch (const LimitReached& limit) {
    answer.limit = limit.what();
  } catch (const std::bad_alloc&) {
    answer.limit = "out of memory";
  }
  clear_progress();
  if (answer.certificate && !answer.limit.empty()) warn("not cross-checked: " + answer.limit);
  write_files(arguments, instance, answer);
  const std::string text = report(answer);
  if (reports_aside) {
    watchdog::stand_down();
    std::fputs(text.c_str(), stderr);
  } else {
    print(text);
  }
  if (answer.verdict == Verdict::undecided) return status::undecided;
  return answer.verdict == Verdict::c_planar ? status::yes : status::no;
}

Command describe_command() {
  return {"solve",
          "FILE",
          "Decide c-planarity, and prove the answer.",
          "The first line of output is 'c-planar', 'not c-planar' or 'undecided', and the\n"
          "rest says why. The checker has accepted every verdict that is printed.\n"
          "Exit status: 0, 1 and 3 in that order; 2 for bad input; 4 for an internal failure.",
          Options{{"output", "CERT", "write the certificate, as JSON if it ends in .json", 'o',
                   Role::output},
                  {"write-embedding", "FILE", "write the instance with the embedding found", 0,
                   Role::output},
                  engine_option(),
                  {"cross-check", "", "also ask the SAT solver, and fail if it disagrees"},
                  {"stats", "", "add the engine, width, table sizes and times"},
                  {"json", "", "print the result as JSON"}} +
              input_options() + limit_options() + carving_options(),
          {"cplanar solve graph.yaml -o proof.yaml",
           "cplanar solve graph.yaml --embedding any --write-embedding embedded.yaml",
           "cplanar solve network.graphml --cluster-by team --time-limit 60"},
          run};
}

const Registration registration(10, describe_command);

}  // namespace
}  // namespace cplanar::cli
