#include "checker/test_support.hpp"

namespace cplanar::testing {
namespace {

// Each word names a segment, in order, by the one-letter ends of its dart. A third letter names its
// cluster. The instance has no rotation, and has each edge that is named.
Proof refutation(const std::string& clusters, const std::string& words, const std::string& rounds) {
  std::string edges;
  std::string segments;
  for (std::size_t at = 0; at < words.size();) {
    const std::string word = words.substr(at, words.find(' ', at) - at);
    at += word.size() + 1;
    const std::string edge = "[" + word.substr(0, 1) + ", " + word.substr(1, 1) + "], ";
    if (!contains(edges, edge)) edges += edge;
    segments += "{u: " + word.substr(0, 1) + ", v: " + word.substr(1, 1) +
                (word.size() > 2 ? ", cluster: " + word.substr(2) : "") + "}, ";
  }
  return {"edges: [" + edges + "]\nclusters: {" + clusters + "}\n",
          rejection("any", "refutation") + "clusters: [" + clusters.substr(0, 1) +
              "]\nsegments: [" + segments + "]\nrounds: " + rounds,
          Scope::any_embedding};
}

Proof given(const std::string& rotation, Proof proof) {
  proof.instance = "rotation: " + rotation + proof.instance.substr(proof.instance.find('\n'));
  return proof.with("any-embedding", "given-embedding").asking(Scope::given_embedding);
}

// The edge from d to e is subdivided by s, and f has more edges for the forgeries.
const Proof k5 = refutation("", "ab ac ad ae bc bd be cd ce ds se df fa sa sb", R"([[
  {rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [16], [18, 20]]}]])");

const Proof k33 = refutation("", "ax ay az bx by bz cx cy cz ab cw", R"([[
  {rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [17]]}]])");

// Four paths from a to b, two of them crossed. The fixes create the edges 8 and 9.
const Proof crossed =
    given("{a: [p, q, r, s], b: [s, r, p, q], p: [a, b], q: [a, b], r: [a, b], s: [a, b]}",
          refutation("", "ap aq ar as pb qb rb sb", R"([
  [{rule: fix, darts: [0]}, {rule: fix, darts: [15]}],
  [{rule: theta, paths: [[0, 8], [2, 10], [17, 4, 12, 19]]}]])"));

// Three paths from a to b, in the same order at both, through the outline round a.
const Proof piped = given("{a: [x, y, z], b: [x, y, z], x: [a, b], y: [a, b], z: [a, b]}",
                          refutation("M: [a]", "axM ayM azM ax ay az xb yb zb", R"([
  [{rule: fix, darts: [2]}, {rule: fix, darts: [13]}],
  [{rule: theta, paths: [[0], [2], [4]]}, {rule: pipe, darts: [1]},
   {rule: theta, paths: [[6, 12], [8, 14], [10, 16]]}]])"));

// The cycle abcd in M is matched with pqrs, whose cycle is prqs. Expanding creates edges 16 and 17.
const Proof wheel =
    refutation("M: [a, b, c, d]", "apM bqM crM dsM ap bq cr ds abM bcM cdM pr rq qs sp daM", R"([
  [{rule: expand, darts: [1, 3, 5, 7], paths: [[30], [16], [18], [20]], intervals: [[0, 2]]}],
  [{rule: theta, paths: [[33], [3, 18, 4], [1, 31, 6]]}, {rule: pipe, darts: [33]},
   {rule: theta, paths: [[35], [10, 26, 15], [8, 22, 13]]}, {rule: pipe, darts: [34]}]])");

// A ring of four paths abc, def, stu and pqr, with a twist. Joining creates the edges 26 to 31.
const Proof ring = refutation("M: [a, b, c, d, e, f]",
                              "apM bqM crM dsM etM fuM ap bq cr ds et fu "
                              "abM bcM deM efM pq qr st tu adM beM cfM ps qu rt",
                              R"([
  [{rule: join, classes: [[1, 3, 5], [12, 14, 16], [7, 9, 11], [18, 20, 22]],
    paths: [[24, 26], [32, 34], [28, 30], [36, 38]]}],
  [{rule: shortcut, paths: [[52], [54], [56]]}, {rule: shortcut, paths: [[59], [61], [63]]},
   {rule: shortcut, paths: [[1, 40, 6], [3, 42, 8], [5, 44, 10]]},
   {rule: torus, paths: [[12, 46, 19], [14, 48, 23], [16, 50, 21]]}]])");

