#include "checker/meter.hpp"
#include "checker/test_support.hpp"
#include "checker/trace/leaf.hpp"
#include "checker/trace/table.hpp"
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
  CHECK_THROWS_AS(
      check(path, {NonPlanarRotation{}}, Scope::given_embedding, Budget({.bytes = 1000})),
      LimitReached);
}

TEST_CASE("counts stay within an index") {
  CHECK_NOTHROW(checker::Meter().make_room(1'000'000'000, 1));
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

// Within a megabyte, and as many steps as take a fraction of a second.
void refuses_cheaply(const Claim& claim, const std::string& words) {
  const CheckResult result = check(claim.instance, claim.certificate, claim.question,
                                   Budget({.bytes = 1'000'000}), 50'000'000);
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

// Only its last state dominates a face's products, and gives the join one that is not dead.
Lists long_table(Index size) {
  Lists states;
  for (Index s = 1; s < size; ++s) states.add(std::vector{0, 1, 2, 3});
  states.add(std::vector{0, 0, 0, 0});
  return states;
}

TEST_CASE("a fault that only the third pass meets is found") {
  for (const Index face : {0, 1}) {
    Claim claim = both_faces(4);
    std::vector<Trace::Bag>& bags = claim.evidence<Trace>().bags;
    bags[face].states = long_table(600);
    bags[1 - face].states = {{0, 4, 8}, {0, 0, 2, 2, 0, 1, 1, 0}};
    refuses(claim, "bag 2: no state dominates");
  }
}

TEST_CASE("a split costs only its shorter part") {
  constexpr Index n = 10'000;
  Claim claim{nested_path(n + 1), {Trace{}}};
  auto& [strands, reductions, bags] = claim.evidence<Trace>();
  for (Index i = 0; i < n; ++i) strands.push_back({2 * i, i + 1});
  for (Index i = 1; i < n; i += 2) {
    const Index port = 2 * i + i / 2 % 2;
    reductions.push_back({Trace::Reduction::Rule::match, {port, port ^ 1}});
  }
  refuses_cheaply(claim, "no reduction leaves a stranded net");
}

TEST_CASE("all work that is more than linear is counted") {
  SUBCASE("the pairs of a join") {
    Claim claim = both_faces(4);
    for (const Index face : {0, 1}) claim.evidence<Trace>().bags[face].states = long_table(1000);
    CHECK_THROWS_AS(check(claim.instance, claim.certificate, claim.question, {}, 2'000'000),
                    LimitReached);
  }
  SUBCASE("the search of a table") {
    checker::Table table;
    table.reset(2);
    for (Index s = 0; s < 64 * 20; ++s) table.add(std::vector{0, 1});
    checker::Meter meter({}, 10);
    CHECK_THROWS_AS(table.dominates(std::vector{0, 0}, meter), LimitReached);
  }
  SUBCASE("the search for partners in a long leaf") {
    std::vector<checker::LeafPort> ports;
    for (Index c = 0; c < 500; ++c)
      ports.insert(ports.end(), {{c, true, c}, {c, false, c, true, true}});
    checker::Meter meter({}, 100'000);
    CHECK_THROWS_AS(checker::leaf_products(meter, ports, 1), LimitReached);
  }
  SUBCASE("the memory of a wide leaf") {
    std::vector<checker::LeafPort> ports(20);
    for (Index i = 0; i < 20; ++i) ports[i] = {1, i % 2 == 0, i};
    checker::Meter meter(Budget({.bytes = 50'000}));
    CHECK_THROWS_AS(checker::leaf_products(meter, ports, 1000), LimitReached);
  }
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
  checker::Meter meter({}, 5000);
  meter.make_room(50, 2);
  meter.make_room(60, 2);
  meter.make_room(10, 2);
  meter.spend(5000 - 32 * 120);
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

TEST_CASE("naming equal clusters buys neither more crossings nor more work" * large) {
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
