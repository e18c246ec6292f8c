#include "solver/engines.hpp"

#include <doctest/doctest.h>

#include "checker/check.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "solver/carving/dual.hpp"
#include "solver/carving/width.hpp"
#include "testing/random_plane.hpp"
#include "testing/support.hpp"

namespace cplanar {
namespace {

struct Outcome {
  Certificate certificate;
  Statistics statistics;
};

template <class Engine>
Outcome checked(const Instance& instance, Scope scope, Engine engine) {
  Budget budget;
  Outcome outcome;
  outcome.certificate = engine(budget, outcome.statistics);
  const CheckResult result = check(instance, outcome.certificate, scope);
  CHECK_MESSAGE(result.valid, result.message);
  return outcome;
}

Outcome by_dp(const Instance& instance, DpOptions options = {}) {
  return checked(instance, Scope::given_embedding, [&](Budget& budget, Statistics& statistics) {
    return solve_by_dp(instance, options, budget, statistics);
  });
}

Outcome by_sync(const Instance& instance, Scope scope) {
  return checked(instance, scope, [&](Budget& budget, Statistics& statistics) {
    return solve_by_sync(instance, scope, budget, statistics);
  });
}

Outcome automatically(const Instance& instance, Scope scope = Scope::given_embedding) {
  return checked(instance, scope, [&](Budget& budget, Statistics& statistics) {
    return solve_automatically(instance, scope, {}, budget, statistics);
  });
}

Instance unclustered_vertices(Index count) {
  Instance instance;
  for (Vertex v = 0; v < count; ++v) instance.add_vertex(std::to_string(v));
  return instance;
}

// A saturation without one of its edges.
Saturation without_edge(Saturation saturation, Index graph_edges, Index dropped) {
  saturation.edges.erase(saturation.edges.begin() + dropped);
  Rotation rotation;
  for (Vertex v = 0; v < count_of(saturation.rotation); ++v) {
    for (const Dart d : saturation.rotation[v]) {
      const Index i = edge_of(d) - graph_edges;
      if (i != dropped) rotation.items.push_back(i > dropped ? d - 2 : d);
    }
    rotation.close();
  }
  saturation.rotation = std::move(rotation);
  return saturation;
}

TEST_CASE("every family is decided, by the polynomial engine too and in either scope") {
  for (const Family& family : families()) {
    CAPTURE(family.name);
    const Instance instance = generate_family(family.name, 1500);
    for (const Scope scope : {Scope::given_embedding, Scope::any_embedding}) {
      CHECK(automatically(instance, scope).certificate.c_planar() == family.c_planar);
      CHECK(by_sync(instance, scope).certificate.c_planar() == family.c_planar);
    }
  }
}

TEST_CASE("narrow instances stay with the dynamic program, and wide ones change engine") {
  for (const char* name : {"mesh", "strip", "onion", "spoiled"}) {
    CHECK(automatically(generate_family(name, 4000)).statistics.engine == "dp");
  }
  for (const char* name : {"tree", "checkerboard", "winding"}) {
    CHECK(automatically(generate_family(name, 4000)).statistics.engine == "dp+sync");
  }
}

// A sample decides from 4,096 pieces on, and a piece of 20,000 ports is too long.
TEST_CASE("wide instances change engine before any table is filled, once they are large") {
  for (const char* name : {"checkerboard", "tree"}) {
    CHECK(automatically(generate_family(name, 1000)).statistics.width > 0);
    const Outcome large = automatically(generate_family(name, 8000));
    CHECK(large.statistics.width == 0);
    CHECK(large.certificate.c_planar());
  }
  CHECK(automatically(generate_family("tube", 8000)).statistics.engine == "dp");
}

// Up to 16 vertices a K3,3 is sought by bits, and up to 4,096 darts the buffers are shared.
TEST_CASE("plain multigraphs of any size get a checked verdict, as they do with a cluster") {
  Index rejected = 0;
  for (unsigned seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    testing::RandomPlane random(seed);
    const Index vertices = seed % 100 < 2 ? 1200 + random.below(400) : 5 + random.below(20);
    Instance instance = unclustered_vertices(vertices);
    const Index edges = vertices > 100 ? vertices / (1 + seed % 2) : random.below(4 * vertices);
    for (Index e = 0; e < edges; ++e)
      instance.add_edge(random.below(vertices), random.below(vertices));
    for (Index copy = seed % 3 == 0 && edges > 0 ? 40 : 0; copy > 0; --copy) {
      instance.add_edge(instance.tail(copy % 2), instance.head(copy % 2));
    }
    const bool is_planar = by_sync(instance, Scope::any_embedding).certificate.c_planar();
    instance.add_vertex("alone", instance.add_cluster("c"));
    CHECK(by_sync(instance, Scope::any_embedding).certificate.c_planar() == is_planar);
    rejected += is_planar ? 0 : 1;
  }
  CHECK(rejected > 200);
  CHECK(rejected < 1000);
}

TEST_CASE("the work grows in step with every family but the slow cases") {
  const auto steps = [](const Family& family, Index vertices) {
    Budget budget;
    Statistics statistics;
    const Instance instance = generate_family(family.name, vertices, 1, false);
    solve_by_sync(instance, Scope::any_embedding, budget, statistics);
    return 1 + budget.spent() / (instance.edge_count() + crossing_count(instance));
  };
  for (const auto* list : {&families(), &families_without_rotation()}) {
    for (const Family& family : *list) {
      CAPTURE(family.name);
      if (family.name != "spiral" && family.name != "wreath")
        CHECK(steps(family, 16'000) < 2 * steps(family, 4000));
    }
  }
}

TEST_CASE("a tube is swept from one end, however it is numbered") {
  for (unsigned seed = 1; seed <= 20; ++seed) {
    const Instance tube = generate_family("tube", 400, seed);
    CHECK(by_dp(tube).statistics.width == 12);
    const Faces faces(tube.rotation.value_or(Rotation{}));
    CHECK(carving_width(heuristic_dual_carving(faces), faces) == 6);
  }
}

TEST_CASE("the engines agree on random multigraphs, and no saturating edge can be left out") {
  Index accepted = 0;
  Index traced = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    testing::RandomPlane random(seed);
    Instance instance = random.graph(6 + random.below(10), 2 + random.below(3), seed % 3 != 0);
    random.add_clusters(instance, 2 + random.below(3), seed % 2 == 0);
    const Certificate certificate = by_dp(instance).certificate;
    CHECK(by_dp(instance, {.reduce = false}).certificate.c_planar() == certificate.c_planar());
    CHECK(by_sync(instance, Scope::given_embedding).certificate.c_planar() ==
          certificate.c_planar());
    if (std::holds_alternative<Trace>(certificate.evidence)) ++traced;
    const auto* saturation = std::get_if<Saturation>(&certificate.evidence);
    if (saturation == nullptr) continue;
    ++accepted;
    for (Index i = 0; i < count_of(saturation->edges); ++i) {
      const Certificate smaller{without_edge(*saturation, instance.edge_count(), i)};
      CHECK(testing::contains(check(instance, smaller, Scope::given_embedding).message,
                              "not connected"));
    }
  }
  CHECK(accepted > 300);
  CHECK(traced > 50);
}

TEST_CASE("a long refutation gives way to one with few clusters") {
  for (const Index vertices : {12, 3000}) {
    Instance instance = generate_family("antipodes", vertices);
    instance.add_edge(0, 0);
    instance.add_edge(instance.tail(0), instance.head(0));
    const Outcome outcome = by_sync(instance, Scope::any_embedding);
    CHECK(std::get<Refutation>(outcome.certificate.evidence).clusters.size() <= 6);
  }
}

TEST_CASE("a rejection keeps only what it depends on") {
  const Instance instance = generate_family("spoiled", 5000);
  const Outcome dp = by_dp(instance);
  CHECK(std::get<Trace>(dp.certificate.evidence).strands.size() < 200);
  const Outcome sync = by_sync(instance, Scope::any_embedding);
  CHECK(std::get<Refutation>(sync.certificate.evidence).segments.size() < 2000);
}

TEST_CASE("a graph that is not planar gets a Kuratowski subdivision, whatever its clusters") {
  for (const Index size : {5, 6, 9, 30}) {
    Instance instance = unclustered_vertices(size);
    instance.home[0] = instance.home[1] = instance.add_cluster("c");
    for (Vertex u = 0; u < size; ++u) {
      for (Vertex v = 0; v <= u; ++v) instance.add_edge(u, v);
      instance.add_edge(u, 0);
    }
    const Outcome outcome = automatically(instance, Scope::any_embedding);
    const auto& refutation = std::get<Refutation>(outcome.certificate.evidence);
    CHECK(refutation.clusters.empty());
    CHECK(refutation.rounds.at(0).at(0).rule == Refutation::Step::Rule::kuratowski);
  }
}

TEST_CASE("clusters nested 100,000 deep need no stack") {
  constexpr Index depth = 100'000;
  Instance instance = unclustered_vertices(depth);
  for (Vertex v = 1; v < depth; ++v) {
    instance.home[v] = instance.add_cluster(std::to_string(v), instance.home[v - 1]);
    instance.add_edge(v - 1, v);
  }
  instance.rotation = darts_by_vertex(instance);
  CHECK(by_dp(instance).certificate.c_planar());
  CHECK(by_sync(instance, Scope::any_embedding).certificate.c_planar());
}

TEST_CASE("graphs with no edge are c-planar") {
  for (const Index size : {0, 1, 3}) {
    Instance instance = unclustered_vertices(size);
    instance.add_cluster("empty");
    instance.rotation = darts_by_vertex(instance);
    CHECK(automatically(instance).certificate.c_planar());
    CHECK(by_sync(instance, Scope::any_embedding).certificate.c_planar());
  }
}

TEST_CASE("the dynamic program stops at a memory limit, and says what width it met") {
  const Instance instance = generate_family("checkerboard", 900);
  Budget budget({.bytes = 2 << 20});
  Statistics statistics;
  CHECK_THROWS_WITH_AS(solve_by_dp(instance, {}, budget, statistics),
                       doctest::Contains("memory limit of 2 MB was reached, at width "),
                       LimitReached);
}

}  // namespace
}  // namespace cplanar
