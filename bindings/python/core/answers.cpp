#include "api/explain.hpp"
#include "api/report.hpp"
#include "bindings/python/core/parts.hpp"
#include "formats/text/files.hpp"
#include "optimise/planarize.hpp"
#include "optimise/repair.hpp"

namespace cplanar::python {
namespace {

using Word = std::optional<std::string>;

Proof proof_of(const Graph& graph, AnyProof proof) {
  return {graph, std::make_shared<const AnyProof>(std::move(proof))};
}

const Certificate& certificate_in(const Proof& proof) {
  return std::get<Certificate>(*proof.proof);
}

std::string text_of(const Proof& proof, const std::string& name) {
  const nb::gil_scoped_release released;
  const Instance& instance = *proof.graph.instance;
  return std::visit(
      [&]<class Kind>(const Kind& kind) {
        if constexpr (std::is_same_v<Kind, Certificate>) {
          return format_certificate(kind, instance, name);
        } else {
          return format_proof(kind, instance, name);
        }
      },
      *proof.proof);
}

Engine engine_named(const std::string& name) {
  if (name == "dp") return Engine::dp;
  if (name == "sat") return Engine::sat;
  return name == "sync" ? Engine::sync : Engine::automatic;
}

std::tuple<Proof, bool, bool> solved(const Graph& graph, const Word& scope,
                                     const std::string& engine, const Watch& watch) {
  constexpr Index few_darts = 400;
  const Instance& instance = *graph.instance;
  Answer answer;
  const auto work = [&](const Limits& limits) {
    answer = decided(
        instance, {.scope = scope_named(scope), .engine = engine_named(engine), .limits = limits});
  };
  const bool is_brief =
      engine == "auto" && instance.dart_count() + instance.cluster_count() <= few_darts;
  is_brief ? watch.run_briefly(work) : watch.run(work);
  return {proof_of(graph, std::move(answer.certificate.value())),
          answer.verdict == Verdict::c_planar, answer.scope == Scope::given_embedding};
}

// Of a file, unless `text` is given.
std::pair<bool, std::string> checked(const Graph& graph, const nb::bytes& path, const Word& text,
                                     const Word& scope, const Watch& watch) {
  const Instance& instance = *graph.instance;
  const std::string name = bytes_in(path);
  CheckResult result;
  watch.run([&](const Limits& limits) {
    result = check_proof(instance, text ? *text : read_file(name), source_name(name),
                         scope_named(scope), Budget(limits));
  });
  return {result.valid, result.message};
}

struct Part {
  explicit Part(SubInstance part)
      : graph(std::move(part.instance)),
        vertices(std::move(part.vertices)),
        edges(std::move(part.edges)),
        clusters(std::move(part.clusters)) {}

  Graph graph;
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<Cluster> clusters;
};

std::optional<std::tuple<Part, Proof, bool, std::string>> explained(const Graph& graph,
                                                                    const Word& scope,
                                                                    double usual_seconds,
                                                                    const Watch& watch) {
  std::optional<Obstruction> found;
  watch.run([&](Limits limits) {
    const Answer answer = decided(*graph.instance, {.scope = scope_named(scope), .limits = limits});
    if (limits.seconds <= 0) {
      limits.seconds = usual_seconds;
      limits.start.reset();
    }
    if (answer.verdict == Verdict::not_c_planar) found = explain(*graph.instance, answer, limits);
  });
  if (!found) return std::nullopt;
  const Part part(std::move(static_cast<SubInstance&>(*found)));
  return {
      {part, proof_of(part.graph, std::move(found->certificate)), found->minimal, found->limit}};
}

std::tuple<Part, Proof, std::vector<Index>, Index, std::string> repaired(
    const Graph& graph, const Word& scope, bool deletes_vertices, double effort, std::uint64_t seed,
    unsigned threads, const Watch& watch) {
  Repair found;
  watch.run([&](const Limits& limits) {
    found = repair(*graph.instance,
                   {scope_named(scope), deletes_vertices ? Deletion::vertices : Deletion::edges,
                    effort, seed, threads, limits});
  });
  return {Part(std::move(found.rest)), proof_of(graph, found.proof), found.deleted(),
          found.lower_bound(), found.limit};
}

std::tuple<Graph, Proof, std::vector<std::vector<Edge>>, Index, std::string> planarized_graph(
    const Graph& graph, double effort, std::uint64_t seed, unsigned threads, const Watch& watch) {
  Planarization found;
  watch.run([&](const Limits& limits) {
    found = planarize(*graph.instance, {effort, seed, threads, limits});
  });
  return {Graph(std::move(found.planarized.instance)), proof_of(graph, found.proof),
          edges_by_crossing(found.proof), found.lower_bound(), found.limit};
}

}  // namespace

void bind_answers(nb::module_& module) {
  nb::class_<Proof>(module, "Proof")
      .def("text", text_of)
      .def("reason", [](const Proof& proof) { return reason_name(certificate_in(proof)); })
      .def(
          "message",
          [](const Proof& proof) { return describe(*proof.graph.instance, certificate_in(proof)); })
      .def("rotation",
           [](const Proof& proof) {
             return arrays_of(std::get<Saturation>(certificate_in(proof).evidence).rotation);
           })
      .def("saturating_edges", [](const Proof& proof) {
        std::vector<std::tuple<Vertex, Vertex, Cluster>> edges;
        for (const auto [u, v, c] : std::get<Saturation>(certificate_in(proof).evidence).edges) {
          edges.emplace_back(u, v, c);
        }
        return edges;
      });
  nb::class_<Part>(module, "Part")
      .def_ro("graph", &Part::graph)
      .def_ro("vertices", &Part::vertices)
      .def_ro("edges", &Part::edges)
      .def_ro("clusters", &Part::clusters);
  const auto arg = nb::arg();
  const auto or_none = nb::arg().none();
  module.def("solve", solved, arg, or_none, arg, arg);
  module.def("check", checked, arg, arg, or_none, or_none, arg);
  module.def("explain", explained, arg, or_none, arg, arg);
  module.def("repair", repaired, arg, or_none, arg, arg, arg, arg, arg);
  module.def("planarize", planarized_graph);
}

}  // namespace cplanar::python
