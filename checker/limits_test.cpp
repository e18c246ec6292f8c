#include "checker/meter.hpp"
#include "checker/test_support.hpp"
#include "model/errors.hpp"

namespace cplanar::testing {
namespace {

TEST_CASE("a check that runs out of budget gives no verdict") {
  const Instance path = nested_path(1000);
  const Certificate certificate{Saturation{{}, darts_by_vertex(path)}};
  const auto run = [&](const Limits& limits) {
    return check(path, certificate, Scope::given_embedding, Budget(limits)).valid;
  };
  const std::atomic<bool> cancel = true;
  CHECK(run({.bytes = 1'000'000}));
  CHECK_THROWS_WITH_AS(run({.cancel = &cancel}), "cancelled", LimitReached);
  CHECK_THROWS_WITH_AS(run({.bytes = 1000}), doctest::Contains("memory limit"), LimitReached);
}

TEST_CASE("counts stay within an index") {
  CHECK_THROWS_WITH_AS(checker::Meter().make_room(std::size_t{1} << 31, 1),
                       doctest::Contains("too large"), LimitReached);
}

// A cycle whose even vertices are in one cluster. Each face has a port on each edge, and as many
// products as there are non-crossing partitions of half the edges. The first face is the only bag.
Claim alternating_cycle(Index length) {
  Claim claim{{}, {Trace{{}, {}, {Trace::Bag{}}}}};
  auto& [strands, reductions, bags] = claim.evidence<Trace>();
  Instance& graph = claim.instance;
  const Cluster c = graph.add_cluster("c");
  for (Vertex v = 0; v < length; ++v) graph.add_vertex(std::to_string(v), v % 2 == 0 ? c : 0);
  for (Vertex v = 0; v < length; ++v) {
    strands.push_back({2 * graph.add_edge(v, (v + 1) % length), c});
    bags[0].ports.push_back(2 * v);
    bags[0].nets.push_back(v);
  }
  graph.rotation = darts_by_vertex(graph);
  return claim;
}

// The same with both faces and their join. A face has one state, which dominates any product.
Claim both_faces(Index length) {
  Claim claim = alternating_cycle(length);
  std::vector<Trace::Bag>& bags = claim.evidence<Trace>().bags;
  bags[0].states.add(std::vector<Index>(length, 0));
  bags.push_back(bags[0]);
  for (Index& port : bags[1].ports) ++port;
  bags.push_back({.children = {0, 1}});
  return claim;
}

// Ten million steps take some hundredths of a second.
void refuses_cheaply(const Claim& claim, const std::string& words) {
  const CheckResult result = check(claim.instance, claim.certificate, claim.question,
                                   Budget({.bytes = 1'000'000}), 10'000'000);
  INFO(result.message);
  CHECK_FALSE(result.valid);
  CHECK(contains(result.message, words));
}

TEST_CASE("a leaf with millions of products is refused at the first that its table lacks") {
  refuses_cheaply(alternating_cycle(28), "bag 0: no state dominates");
  refuses_cheaply(alternating_cycle(100), "bag 0: no state dominates");
}

TEST_CASE("a wide leaf is not worked out before a plain fault after it is found") {
  Claim claim = both_faces(60);
  std::vector<Trace::Bag>& bags = claim.evidence<Trace>().bags;
  refuses_cheaply(claim, "bag 2: no state dominates");
  bags[2].states.close();
  refuses_cheaply(claim, "the last bag has a state");
  bags[2].children[1] = 0;
  refuses_cheaply(claim, "bag 0 has a parent already");
}

TEST_CASE("nor is a join of two long tables") {
  Claim claim = both_faces(4);
  std::vector<Trace::Bag>& bags = claim.evidence<Trace>().bags;
  for (Index s = 0; s < 10'000; ++s) {
    for (const Index face : {0, 1}) bags[face].states.add(std::vector{0, 0, 0, 0});
  }
  bags[2].states.close();
  refuses_cheaply(claim, "the last bag has a state");
}

TEST_CASE("at the work limit there is no verdict, and the message says how to go on") {
  const auto run = [](const Claim& claim, std::int64_t steps) {
    return check(claim.instance, claim.certificate, claim.question, {}, steps).valid;
  };
  const Claim claim = star(30, 3);
  CHECK(run(claim, no_work_limit));
  CHECK_THROWS_WITH_AS(run(claim, 1000),
                       doctest::Contains("limit of 1000 steps was reached; --work-limit none"),
                       LimitReached);
}

TEST_CASE("the meter counts steps, and bytes beyond the peak so far") {
  checker::Meter meter({}, 1000);
  meter.make_room(50, 2);
  meter.make_room(10, 2);
  meter.make_room(60, 2);
  meter.spend(1000 - 8 * 120);
  CHECK_THROWS_AS(meter.spend(), LimitReached);
}

TEST_CASE("the default work limit grows with the vertices, edges and crossings") {
  CHECK(default_work_limit(nested_path(11)) - default_work_limit(Instance()) ==
        100'000 * (11 + 10 + 10));
}

// As many parallel edges as clusters, which all hold the same end of them and are all named.
Claim bundle_in_equal_clusters(Index count) {
  Claim claim{{}, {Refutation{}, Scope::any_embedding}, Scope::any_embedding};
  Instance& bundle = claim.instance;
  for (Cluster c = 0; c < count; ++c) {
    claim.evidence<Refutation>().clusters.push_back(bundle.add_cluster(std::to_string(c), c));
    bundle.add_edge(0, 1);
  }
  bundle.add_vertex("outside");
  bundle.add_vertex("inside", count);
  validate(bundle);
  return claim;
}

TEST_CASE("naming equal clusters buys neither more crossings nor more work") {
  const auto run = [](const Claim& claim) {
    return check(claim.instance, claim.certificate, claim.question).valid;
  };
  CHECK_THROWS_WITH_AS(run(bundle_in_equal_clusters(50'000)),
                       doctest::Contains("2500000000 crossings"), LimitReached);
  CHECK_THROWS_WITH_AS(run(bundle_in_equal_clusters(10'000)), doctest::Contains("work limit"),
                       LimitReached);
}

}  // namespace
}  // namespace cplanar::testing
