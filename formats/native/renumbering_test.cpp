// The numbers that vertices and darts have in memory must not show in a file.
#include "formats/certificate.hpp"
#include "formats/expectations_test.hpp"
#include "formats/native/native.hpp"

namespace cplanar {
namespace {

constexpr Index ring_size = 30'011;  // a prime

// A ring whose neighbours are far apart in the file, and an isolated vertex.
std::string ring(const std::string& last_neighbour = "0") {
  constexpr Index stride = 7'001;
  const auto name = [](Index v) { return '"' + std::to_string(v % ring_size) + '"'; };
  std::string text = "{\"rotation\": {\n";
  for (Index v = 0; v < ring_size; ++v) {
    const std::string next =
        v + stride == ring_size ? '"' + last_neighbour + '"' : name(v + stride);
    text += name(v) + ": [" + next + ", " + name(v + ring_size - stride) + "],\n";
  }
  return text + R"("alone": []}, "clusters": {"c": ["5", "alone"]}, "positions": {"9": [1, 2]}})";
}

ReadOptions renumbering() { return {.may_renumber = true}; }

TEST_CASE("a renumbered instance is the same instance by its names") {
  const Instance plain = testing::parsed(ring());
  const Instance moved = testing::parsed(ring(), renumbering());
  REQUIRE(moved.vertex_count() == plain.vertex_count());
  CHECK(moved.vertex_names != plain.vertex_names);
  const NameIndex index(moved.vertex_names);
  const auto facts = [](const Instance& instance, Vertex v) {
    std::string text(instance.cluster_names[instance.home[v]]);
    for (const Dart d : instance.rotation ? (*instance.rotation)[v] : std::span<const Dart>()) {
      text.append(" ").append(instance.vertex_names[instance.head(d)]);
    }
    return text + (instance.positions[v] == Point{1, 2} ? " placed" : "");
  };
  Index differences = 0;
  for (Vertex v = 0; v < plain.vertex_count(); ++v) {
    if (facts(plain, v) != facts(moved, index.find(plain.vertex_names[v]))) ++differences;
  }
  CHECK(differences == 0);
}

TEST_CASE("an error in a renumbered instance has its place in the file") {
  CHECK_REFUSED(testing::parsed(ring("alone"), renumbering()),
                "in:2:16: one-sided rotation: '0' lists '23010', but");
}

TEST_CASE("a loop runs from its first place in the rotation, whichever dart is there") {
  Instance instance;
  instance.add_vertex("a", instance.add_cluster("c"));
  instance.add_vertex("b");
  instance.add_edge(0, 0);
  instance.add_edge(0, 1);
  instance.rotation = Rotation{{0, 3, 4}, {1, 2, 0, 3}};
  const SeparatingCycle evidence{SeparatingCycle::Kind::hole, 1, {1}, 1, 1};
  const std::string text = format_certificate({evidence}, instance, "c.yaml");
  const auto dart_in = [&](const Instance& within) {
    return std::get<SeparatingCycle>(parse_certificate(text, "c.yaml", within).evidence)
        .cycle.at(0);
  };
  CHECK(dart_in(instance) == 1);
  const Instance stored = testing::instance_from(format_native(instance, Syntax::yaml));
  CHECK(dart_in(stored) == testing::darts_round(stored).at(0));
}

}  // namespace
}  // namespace cplanar