const char* const no_contradiction = "no step reaches a contradiction";

TEST_CASE("each rule takes part in a refutation") {
  accepts(k5, "not c-planar in any embedding: it contains a subdivision of K5 or K3,3");
  accepts(k33.with("reason: refutation", "reason: not-planar"), "subdivision");
  accepts(crossed, "not c-planar in the given embedding: the order of three edges");
  accepts(piped, "both clockwise and anticlockwise");
  accepts(wheel, "in any embedding: the order of three edges");
  accepts(ring, "two different cyclic orders");
  for (const char* paths :
       {"[14, 48, 23], [16, 50, 21], [12, 46, 19]", "[16, 50, 21], [14, 48, 23], [12, 46, 19]",
        "[14, 48, 23], [12, 46, 19], [16, 50, 21]"}) {
    accepts(ring.with("[12, 46, 19], [14, 48, 23], [16, 50, 21]", paths), "two different cyclic");
  }
}

TEST_CASE("the same steps reach no contradiction without the twist") {
  refuses(crossed.with("[s, r, p, q]", "[s, r, q, p]"), no_contradiction);
  refuses(piped.with("b: [x, y, z]", "b: [z, y, x]"), no_contradiction);
  refuses(wheel.with("[10, 26, 15], [8, 22, 13]", "[10, 25, 13], [8, 29, 15]"), no_contradiction);
  refuses(piped.with("{rule: pipe, darts: [1]},", ""), no_contradiction);
  refuses(refutation("", "ab", "[]"), no_contradiction);
  const Proof straight = ring.with("[q, u], [r, t]", "[q, t], [r, u]")
                             .with("v: u}, {u: r, v: t", "v: t}, {u: r, v: u")
                             .with("23], [16, 50, 21]", "21], [16, 50, 23]");
  refuses(straight, "round 1: step 3: the cycles of the permutation all have one length");
  const Proof shifted = ring.with("[p, s], [q, u], [r, t]", "[p, t], [q, u], [r, s]")
                            .with("u: p, v: s", "u: p, v: t")
                            .with("u: r, v: t", "u: r, v: s")
                            .with("46, 19", "46, 21")
                            .with("50, 21", "50, 19");
  refuses(shifted, "all have one length");
  refuses(shifted.with("[12, 46, 21], [14, 48, 23]", "[14, 48, 23], [12, 46, 21]"),
          "all have one length");
}

TEST_CASE("a refutation's scope") {
  refuses(crossed.asking(Scope::any_embedding), "says nothing about other embeddings");
  const Proof widened = crossed.with("given-embedding", "any-embedding");
  refuses(widened, "round 0: step 0: `fix` holds for the given embedding only");
  refuses(widened.asking(Scope::any_embedding), "`fix` holds for the given embedding only");
  Claim both = k5;
  both.instance.rotation = darts_by_vertex(both.instance);
  both.question = Scope::given_embedding;
  accepts(both, "in any embedding");
  refuses(k5.asking(Scope::given_embedding), "the instance has no rotation");
}

TEST_CASE("clusters and segments are real, and listed once") {
  refuses(piped.with("clusters: [M]", "clusters: [M, M]"), "`clusters` repeats cluster 'M'");
  refuses(piped.with("clusters: [M]", "clusters: []"), "segment 0: cluster 'M' is not in");
  refuses(piped.with("{u: x, v: b}", "{u: x, v: b, cluster: M}"),
          "segment 6: the edge from 'x' to 'b' does not pass the region of cluster 'M'");
  refuses(wheel.with("v: b, cluster: M", "v: b"), "does not pass the region of the root");
  refuses(piped.with("{u: x, v: b}", "{u: x, v: a}"), "segment 6: it is listed before");
  Claim claim = piped;
  claim.evidence<Refutation>().clusters.push_back(root_cluster);
  refuses(claim, "`clusters` repeats the root");
}

