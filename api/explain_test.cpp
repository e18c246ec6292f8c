#include "api/explain.hpp"

#include <doctest/doctest.h>

#include "api/restriction.hpp"
#include "checker/check.hpp"
#include "formats/read.hpp"
#include "formats/text/files.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "model/random.hpp"
#include "testing/support.hpp"

namespace cplanar {
namespace {

Obstruction obstruction_of(const Instance& instance, Scope scope, const Limits& limits = {}) {
  return explain(instance, solve(instance, {scope}), limits);
}

Selection everything(const Instance& instance) {
  return {std::vector<bool>(instance.edge_count(), true),
          std::vector<bool>(instance.cluster_count(), true)};
}

void check_maps(const Instance& input, const Obstruction& found) {
  const Instance& part = found.instance;
  for (Vertex v = 0; v < part.vertex_count(); ++v) {
    CHECK(part.vertex_names[v] == input.vertex_names[found.vertices[v]]);
  }
  for (Dart d = 0; d < part.dart_count(); ++d) {
    CHECK(found.vertices[part.tail(d)] == input.tail(2 * found.edges[edge_of(d)] + d % 2));
  }
  for (Cluster c = 0; c < part.cluster_count(); ++c) {
    CHECK(part.cluster_names[c] == input.cluster_names[found.clusters[c]]);
  }
}

Obstruction checked_obstruction(const Instance& input, Scope scope) {
  Obstruction found = obstruction_of(input, scope);
  const Instance& part = found.instance;
  CHECK(found.minimal);
  CHECK(check(part, found.certificate, scope).valid);
  check_maps(input, found);
  for (Index i = 0; i < part.edge_count() + part.cluster_count() - 1; ++i) {
    Selection selection = everything(part);
    (i < part.edge_count() ? selection.edges[i] : selection.clusters[i - part.edge_count() + 1]) =
        false;
    CHECK(solve(restricted(part, selection).instance, {scope}).verdict == Verdict::c_planar);
  }
  return found;
}

// A wheel whose rim is a cluster and bounds the outer face.
const char* const rimmed_wheel = R"(
rotation: {a: [b, hub, d], b: [c, hub, a], c: [d, hub, b], d: [a, hub, c], hub: [a, b, c, d]}
clusters: {rim: [a, b, c, d], spare: [hub]}
outer_face: {u: a, v: b})";

TEST_CASE("obstructions of the generated cases are minimal, for both questions") {
  const std::string lines = read_file(testing::source_path("corpus/cases/tiny.jsonl"));
  int explained = 0;
  for (std::size_t at = 0; (at = lines.find("{\"rotation\"", at)) != std::string::npos; ++at) {
    const std::size_t end = lines.find(",\"c_planar_in", at);
    const Instance instance = parse_instance(lines.substr(at, end - at), "case.json");
    for (const Scope scope : {Scope::given_embedding, Scope::any_embedding}) {
      if (solve(instance, {scope}).verdict == Verdict::c_planar) continue;
      const Obstruction found = checked_obstruction(instance, scope);
      CHECK(found.instance.rotation.has_value() == (scope == Scope::given_embedding));
      ++explained;
    }
  }
  CHECK(explained == 269 + 52);
}

TEST_CASE("the ring that spoils a mesh is found") {
  const Instance part =
      checked_obstruction(generate_family("spoiled", 1000), Scope::given_embedding).instance;
  CHECK(part.vertex_count() == 9);
  CHECK(part.edge_count() == 9);
  CHECK(part.cluster_count() == 4);
}

// Paths are tested as a whole from 8 edges on.
TEST_CASE("long cycles and subdivided graphs are minimal, whatever hangs from them") {
  for (const Index size : {6, 9, 30, 90}) {
    for (const bool has_rotation : {true, false}) {
      const Instance winding = generate_family("winding", size, 1, has_rotation);
      CHECK(checked_obstruction(winding, scope_asked(winding, {})).edges.size() == size);
    }
    Instance ladder = generate_family("moebius", 2 * size);
    ladder.add_edge(0, 0);
    ladder.add_edge(ladder.tail(0), ladder.head(0));
    checked_obstruction(ladder, Scope::any_embedding);
  }
}

TEST_CASE("obstructions with long paths through random clusters are minimal") {
  Random random("long paths");
  int explained = 0;
  for (int round = 0; round < 300; ++round) {
    Instance instance;
    for (const char* name : {"a", "b", "c"}) instance.add_cluster(name);
    Cluster home = 0;
    const auto add_vertex = [&] {
      home = random.chance(85) ? home % 3 + 1 : random.below(4);
      return instance.add_vertex(std::to_string(instance.vertex_count()), home);
    };
    add_vertex();
    for (Index ears = random.between(1, 3); ears > 0; --ears) {
      const Vertex end = random.below(instance.vertex_count());
      Vertex at = random.below(instance.vertex_count());
      for (Index left = random.between(5, 16); left > 0; --left) {
        const Vertex next = add_vertex();
        instance.add_edge(std::exchange(at, next), next);
      }
      instance.add_edge(at, end);
    }
    if (round % 2 == 0) instance.rotation = darts_by_vertex(instance);
    if (round % 4 == 0) instance.outer_dart = random.below(instance.dart_count());
    if (solve(instance).verdict == Verdict::c_planar) continue;
    checked_obstruction(instance, scope_asked(instance, {}));
    ++explained;
  }
  CHECK(explained > 100);
}

TEST_CASE("a graph that is not planar loses its clusters, its tail and its isolated vertex") {
  const Instance instance = testing::instance_from(R"(
vertices: [a, b, c, x, y, z, tail, alone]
edges: [[a, x], [a, y], [a, z], [b, x], [b, y], [b, z], [c, x], [c, y], [c, z], [a, tail], [a, a]]
clusters: {mu: [a, tail], nu: [alone], empty: []})");
  const Obstruction found = checked_obstruction(instance, Scope::any_embedding);
  CHECK(found.vertices == std::vector<Vertex>{0, 1, 2, 3, 4, 5});
  CHECK(found.edges.size() == 9);
  CHECK(found.clusters == std::vector<Cluster>{root_cluster});
}

TEST_CASE("an obstruction keeps the outer face that it needs") {
  const Instance part =
      checked_obstruction(testing::instance_from(rimmed_wheel), Scope::given_embedding).instance;
  CHECK(part.outer_dart != none);
  CHECK(part.edge_count() == 5);
  CHECK(part.cluster_count() == 2);
}

TEST_CASE("the outer face outlives its own edge, and counts only while the graph is connected") {
  Instance wheel = testing::instance_from(rimmed_wheel);
  const Vertex hub = 4;
  Selection selection = everything(wheel);
  for (Dart d = 0; d < wheel.dart_count(); ++d) {
    if (wheel.tail(d) == hub && wheel.head(d) != 2) selection.edges[edge_of(d)] = false;
  }
  CHECK(solve(restricted(wheel, selection).instance).verdict == Verdict::not_c_planar);

  selection = everything(wheel);
  selection.edges[edge_of(wheel.outer_dart)] = false;
  const Instance opened = restricted(wheel, selection).instance;
  REQUIRE(opened.outer_dart != none);
  // The outer face now runs a-hub-b-c-d.
  const std::vector<Vertex> next{hub, 2, 3, 0, 1};
  CHECK(opened.head(opened.outer_dart) == next[opened.tail(opened.outer_dart)]);

  wheel.add_vertex("alone");
  wheel.rotation->close();
  CHECK(restricted(wheel, everything(wheel)).instance.outer_dart == none);
}

TEST_CASE("dissolving a cluster hands its vertices and children up, and keeps the labels") {
  const Instance instance = testing::instance_from(R"(
edges: [[gone, a], [a, b], [b, c]]
clusters: {top: [a], mid: {parent: top, vertices: [b]}, low: {parent: mid, vertices: [c]}}
labels: {vertices: {b: Bee}, clusters: {low: Lower}}
positions: {c: [3, 4]}
stand_ins: {b: mid, c: low})");
  const Instance part =
      restricted(instance, {{false, true, true}, {true, true, false, true}}).instance;
  CHECK(part.parent == std::vector<Cluster>{none, 0, 1});
  CHECK(part.home == std::vector<Cluster>{1, 1, 2});
  CHECK(part.stands_for == std::vector<Cluster>{none, none, 2});
  CHECK(part.vertex_label(1) == "Bee");
  CHECK(part.cluster_label(2) == "Lower");
  CHECK(part.positions[2] == Point{3, 4});
}

TEST_CASE("a search that is stopped gives a true obstruction, and says why it may not be minimal") {
  const Instance instance = generate_family("spoiled", 300);
  std::atomic<bool> cancel = false;
  Limits limits;
  limits.cancel = &cancel;
  std::string expected = "cancelled";
  SUBCASE("by its progress report") {
    limits.progress = [&](const std::string& /*activity*/) { cancel = true; };
  }
  SUBCASE("by the clock") {
    limits.seconds = 1e-9;
    expected = "the time limit of 1e-09 s was reached";
  }
  const Obstruction found = obstruction_of(instance, Scope::given_embedding, limits);
  CHECK_FALSE(found.minimal);
  CHECK(found.limit == expected);
  CHECK(check(found.instance, found.certificate, Scope::given_embedding).valid);
  check_maps(instance, found);
}

TEST_CASE("a c-planar instance has no obstruction") {
  CHECK_THROWS_AS(obstruction_of(generate_family("mesh", 20), Scope::given_embedding), InputError);
}

}  // namespace
}  // namespace cplanar
