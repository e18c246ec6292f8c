#include <doctest/doctest.h>

#include <numeric>

#include "model/random.hpp"
#include "model/sub_instance.hpp"
#include "solver/engines.hpp"
#include "solver/obstructions/shrink.hpp"
#include "testing/random_plane.hpp"

namespace cplanar {
namespace {

bool by_certificate(const Instance& instance, Scope scope, const std::vector<Edge>& edges) {
  std::vector<Cluster> clusters(instance.cluster_count());
  std::iota(clusters.begin(), clusters.end(), 0);
  Budget budget;
  Statistics unused;
  const SubInstance part = Restrictor(instance, scope).obstruction(edges, clusters);
  return solve_by_sync(part.instance, scope, budget, unused).c_planar();
}

// With loops, parallel edges and bridges.
Instance random_instance(unsigned seed) {
  testing::RandomPlane plane(seed);
  Instance instance = plane.graph(6 + plane.below(20), 3 + plane.below(16), false);
  plane.add_clusters(instance, 1 + plane.below(6), seed % 2 == 0);
  return instance;
}

TEST_CASE(
    "the tester agrees with the certified engine on subgraphs, also once its memo has turned "
    "over") {
  Random random("subgraphs");
  Index rejected = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    const Instance instance = random_instance(seed);
    const Scope scope = seed % 4 < 2 ? Scope::given_embedding : Scope::any_embedding;
    Effort effort;
    Tester tester(instance, scope, {}, effort);
    for (Index round = 0; round < (seed < 4 ? 3000 : 50); ++round) {
      std::vector<Edge> edges = random.permutation(instance.edge_count());
      edges.resize(random.between(count_of(edges) / 2, count_of(edges)));
      const bool c_planar = by_certificate(instance, scope, edges);
      REQUIRE(tester.c_planar(edges) == c_planar);
      rejected += c_planar ? 0 : 1;
    }
  }
  CHECK(rejected > 1000);
}

TEST_CASE("the memo knows subsets of its latest sets, and nothing else") {
  Memo memo(2000);
  for (Edge e = 0; e < 1000; ++e) memo.add(std::array{e, e + 1000});
  CHECK(memo.covers(std::array{1999, 999}));
  CHECK(memo.covers(std::array{600}));
  CHECK_FALSE(memo.covers(std::array{0}));
  for (Edge e = 0; e < 1000; ++e) CHECK_FALSE(memo.covers(std::array{e, 1000 + (e + 512) % 1000}));
}

TEST_CASE("the first obstruction is minimal, and ends as early as any") {
  Random random("orders");
  Index found = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const Instance instance = random_instance(seed);
    const Scope scope = seed % 4 < 2 ? Scope::given_embedding : Scope::any_embedding;
    Effort effort;
    Tester tester(instance, scope, {}, effort);
    const std::vector<Edge> order = random.permutation(instance.edge_count());
    const std::vector<Edge> edges = first_obstruction(tester, order);
    REQUIRE(edges.empty() == by_certificate(instance, scope, order));
    if (edges.empty()) continue;
    ++found;
    CHECK_FALSE(by_certificate(instance, scope, edges));
    CHECK(by_certificate(instance, scope, {order.begin(), std::ranges::find(order, edges.back())}));
    for (const Edge spared : edges) {
      std::vector<Edge> others = edges;
      std::erase(others, spared);
      CHECK(by_certificate(instance, scope, others));
    }
  }
  CHECK(found > 100);
}

}  // namespace
}  // namespace cplanar