TEST_CASE("a step has the fields of its rule") {
  refuses(k5.with("paths:", "darts: [0], paths:"), "takes no `darts`");
  refuses(k5.with("paths:", "classes: [[0]], paths:"), "takes no `classes`");
  refuses(k5.with("paths:", "intervals: [[0, 2]], paths:"), "takes no `intervals`");
  refuses(piped.with("darts: [1]", "darts: [1], paths: [[]]"), "takes no `paths`");
  refuses(piped.with("darts: [1]", "darts: [1, 3]"), "takes one dart");
  refuses(piped.with("darts: [1]", "darts: []"), "takes one dart");
  Claim claim = k5;
  claim.evidence<Refutation>().rounds[0][0].rule = static_cast<Refutation::Step::Rule>(8);
  refuses(claim, "its rule is unknown");
}

TEST_CASE("witnesses are read at the start of the round, and subjects must outlive it") {
  refuses(crossed.with("]}],\n  [{rule: theta", "]}, {rule: theta"),
          "round 0: step 2: dart 17 does not exist at the start of the round");
  refuses(piped.with("]}],\n  [{rule: theta", "]}, {rule: theta"), "step 2: 'a' has been replaced");
  const std::string expand =
      "{rule: expand, darts: [8, 10, 12, 14],"
      " paths: [[28], [22, 24], [25], [24, 26]]}";
  refuses(wheel.with("[[0, 2]]}", "[[0, 2]]}, " + expand),
          "the outer vertex of cluster 'M' has been replaced");
  const std::string again = "{rule: expand, darts: [1, 3, 5, 7], paths: [[30], [16], [18], [20]]}";
  refuses(wheel.with("[[0, 2]]}", "[[0, 2]]}, " + again),
          "the inner vertex of cluster 'M' has been replaced");
  const auto after_join = [](const std::string& dart) {
    return refutation("M: [a]", "abM ab",
                      "[[{rule: join, classes: [[1], [2]], paths: [[], []]}, {rule: expand, paths: "
                      "[[]], darts: [" +
                          dart + "]}]]");
  };
  refuses(after_join("1"), "step 1: the inner vertex of cluster 'M' has been replaced");
  refuses(after_join("2"), "step 1: the outer vertex of cluster 'M' has been replaced");
  refuses(k5.with("20]]}", "20]]}, {rule: pipe, darts: [19]}"), "'s' has 4 darts, not 3");
}

TEST_CASE("fix needs a vertex of the instance with three darts or more") {
  refuses(piped.with("darts: [2]", "darts: [1]"),
          "the inner vertex of cluster 'M' has no given rotation");
  refuses(piped.with("darts: [2]", "darts: [12]"), "'x' has fewer than three darts");
  refuses(piped.with("pipe, darts: [1]", "fix, darts: [0]"), "a vertex that a step made has no");
}

TEST_CASE("pipe and theta need degree three") {
  refuses(piped.with("darts: [1]", "darts: [12]"), "'x' has 2 darts, not 3");
  refuses(piped.with("darts: [1]", "darts: [0]"), "has no pipe");
  refuses(piped.with("[[0], [2], [4]]", "[[0], [2]]"), "a theta has three paths");
  refuses(piped.with("[[0], [2], [4]]", "[[0], [2], [4], [6]]"), "a theta has three paths");
  const Proof unfixed = crossed.with("[17, 4, 12, 19]", "[4, 12]");
  refuses(unfixed.with("{rule: fix, darts: [0]}, {rule: fix, darts: [15]}", ""),
          "'a' has 4 darts, not 3");
  refuses(crossed.with(", {rule: fix, darts: [15]}", "").with("12, 19]", "12]"),
          "'b' has 4 darts, not 3");
}

// Each would still reach the contradiction.
TEST_CASE("every path of a theta starts at one subject and ends at the other") {
  refuses(piped.with("[10, 16]", "[16]"), "do not all have the same ends");
  refuses(piped.with("[10, 16]", "[10]"), "do not all have the same ends");
}

TEST_CASE("a vertex that is not fixed may have either rotation") {
  const Proof loose = piped.with("{rule: fix, darts: [2]}, ", "");
  refuses(loose, no_contradiction);
  refuses(loose.with("b: [x, y, z]", "b: [z, y, x]"), no_contradiction);
}

