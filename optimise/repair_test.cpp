#include "optimise/repair.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <sstream>

#include "api/solve.hpp"
#include "formats/native/native.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"
#include "formats/text/files.hpp"
#include "generate/classics.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "testing/support.hpp"

namespace cplanar {
namespace {

using testing::instance_from;

void check_optimum(const Instance& instance, Index optimum, const RepairOptions& options = {}) {
  const Repair found = repair(instance, options);
  CHECK(found.count() == optimum);
  CHECK(found.lower_bound() == optimum);
  CHECK(found.limit.empty());
  CHECK(solve(found.rest.instance).verdict == Verdict::c_planar);
}

const RepairOptions of_vertices{.deletion = Deletion::vertices};

TEST_CASE("the cases' optima are found and proved") {
  std::istringstream lines(read_file(testing::source_path("corpus/cases/repairs.jsonl")));
  Index count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    CAPTURE(count);
    const Document document(line, "line.json");
    const Fields fields(document.root(), "a case", {"name", "instance", "edges", "vertices"});
    const Instance instance = read_native(fields.need("instance"));
    check_optimum(instance, fields.need("edges").integer("a count"));
    check_optimum(instance, fields.need("vertices").integer("a count"), of_vertices);
  }
  CHECK(count == 40);
}

TEST_CASE("the classics have their known skewness") {
  for (const Classic& classic : classics()) {
    CAPTURE(classic.name);
    if (classic.skewness != none) check_optimum(classic.instance, classic.skewness);
  }
  check_optimum(complete_graph(8), 4, of_vertices);
  check_optimum(complete_bipartite_graph(4, 5), 2, of_vertices);
}

TEST_CASE("a c-planar instance needs nothing") {
  for (const Instance& instance :
       {Instance(), instance_from("vertices: [a]"), generate_family("nested", 300)}) {
    check_optimum(instance, 0);
    check_optimum(instance, 0, of_vertices);
  }
}

TEST_CASE("parallel edges count one each, and a path loses its lightest link") {
  Instance tripled = complete_graph(5);
  for (Dart d = 0; d < 40; d += 2) tripled.add_edge(tripled.tail(d), tripled.head(d));
  tripled.add_edge(0, 0);
  check_optimum(tripled, 3);
  const Vertex middle = tripled.add_vertex("middle");
  for (const Dart d : {0, 20, 40}) tripled.tails[d] = middle;
  for (Index copy = 0; copy < 2; ++copy) tripled.add_edge(0, middle);
  CHECK(repair(tripled).deleted() == std::vector<Edge>{31, 32});
}

TEST_CASE("clusters that act as vertices of a dense graph are counted by Euler's formula") {
  const Instance shape = complete_bipartite_graph(4, 5);
  Instance matching;
  for (Vertex v = 0; v < shape.vertex_count(); ++v) matching.add_cluster(std::to_string(v));
  const auto fresh = [&](Vertex v) {
    return matching.add_vertex(std::to_string(matching.vertex_count()), v + 1);
  };
  for (Dart d = 0; d < 2 * shape.dart_count(); d += 2) {
    const Vertex u = fresh(shape.tail(d % shape.dart_count()));
    matching.add_edge(u, fresh(shape.head(d % shape.dart_count())));
  }
  check_optimum(matching, 12);
}

TEST_CASE("the question matters") {
  const Instance twisted = read_instance(testing::source_path("corpus/examples/twisted-k4.yaml"));
  check_optimum(twisted, 1);
  check_optimum(twisted, 0, {.scope = Scope::any_embedding});
  CHECK_THROWS_AS(repair(complete_graph(5), {.scope = Scope::given_embedding}), InputError);
  const Instance states = read_instance(testing::source_path("corpus/maps/us-states.json"));
  check_optimum(states, 1);
  check_optimum(states, 1, of_vertices);
}

// Two edges of the ring must go before `in` is on the outer face, or three to cut it off.
const char* const doubled_ring = R"(
rotation:
  a: [{to: b, edge: 1}, {to: b, edge: 2}, in, {to: c, edge: 2}, {to: c, edge: 1}]
  b: [{to: c, edge: 1}, {to: c, edge: 2}, in, {to: a, edge: 2}, {to: a, edge: 1}]
  c: [{to: a, edge: 1}, {to: a, edge: 2}, in, {to: b, edge: 2}, {to: b, edge: 1}]
  in: [a, b, c]
clusters: {ring: [a, b, c]}
outer_face: {u: a, v: b, edge: 1})";

TEST_CASE("the outer face is respected") {
  check_optimum(instance_from(doubled_ring), 2);
  check_optimum(instance_from(doubled_ring), 1, of_vertices);
}

// Copies of K5 on a path, each with a loop and a doubled edge.
Instance necklace(Index vertices, Index knots) {
  Instance graph;
  for (Vertex v = 0; v < vertices; ++v) {
    graph.add_vertex(std::to_string(v));
    if (v > 0) graph.add_edge(v - 1, v);
  }
  const Instance knot = complete_graph(5);
  for (Index i = 0; i < knots; ++i) {
    const Vertex first = i * (vertices / knots);
    for (Dart d = 0; d < knot.dart_count(); d += 2)
      graph.add_edge(first + knot.tail(d), first + knot.head(d));
    graph.add_edge(first, first);
  }
  return graph;
}

TEST_CASE("local faults add up, below and above the sizes at which patches are tried first") {
  for (const Index vertices : {1023, 1024, 8192}) {
    check_optimum(necklace(vertices, 100), 100);
    check_optimum(necklace(vertices, 100), 100, of_vertices);
  }
}

TEST_CASE("edges between far places of a mesh are the ones to go") {
  const Repair found = repair(with_random_edges(generate_family("mesh", 3000), 5, 1));
  CHECK(found.count() == 5);
  CHECK(found.optimal());
}

const Instance& hard_instance() {
  static const Instance instance = with_random_edges(generate_family("mesh", 60), 60, 1);
  return instance;
}

TEST_CASE("the effort is counted, so the threads change nothing") {
  const auto proof = [](unsigned threads, std::uint64_t seed) {
    const Repair found = repair(hard_instance(), {.effort = 0.3, .seed = seed, .threads = threads});
    CHECK(found.limit == "the effort was spent");
    CHECK(found.lower_bound() > 5);
    return format_proof(found.proof, hard_instance(), "proof.json");
  };
  const std::string first = proof(1, 1);
  CHECK(proof(2, 1) == first);
  CHECK(proof(2, 2) != first);
}

TEST_CASE("cancelling at any report gives the best so far") {
  for (const Index reports : {1, 2, 6}) {
    std::atomic<bool> cancel = false;
    Index seen = 0;
    RepairOptions options{.effort = 1e9};
    options.limits.cancel = &cancel;
    options.limits.progress = [&](const std::string& /*activity*/) { cancel = ++seen >= reports; };
    const Repair found = repair(hard_instance(), options);
    CHECK(found.limit == "cancelled");
    CHECK(found.count() <= hard_instance().edge_count() - hard_instance().vertex_count() / 2);
    CHECK(found.lower_bound() < found.count());
  }
}

}  // namespace
}  // namespace cplanar
