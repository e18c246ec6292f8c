#include "checker/test_support.hpp"

namespace cplanar::testing {
namespace {

const Proof square{R"(
rotation: {a: [x, y], x: [a, b], b: [x, y], y: [a, b]}
clusters: {mu: [a, b]}
)",
                   R"(
verdict: c-planar
rotation: {a: [x, b, y], x: [b, a], b: [x, y, a], y: [b, a]}
saturating_edges: [{u: a, v: b, cluster: mu}]
)"};

// The claim that an instance needs no saturating edge, with a rotation that may be another.
Proof unsaturated(const std::string& rotation, const std::string& rest,
                  const std::string& claimed = "") {
  return {"rotation: " + rotation + "\n" + rest,
          "verdict: c-planar\nsaturating_edges: []\nrotation: " +
              (claimed.empty() ? rotation : claimed)};
}

const char* const k4 = "{a: [b, c, d], b: [a, d, c], c: [a, b, d], d: [a, c, b]}";
const char* const mirrored_k4 = "{a: [d, c, b], b: [c, d, a], c: [d, b, a], d: [b, c, a]}";

TEST_CASE("a saturation proves the claim that was asked") {
  accepts(square, "the graph is c-planar in the given embedding");
  accepts(square.asking(Scope::any_embedding), "the graph is c-planar in some embedding");
  accepts(square.with("mu: [a, b]", "mu: [a, b], empty: []"), "c-planar");
  accepts(unsaturated(k4, "clusters: {all: [a, b, c, d]}"), "c-planar");
  accepts(unsaturated("{a: []}", "clusters: {mu: [a]}"), "c-planar");
  accepts({Instance(), {Saturation{}}, Scope::any_embedding}, "c-planar");
}

TEST_CASE("components may lie anywhere, and their outer face does not count") {
  const Proof apart{
      "rotation: {a: [b], b: [a], c: []}\nclusters: {mu: [a, b]}\n"
      "outer_face: {u: a, v: b}\n",
      "verdict: c-planar\nrotation: {a: [b, c], b: [a], c: [a]}\n"
      "saturating_edges: [{u: a, v: c}]"};
  accepts(apart, "where the components lie is free");
}

TEST_CASE("a saturating edge is a new edge inside its cluster") {
  refuses(square.with("mu: [a, b]", "mu: [a]"), "saturating edge 0: 'b' is not in cluster 'mu'");
  refuses(square.with("mu: [a, b]", "mu: [b]"), "'a' is not in cluster 'mu'");
  const auto with_edge = [](SaturatingEdge edge) {
    Claim claim = square;
    claim.evidence<Saturation>().edges[0] = edge;
    return claim;
  };
  refuses(with_edge({0, 0, 1}), "it is a loop at 'a'");
  refuses(with_edge({0, 4, 1}), "no such vertex");
  refuses(with_edge({0, 2, 2}), "no such cluster");

  const std::string doubled = R"(
verdict: c-planar
rotation: {a: [{to: b, edge: 1}, {to: b, edge: 2}], b: [{to: a, edge: 1}, {to: a, edge: 2}]}
saturating_edges: )";
  refuses(Proof{"rotation: {a: [b], b: [a]}", doubled + "[{u: a, v: b}]"},
          "the saturating edge from 'a' to 'b' doubles another edge");
  refuses(Proof{"rotation: {a: [], b: []}", doubled + "[{u: a, v: b}, {u: b, v: a}]"}, "doubles");
  accepts(Proof{"rotation: {a: [b, b], b: [a, a]}", doubled + "[]"}, "c-planar");
  refuses(Proof{"rotation: {a: [b], b: [a]}", R"(
verdict: c-planar
rotation: {a: [{to: b, edge: 2}, {to: b, edge: 1}], b: [{to: a, edge: 2}, {to: a, edge: 1}]}
saturating_edges: [{u: a, v: b}])"},
          "doubles");
  // Only a new edge must be alone, and only between its own two ends.
  accepts(Proof{"rotation: {a: [b, b], b: [a, a], c: [], d: []}", R"(
verdict: c-planar
rotation: {a: [{to: b, edge: 1}, {to: b, edge: 2}, c], b: [{to: a, edge: 1}, {to: a, edge: 2}],
           c: [a, d], d: [c]}
saturating_edges: [{u: a, v: c}, {u: c, v: d}])"},
          "c-planar");
}

