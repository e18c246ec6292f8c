#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar {
namespace {

using testing::contains;

TEST_CASE("convert carries an instance through every text format") {
  const testing::Scratch scratch;
  scratch.write(
      "a.yaml",
      "edges: [[a, b], [b, c], [c, c]]\nclusters: {x: [b], y: {parent: x, vertices: [c]}}");
  const testing::Run run = scratch.run(
      "cplanar convert a.yaml -o b.gv && cplanar convert b.gv -o c.gml && "
      "cplanar convert c.gml -o - --to graphml | cplanar convert - -o d.json && "
      "cplanar convert a.yaml -o direct.json");
  CHECK(run.status == 0);
  CHECK(run.err.empty());
  CHECK(contains(scratch.read("b.gv"), "subgraph \"cluster_y\""));
  CHECK(scratch.read("d.json") == scratch.read("direct.json"));
}

TEST_CASE("convert warns of what is lost, and keeps the old output when it fails") {
  const testing::Scratch scratch;
  scratch.write("a.yaml", "rotation: {a: [a, a]}");
  const testing::Run lossy = scratch.run("cplanar convert a.yaml -o b.dot");
  CHECK(lossy.status == 0);
  CHECK(contains(lossy.err, "warning: b.dot: dot cannot hold the rotation"));
  CHECK(scratch.run("cplanar convert a.yaml -o b.dot --embedding any").err.empty());
  scratch.write("b.g6", "old");
  CHECK(scratch.run("cplanar convert a.yaml -o b.g6").status == 2);
  CHECK(scratch.read("b.g6") == "old");
  CHECK(contains(scratch.run("cplanar convert a.yaml -o b.png").err, "give one with --to"));
  CHECK(contains(scratch.run("cplanar convert a.yaml -o a.yaml").err, "overwrite the input"));
}

TEST_CASE("convert writes an enumeration a graph a line, and solve points to batch") {
  const testing::Scratch scratch;
  scratch.write("many.g6", "A?\nA_\n");
  scratch.write("c.yaml", "c: [1]");
  const std::string start = R"({"format": "cplanar-instance/1", "vertices": ["0", "1"], "edges": )";
  const std::string end = ", \"clusters\": {\"c\": {\"vertices\": [\"1\"]}}}\n";
  CHECK(scratch.run("cplanar convert many.g6 --clusters c.yaml --to jsonl").out ==
        start + "[]" + end + start + R"([["0", "1"]])" + end);
  const testing::Run run = scratch.run("cplanar solve many.g6");
  CHECK(run.status == 2);
  CHECK(contains(run.err, "`cplanar batch`"));
}

TEST_CASE("JSON Lines convert back to many graphs") {
  const testing::Scratch place;
  place.write("graphs.g6", "C~\nCr\n");
  CHECK(place.run("cplanar convert graphs.g6 -o graphs.jsonl").status == 0);
  CHECK(place.run("cplanar convert graphs.jsonl --to graph6").out == "C~\nCr\n");
  const testing::Run broken =
      place.run("echo '{\"edge\": []}' >>graphs.jsonl; cplanar convert graphs.jsonl --to graph6");
  CHECK(broken.status == 2);
  CHECK(testing::contains(broken.err, "graphs.jsonl:3:3: unknown key"));
}

}  // namespace
}  // namespace cplanar
