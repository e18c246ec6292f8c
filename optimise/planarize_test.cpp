#include "optimise/planarize.hpp"

#include <doctest/doctest.h>

#include <atomic>

#include "api/solve.hpp"
#include "formats/proof.hpp"
#include "generate/classics.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

TEST_CASE("the classics get their known crossing numbers") {
  for (const Classic& classic : classics()) {
    CAPTURE(classic.name);
    CHECK(planarize(classic.instance, {.effort = 3}).crossings() == classic.crossing_number);
  }
  CHECK(planarize(complete_graph(6)).optimal());
}

TEST_CASE("a c-planar instance has no crossing, whatever the effort") {
  for (const Instance& instance : {Instance(), generate_family("nested", 500),
                                   with_random_edges(generate_family("tree", 500), 0, 1)}) {
    const Planarization found = planarize(instance, {.effort = 0});
    CHECK(found.crossings() == 0);
    CHECK(solve(found.planarized.instance, {.scope = Scope::given_embedding}).verdict ==
          Verdict::c_planar);
  }
}

TEST_CASE("bundles cross as grids, and a path at its lightest link") {
  Instance doubled = complete_graph(5);
  for (Dart d = 0; d < 20; d += 2) doubled.add_edge(doubled.head(d), doubled.tail(d));
  doubled.add_edge(2, 2);
  CHECK(planarize(doubled, {.effort = 1}).crossings() == 4);
  const Vertex middle = doubled.add_vertex("crossing1");
  doubled.tails[0] = doubled.tails[21] = middle;
  doubled.add_edge(middle, 0);
  CHECK(planarize(doubled, {.effort = 1}).crossings() == 2);
}

TEST_CASE("clusters force crossings on a planar graph") {
  CHECK(planarize(generate_family("winding", 6)).crossings() == 1);
  CHECK(planarize(generate_family("winding", 15), {.effort = 2}).crossings() == 4);
}

const Instance& hard_instance() {
  static const Instance instance = with_random_edges(generate_family("nested", 150), 20, 1);
  return instance;
}

TEST_CASE("effort saves crossings, and the threads change nothing") {
  const Planarization alone = planarize(hard_instance(), {.effort = 1, .threads = 1});
  const Planarization together = planarize(hard_instance(), {.effort = 1, .threads = 3});
  CHECK(format_proof(alone.proof, hard_instance(), "a.json") ==
        format_proof(together.proof, hard_instance(), "a.json"));
  CHECK(alone.crossings() < planarize(hard_instance(), {.effort = 0}).crossings());
}

TEST_CASE("cancelling gives the best drawing so far") {
  std::atomic<bool> cancel = false;
  PlanarizeOptions options{.effort = 50};
  options.limits.cancel = &cancel;
  options.limits.progress = [&](const std::string& activity) {
    cancel = cancel || activity.find(" crossings, ") != std::string::npos;
  };
  const Planarization found = planarize(hard_instance(), options);
  CHECK(found.limit == "cancelled");
  CHECK(found.crossings() > found.lower_bound());
}

TEST_CASE("too many crossings are refused") {
  const char* const refusal = "the drawing would have more than 250000 crossings";
  CHECK_THROWS_WITH_AS(planarize(complete_graph(200)), refusal, LimitReached);
  // Bundles of 501 need just more than that.
  Instance heavy = complete_graph(5);
  for (Dart d = 0; d < 20 * 500; d += 2) heavy.add_edge(heavy.tail(d), heavy.head(d));
  CHECK_THROWS_WITH_AS(planarize(heavy, {.effort = 0}), refusal, LimitReached);
}

}  // namespace
}  // namespace cplanar