TEST_CASE("the rotation lists each dart once, at its tail") {
  refuses(square.with("[x, b, y]", "[x, y]"), "the rotation lacks the edge from 'a' to 'b'");
  refuses(square.with("[x, b, y]", "[x, b, b]"), "the rotation repeats the edge from 'a' to 'b'");
  Claim claim = square;
  Rotation& rotation = claim.evidence<Saturation>().rotation;
  std::swap(rotation.items.front(), rotation.items.back());
  refuses(claim, "the rotation of 'a' lists an edge that is not at it");
  rotation.close();
  refuses(claim, "one list for each vertex");
  rotation.items.push_back(0);
  refuses(claim, "malformed");
  rotation = {};
  refuses(claim, "one list for each vertex");
  rotation.first.clear();
  refuses(claim, "malformed");
}

TEST_CASE("the given embedding is kept") {
  const Proof mirrored = unsaturated(k4, "", mirrored_k4);
  refuses(mirrored, "the given order is not kept round 'a'");
  accepts(mirrored.asking(Scope::any_embedding), "in some embedding");
  accepts(unsaturated(k4, "", "{a: [c, d, b], b: [c, a, d], c: [a, b, d], d: [b, a, c]}"), "given");
  accepts(square.with("[x, b, y]", "[y, x, b]"), "given");
}

TEST_CASE("a loop's ends are interchangeable, but its place is not") {
  const char* const rotation = "{a: [a, b, a, c, d], b: [a], c: [a], d: [a]}";
  accepts(unsaturated(rotation, "", "{a: [a, c, d, a, b], b: [a], c: [a], d: [a]}"), "given");
  refuses(unsaturated(rotation, "", "{a: [a, b, c, a, d], b: [a], c: [a], d: [a]}"), "round 'a'");
  refuses(unsaturated(rotation, "clusters: {mu: [a]}"), "cluster 'mu' has a hole");
}

TEST_CASE("the augmented graph is connected and planar") {
  refuses(unsaturated("{a: [], b: []}", ""), "the augmented graph is not connected");
  refuses(square.with("b: [x, y, a]", "b: [x, a, y]"), "the augmented graph is not planar");
}

TEST_CASE("each cluster is connected and hole-free") {
  refuses(unsaturated("{a: [x], x: [a, b], b: [x]}", "clusters: {mu: [a, b]}"),
          "cluster 'mu' is not connected");
  refuses(unsaturated("{a: [x], x: [a, b], b: [x]}",
                      "clusters: {nu: [b], mu: {parent: nu, vertices: [a]}}"),
          "cluster 'nu' is not connected");
  refuses(unsaturated("{a: [b, i, c, o], b: [a, c], c: [a, b], i: [a], o: [a]}",
                      "clusters: {ring: [a, b, c]}"),
          "cluster 'ring' has a hole");
  // The hole and the second component cancel in Euler's formula.
  refuses(unsaturated("{a: [b, i, c, o], b: [a, c], c: [a, b], i: [a], o: [a, p], p: [o]}",
                      "clusters: {ring: [a, b, c, p]}"),
          "cluster 'ring' is not connected");
}

TEST_CASE("a saturating edge must not close a hole in a cluster above") {
  const Proof late{late_hole, R"(
verdict: c-planar
rotation: {a: [x, b, y], x: [z1, b, z2, a], b: [x, y, a], y: [b, a], z2: [x], z1: [x]}
saturating_edges: [{u: a, v: b, cluster: mu}]
)"};
  refuses(late, "cluster 'nu' has a hole in the augmented graph");
  accepts(late.with("nu: [x]", "nu: [x, z2]"), "c-planar");
}

TEST_CASE("only the whole graph may hold the outer face") {
  const std::string face = "outer_face: {u: a, v: b}\n";  // a, b and d
  const Proof enclosed = unsaturated(k4, face + "clusters: {mu: [a, b, d]}");
  refuses(enclosed, "cluster 'mu' holds the outer face, but not the whole graph");
  accepts(enclosed.asking(Scope::any_embedding), "in some embedding");
  accepts(enclosed.with("[a, b, d]}", "[a, b, c]}"), "with its outer face");
  accepts(enclosed.with("[a, b, d]}", "[a, b, c, d]}"), "with its outer face");
}

TEST_CASE("no number in a saturation is trusted") {
  Claim claim = square;
  auto& [edges, rotation] = claim.evidence<Saturation>();
  std::vector<Index*> places{&edges[0].u, &edges[0].v, &edges[0].cluster};
  add_places(places, rotation);
  refuses_wild_numbers(claim, places);
}

TEST_CASE("a saturation of clusters nested 100,000 deep" * large) {
  Claim claim{nested_path(100'001), {Saturation{}}};
  claim.evidence<Saturation>().rotation = darts_by_vertex(claim.instance);
  accepts(claim, "c-planar");
  claim.instance.home[50'000] = 49'998;
  refuses(claim, "cluster '49999' is not connected");
}

}  // namespace
}  // namespace cplanar::testing