TEST_CASE("paths are disjoint") {
  refuses(k5.with("[18, 20]", "[]"), "a path is empty");
  refuses(k5.with("[18, 20]", "[22, 20]"), "a path breaks off before dart 20");
  refuses(k5.with("[18, 20]", "[17]"), "the paths use an edge twice");
  refuses(k5.with("[18, 20]", "[22, 24, 27, 20]"), "the paths meet at 'a'");
  refuses(k5.with("[[0], ", "[[27, 28], "), "the paths meet at 's'");
}

TEST_CASE("a Kuratowski subdivision is complete") {
  refuses(k33.with(", [17]", ""), "nine or ten paths");
  refuses(k5.with("[18, 20]", "[18, 20], [22]"), "nine or ten paths");
  refuses(k5.with("[18, 20]", "[27, 28]"), "two paths join 'a' and 'b'");
  refuses(k5.with("[4], ", "").with("[18, 20]", "[27, 19, 22, 24], [4]"), "meet at 'd'");
  refuses(k5.with("[18, 20]", "[18]"), "ten paths must join five vertices");
  refuses(k33.with("[17]", "[20]"), "nine paths must join six vertices");
  refuses(k5.with(", [18, 20]", ""), "nine paths must join six vertices");
  refuses(k33.with("[17]", "[18]"), "do not form K3,3");
  refuses(k33.with("[c, w]", "[c, c]").with("v: w", "v: c").with("[17]", "[20]"),
          "a path joins 'c' to itself");
}

TEST_CASE("expand lists the darts of a pipe's end, and goes round their heads") {
  const std::string darts = "darts: [1, 3, 5, 7]";
  refuses(wheel.with(darts, "darts: []"), "it has no darts");
  refuses(wheel.with(darts, "darts: [1, 3, 5, 6]"), "dart 6 is not at the inner vertex of");
  refuses(wheel.with(darts, "darts: [1, 3, 5, 5]"), "dart 5 repeats an edge");
  refuses(wheel.with(darts, "darts: [1, 3, 5]"), "has 4 darts, not 3");
  refuses(wheel.with("[[30], ", "["), "one path for each dart");
  refuses(wheel.with("[20]]", "[20], []]"), "one path for each dart");
  refuses(wheel.with("[[30], ", "[[], "), "path 0 does not end at the head of its dart");
  refuses(wheel.with("[[30], ", "[[20], "), "a path breaks off before dart 20");
  refuses(wheel.with("[[30], ", "[[6, 1], "), "path 0 touches the inner vertex of cluster 'M'");
  refuses(refutation("", "ab", "[[{rule: expand, darts: [0], paths: [[]]}]]"), "'a' has no pipe");
}

TEST_CASE("an interval's paths avoid those outside it") {
  const char* const meets = "interval 0: a path inside it meets a path outside it";
  accepts(wheel.with("[[30], ", "[[21, 19, 17], "), "not c-planar");
  refuses(wheel.with("[16], ", "[16, 18, 19], "), meets);
  refuses(wheel.with("[20]]", "[20, 30, 31]]"), meets);
  refuses(wheel.with("[[30], ", "[[21, 19, 17], ").with("[[0, 2]]", "[[1, 3]]"), meets);
  // An empty path lies on its one vertex.
  const Proof bundle{"edges: [[a, b], [a, b], [a, b], [a, b]]\nclusters: {M: [a]}",
                     rejection("any", "refutation") + R"(
clusters: [M]
segments: [{u: a, v: b, edge: 1}, {u: a, v: b, edge: 2}, {u: a, v: b, edge: 3}, {u: a, v: b, edge: 4}]
rounds: [[{rule: expand, darts: [0, 2, 4, 6], paths: [[], [], [], []], intervals: [[0, 2]]}]])",
                     Scope::any_embedding};
  refuses(bundle, meets);
}

