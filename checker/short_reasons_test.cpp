#include "checker/test_support.hpp"

namespace cplanar::testing {
namespace {

// A triangle with i and j on one side and o on the other, and w apart.
const Proof hole{R"(
rotation: {a: [b, i, j, c, o], b: [a, c], c: [a, b], i: [a], j: [a], o: [a], w: []}
clusters: {mu: [a, b, c]}
)",
                 rejection("given", "hole") + R"(
cluster: mu
cycle: [{u: a, v: b}, {u: b, v: c}, {u: c, v: a}]
left: o
right: i
)"};
const Proof separator = hole.with("hole", "separator").with("[a, b, c]", "[i, o]");

const Proof enclosed{R"(
rotation: {a: [b, i, c], b: [a, c], c: [a, b], i: [a]}
outer_face: {u: a, v: b}
clusters: {mu: [a, b, c]}
)",
                     rejection("given", "outer-face") + "cluster: mu\nvertex: i\n"};

const Proof twisted{"rotation: {a: [x, y, z], b: [x, y, z], x: [a, b], y: [a, b], z: [a, b]}\n",
                    rejection("given", "rotation-not-planar")};

TEST_CASE("a rotation that is not planar") {
  accepts(twisted, "not c-planar in the given embedding: the rotation is not planar");
  const Proof more_components = twisted.with("z: [a, b]", "z: [a, b], p: [q], q: [p], w: []");
  accepts(more_components, "wherever the components lie");
  for (const Proof& proof : {twisted, more_components}) {
    refuses(proof.with("b: [x, y, z]", "b: [z, y, x]"), "the rotation is planar");
  }
}

TEST_CASE("a hole and a separator") {
  accepts(hole, "a cycle in cluster 'mu' separates 'o' from 'i', which are outside it");
  accepts(separator, "a cycle outside cluster 'mu' separates 'o' from 'i', which are in it");
  refuses(hole.with("[a, b, c]", "[a, c]"), "'b' must be in cluster 'mu'");
  refuses(hole.with("[a, b, c]", "[a, b, c, i]"), "'i' must not be in cluster 'mu'");
  refuses(hole.with("[a, b, c]", "[a, b, c, o]"), "'o' must not be in cluster 'mu'");
  refuses(separator.with("[i, o]", "[i, o, c]"), "'c' must not be in cluster 'mu'");
  refuses(separator.with("[i, o]", "[i]"), "'o' must be in cluster 'mu'");
}

TEST_CASE("a loop and two parallel edges are cycles") {
  const std::string start = rejection("given", "hole") + "cluster: mu\nleft: o\nright: i\ncycle: ";
  const Proof loop{"rotation: {a: [a, i, a, o], i: [a], o: [a]}\nclusters: {mu: [a]}\n",
                   start + "[{u: a, v: a}]"};
  accepts(loop, "separates");
  refuses(loop.with("v: a}", "v: a, reversed: true}"), "not left");
  const Proof lens{"rotation: {a: [b, i, b, o], b: [a, a], i: [a], o: [a]}\nclusters: {mu: [a, b]}",
                   start + "[{u: a, v: b, edge: 1}, {u: b, v: a, edge: 2}]"};
  accepts(lens, "separates");
  refuses(lens.with("edge: 2", "edge: 1"), "the cycle goes back along the edge from 'b' to 'a'");
}

TEST_CASE("the cycle is simple") {
  const std::string darts = "{u: a, v: b}, {u: b, v: c}, {u: c, v: a}";
  refuses(hole.with(darts, ""), "the cycle is empty");
  refuses(hole.with("{u: b, v: c}, ", ""), "breaks off before the edge from 'c' to 'a'");
  refuses(hole.with(", {u: c, v: a}", ""), "breaks off before the edge from 'a' to 'b'");
  refuses(hole.with(darts, darts + ", " + darts), "the cycle visits 'a' twice");
}

TEST_CASE("the two vertices are on the two sides") {
  refuses(hole.with("left: o", "left: b"), "'b' is on the cycle");
  refuses(hole.with("right: i", "right: w"), "'w' is not in the cycle's component");
  refuses(hole.with("left: o", "left: j"), "'j' is not left of the cycle");
  refuses(hole.with("right: i", "right: o"), "'o' is not right of the cycle");
  // A side has many faces: the triangle apq hides o from the cycle.
  const Proof hidden = hole.with("c, o], b", "c, p, o, q], p: [a, q], q: [p, a], b");
  accepts(hidden, "separates 'o' from 'i'");
  refuses(hidden.with("left: o", "left: p").with("right: i", "right: o"), "'o' is not right");
}

TEST_CASE("a cluster round the outer face") {
  accepts(enclosed, "with its outer face: cluster 'mu' holds the outer face, but not 'i'");
  refuses(enclosed.with("vertex: i", "vertex: b"), "'b' must not be in cluster 'mu'");
  refuses(enclosed.with("outer_face: {u: a, v: b}", ""), "states no outer face");
  refuses(enclosed.with("i: [a]", "i: [a], w: []"), "disconnected");
  refuses(enclosed.with("u: a, v: b", "u: b, v: a"), "does not hold every vertex of the outer");
}

TEST_CASE("a short reason says nothing about other embeddings") {
  for (const Proof& proof : {hole, separator, enclosed, twisted}) {
    refuses(proof.asking(Scope::any_embedding), "says nothing about other embeddings");
    const Proof widened = proof.with("given-embedding", "any-embedding");
    refuses(widened, "holds for the given embedding only");
    refuses(widened.asking(Scope::any_embedding), "holds for the given embedding only");
  }
  refuses(Proof{"edges: [[a, b]]", twisted.certificate}, "the instance has no rotation");
}

TEST_CASE("messages use labels") {
  Claim claim = enclosed;
  for (const char* label : {"", "", "", "Island"}) claim.instance.vertex_labels.add(label);
  for (const char* label : {"", "Ring"}) claim.instance.cluster_labels.add(label);
  accepts(claim, "cluster 'Ring' holds the outer face, but not 'Island'");
}

TEST_CASE("no number in a short reason is trusted") {
  Claim claim = hole;
  auto& cycle = claim.evidence<SeparatingCycle>();
  std::vector<Index*> places{&cycle.cluster, &cycle.left, &cycle.right};
  add_places(places, cycle.cycle);
  refuses_wild_numbers(claim, places);
  cycle.cycle[1] = claim.instance.dart_count();
  refuses(claim, "no such edge");

  claim = enclosed;
  auto& [cluster, vertex] = claim.evidence<EnclosedVertex>();
  refuses_wild_numbers(claim, {&cluster, &vertex});
}

}  // namespace
}  // namespace cplanar::testing
