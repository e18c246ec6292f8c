#include <numeric>

#include "checker/test_support.hpp"
#include "formats/proof.hpp"
#include "model/cluster_tree.hpp"
#include "model/errors.hpp"

namespace cplanar::testing {
namespace {

RepairProof parsed(const Proof& proof, const Instance& instance) {
  return std::get<RepairProof>(
      parse_proof("format: cplanar-repair/1\n" + proof.certificate, "proof.yaml", instance));
}

void judge(const Proof& proof, bool valid, const std::string& words) {
  const Instance instance = instance_from(proof.instance);
  const RepairProof repair = parsed(proof, instance);
  const CheckResult result = check_repair(instance, repair, proof.question);
  INFO("expected: ", words, "\n  found: ", result.message);
  CHECK(result.valid == valid);
  CHECK(contains(result.message, words));
  export_claim(instance, proof.question, result,
               [&] { return format_proof(repair, instance, "claim.json"); });
}
void holds(const Proof& proof, const std::string& words) { judge(proof, true, words); }
void fails(const Proof& proof, const std::string& words) { judge(proof, false, words); }

// A proof that deletes everything, and has this lower bound. Each cluster's vertices are in a row.
Proof bound_for(const std::string& instance_text, const std::string& bound,
                Deletion deletion = Deletion::edges) {
  const Instance instance = instance_from(instance_text);
  RepairProof proof{instance.rotation ? Scope::given_embedding : Scope::any_embedding, deletion};
  proof.deleted.resize(deletion == Deletion::edges ? instance.edge_count()
                                                   : instance.vertex_count());
  std::iota(proof.deleted.begin(), proof.deleted.end(), 0);
  auto& path = std::get<Saturation>(proof.rest.evidence);
  const ClusterTree tree(instance.parent);
  for (Vertex v = 0; deletion == Deletion::edges && v < instance.vertex_count(); ++v) {
    if (v > 0) path.rotation.items.push_back(2 * v - 1);
    if (v + 1 < instance.vertex_count()) {
      path.edges.push_back({v, v + 1, tree.lca(instance.home[v], instance.home[v + 1])});
      path.rotation.items.push_back(2 * v);
    }
    path.rotation.close();
  }
  const std::string text = format_proof(proof, instance, "proof.yaml");
  const std::size_t start = text.find("scope:");
  return {instance_text, text.substr(start, text.find("lower_bound:") - start) + bound,
          proof.scope};
}

// A triangle round `in`, which is not of its cluster.
const Proof hole{
    "rotation: {out: [a], a: [out, b, in, c], b: [c, a], c: [a, b], in: [a]}\n"
    "clusters: {ring: [a, b, c], spare: []}",
    R"(scope: given-embedding
delete: edges
deleted: [[b, c]]
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation: {out: [a], a: [out, b, in, c], b: [a], c: [a], in: [a]}
  saturating_edges: []
lower_bound: 1
inequalities:
  - rule: obstruction
    edges: [[a, b], [c, b], [c, a], [a, in], [a, out]]
    clusters: [ring]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: given-embedding, reason: hole,
      cluster: ring, cycle: [{u: a, v: b}, {u: b, v: c}, {u: c, v: a}], left: out, right: in}
parts: [{bound: 1, unit: 1, tree: [{sum: [[0, 1]]}]}]
)"};

TEST_CASE("a repair's rest must be c-planar") {
  holds(hole,
        "in the given embedding by deleting 1 edge; the lower bound is 1, so this is optimal");
  fails(hole.asking(Scope::any_embedding), "scope is not the question's");
  fails(hole.with("[[b, c]]", "[[b, c], [c, b]]"), "lists something twice");
  fails(hole.with("[[b, c]]", "[]").with("b: [a], c: [a]", "b: [c, a], c: [a, b]"), "the rest: ");
  fails(hole.with("{out: [a], a: [out, b, in, c], b: [a]", "{out: [a], a: [out, in, b, c], b: [a]"),
        "the rest: ");
  const std::string rest = hole.certificate.substr(hole.certificate.find("  verdict: c-planar"));
  fails(hole.with(
            rest.substr(0, rest.find("lower_bound")),
            "  verdict: not-c-planar\n  scope: given-embedding\n  reason: rotation-not-planar\n"),
        "the rest: the verdict must be c-planar");
}

TEST_CASE("a c-planar instance has a repair of nothing") {
  holds(bound_for("vertices: [a, b]", "lower_bound: 0\ninequalities: []\nparts: []"),
        "by deleting 0 edges; the lower bound is 0, so this is optimal");
}

TEST_CASE("a repair may delete vertices") {
  const Proof vertex = hole.with("delete: edges", "delete: vertices")
                           .with("[[b, c]]", "[b]")
                           .with("[out, b, in, c], b: [a], c: [a]", "[out, in, c], c: [a]");
  holds(vertex, "by deleting 1 vertex; the lower bound is 1");
  holds(vertex.with("[b]\n", "[c, b]\n").with("[out, in, c], c: [a]", "[out, in]"),
        "by deleting 2 vertices; the lower bound is 1, so this is not proved optimal");
  // Each end counts once, however many edges it has.
  holds(vertex.with("[{sum: [[0, 1]]}]",
                    "[{branch: [a, b, c, in, out]}, {sum: []}, {sum: [[0, 9]]}]"),
        "optimal");
  fails(vertex.with("[{sum: [[0, 1]]}]", "[{branch: [a, b, c, in]}, {sum: []}, {sum: [[0, 9]]}]")
            .with("bound: 1,", "bound: 2,"),
        "the value 1 is");
  fails(vertex.with("[[0, 1]]", "[[0, 2]]"), "the value -3 is not above 0");
}

TEST_CASE("an obstruction must be one") {
  fails(hole.with("[c, a], [a, in]", "[c, a], [a, c], [a, in]"),
        "inequality 0: an edge is listed twice");
  fails(hole.with("clusters: [ring]", "clusters: [ring, spare, ring]"),
        "a cluster is listed twice");
  holds(hole.with("clusters: [ring]", "clusters: [spare, ring]"), "optimal");
  fails(hole.with("left: out, right: in", "left: in, right: out"), "inequality 0: ");
  const std::string certificate =
      hole.certificate.substr(hole.certificate.find("    edges: [[a, b]"));
  fails(hole.with(certificate.substr(0, certificate.find("parts")),
                  "    edges: [[a, b]]\n    clusters: []\n    certificate: {format: "
                  "cplanar-certificate/1, verdict: c-planar, "
                  "rotation: {a: [b], b: [a]}, saturating_edges: []}\n"),
        "inequality 0: the verdict must be not-c-planar");
}

const char* const outer_face = R"(
rotation: {a: [b, in, b], b: [a, a], in: [a, tail], tail: [in]}
clusters: {ring: [a, b]}
outer_face: {u: a, v: b, edge: 1})";
const char* const enclosure = R"(lower_bound: 1
inequalities:
  - rule: obstruction
    edges: [[a, b, 1], [a, b, 2], [a, in], [in, tail]]
    clusters: [ring]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: given-embedding,
      reason: outer-face, cluster: ring, vertex: in}
