#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

TEST_CASE("planarize saves its proof, and a graph with a vertex at each crossing") {
  const Scratch scratch;
  REQUIRE(scratch.run("cp \"$SOURCE/corpus/examples/winding.yaml\" in.yaml").status == 0);
  const Run run =
      scratch.run("cplanar planarize in.yaml -o proof.yaml --write-planarized plane.json");
  CHECK(run.status == 0);
  CHECK(run.out.starts_with("The graph can be drawn with 1 crossing:\n  '"));
  CHECK(run.out.ends_with("That is optimal: no fewer will do.\n"));
  CHECK(
      scratch.run("cplanar-check in.yaml proof.yaml").out ==
      "valid: the graph can be drawn with 1 crossing; the lower bound is 1, so this is optimal\n");
  CHECK(scratch.run("cplanar-check in.yaml proof.yaml --embedding given").status == 1);
  CHECK(scratch.run("cplanar solve plane.json --embedding given").status == 0);
  CHECK(scratch.run("jq '.rotation.crossing1 | length' plane.json").out == "4\n");
  CHECK(
      scratch.run("cplanar planarize in.yaml --json")
          .out.starts_with(R"({"crossings": 1, "lower_bound": 1, "optimal": true, "pairs": [[[)"));
  CHECK(scratch.run("cplanar draw in.yaml --crossings -o out.svg").out ==
        "1 crossing, which is optimal\n");
  CHECK(contains(scratch.read("out.svg"), "A drawing with 1 crossing"));
  CHECK(scratch.run("cplanar draw in.yaml --effort 3").status == 2);
  for (const std::string command : {"planarize", "draw --crossings"}) {
    const Run refused = scratch.run("cplanar " + command + " in.yaml --embedding given");
    CHECK(refused.status == 2);
    CHECK(contains(refused.err, "--embedding given cannot be kept"));
  }
}

TEST_CASE("at a limit or on Ctrl-C, planarize gives the best so far") {
  const Scratch scratch;
  REQUIRE(scratch.run("cplanar generate mesh 100 --random-edges 30 -o in.json").status == 0);
  for (const std::string command :
       {"cplanar planarize in.json --time-limit 2",
        "timeout --preserve-status -k 20 -s INT 3 cplanar planarize in.json"}) {
    const Run run = scratch.run(command + " --effort 100000 -o proof.json");
    CHECK(run.status == 0);
    CHECK(contains(run.out, ", so fewer may do: "));
    CHECK(scratch.run("cplanar-check in.json proof.json").status == 0);
  }
}

}  // namespace
}  // namespace cplanar::testing
