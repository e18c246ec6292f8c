// The numbers that vertices and darts have in memory must not show in a file.
#include "formats/certificate.hpp"
#include "formats/expectations_test.hpp"
#include "formats/native/dart_names.hpp"
#include "formats/native/native.hpp"
#include "testing/random_plane.hpp"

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

// With the keys in a random order, no edge numbered, and a key for all else that names a dart.
std::string unnumbered(const Instance& graph, testing::RandomPlane& random, Index padding) {
  const auto name = [&](Vertex v) { return '"' + std::string(graph.vertex_names[v]) + '"'; };
  std::vector<std::string> lines;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    std::string line = name(v) + ": [";
    for (const Dart d : graph.rotation.value()[v]) line += name(graph.head(d)) + ",";
    lines.insert(lines.begin() + random.below(v + 1), line + "],");
  }
  std::string text = R"({"rotation": {)";
  for (const std::string& line : lines) text += line;
  for (Index i = 0; i < padding; ++i) text += "\"isolated " + std::to_string(i) + "\": [],";
  const DartNames darts(graph);
  Emitter outer(Syntax::json);
  darts.write_keys(outer.map(), random.below(graph.dart_count()));
  Emitter bent(Syntax::json);
  darts.write_keys(bent.map(), random.below(graph.dart_count()));
  return text + R"(}, "outer_face": )" + outer.end().finish() + R"(, "bends": [)" +
         bent.key("points")
             .list()
             .integers(std::array{1, 2})
             .integers(std::array{3, 4})
             .end()
             .end()
             .finish() +
         "]}";
}

// All that the file says of each dart, by names alone; or that it is refused.
std::vector<std::string> meaning(const std::string& text, Index renumber_above) {
  Instance instance;
  try {
    instance = read_native(Document(text, "in").root(), renumber_above);
  } catch (const InputError&) {
    return {};
  }
  const DartNames darts(instance);
  std::vector<std::string> lines;
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    Emitter out(Syntax::json);
    out.list().text(instance.vertex_names[v]);
    for (const Dart d : instance.rotation.value()[v]) {
      darts.write_keys(out.map(), d);
      out.key("outer").boolean(d == instance.outer_dart);
      const std::vector<Point>& bends = instance.bends[edge_of(d)];
      if (!bends.empty()) out.key("first").number((d % 2 == 0 ? bends.front() : bends.back()).x);
      out.end();
    }
    lines.push_back(out.end().finish());
  }
  std::ranges::sort(lines);
  return lines;
}

TEST_CASE("renumbering and prefetching change the meaning of no name in a multigraph") {
  constexpr Index never = std::numeric_limits<Index>::max();
  constexpr Index enough_to_prefetch = 40'000;
  testing::RandomPlane random(1);
  Index read = 0;
  for (int round = 0; round < 1500; ++round) {
    const Instance graph = random.graph(2 + random.below(5), 2 + random.below(6), false);
    testing::RandomPlane same = random;
    const std::string text = unnumbered(graph, random, 0);
    CAPTURE(text);
    const std::vector<std::string> plain = meaning(text, never);
    REQUIRE(meaning(text, 0) == plain);
    if (plain.empty() || ++read % 100 != 0) continue;
    std::vector<std::string> padded = meaning(unnumbered(graph, same, enough_to_prefetch), 0);
    std::erase_if(padded, [](const std::string& line) { return line.starts_with("[\"isolated"); });
    REQUIRE(padded == plain);
  }
  CHECK(read > 300);
}

TEST_CASE("a renumbered list of edges keeps its loops, parallel edges and isolated vertices") {
  testing::RandomPlane random(2);
  const auto by_names = [](const Instance& instance) {
    std::vector<std::string> lines;
    lines.reserve(instance.dart_count() + instance.vertex_count());
    for (Dart d = 0; d < instance.dart_count(); ++d) {
      lines.push_back(std::string(instance.vertex_names[instance.tail(d)]) + " " +
                      std::string(instance.vertex_names[instance.head(d)]));
    }
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
      lines.push_back(std::string(instance.vertex_names[v]) + " in " +
                      std::string(instance.cluster_names[instance.home[v]]));
    }
    std::ranges::sort(lines);
    return lines;
  };
  for (int round = 0; round < 200; ++round) {
    Instance graph;
    const Index vertices = round == 0 ? 60'000 : 1 + random.below(8);
    graph.add_cluster("c");
    for (Vertex v = 0; v < vertices; ++v) graph.add_vertex(std::to_string(v), random.below(2));
    for (Index e = 0; e < vertices; ++e)
      graph.add_edge(random.below(vertices), random.below(vertices));
    const Document document(format_native(graph, Syntax::json), "in");
    REQUIRE(by_names(read_native(document.root(), 0)) == by_names(graph));
  }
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
