#include "formats/native/native.hpp"

#include "formats/expectations_test.hpp"

namespace cplanar {
namespace {

using testing::parsed;
using testing::summary;

TEST_CASE("YAML and JSON give the same instance") {
  const Instance yaml = parsed(R"(
rotation:
  a: [x, y]
  x: [a, b]  # a comment
  b: [x, y]
  y:
    - a
    - b
clusters:
  mu: {parent: nu, vertices: [a, b]}
  nu: [x, a]
  empty:
)");
  CHECK(summary(yaml) == "a:mu x:nu b:mu y | a-x a-y x-b b-y | nu mu:nu empty");
  CHECK(testing::darts_round(yaml) == std::vector<Dart>{0, 2, 1, 4, 5, 6, 3, 7});
  const Instance json = parsed(R"({"clusters": {"mu": {"vertices": ["a", "b"], "parent": "nu"},
      "nu": {"parent": null, "vertices": ["x"]}, "empty": []},
      "rotation": {"a": ["x", "y"], "x": ["a", "b"], "b": ["x", "y"], "y": ["a", "b"]}})");
  CHECK(json == yaml);
  CHECK(summary(parsed("// a comment\n{\"edges\": [[1, 2],]}")) == "1 2 | 1-2 |");
  CHECK(summary(parsed("{edges: [[a, b]], clusters: {c: [b]}}")) == "a b:c | a-b | c");
}

TEST_CASE("names stay as typed") {
  CHECK(summary(parsed("vertices: [01001, 1001, 1.10, 1.1, no, null, ~, 1e3, 0x1f, 2001-01-01]")) ==
        "01001 1001 1.10 1.1 no null ~ 1e3 0x1f 2001-01-01 | |");
  CHECK(summary(parsed("rotation:\n  null: [true]\n  true: [null]\n  z:\nclusters: {~: [z]}")) ==
        "null true z:~ | null-true | ~");
  CHECK(summary(parsed(R"({"edges": [[1.10, 1.1], ["1.10", true], [-0, 1e3]]})")) ==
        "1.10 1.1 true -0 1e3 | 1.10-1.1 1.10-true -0-1e3 |");
}

TEST_CASE("parallel edges and loops are paired by number, or else as they nest") {
  const auto darts = [](const char* text) { return testing::darts_round(parsed(text)); };
  CHECK(darts("rotation: {a: [b, b, b], b: [a, a, a]}") == std::vector<Dart>{0, 2, 4, 5, 3, 1});
  CHECK(darts("rotation: {a: [a, a, a, a]}") == std::vector<Dart>{0, 1, 2, 3});
  CHECK(darts("rotation: {a: [{to: a, edge: 2}, {to: a, edge: 1}, {to: a, edge: 1}, "
              "{to: a, edge: 2}]}") == std::vector<Dart>{2, 0, 1, 3});
  CHECK_REFUSED(darts("rotation: {a: [a]}"), "a loop at 'a' has one end");
  CHECK_REFUSED(darts("rotation: {a: [b, b], b: [a]}"), "'a' lists 'b' more often than");
  CHECK_REFUSED(darts("rotation: {a: [{to: b, edge: 2}], b: [a]}"), "must be numbered 1, 2");
  CHECK_REFUSED(darts("rotation: {a: [b, c, b], b: [a, a, c], c: [a, b]}"), "have no numbers");
}

TEST_CASE("every key survives writing and reading") {
  const Instance instance = parsed(R"(
rotation: {a: [b, b, a, a], b: [a, a, s], s: [b], lone: []}
outer_face: {u: a, v: a, reversed: true}
clusters: {c: [s], d: {parent: c}}
positions: {a: [0.1, -2e-300], b: [3, 4]}
bends: [{u: b, v: a, edge: 2, points: [[1, 2], [3, 5]]}]
labels: {vertices: {b: Bee}, clusters: {d: Dee}}
stand_ins: {s: c}
)");
  CHECK(instance.outer_dart == 1);
  CHECK(instance.bends.at(2) == std::vector<Point>{{3, 5}, {1, 2}});
  for (const Syntax syntax : {Syntax::yaml, Syntax::json}) {
    const Instance read = parsed(format_native(instance, syntax));
    CHECK(read == instance);
    CHECK(read.positions.at(0) == Point{0.1, -2e-300});
    CHECK(read.bends == instance.bends);
    CHECK(read.vertex_label(1) == "Bee");
    CHECK(read.cluster_label(2) == "Dee");
    CHECK(read.stands_for == instance.stands_for);
  }
}