parts: [{bound: 1, unit: 1, tree: [{sum: [[0, 1]]}]}]
)";

TEST_CASE("only an obstruction with every vertex has the outer face") {
  const Proof proof = bound_for(outer_face, enclosure);
  holds(proof, "the lower bound is 1");
  fails(proof.with(", [in, tail]]", "]"), "inequality 0: ");
  fails(proof.with("[[a, b, 1], [a, b, 2], [a, in]", "[[a, b, 2], [a, in]"), "inequality 0: ");
}

// K6 with the edge a-b twice, a loop, and K3,3.
const char* const dense = R"(
vertices: [a, b, c, d, e, f, p, q, r, x, y, z]
edges: [[a, b], [a, c], [a, d], [a, e], [a, f], [b, c], [b, d], [b, e], [b, f], [c, d], [c, e], [c, f], [d, e],
  [d, f], [e, f], [b, a], [c, c], [p, x], [p, y], [p, z], [q, x], [q, y], [q, z], [r, x], [r, y], [r, z], [x, y]]
)";
const char* const counts = R"(lower_bound: 4
inequalities:
  - {rule: euler, clusters: [], edges: [[a, b, 2], [a, c], [a, d], [a, e], [a, f], [b, c], [b, d], [b, e], [b, f],
      [c, d], [c, e], [c, f], [d, e], [d, f], [f, e]]}
  - {rule: bipartite, clusters: [], side: [r, p, q, q, a], edges: [[x, p], [y, p], [z, p], [x, q], [y, q], [z, q],
      [x, r], [y, r], [z, r]]}
  - {rule: euler, clusters: [], edges: [[b, a, 1], [c, a], [d, a], [e, a], [c, b], [d, b], [e, b], [d, c], [e, c], [e, d]]}
