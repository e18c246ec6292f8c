// What must hold between the verdicts on related instances, on seeded random ones.
#include "corpus/replay.hpp"
#include "formats/native/native.hpp"
#include "formats/read.hpp"
#include "fuzz/harness/generate.hpp"

namespace cplanar::corpus {
namespace {

using fuzz::Choices;
using fuzz::Sketch;

bool is_c_planar(const Instance& instance, Scope scope) {
  return solve(instance, {.scope = scope}).certificate.value().c_planar();
}

// Calls `use` with each instance, a question about it, its verdict, and further choices.
template <class Use>
void for_each_question(int first_seed, Use use) {
  constexpr int seeds = 400;
  for (int seed = first_seed; seed < first_seed + seeds; ++seed) {
    CAPTURE(seed);
    Choices choices(seed);
    const Instance instance = fuzz::generate(choices);
    for (const Scope scope : fuzz::scopes_of(instance)) {
      use(instance, scope, is_c_planar(instance, scope), choices);
    }
  }
}

// Names that YAML would take for numbers, truth values or syntax, in a random order.
Names awkward_names(Names names, Index count, Choices& choices) {
  static const std::vector<std::string> stems{"0", "1.", "no", "~", "a: b", "é ", "#", "'\"", "["};
  for (const Index i : choices.permutation(count)) {
    const Index round = i / count_of(stems);
    names.add(stems[i % stems.size()] + std::string(round, '0'));
  }
  return names;
}

TEST_CASE("renaming keeps the verdict") {
  for_each_question(1000, [](Instance instance, Scope scope, bool verdict, Choices& choices) {
    instance.vertex_names = awkward_names({}, instance.vertex_count(), choices);
    instance.cluster_names =
        awkward_names(Instance().cluster_names, instance.cluster_count() - 1, choices);
    CHECK(is_c_planar(parse_instance(format_native(instance, Syntax::yaml), "in.yaml"), scope) ==
          verdict);
  });
}

TEST_CASE("mirroring keeps the verdict") {
  for_each_question(2000, [](const Instance& instance, Scope scope, bool verdict, Choices&) {
    CHECK(is_c_planar(fuzz::mirrored(instance), scope) == verdict);
  });
}

TEST_CASE("reordering vertices, edges and clusters keeps the verdict") {
  for_each_question(3000,
                    [](const Instance& instance, Scope scope, bool verdict, Choices& choices) {
                      CHECK(is_c_planar(fuzz::renumbered(instance, choices), scope) == verdict);
                    });
}

TEST_CASE("deleting an edge or dissolving a cluster keeps a yes") {
  int tried = 0;
  for_each_question(4000,
                    [&](const Instance& instance, Scope scope, bool verdict, Choices& choices) {
                      if (!verdict || instance.edge_count() == 0 || instance.cluster_count() == 1)
                        return;
                      ++tried;
                      Sketch fewer_edges(instance);
                      fewer_edges.delete_edge(choices.below(instance.edge_count()));
                      CHECK(is_c_planar(fewer_edges.instance(), scope));
                      Sketch fewer_clusters(instance);
                      fewer_clusters.dissolve(choices.between(1, instance.cluster_count() - 1));
                      CHECK(is_c_planar(fewer_clusters.instance(), scope));
                    });
  CHECK(tried > 100);
}

}  // namespace
}  // namespace cplanar::corpus