TEST_CASE("bad input is refused with its file, line and cause") {
  CHECK_REFUSED(parsed("rotation:\n  a: [b]\n  b: []\n"),
                "in:2:7: one-sided rotation: 'a' lists 'b', but 'b' does not list 'a'");
  CHECK_REFUSED(parsed("rotation:\n  a: []\n  b: [a]\n"), "in:3:7: one-sided rotation: 'b' lists");
  CHECK_REFUSED(parsed("rotation:\n  a: [z]\n"), "in:2:7: unknown vertex 'z'");
  CHECK_REFUSED(parsed("vertices: [a]\nedges: [[a, z]]"), "in:2:13: unknown vertex 'z'");
  CHECK_REFUSED(parsed("vertices: [a]\nclusters: {c: [z]}"), "in:2:16: unknown vertex 'z'");
  CHECK_REFUSED(parsed("vertices: [a]\nclusters:\n  c: [a]\n  d: [a]\n"),
                "in:4:7: overlapping clusters: the vertex 'a' is in 'c' and in 'd'");
  CHECK_REFUSED(parsed("vertices: []\nclusters:\n  c: {parent: d}\n  d: {parent: c}\n"),
                "in:3:3: a cycle of parents: 'c' is in 'd' is in 'c'");
  CHECK_REFUSED(parsed("vertices: []\nclusters: {c: {parent: z}}"), "in:2:24: unknown cluster 'z'");
  CHECK_REFUSED(parsed("rotation:\n  a: []\n  a: []\n"), "in:3:3: the key 'a' is repeated");
  CHECK_REFUSED(parsed("edges: []\nedges: []"), "in:2:1: the key 'edges' is repeated");
  CHECK_REFUSED(parsed("edges: []\nclusters: {c: [], c: []}"), "in:2:19: the key 'c' is repeated");
  CHECK_REFUSED(parsed("edges: []\nclustres: {}"),
                "in:2:1: unknown key 'clustres' in an instance; did you mean 'clusters'?");
  CHECK_REFUSED(parsed("edges: []\nclusters: {c: {vertexes: []}}"), "did you mean 'vertices'?");
  CHECK_REFUSED(parsed("edges: [[a, b, c]]"), "in:1:9: an edge has two items, not 3");
  CHECK_REFUSED(parsed("edges: []\n---\nedges: []"), "in:3:1: a second document");
  CHECK_REFUSED(parsed("format: cplanar-certificate/1"), "a certificate, not an instance");
  CHECK_REFUSED(parsed("clusters:\n  c:\n\tparent: d\n"), "indent with spaces, not tabs");
  CHECK_REFUSED(parsed("edges:\u00a0[]\nclusters: {}"), "there is a no-break space");
  CHECK_REFUSED(parsed("# nothing\n"), "in:1:1: the file is empty");
}

TEST_CASE("a wrong guess at nesting or at isolated vertices is told the right way") {
  const std::string edge = "edges: [[a, b]]\nclusters: ";
  CHECK_REFUSED(testing::parsed(edge + "{x: [a], y: [x, b]}"), "give it a `parent`");
  CHECK_REFUSED(testing::parsed(edge + "{x: [a, b], y: [a]}"), "clusters nest by `parent`");
  CHECK_REFUSED(testing::parsed(edge + "{x: [a, c]}"), "must be listed in `vertices`");
}

TEST_CASE("JSON errors count lines and characters as the file has them") {
  CHECK_REFUSED(parsed("{\"vertices\": [\"a\\n\\n\",\n \"é\", \"é\"]}"),
                "in:2:8: the vertex 'é' is repeated");
  CHECK_REFUSED(parse_instance("{\"edges\": [\n[1 2]]}", "g.json"), "g.json:2:4: not valid JSON");
}

TEST_CASE("a file that is cut off inside a bracket or a string is refused") {
  const std::string json = R"({"rotation": {"a": ["b"], "b": ["a"]}, "clusters": {"c": ["a"]}})";
  for (std::size_t size = 2; size < json.size(); ++size) {
    CAPTURE(size);
    CHECK_REFUSED(parsed(json.substr(0, size)), "cut off?");
  }
  CHECK_REFUSED(parsed("edges:\n  - [a, b]\n  - [b,"), "in:3:");
  CHECK_REFUSED(parsed("vertices:\n  - a\n  - \"b c"), "in:3:");
  CHECK_REFUSED(parsed("vertices:\n  - a\n  - \"b c\n"), "cut off?");
}

}  // namespace
}  // namespace cplanar