parts:
  - {bound: 3, unit: 10, tree: [{sum: [[0, 10]]}]}
  - {bound: 1, unit: 1, tree: [{sum: [[1, 1]]}]}
)";

TEST_CASE("Euler's formula needs a simple graph with too many edges") {
  const Proof proof = bound_for(dense, counts);
  holds(proof,
        "in some embedding by deleting 27 edges; the lower bound is 4, so this is not proved "
        "optimal");
  fails(proof.with("[f, e]]", "[f, e], [a, b, 1]]"),
        "inequality 0: the contracted graph is not simple");
  fails(proof.with("[f, e]]", "[f, e], [c, c]]"), "the contracted graph is not simple");
  fails(proof.with(", [e, d]]", "]"), "inequality 2: a planar graph can have that many edges");
  fails(proof.with(", [z, r]]", "]"), "inequality 1: a planar graph can have that many edges");
  fails(proof.with("[z, r]]", "[z, r], [y, x]]"),
        "edge from 'x' to 'y' does not have exactly one end in `side`");
  fails(proof.with("q, q, a]", "q, x]"), "exactly one end");
  fails(proof.with("parts:", "  - {rule: euler, clusters: [], edges: [[a, c]]}\nparts:"),
        "fewer than three points");
  fails(proof.with("parts:", "  - {rule: euler, clusters: [], edges: [[a, c], [a, d]]}\nparts:"),
        "can have that many");
  fails(bound_for(dense, counts, Deletion::vertices), "holds only where edges are deleted");
}

TEST_CASE("an obstruction has one edge of an item") {
  const Proof proof = bound_for(dense, counts)
                          .with("parts:",
                                "  - {rule: obstruction, clusters: [], edges: [[a, b, 1], [a, b, "
                                "2]], certificate: {format: cplanar-certificate/1, "
                                "verdict: not-c-planar, scope: any-embedding, reason: refutation, "
                                "clusters: [], segments: [], rounds: []}}\nparts:");
  fails(proof, "inequality 3: two edges have the same ends");
}

// A matching, which becomes K3,3 when the clusters are points.
const char* const matching = R"(
vertices: [p1, p2, p3, q1, q2, q3, r1, r2, r3, x1, x2, x3, y1, y2, y3, z1, z2, z3]
edges: [[p1, x1], [p2, y1], [p3, z1], [q1, x2], [q2, y2], [q3, z2], [r1, x3], [r2, y3], [r3, z3]]
clusters:
  most: []
  P: {parent: most, vertices: [p3]}
  inner: {parent: P, vertices: [p1, p2]}
  Q: {parent: most, vertices: [q1, q2, q3]}
  R: {parent: most, vertices: [r1, r2, r3]}
  X: {parent: most, vertices: [x1, x2, x3]}
  Y: {parent: most, vertices: [y1, y2, y3]}
  Z: [z1, z2, z3]
)";
const char* const contracted = R"(lower_bound: 1
inequalities:
  - {rule: bipartite, clusters: [Z, Y, X, R, Q, P], side: [p1, q2, r3], edges: [[x1, p1], [y1, p2], [z1, p3],
      [x2, q1], [y2, q2], [z2, q3], [x3, r1], [y3, r2], [z3, r3]]}
