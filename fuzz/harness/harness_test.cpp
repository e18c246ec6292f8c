// A short seeded run of each target, and the tools that they rest on.
#include <doctest/doctest.h>

#include "formats/native/certificate_words.hpp"
#include "formats/read.hpp"
#include "fuzz/harness/differential.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/generate.hpp"
#include "fuzz/harness/layouts.hpp"
#include "fuzz/harness/oracle.hpp"
#include "fuzz/harness/planarizations.hpp"
#include "fuzz/harness/repairs.hpp"
#include "fuzz/harness/shrink.hpp"
#include "fuzz/harness/soundness.hpp"
#include "fuzz/harness/work.hpp"
#include "testing/support.hpp"

namespace cplanar::fuzz {
namespace {

Tally run_seeds(void (*target)(const Instance&, Choices&, Tally&), Instance (*source)(Choices&),
                int seeds) {
  Tally tally;
  for (int seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    Choices choices(seed);
    CHECK_NOTHROW(target(source(choices), choices, tally));
  }
  return tally;
}

TEST_CASE("the engines agree on generated instances, which have every kind of answer") {
  const Tally tally = run_seeds(compare_engines, generate, 600);
  for (const char* kind : {"yes", "no, for a short reason", "no, by a trace"}) {
    CAPTURE(kind);
    CHECK(tally.share("the DP", kind) >= 0.1);
  }
}

TEST_CASE("the checker accepts no forgery, though some tampering is harmless") {
  const Tally tally = run_seeds(try_forgeries, generate, 600);
  CHECK(tally.share("certificates shown", "accepted") >= 0.05);
  CHECK(tally.share("certificates shown", "refused") >= 0.5);
}

TEST_CASE("the fuzzers' instances are mostly small, and still need traces and every rule") {
  const Tally tally = run_seeds(compare_engines, generate_mostly_small, 3000);
  CHECK(tally.share("vertices", "1 to 9") >= 0.9);
  CHECK(tally.share("vertices", "20 or more") > 0);
  CHECK(tally.share("the DP", "no, by a trace") >= 0.1);
  for (const std::string_view rule : step_rules) {
    CAPTURE(rule);
    CHECK(tally.share("certificates by rule", std::string(rule)) > 0);
  }
}

TEST_CASE("on the fuzzers' instances, the checker accepts certificates with every reason") {
  const Tally tally = run_seeds(try_forgeries, generate_mostly_small, 3000);
  for (const char* reason : {"saturation", "rotation-not-planar", "not-planar", "hole", "separator",
                             "outer-face", "trace", "refutation"}) {
    CAPTURE(reason);
    CHECK(tally.share("accepted, by reason", reason) > 0);
  }
}

Instance small_and_spoiled(Choices& choices) {
  Instance instance = generate_mostly_small(choices);
  while (instance.edge_count() > most_edges_to_enumerate) instance = generate_mostly_small(choices);
  return spoiled(instance, choices);
}

TEST_CASE("repairs agree with the search of every subset") {
  const Tally tally = run_seeds(compare_repair, small_and_spoiled, 1500);
  for (const char* kind : {"of 0", "of 1", "of 2", "of 3 or more"}) {
    CAPTURE(kind);
    CHECK(tally.share("repairs", kind) >= 0.03);
  }
  CHECK(tally.share("repairs", "not proved optimal") <= 0.1);
}

TEST_CASE("the checker accepts no forged repair") {
  const Tally tally = run_seeds(try_forged_repairs, small_and_spoiled, 300);
  CHECK(tally.share("repairs shown", "accepted") >= 0.05);
  CHECK(tally.share("repairs shown", "refused") >= 0.5);
}

Instance any_and_spoiled(Choices& choices) { return spoiled(generate(choices), choices); }

TEST_CASE("planarizations hold what they imply, and no forged one is accepted") {
  CHECK(run_seeds(compare_planarization, any_and_spoiled, 1000).share("crossings", "2 or more") >=
        0.1);
  CHECK(run_seeds(compare_planarization, small_and_spoiled, 1000).share("crossings", "1") >= 0.02);
  const Tally tally = run_seeds(try_forged_planarizations, any_and_spoiled, 200);
  CHECK(tally.share("planarizations shown", "accepted") >= 0.05);
  CHECK(tally.share("planarizations shown", "refused") >= 0.5);
}

TEST_CASE("the mutants of an input for a large instance are mostly small") {
  constexpr Index many_vertices = 20;
  const auto is_large = [](const std::vector<std::uint8_t>& bytes) {
    Choices choices(bytes);
    return generate_mostly_small(choices).vertex_count() >= many_vertices;
  };
  Choices random(1);
  const auto mutant = [&](std::vector<std::uint8_t> bytes) {
    random.among(bytes) ^= random.between(1, 255);
    return bytes;
  };
  std::vector<std::uint8_t> input(200);
  for (int tries = 0; tries < 10'000 && !is_large(input); ++tries) input = mutant(input);
  REQUIRE(is_large(input));
  int large = 0;
  for (int i = 0; i < 1000; ++i) large += is_large(mutant(input)) ? 1 : 0;
  CHECK(large < 50);
}

TEST_CASE("random diagrams are laid out, many of them with crossings") {
  Tally tally;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Choices choices(seed);
    try_layout(choices, tally);
  }
  CHECK(tally.share("crossings", "2 or more") > 0.02);
}

TEST_CASE("repeated cells get checked answers, most of them for linear work") {
  int linear = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Choices choices(seed);
    linear += measure_work(Pattern(choices)).growth() < 1.5 ? 1 : 0;
  }
  CHECK(linear > 270);
}

TEST_CASE("a disagreement is a finding that names both sides") {
  const Instance winding = read_instance(testing::source_path("corpus/examples/winding.yaml"));
  Consensus consensus(winding, Scope::given_embedding);
  consensus.hear("a guess", true);
  Tally tally;
  CHECK_THROWS_WITH_AS(consensus.ask_every_engine(tally),
                       "given-embedding: a guess says yes, and SAT says no", Finding);
}

TEST_CASE("shrinking a rejected instance leaves a smallest one") {
  const Instance star = read_instance(testing::source_path("corpus/examples/star.yaml"));
  const auto rejected = [](const Instance& instance) {
    return oracle(instance, Scope::given_embedding, 100) == false;
  };
  Sketch padded(star);
  padded.subdivide(0);
  padded.add_edge({1, 0}, {padded.add_vertex(padded.add_cluster()), 0});
  const Instance small = shrink(padded.instance(), rejected);
  CHECK(rejected(small));
  CHECK(small.vertex_count() == star.vertex_count());
  CHECK(small.cluster_count() == star.cluster_count());
}

}  // namespace
}  // namespace cplanar::fuzz
