#include <doctest/doctest.h>

#include "bench/harness/results.hpp"
#include "testing/support.hpp"

namespace cplanar::bench {
namespace {

using testing::contains;
using testing::Scratch;

const std::string bench = "cplanar-bench r.tsv --work w --runs 2 --sizes 40 ";

Results results_in(const Scratch& scratch) { return parse_results(scratch.read("r.tsv"), "r.tsv"); }

// A peer that says yes to everything, after a quarter of a second by its own account.
void write_peer(const Scratch& scratch) {
  scratch.write("peer", "shift; for file; do echo \"$file yes 0.25\"; done\n");
}

TEST_CASE("every section is measured, and each verdict is checked") {
  const Scratch scratch;
  write_peer(scratch);
  const testing::Run run = scratch.run(
      "mkdir c; head -1 \"$SOURCE/corpus/cases/tiny.jsonl\" >one; cat one one >c/two.jsonl;" +
      bench +
      "--sections given,any,width,bulk --families tube,winding --cases c --peer 'sh peer' --plot "
      "p.svg");
  CHECK(run.status == 0);
  const Results results = results_in(scratch);
  CHECK(results.rows.size() == 17);
  for (const auto& row : results.rows) {
    const bool peer_errs = row.first.step == "peer" && row.first.subject == "winding";
    CHECK(row.second.outcome == (peer_errs ? "wrong" : "ok"));
    CHECK(row.second.peak_bytes > 100'000);
  }
  CHECK(results.rows.at({"bulk-any", "two", 2, "peer"}).seconds == 0.5);
  CHECK(results.rows.at({"given", "tube", 40, "solve"}).check_seconds > 0);
  CHECK(results.rows.at({"width", "tube", 40, "solve"}).carving_width > 0);
  CHECK(contains(run.out, "(p.svg)"));
  CHECK(contains(scratch.read("p.svg"), ">winding<"));
}

TEST_CASE("repairs are measured, and held against their known optima") {
  const Scratch scratch;
  const testing::Run run = scratch.run(
      "mkdir c; head -1 \"$SOURCE/corpus/cases/repairs.jsonl\" | jq -c '.vertices += 1' "
      ">c/repairs.jsonl;"
      "cplanar-bench r.tsv --work w --runs 1 --sizes 2000 --sections repair --cases c "
      "--files \"$SOURCE/corpus/examples/k5.yaml\"");
  CHECK(run.status == 1);
  const Results results = results_in(scratch);
  CHECK(results.rows.at({"repair", "slowest of repairs.jsonl", 1, "edges"}).lower_bound == 3);
  CHECK(results.rows.at({"repair", "slowest of repairs.jsonl", 1, "vertices"}).outcome == "wrong");
  CHECK(results.rows.at({"repair", "K12", 12, "edges"}).lower_bound == 36);
  CHECK(contains(run.out, "| all the classic graphs | 134 in "));
  CHECK(contains(run.out, "| k5.yaml | 1 in "));
}

TEST_CASE("families with no rotation, and large obstructions, are measured too") {
  const Scratch scratch;
  CHECK(scratch.run(bench + "--sections given,any,explain --families moebius").status == 0);
  const Results results = results_in(scratch);
  CHECK(results.rows.size() == 3);
  CHECK(results.rows.at({"any", "moebius", 40, "solve"}).ok());
  CHECK(results.rows.at({"explain", "moebius", 3000, "solve"}).ok());
}

TEST_CASE("a rerun replaces only its own rows, and a slow peer is cut off") {
  const Scratch scratch;
  write_peer(scratch);
  const std::string tube = bench + "--families tube --sections given ";
  REQUIRE(scratch.run(tube + "--peer 'sh peer'").status == 0);
  const Results before = results_in(scratch);
  scratch.write("peer", "exec sleep 30\n");
  REQUIRE(
      scratch.run(tube + "--steps peer --peer 'sh peer' --peer-timeout 1 --sizes 40,80").status ==
      0);
  const Results after = results_in(scratch);
  const Key solve{"given", "tube", 40, "solve"};
  CHECK(after.rows.at(solve).seconds == before.rows.at(solve).seconds);
  CHECK(before.rows.at(solve.with_step("peer")).ok());
  CHECK(after.rows.at(solve.with_step("peer")).outcome == "timeout");
  CHECK(after.rows.size() == before.rows.size());  // and spared the larger size
}

TEST_CASE("a verdict that is not the family's fails the benchmark") {
  const Scratch scratch;
  const testing::Run run = scratch.run("mkdir i; cplanar generate winding 9 -o i/mesh-40.json;" +
                                       bench + "--families mesh --sections given --instances i");
  CHECK(run.status == 1);
  CHECK(contains(run.out, "**wrong**"));
}

}  // namespace
}  // namespace cplanar::bench