parts: [{bound: 1, unit: 1, tree: [{sum: [[0, 1]]}]}]
)";

TEST_CASE("clusters, and the outside of one, contract to points") {
  const Proof proof = bound_for(matching, contracted);
  holds(proof, "the lower bound is 1");
  holds(proof.with("Q, P]", "Q, inner, P]"), "the lower bound is 1");
  holds(proof.with("[Z, Y, X, R, Q, P]", "[Y, X, R, Q, P], within: most"), "the lower bound is 1");
  fails(proof.with("[Z, Y,", "[Y,"), "can have that many");
  fails(proof.with("[Z, Y, X,", "[Z, Y,"), "can have that many");
  fails(proof.with("Q, P], side: [", "Q], side: [p2, p3, "), "can have that many");
  fails(proof.with("Q, P], side: [", "Q, inner], side: [p3, "), "can have that many");
  fails(proof.with("Q, P]", "Q, most]"), "not simple");
  fails(proof.with("Q, P]", "Q, P], within: Q"), "not simple");
}

Proof with_tree(const std::string& tree, Index bound = 3) {
  return bound_for(dense, counts)
      .with("bound: 3, unit: 10, tree: [{sum: [[0, 10]]}]",
            "bound: " + std::to_string(bound) + ", unit: 10, tree: " + tree)
      .with("lower_bound: 4", "lower_bound: " + std::to_string(bound + 1));
}

TEST_CASE("a leaf adds up demands and slacks") {
  holds(with_tree("[{sum: [[0, 7]]}]"), "the lower bound is 4");
  fails(with_tree("[{sum: [[0, 6], [2, 2]]}]"), "part 0: node 0: the value 20 is not above 20");
  holds(with_tree("[{sum: [[0, 6], [2, 3]]}]"), "the lower bound is 4");
  // Fourteen items are overloaded by 1, and a-b, which weighs 2, is not.
  fails(with_tree("[{sum: [[0, 11]]}]"), "the value 19 is");
  fails(with_tree("[{sum: [[0, 10], [2, 11]]}]"), "the value -59 is");
  fails(with_tree("[{sum: [[0, 5], [0, 5]]}]"), "must rise");
  fails(with_tree("[{sum: [[2, 1], [0, 9]]}]"), "must rise");
  fails(with_tree("[{sum: [[0, 10], [2, 0]]}]"), "a multiplier must be at least 1");
  fails(with_tree("[{sum: [[0, 10], [3, 1]]}]"), "no such inequality");
  fails(with_tree("[{sum: [[0, 2147483647]]}]"), "the value -25769803604 is");
}