TEST_CASE("intervals are in range, distinct, and nested or disjoint") {
  const auto with = [](const char* intervals) { return wheel.with("[[0, 2]]", intervals); };
  refuses(with("[[0]]"), "it needs two numbers");
  refuses(with("[[0, 2, 3]]"), "it needs two numbers");
  for (const char* interval : {"[[0, 1]]", "[[0, 3]]", "[[2, 4]]", "[[2, 0]]", "[[-1, 1]]"}) {
    refuses(with(interval), "out of range, too short or too long");
  }
  refuses(with("[[0, 2], [0, 2]]"), "interval 1: it repeats an earlier one");
  refuses(with("[[0, 2], [1, 3]]"), "interval 1: it overlaps an earlier one");
  refuses(with("[[1, 3], [0, 2]]"), "interval 1: it overlaps an earlier one");
}

TEST_CASE("join partitions the darts at the two ends of a pipe") {
  refuses(ring.with(", [36, 38]]", "]"), "one tree for each class");
  refuses(ring.with("[36, 38]]", "[36, 38], []]"), "one tree for each class");
  refuses(ring.with("[7, 9, 11]", "[]"), "a class is empty");
  refuses(ring.with("[7, 9, 11]", "[6, 9, 11]"), "more than two vertices");
  refuses(ring.with("[7, 9, 11]", "[7, 9, 18]"), "dart 18 is not at the inner vertex");
  refuses(ring.with("[7, 9, 11]", "[7, 9, 1]"), "dart 1 repeats an edge");
  refuses(ring.with("[18, 20, 22]", "[18, 20]"), "outer vertex of cluster 'M' has 6 darts, not 5");
  const auto join = [](const std::string& fields) {
    return refutation("M: [a]", "abM ab", "[[{rule: join, " + fields + "}]]");
  };
  refuses(join("classes: [[1], [2]], paths: [[], []]"), no_contradiction);
  refuses(join("classes: [[1]], paths: [[]]"), "fewer than two vertices");
  refuses(join("classes: [[1], [3]], paths: [[], []]"), "no pipe joins the inner vertex");
  refuses(join("classes: [[1], [2]], paths: [[0], []]"), "a class of one dart has no tree");
}

TEST_CASE("the trees of a join span their classes and avoid each other") {
  refuses(ring.with("[24, 26]", "[24]"), "class 0: its tree does not reach 'c'");
  refuses(ring.with("[24, 26]", "[26, 24]"), "at a vertex not yet reached");
  refuses(ring.with("[24, 26]", "[0, 3, 5]"), "its tree touches the inner vertex");
  refuses(ring.with("[24, 26]", "[24, 26, 42]"), "class 2: its tree meets another at 'e'");
  refuses(ring.with("[36, 38]", "[36, 38, 47]"), "class 3: its tree meets another at 'p'");
  accepts(ring.with("[24, 26]", "[24, 26, 27]"), "not c-planar");
  // The trees at the two ends of a pipe may meet, here in s.
  refuses(ring.with("torus, paths: [[12, 46, 19], [14, 48, 23], [16, 50, 21]]",
                    "join, classes: [[12, 14, 16], [18, 20, 22]], paths: [[32, 34, 46], [36, 38]]"),
          no_contradiction);
}

TEST_CASE("shortcut and torus link every dart of two vertices with pipes") {
  const std::string paths = "[[52], [54], [56]]";
  refuses(ring.with(paths, "[]"), "it has no paths");
  refuses(ring.with(paths, "[[52], [54]]"), "has 3 darts, not 2");
  refuses(ring.with(paths, "[[52], [54], [58]]"), "do not all have the same ends");
  refuses(ring.with(paths, "[[52], [54], [57]]"), "do not all have the same ends");
  refuses(ring.with(paths, "[[52, 55]]"), "the paths end where they start");
  refuses(ring.with("[[59], [61], [63]]", paths), "step 1: a vertex that a step made has no pipe");
  refuses(ring.with("rule: torus", "rule: shortcut"), "one pipe joins the two subjects");
  refuses(ring.with("shortcut, paths: [[1,", "torus, paths: [[1,"), "step 2: no pipe joins");
  refuses(piped.with("theta, paths: [[6", "shortcut, paths: [[6"), "has no pipe");
}

