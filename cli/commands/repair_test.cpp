#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

// All of K3,3 is doubled, but for one edge.
const char* const utilities = R"(graph {
  a [label="Gas works"]; x [label="No. 1"];
  {a b c} -- {x y z}; {b c} -- {x y z}; a -- {y z}
})";

TEST_CASE("repair names what to delete by its labels, and saves the proof and the rest") {
  const Scratch scratch;
  scratch.write("in.dot", utilities);
  const Run run = scratch.run("cplanar repair in.dot -o proof.yaml --write-repaired rest.dot");
  CHECK(run.status == 0);
  CHECK(run.out ==
        "Delete 1 edge to make the graph c-planar:\n  'Gas works'-'No. 1'\nThat is optimal: no "
        "fewer will do.\n");
  CHECK(scratch.run("cplanar-check in.dot proof.yaml").out ==
        "valid: the graph is made c-planar in some embedding by deleting 1 edge; the lower bound "
        "is 1, so this is optimal\n");
  CHECK(contains(scratch.run("cplanar verify in.dot proof.yaml --json").out,
                 R"("count": 1, "lower_bound": 1, "optimal": true)"));
  CHECK(scratch.run("cplanar-check rest.dot proof.yaml").status == 1);
  CHECK(contains(scratch.read("rest.dot"), "Gas works"));
  CHECK(scratch.run("cplanar repair rest.dot").out ==
        "The graph is c-planar: delete nothing. That is optimal.\n");
  CHECK(
      scratch.run("cplanar repair in.dot --json").out ==
      R"({"scope": "any-embedding", "delete": "edges", "deleted": [["a", "x"]], "count": 1, "lower_bound": 1, "optimal": true})"
      "\n");
  CHECK(scratch.run("cplanar repair in.dot -o -").out == scratch.read("proof.yaml"));
  CHECK(scratch.run("cplanar repair in.dot --delete vertices --json | jq -r '.deleted[0] | type'")
            .out == "string\n");
  CHECK(scratch.run("cplanar repair in.dot --write-repaired in.dot").status == 2);
}

TEST_CASE("a proof about any embedding says so to whoever checks it against the given one") {
  const Scratch scratch;
  const std::string twisted = " \"$SOURCE/corpus/examples/twisted-k4.yaml\" ";
  const Run run = scratch.run("cplanar repair" + twisted +
                              "--embedding any -o p.json && cplanar-check" + twisted + "p.json");
  CHECK(run.status == 1);
  CHECK(contains(run.out, "try --embedding any"));
}

TEST_CASE("at a limit or on Ctrl-C, repair gives the best so far with both bounds") {
  const Scratch scratch;
  REQUIRE(scratch.run("cplanar generate mesh 100 --random-edges 100 -o in.json").status == 0);
  for (const auto& [command, cause] : std::vector<std::pair<std::string, std::string>>{
           {"cplanar repair in.json --time-limit 1", "the time limit of 1 s was reached"},
           {"cplanar repair in.json --effort 0", "the effort was spent"},
           {"timeout --preserve-status -k 20 -s INT 1 cplanar repair in.json --effort 1000",
            "cancelled"}}) {
    const Run run = scratch.run(command + " -o proof.json");
    CHECK(run.status == 0);
    CHECK(contains(run.out, ", so fewer may do: " + cause + ".\n"));
    CHECK(contains(scratch.run("cplanar-check in.json proof.json").out,
                   "so this is not proved optimal"));
  }
  CHECK(contains(
      scratch.run("SHELL=/bin/sh script -qec 'cplanar repair in.json --time-limit 2' /dev/null")
          .out,
      ", and at least "));
}

}  // namespace
}  // namespace cplanar::testing
