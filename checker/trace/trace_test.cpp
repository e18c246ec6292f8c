#include "checker/test_support.hpp"

namespace cplanar::testing {
namespace {

// The two faces have the ports 0 12 13 5 6 10 9 3 and 2 8 11 7 4 14 15 1. Those below 8 are mu's.
Proof trace(const std::string& reductions, const std::string& bags = "") {
  return {late_hole, rejection("given", "trace") + R"(
strands: [{u: a, v: x, cluster: mu}, {u: a, v: y, cluster: mu},
          {u: b, v: x, cluster: mu}, {u: b, v: y, cluster: mu},
          {u: a, v: y, cluster: nu}, {u: b, v: y, cluster: nu},
          {u: x, v: z1, cluster: nu}, {u: x, v: z2, cluster: nu}]
reductions: [)" + reductions +
                         "]\nbags: [" + bags + "]\n"};
}

const std::string forced = "{match: [12, 9, 13]}, {match: [14, 11, 15]}";
const Proof stranded = trace(forced + ", {hub: [3, 0]}, {match: [1, 2]}");

const Proof tables = trace("", R"(
  {ports: [0, 12, 13, 5, 6, 10, 9, 3], nets: [0, 1, 2, 3, 4, 5], states: [[0, 0, 1, 1, 2, 2]]},
  {ports: [1, 2, 4, 7, 8, 11, 14, 15], nets: [5, 4, 3, 2, 1, 0], states: [[5, 5, 3, 3, 0, 0]]},
  {children: [0, 1], nets: [], states: []})");

// Its join closes a class while strands 2 and 3 are in no bag.
const Proof mixed = trace(forced, R"(
  {ports: [3, 0], nets: [0, 1], states: [[0, 0]]},
  {ports: [1, 2], nets: [1, 0], states: [[1, 1]]},
  {children: [0, 1], nets: [], states: []})");

TEST_CASE("the late hole is refuted by reductions, by tables and by both") {
  accepts(stranded, "in the given embedding: the outline of cluster 'mu' cannot be one curve");
  accepts(tables, "the outlines of the clusters cannot all be closed");
  accepts(mixed, "not c-planar");
}

TEST_CASE("a trace is about the given planar embedding of a connected graph") {
  refuses(stranded.asking(Scope::any_embedding), "says nothing about other embeddings");
  refuses(stranded.with("given-embedding", "any-embedding"), "for the given embedding only");
  refuses(stranded.with("z2: [x]}", "z2: [x], w: []}"), "needs a connected graph");
  refuses(stranded.with("z1: [x], z2: [x]", "z1: [x, z2], z2: [x, z1]"), "a planar rotation");
}

TEST_CASE("a strand is a crossing, and is listed once") {
  refuses(stranded.with("v: x, cluster: mu}, {u: a", "v: x, cluster: nu}, {u: a"),
          "strand 0: the edge from 'a' to 'x' does not cross the outline of cluster 'nu'");
  refuses(stranded.with("z1, cluster: nu", "z1, cluster: mu"), "strand 6: the edge from 'x'");
  refuses(stranded.with("z1, cluster: nu", "z1"), "the outline of the root");
  refuses(stranded.with("u: x, v: z2", "u: z1, v: x"), "strand 7 is listed before");
}

TEST_CASE("the strands that a trace leaves out still count") {
  const Proof partial{late_hole, rejection("given", "trace") + R"(
strands: [{u: x, v: z1, cluster: nu}]
reductions: [{hub: [0, 1]}]
bags: [])"};
  refuses(partial, "cluster 'nu' has 4 ports in the piece, not 2");
}

TEST_CASE("a reduction's ports are distinct, present, of one piece and of one cluster") {
  refuses(trace("{hub: []}"), "reduction 0: it has no ports");
  refuses(trace("{hub: [16]}"), "port 16 does not exist");
  refuses(trace("{hub: [0, 5, 6, 6]}"), "port 6 is listed twice");
  refuses(trace("{hub: [0, 5, 6, 3]}, {hub: [0]}"), "reduction 1: port 0 has been removed");
  refuses(trace("{hub: [0, 5, 6, 1]}"), "port 1 is in another piece");
  refuses(trace(forced + ", {hub: [0, 5]}"), "port 5 is in another piece");
  refuses(trace("{hub: [0, 5, 6, 9]}"), "its ports are of two clusters");
}

TEST_CASE("a step removes its ports, and a hub splits nothing") {
  refuses(trace("{hub: [0, 5, 6, 3]}, {hub: [3]}"), "reduction 1: port 3 has been removed");
  refuses(trace("{hub: [0, 5, 6, 3]}, {hub: [12, 13, 10, 9]}"), "no reduction leaves a stranded");
  refuses(trace("{match: [12, 9, 13]}, {hub: [13, 10]}"), "no reduction leaves a stranded");
}

TEST_CASE("a reduction leaves no choice out") {
  refuses(trace("{hub: [0, 5, 6]}"), "cluster 'mu' has 4 ports in the piece, not 3");
  refuses(trace("{match: [0, 5]}"), "has 4 ports in the piece, not 2");
  refuses(trace("{match: [0]}"), "a match has two or three ports");
  refuses(trace("{match: [0, 5, 6, 3]}"), "a match has two or three ports");
  refuses(trace("{match: [12, 10, 13]}"), "must differ from the first in direction");
  refuses(trace("{match: [12, 9, 10]}"), "must differ from the first in direction");
  refuses(trace("{match: [12, 13, 9]}"), "not the last two of one net");
  refuses(trace("{hub: [8, 11, 14, 15]}, {match: [10, 13, 9]}"), "no reduction leaves a stranded");
  refuses(trace("{hub: [0, 5, 6, 3]}, {match: [2, 7, 1]}"), "not the last two of one net");
  refuses(trace("{match: [12, 9, 13]}").with("[a, z1, b, z2]", "[a, z1, z2, b]"),
          "has 6 ports in the piece, not 4");
}

TEST_CASE("without bags a net must be stranded") {
  refuses(trace(""), "no reduction leaves a stranded net");
  refuses(trace(forced + ", {hub: [3, 0]}"), "no reduction leaves a stranded net");
  refuses(trace("{hub: [0, 5, 6, 3]}, {hub: [2, 7, 4, 1]}"), "no reduction leaves a stranded net");
  refuses(stranded.with("[1, 2]}", "[1, 2]}, {hub: [5]}"), "reduction 4");
}

TEST_CASE("a leaf has all the ports of its clusters in one piece") {
  refuses(mixed.with("ports: [3, 0]", "ports: [3]"), "bag 0: cluster 'mu' has more ports");
  refuses(mixed.with("ports: [3, 0]", "ports: [3, 0, 5, 6]"), "port 5 is in another piece");
  refuses(mixed.with("ports: [3, 0]", "ports: [3, 0, 12]"), "port 12 has been removed");
  refuses(mixed.with("ports: [1, 2]", "ports: [3, 0]"), "bag 1: port 3 is in an earlier leaf");
  refuses(mixed.with("ports: [3, 0], ", ""), "either ports or children");
  refuses(mixed.with("children:", "ports: [5, 6], children:"), "either ports or children");
}

TEST_CASE("a join has two earlier children of its own") {
  refuses(mixed.with("children: [0, 1]", "children: [0]"), "bag 2: a join has two children");
  refuses(mixed.with("children: [0, 1]", "children: [0, 1, 1]"), "a join has two children");
  refuses(mixed.with("children: [0, 1]", "children: [0, 2]"), "not an earlier bag");
  refuses(mixed.with("children: [0, 1]", "children: [0, 0]"), "bag 0 has a parent already");
}

TEST_CASE("a bag names its cut") {
  refuses(mixed.with("nets: [0, 1]", "nets: [0]"), "the net of strand 1 is on the cut, but not");
  refuses(mixed.with("nets: [0, 1]", "nets: [0, 0]"), "the net of strand 0 is named twice");
  refuses(mixed.with("nets: [0, 1]", "nets: [0, 1, 2]"), "the net of strand 2 is not on the cut");
  refuses(mixed.with("nets: []", "nets: [0]"), "bag 2: the net of strand 0 is not on the cut");
  refuses(mixed.with("nets: [0, 1]", "nets: [0, 8]"), "a strand that does not exist");
}

TEST_CASE("a state is a partition of the cut") {
  refuses(mixed.with("[[0, 0]]", "[[0]]"), "one class for each net");
  refuses(mixed.with("[[0, 0]]", "[[0, 0, 0]]"), "one class for each net");
  refuses(mixed.with("[[0, 0]]", "[[2, 2]]"), "a class is out of range");
  refuses(tables.with("1, 1, 2, 2]]", "1, 1, 1, 1]]"), "a class has nets of two clusters");
}

TEST_CASE("a table dominates every live product, and the last is empty") {
  refuses(mixed.with("[[0, 0]]", "[[0, 1]]"), "bag 0: no state dominates the product [1, 1]");
  refuses(mixed.with("[[0, 0]]", "[]"), "bag 0: no state dominates");
  refuses(tables.with("[[0, 0, 1, 1,", "[[0, 0, 0, 0,"),
          "bag 2: no state dominates the product []");
  accepts(tables.with("[[0, 0, 1, 1,", "[[0, 1, 2, 3, 4, 5], [0, 0, 1, 1,"), "not c-planar");
  refuses(mixed.with("states: []", "states: [[]]"), "the last bag has a state");
}

TEST_CASE("no number in a trace is trusted") {
  Claim claim = mixed;
  auto& [strands, reductions, bags] = claim.evidence<Trace>();
  std::vector<Index*> places;
  add_places(places, strands);
  for (Trace::Reduction& step : reductions) add_places(places, step.ports);
  for (Trace::Bag& bag : bags) {
    for (auto* numbers : {&bag.ports, &bag.children, &bag.nets}) add_places(places, *numbers);
    add_places(places, bag.states);
  }
  refuses_wild_numbers(claim, places);
}

// Read as listed, the ports of the two clusters would alternate, and this path be not c-planar.
TEST_CASE("a leaf's ports count in the piece's order, however they are listed") {
  Claim claim = star(2, 2);
  claim.evidence<Trace>().bags[0].ports = {0, 2, 1, 3};
  refuses(claim, "no state dominates the product []");
  accepts(tables.with("[0, 12, 13, 5, 6, 10, 9, 3]", "[13, 0, 3, 5, 6, 9, 10, 12]"),
          "not c-planar");
}

TEST_CASE("leaves with sixty ports") {
  accepts(star(30, 3), "not c-planar");
  accepts(star(30, 2), "not c-planar");
  refuses(star(30, 1), "no state dominates the product []");
}

TEST_CASE("one face of 200,000 ports, split by 100,000 matches of nested clusters" * large) {
  constexpr Index n = 100'000;
  Claim claim{nested_path(n + 1), {Trace{}}};
  auto& [strands, reductions, bags] = claim.evidence<Trace>();
  for (Index i = 0; i < n; ++i) {
    strands.push_back({2 * i, i + 1});
    reductions.push_back({Trace::Reduction::Rule::match, {2 * i + i % 2, 2 * i + 1 - i % 2}});
  }
  refuses(claim, "no reduction leaves a stranded net");
}

}  // namespace
}  // namespace cplanar::testing
