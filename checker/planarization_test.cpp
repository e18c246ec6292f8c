#include "checker/test_support.hpp"
#include "formats/proof.hpp"
#include "model/errors.hpp"

namespace cplanar::testing {
namespace {

PlanarizationProof parsed(const Proof& proof, const Instance& instance) {
  return std::get<PlanarizationProof>(
      parse_proof("format: cplanar-planarization/1\n" + proof.certificate, "proof.yaml", instance));
}

// Two edges that leave `west`, and cross within it.
const Proof cross{
    "edges: [[a, b], [c, d], [a, c], [e, f]]\nclusters: {west: [a, c], inner: {parent: west}, "
    "east: [e]}",
    R"(crossings: [{name: x, cluster: west}]
routes: [{edge: [a, b], through: [x]}, {edge: [d, c], through: [x]}]
certificate:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation: {x: [a, c, b, d], a: [c, x], c: [x, a], b: [x, f], d: [x], e: [f], f: [b, e]}
  saturating_edges: [{u: b, v: f}]
lower_bound: 0
inequalities: []
parts: []
)",
    Scope::any_embedding};

// The change is made after reading, as the reader would not get as far as the checker.
template <class Change>
void judge(const Proof& text, bool valid, const std::string& words, const Change& change) {
  const Instance instance = instance_from(text.instance);
  PlanarizationProof proof = parsed(text, instance);
  change(proof);
  const CheckResult result = check_planarization(instance, proof);
  INFO("expected: ", words, "\n  found: ", result.message);
  CHECK(result.valid == valid);
  CHECK(contains(result.message, words));
}

void judge(const Proof& text, bool valid, const std::string& words) {
  judge(text, valid, words, [](PlanarizationProof& /*proof*/) {});
  const Instance instance = instance_from(text.instance);
  export_claim(instance, text.question, {valid, words},
               [&] { return format_proof(parsed(text, instance), instance, "claim.json"); });
}

TEST_CASE("a crossing lies on the way of both its edges") {
  judge(cross, true, "drawn with 1 crossing; the lower bound is 0, so this is not proved optimal");
  judge(cross.with(", cluster: west}]", "}]"), true, "1 crossing");
  judge(cross.with("cluster: west}]", "cluster: inner}]"), false,
        "route 0: it crosses an outline that it need not");
  judge(cross.with("cluster: west}]", "cluster: east}]"), false, "an outline that it need not");
  judge(cross, false, "route 0: it crosses an outline that it need not",
        [](PlanarizationProof& proof) {
          proof.names.add("y");
          proof.clusters.push_back(root_cluster);
          proof.routes[0].through = proof.routes[1].through = {1, 0};
        });
}

TEST_CASE("the edges must cross there, in a c-planar drawing") {
  judge(cross.with("[a, c, b, d]", "[a, c, d, b]"), false, "the edges only touch at 'x'");
  judge(cross.with("[a, c, b, d]", "[a, b, c, d]"), false, "the certificate: ");
  judge(cross.with("[a, c, b, d]", "[f, a, c, b, d]")
            .with("[x, f]", "[x]")
            .with("[b, e]", "[x, e]")
            .with("u: b", "u: x"),
        true, "1 crossing");
  judge(cross.with("lower_bound: 0", "lower_bound: 1"), false, "not the sum");
  judge(cross, false, "the verdict must be c-planar", [](PlanarizationProof& proof) {
    proof.certificate = {Refutation{}, Scope::any_embedding};
  });
}

TEST_CASE("two edges may cross twice, or not at all") {
  const std::string yes =
      "lower_bound: 0\ninequalities: []\nparts: []\ncertificate:\n  format: "
      "cplanar-certificate/1\n  verdict: c-planar\n  saturating_edges: []\n  rotation: ";
  judge({"edges: [[a, b], [c, d]]",
         "crossings: [{name: x}, {name: y}]\nroutes: [{edge: [a, b], through: [x, y]}, {edge: [c, "
         "d], through: [x, y]}]\n" +
             yes +
             "{a: [x], c: [x], b: [y], d: [y], x: [a, c, {to: y, edge: 1}, {to: y, edge: 2}], y: "
             "[{to: x, edge: 2}, {to: x, edge: 1}, d, b]}",
         Scope::any_embedding},
        true, "with 2 crossings;");
  judge({"edges: [[a, b]]", "crossings: []\nroutes: []\n" + yes + "{a: [b], b: [a]}",
         Scope::any_embedding},
        true, "with 0 crossings; the lower bound is 0, so this is optimal");
}

TEST_CASE("each crossing is on two routes, and each edge has one") {
  using Edit = PlanarizationProof&;
  judge(cross, false, "not on exactly two routes", [](Edit proof) { proof.routes.pop_back(); });
  judge(cross, false, "not on exactly two routes", [](Edit proof) {
    proof.routes.push_back({4, {0}});
  });
  judge(cross, false, "route 2: it has no crossing", [](Edit proof) {
    proof.routes.push_back({4, {}});
  });
  judge(cross, false, "it crosses itself", [](Edit proof) { proof.routes = {{0, {0, 0}}}; });
  judge(cross, false, "an edge has two routes", [](Edit proof) { proof.routes[1].dart = 1; });
  judge(cross, false, "malformed", [](Edit proof) { proof.names.add("y"); });
  judge(cross, false, "malformed", [](Edit proof) { proof.names = {}; });
  judge(cross, false, "has the name of", [](Edit proof) { (proof.names = {}).add("d"); });
  for (const Index wild : {none, 1000}) {
    judge(cross, false, "no such cluster", [&](Edit proof) { proof.clusters[0] = wild; });
    judge(cross, false, "no such edge", [&](Edit proof) { proof.routes[0].dart = wild; });
    judge(cross, false, "no such crossing", [&](Edit proof) { proof.routes[0].through[0] = wild; });
  }
}

TEST_CASE("a planarization that names what is not there is invalid") {
  const Instance instance = instance_from(cross.instance);
  CHECK_THROWS_AS(parsed(cross.with("name: x", "name: a"), instance), InvalidCertificate);
  CHECK_THROWS_AS(parsed(cross.with("west}]", "west}, {name: x}]"), instance), InvalidCertificate);
  CHECK_THROWS_AS(parsed(cross.with("[x]}]", "[y]}]"), instance), InvalidCertificate);
  CHECK_THROWS_AS(parsed(cross.with("[d, c]", "[d, a]"), instance), InvalidCertificate);
  CHECK_THROWS_AS(parsed(cross.with("parts: []\n", ""), instance), InputError);
}

}  // namespace
}  // namespace cplanar::testing