// A cube with two opposite faces as clusters is c-planar. Had the outer vertex of M kept its pipe,
// expanding it would take four darts from their live vertices, and the last round would conflict.
TEST_CASE("both subjects of a shortcut lose their pipes") {
  const Proof cube = refutation("M: [a, b, c, d], N: [p, q, r, s]",
                                "apM bqM dsM crM ap bq cr ds abM bcM cdM daM "
                                "apN bqN crN dsN pqN qrN rsN spN",
                                R"([
  [{rule: shortcut, paths: [[8], [10], [12], [14]]},
   {rule: expand, darts: [1, 3, 7, 5], paths: [[22], [16], [18], [20]], intervals: [[0, 2]]}],
  [{rule: expand, darts: [43, 24, 26], paths: [[34, 29], [30, 38], [32]]},
   {rule: expand, darts: [8, 10, 12, 14], paths: [[], [], [], []]}],
  [{rule: pipe, darts: [24]}, {rule: pipe, darts: [42]},
   {rule: theta, paths: [[43], [24, 39, 31], [26, 34, 29]]}]])")
                         .with("clusters: [M]", "clusters: [M, N]");
  const char* const no_pipe = "round 1: step 1: the outer vertex of cluster 'M' has no pipe";
  refuses(cube, no_pipe);
  refuses(cube.with("[[8], [10], [12], [14]]", "[[9], [11], [13], [15]]"), no_pipe);
}

TEST_CASE("no number in a refutation is trusted") {
  for (Claim claim : {k5, crossed, piped, wheel, ring}) {
    auto& [clusters, segments, rounds] = claim.evidence<Refutation>();
    std::vector<Index*> places;
    add_places(places, clusters);
    add_places(places, segments);
    for (auto& round : rounds) {
      for (auto& [rule, darts, classes, paths, intervals] : round) {
        add_places(places, darts);
        for (Lists* lists : {&classes, &paths, &intervals}) add_places(places, *lists);
      }
    }
    refuses_wild_numbers(claim, places);
  }
}

// The cluster is a path of n vertices, each with a pendant edge. The first four of those end on a
// cycle in the order 0, 2, 1, 3, which the nested intervals [0, 2], [0, 3], ... turn into K3,3.
TEST_CASE("an expansion with 50,000 darts and nested intervals" * large) {
  constexpr Index n = 50'000;
  Claim claim{{}, {Refutation{}, Scope::any_embedding}, Scope::any_embedding};
  Instance& graph = claim.instance;
  auto& [clusters, segments, rounds] = claim.evidence<Refutation>();
  const Cluster inside = clusters.emplace_back(graph.add_cluster("M"));
  const auto segment = [&segments = segments](Edge e, Cluster c) {
    segments.push_back({2 * e, c});
    return 2 * count_of(segments) - 2;
  };
  for (Vertex v = 0; v < 2 * n; ++v) graph.add_vertex(std::to_string(v), v < n ? inside : 0);
  Refutation::Step expand{Refutation::Step::Rule::expand};
  for (Vertex v = 0; v < n; ++v)
    expand.darts.push_back(segment(graph.add_edge(v, n + v), inside) + 1);
  for (Vertex v = n - 1; v > 0; --v) {
    expand.paths.items.push_back(segment(graph.add_edge(v, v - 1), inside));
  }
  expand.paths.close();
  for (Vertex v = 1; v < n; ++v) expand.paths.add(std::vector{twin(expand.paths.items[n - 1 - v])});
  for (Index b = 2; b <= n - 2; ++b) expand.intervals.add(std::vector{0, b});

  Refutation::Step k33_step{Refutation::Step::Rule::kuratowski};
  for (const auto& [u, v] : {std::pair{0, 2}, {2, 1}, {1, 3}, {3, 0}}) {
    k33_step.paths.add(std::vector{segment(graph.add_edge(n + u, n + v), root_cluster)});
  }
  for (Edge e = 0; e < 3; ++e) k33_step.paths.add(std::vector{segment(e, root_cluster)});
  const Dart fourth = segment(3, root_cluster);
  const Dart created = 2 * count_of(segments);
  k33_step.paths.add(std::vector{created + 3});
  k33_step.paths.add(std::vector{created + 7, fourth});
  rounds = {{expand}, {k33_step}};
  accepts(claim, "the clusters force a subdivision");

  rounds[0][0].intervals.add(std::vector{0, 3});
  refuses(claim, "interval 49997: it overlaps an earlier one, or lies within it");
}

}  // namespace
}  // namespace cplanar::testing
