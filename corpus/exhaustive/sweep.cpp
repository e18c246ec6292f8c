#include "corpus/exhaustive/sweep.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "corpus/exhaustive/plane_graphs.hpp"
#include "formats/native/native.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/oracle.hpp"

namespace cplanar::corpus {
namespace {

using Counts = std::array<std::int64_t, most_vertices_to_sweep>;  // for 1, 2, ... vertices

// As `plantri -pc1m1 -u` counts them.
constexpr Counts known_plane_graphs{1, 1, 2, 6, 25, 179, 2014, 31178};
// Bell's numbers.
constexpr Counts known_partitions{1, 2, 5, 15, 52, 203, 877, 4140};
// The answers to Schröder's fourth problem.
constexpr Counts known_trees{1, 1, 4, 26, 236, 2752, 39208, 660032};

std::int64_t known_clusterings(Index vertices, Nesting nesting) {
  if (nesting == Nesting::nested || vertices == 1) return known_trees.at(vertices - 1);
  return known_partitions.at(vertices - 1) - 1;  // one part with all vertices is no cluster
}

void expect_count(std::int64_t found, std::int64_t known, const std::string& what) {
  fuzz::expect(found == known,
               std::to_string(found) + " " + what + ", and not " + std::to_string(known));
}

// Whether the dart is the first of its face, and some set holds that whole face.
bool starts_enclosed_face(const fuzz::Sketch& graph, Dart d, const Family& family) {
  unsigned face = 0;
  for (const auto [v, place] : graph.face_at(graph.corner_before(d))) {
    if (graph.around[v][place] < d) return false;
    face |= 1U << v;
  }
  return std::ranges::any_of(family, [&](unsigned set) { return (set & face) == face; });
}

// Only an outer face within a cluster can change the verdict.
void examine_outer_faces(fuzz::Sketch& graph, const Family& family, Census& census,
                         fuzz::Tally& tally) {
  for (Dart d = 0; d < count_of(graph.tails); ++d) {
    if (!starts_enclosed_face(graph, d, family)) continue;
    graph.outer_dart = d;
    const Instance instance = graph.instance();
    fuzz::Consensus given(instance, Scope::given_embedding);
    given.hear("the enclosed outer face", false);
    given.ask_named_engines(tally, Limits{});
    ++census.outer_faces;
  }
}

void examine(const fuzz::Sketch& graph, Census& census, fuzz::Tally& tally) {
  const Instance instance = graph.instance();
  fuzz::Consensus given(instance, Scope::given_embedding);
  given.ask_every_engine(tally, Limits{});
  given.ask("the DP with trivial clusters", with_trivial_clusters(graph).instance(),
            {.engine = Engine::dp});
  fuzz::Consensus any(instance, Scope::any_embedding);
  if (given.c_planar()) {
    any.hear("the given embedding", true);
  } else {
    fuzz::expect(any.ask_enumeration(fuzz::any_number_of_calls, tally), "enumeration is undecided");
  }
  any.ask("synchronized planarity", instance, {.engine = Engine::sync});
  if (!given.c_planar()) any.ask("the automatic engine", instance);
  census.rejected += given.c_planar() ? 0 : 1;
  census.rejected_for_any += any.c_planar() ? 0 : 1;
}

}  // namespace

Census sweep(Index vertices, Nesting nesting, fuzz::Tally& tally) {
  const std::vector<fuzz::Sketch> graphs = plane_graphs(vertices);
  const std::vector<Family> families = clusterings(vertices, nesting);
  Census census{std::ssize(graphs), std::ssize(families)};
  expect_count(census.graphs, known_plane_graphs.at(vertices - 1), "plane graphs");
  expect_count(census.clusterings, known_clusterings(vertices, nesting), "clusterings");
  for (const fuzz::Sketch& graph : graphs) {
    for (const Family& family : families) {
      fuzz::Sketch sketch = clustered(graph, family);
      try {
        examine(sketch, census, tally);
        examine_outer_faces(sketch, family, census, tally);
      } catch (const fuzz::Finding& finding) {
        throw fuzz::Finding(std::string("# ") + finding.what() + "\n" +
                            format_native(sketch.instance(), Syntax::yaml));
      }
    }
  }
  return census;
}

}  // namespace cplanar::corpus
