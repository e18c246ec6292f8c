#include "api/explain.hpp"

#include <algorithm>

#include "api/phrases.hpp"
#include "api/report.hpp"
#include "cli/commands/solving.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/certificate.hpp"
#include "formats/native/emitter.hpp"
#include "formats/write.hpp"

namespace cplanar::cli {
namespace {

// Showing that a large obstruction is minimal takes one run of the solver for each edge.
constexpr double default_shrinking_seconds = 30;

std::string cluster_lines(const Instance& part) {
  constexpr Index most_shown = 20;
  const Phrases say(part);
  const Lists members = group_by(part.home, part.cluster_count());
  const Index count = part.cluster_count() - 1;
  std::string text;
  for (Cluster c = 1; c <= std::min(count, most_shown); ++c) {
    text += "  cluster " + say.cluster(c);
    if (part.parent[c] != root_cluster) text += " in " + say.cluster(part.parent[c]);
    text += (members[c].empty() ? "" : ": " + say.vertices(members[c], most_shown)) + "\n";
  }
  if (count > most_shown) text += "  and " + counted(count - most_shown, "more cluster") + "\n";
  if (members[root_cluster].empty()) return text;
  return text + "  in no cluster: " + say.vertices(members[root_cluster], most_shown) + "\n";
}

std::string edge_line(const Instance& part) {
  constexpr Index most_shown = 30;
  std::vector<Dart> darts;
  for (Dart d = 0; d < part.dart_count(); d += 2) darts.push_back(d);
  const Phrases say(part);
  const auto name = [&](Dart d) { return say.edge(part.tail(d), part.head(d)); };
  return "  edges: " + listed(darts, name, most_shown) + "\n";
}

std::string in_words(const Obstruction& obstruction) {
  const Instance& part = obstruction.instance;
  std::string text = obstruction.minimal ? "A minimal obstruction has " : "An obstruction has ";
  text += counted(part.vertex_count(), "vertex", "vertices") + ", " +
          counted(part.edge_count(), "edge") + " and " +
          counted(part.cluster_count() - 1, "cluster") + ":\n";
  text += cluster_lines(part) + edge_line(part) + cplanar::describe(part, obstruction.certificate);
  if (obstruction.minimal)
    return text + "Without any one of these edges or clusters, this part is c-planar.\n";
  return text + "It may not be minimal: " + obstruction.limit + ".\n";
}

void write_obstruction(Emitter& out, const Obstruction& obstruction) {
  const Instance& part = obstruction.instance;
  out.key("minimal").boolean(obstruction.minimal);
  if (!obstruction.minimal) out.key("limit").text(obstruction.limit);
  out.key("reason").text(reason_name(obstruction.certificate)).key("vertices").list();
  for (Vertex v = 0; v < part.vertex_count(); ++v) out.text(part.vertex_names[v]);
  out.end().key("edges").list();
  for (Dart d = 0; d < part.dart_count(); d += 2) {
    out.list().text(part.vertex_names[part.tail(d)]).text(part.vertex_names[part.head(d)]).end();
  }
  out.end().key("clusters").list();
  for (Cluster c = 1; c < part.cluster_count(); ++c) out.text(part.cluster_names[c]);
  out.end();
}

std::string result_text(const Arguments& arguments, const Answer& answer,
                        const std::optional<Obstruction>& obstruction = std::nullopt) {
  if (arguments.has("json")) {
    Emitter out = json_about(answer);
    if (!obstruction && answer.verdict != Verdict::c_planar) out.key("limit").text(answer.limit);
    if (obstruction) write_obstruction(out, *obstruction);
    return out.end().finish();
  }
  const std::string verdict = verdict_text(answer.verdict) + std::string("\n");
  if (obstruction) return verdict + in_words(*obstruction);
  return verdict + (answer.verdict == Verdict::c_planar
                        ? "There is no obstruction.\n"
                        : "No obstruction was found: " + answer.limit + ".\n");
}

void prepare_to_give_up(const Arguments& arguments, Verdict verdict, Scope scope) {
  if (arguments.text("output") == "-") return;
  watchdog::set_last_words([&](const std::string& cause) {
    Answer answer = undecided(scope, cause);
    answer.verdict = verdict;
    return result_text(arguments, answer);
  });
}

int run(const Arguments& arguments) {
  const std::string path = arguments.text("output");
  SolveOptions options = solve_options(arguments);
  prepare_to_give_up(arguments, Verdict::undecided,
                     stated_scope(arguments).value_or(Scope::given_embedding));
  const Instance instance = load_instance(arguments);
  const Scope scope = question(arguments, instance);
  options.scope = scope;
  prepare_to_give_up(arguments, Verdict::undecided, scope);
  const Answer answer = solve(instance, options);
  if (answer.verdict != Verdict::not_c_planar) {
    if (!path.empty()) warn(path + " was not written, as there is no obstruction to save");
    print(result_text(arguments, answer));
    return answer.verdict == Verdict::c_planar ? status::yes : status::undecided;
  }
  prepare_to_give_up(arguments, answer.verdict, scope);
  watchdog::allow_finishing();
  if (!arguments.has("time-limit")) {
    options.limits.seconds = default_shrinking_seconds;
    options.limits.start.reset();
  }
  const Obstruction obstruction = explain(instance, answer, options.limits);
  clear_progress();
  if (!path.empty()) write_instance(path, obstruction.instance, "", warn);
  if (path != "-") print(result_text(arguments, answer, obstruction));
  return status::no;
}

Command describe() {
  return {"explain",
          "FILE",
          "Find a minimal obstruction: the few edges and clusters to blame.",
          "A minimal obstruction is a part of the instance that is not c-planar, and\n"
          "becomes so when any one edge is deleted or any one cluster dissolved.\n"
          "The shrinking gives the smallest obstruction so far at --time-limit, or else\n"
          "after 30 s.\n"
          "--engine holds for the verdict alone.\n"
          "Exit status: 0 c-planar, 1 not c-planar, 2 bad input, 3 undecided.",
          Options{{"output", "FILE", "save the obstruction as an instance", 'o', Role::output},
                  engine_option()} +
              input_options() + limit_options() + Options{{"json", "", "print the result as JSON"}},
          {"cplanar explain graph.yaml", "cplanar explain graph.dot -o obstruction.yaml"},
          run};
}

const Registration registration(30, describe);

}  // namespace
}  // namespace cplanar::cli