TEST_CASE(
    "a branch gives its least slack where an item goes, and frees its items where they stay") {
  const std::string leaf = "{sum: [[0, 10]]}";
  fails(with_tree("[{branch: [[a, b, 1]]}, {sum: []}, " + leaf + "]"), "node 1: the value 20 is");
  holds(with_tree("[{branch: [[a, b, 1]]}, {sum: [[0, 1]]}, " + leaf + "]"),
        "the lower bound is 4");
  fails(with_tree("[{branch: [[a, c], [a, b, 1]]}, {sum: [[0, 1]]}, " + leaf + "]"),
        "node 1: the value 12 is");
  fails(with_tree("[{branch: [[a, c]]}, {sum: [[0, 11]]}, " + leaf + "]"),
        "node 1: the value 19 is");
  fails(with_tree("[{branch: [[a, c]]}, " + leaf + ", {sum: [[0, 11]]}]"),
        "node 2: the value 20 is");
  holds(with_tree("[{branch: [[a, c], [a, d]]}, " + leaf + ", {sum: [[0, 11]]}]"),
        "the lower bound is 4");
  fails(with_tree("[{branch: [[a, b, 1]]}, " + leaf + ", {sum: [[0, 1]]}]"),
        "node 2: the value 3 is");
  fails(
      with_tree("[{branch: [[a, c]]}, {branch: [[a, d]]}, {sum: []}, " + leaf + ", " + leaf + "]"),
      "node 2: the value 20 is");
  // What stayed in one subtree is open again in the next.
  const std::string inner = "{branch: [[a, d]]}, " + leaf + ", " + leaf;
  holds(with_tree("[{branch: [[a, c]]}, " + inner + ", " + inner + "]"), "the lower bound is 4");
  fails(with_tree("[{branch: [[a, c]]}, " + inner + ", {sum: [[0, 11]]}]"),
        "node 4: the value 20 is");
  fails(with_tree("[{branch: [[a, d]]}, " + inner + ", " + leaf + "]"),
        "node 1: an item is listed twice");
  fails(with_tree("[{branch: [[a, d]]}, " + leaf + ", " + inner + "]"),
        "node 2: an item is listed twice");
  fails(with_tree("[{branch: [[a, b, 1], [a, b, 2]]}, " + leaf + ", " + leaf + "]"),
        "an item is listed twice");
}

TEST_CASE("parts are whole trees that share no item") {
  const std::string leaf = "{sum: [[0, 10]]}";
  fails(with_tree("[]"), "the tree lacks a leaf");
  fails(with_tree("[{branch: [[a, c]]}]"), "the tree lacks a leaf");
  fails(with_tree("[{branch: [[a, c]]}, " + leaf + "]"), "the tree lacks a leaf");
  fails(with_tree("[" + leaf + ", " + leaf + "]"), "nodes left over");
  fails(with_tree("[" + leaf + "]", 0), "must be at least 1");
  fails(with_tree("[{branch: [[p, x]]}, " + leaf + ", " + leaf + "]"),
        "part 1: node 0: an earlier part uses the same item");
  const Proof proof = bound_for(dense, counts);
  fails(proof.with("[[1, 1]]", "[[2, 1]]"), "an earlier part uses the same item");
  fails(proof.with("unit: 1,", "unit: 0,"), "must be at least 1");
  fails(proof.with("lower_bound: 4", "lower_bound: 5"), "not the sum");
  fails(proof.with("lower_bound: 4", "lower_bound: 3"), "not the sum");
}

TEST_CASE("in the given embedding, parallel edges are items of their own") {
  const Proof proof = bound_for(outer_face, enclosure);
  fails(proof.with("[{sum: [[0, 1]]}]", "[{branch: [[a, b, 1]]}, {sum: []}, {sum: []}]")
            .with("bound: 1,", "bound: 2,"),
        "node 1: the value 1 is");
}

TEST_CASE("no number of a repair's proof is trusted") {
  for (const Proof& text :
       {hole, with_tree("[{branch: [[a, c]]}, {sum: [[0, 10]]}, {sum: [[0, 10]]}]"),
        bound_for(matching, contracted), bound_for(outer_face, enclosure, Deletion::vertices)}) {
    const Instance instance = instance_from(text.instance);
    RepairProof proof = parsed(text, instance);
    REQUIRE(check_repair(instance, proof, text.question).valid);
    std::vector<Index*> places{&proof.lower_bound.value};
    add_places(places, proof.deleted);
    for (LowerBound::Inequality& inequality : proof.lower_bound.inequalities) {
      for (auto* list : {&inequality.edges, &inequality.clusters, &inequality.side})
        add_places(places, *list);
      if (inequality.rule != LowerBound::Inequality::Rule::obstruction)
        places.push_back(&inequality.within);
    }
    for (LowerBound::Node& node : proof.lower_bound.parts[0].tree) {
      add_places(places, node.branch);
      for (LowerBound::Term& term : node.sum) places.push_back(&term.inequality);
    }
    for (Index* place : places) {
      for (const Index wild :
           {none, std::numeric_limits<Index>::min(), std::numeric_limits<Index>::max(), 1000}) {
        const Index right = std::exchange(*place, wild);
        const CheckResult result = check_repair(instance, proof, text.question);
        CHECK((contains(result.message, "no such") || place == places[0]));
        CHECK_FALSE(result.valid);
        *place = right;
      }
    }
  }
  const Instance instance = instance_from(hole.instance);
  RepairProof proof = parsed(hole, instance);
  proof.lower_bound.inequalities[0].clusters.push_back(root_cluster);
  CHECK(contains(check_repair(instance, proof, hole.question).message, "no such cluster"));
}

TEST_CASE("a repair's certificates and leaves count against one limit") {
  const Instance instance = instance_from(hole.instance);
  RepairProof proof = parsed(hole, instance);
  const auto least_steps = [&] {
    std::int64_t low = 0;
    for (std::int64_t step = 1 << 24; step > 0; step /= 2) {
      try {
        check_repair(instance, proof, hole.question, {}, low + step);
      } catch (const LimitReached&) {
        low += step;
      }
    }
    return low + 1;
  };
  const std::int64_t one = least_steps();
  std::vector<LowerBound::Node>& tree = proof.lower_bound.parts[0].tree;
  tree = {{{0, 1}}, tree[0], tree[0]};
  CHECK(least_steps() == one + 5 + 2 * 2);
  proof.lower_bound.inequalities.resize(2, proof.lower_bound.inequalities[0]);
  CHECK(least_steps() > one + 200);
  proof.lower_bound.inequalities.resize(1000, proof.lower_bound.inequalities[0]);
  Limits little;
  little.bytes = 20'000;
  CHECK_THROWS_AS(check_repair(instance, proof, hole.question, Budget(little)), LimitReached);
}

TEST_CASE("a malformed repair is unreadable, and one that names too much is invalid") {
  const Instance instance = instance_from(hole.instance);
  for (const auto& [text, fault] :
       std::vector<std::pair<std::string, std::string>>{{"[[b, c]]", "[[b]]"},
                                                        {"[[b, c]]", "[[b, c, 1, 1]]"},
                                                        {"[[b, c]]", "[b]"},
                                                        {"delete: edges", "delete: faces"},
                                                        {"rule: obstruction", "rule: euler"},
                                                        {"rule: obstruction", "rule: girth"},
                                                        {"[[0, 1]]", "[[0]]"},
                                                        {"{sum: [[0, 1]]}", "{}"},
                                                        {"{sum:", "{branch: [], sum:"},
                                                        {"lower_bound: 1\n", ""}}) {
    const Proof faulty = hole.with(text, fault);
    CAPTURE(faulty.certificate);
    CHECK_THROWS_AS(parsed(faulty, instance), InputError);
  }
  for (const auto& [text, fault] :
       std::vector<std::pair<std::string, std::string>>{{"[[b, c]]", "[[b, in]]"},
                                                        {"[[b, c]]", "[[b, c, 2]]"},
                                                        {"clusters: [ring]", "clusters: []"},
                                                        {"[a, in], ", ""},
                                                        {"{sum: [[0, 1]]}", "{branch: []}"}}) {
    const Proof faulty = hole.with(text, fault);
    CAPTURE(faulty.certificate);
    CHECK_THROWS_AS(parsed(faulty, instance), InvalidCertificate);
  }
}

}  // namespace
}  // namespace cplanar::testing
