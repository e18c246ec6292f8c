#include "fuzz/harness/planarizations.hpp"

#include "api/solve.hpp"
#include "checker/check.hpp"
#include "formats/native/native.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"
#include "fuzz/harness/editor.hpp"
#include "fuzz/harness/forge.hpp"
#include "fuzz/harness/generate.hpp"
#include "optimise/planarize.hpp"

namespace cplanar::fuzz {
namespace {

Planarization some_planarization(const Instance& instance, Choices& choices) {
  return planarize(instance, {.effort = 0.01 * choices.below(3),
                              .seed = static_cast<std::uint64_t>(choices.below(4)),
                              .threads = 1});
}

// Deleting either edge of each crossing must leave a c-planar graph.
bool is_uncrossed_by_deleting(const Instance& instance, const PlanarizationProof& proof,
                              Choices& choices) {
  Sketch rest(instance);
  rest.embedded = false;
  std::vector<bool> is_gone(proof.clusters.size());
  for (const Index i : choices.permutation(count_of(proof.routes))) {
    const auto& [dart, through] = proof.routes[i];
    bool is_crossed = false;
    for (const Index x : through) is_crossed = is_crossed || !is_gone[x];
    if (!is_crossed) continue;
    rest.delete_edge(edge_of(dart));
    for (const Index x : through) is_gone[x] = true;
  }
  return solve(rest.instance()).verdict == Verdict::c_planar;
}

void tamper(PlanarizationProof& proof, const Instance& instance, Choices& choices) {
  Editor editor(choices);
  switch (choices.below(6)) {
    case 0:
      return editor.edit(proof.clusters, instance.cluster_count());
    case 1:
      return fuzz::tamper(proof.certificate, instance, choices);
    case 2:
      return fuzz::tamper(proof.lower_bound, instance, choices);
    default:
      editor.edit_list(proof.routes, [&](PlanarizationProof::Route& route) {
        if (choices.one_in(2)) return editor.edit(route.dart, instance.dart_count());
        editor.edit(route.through, count_of(proof.clusters));
      });
  }
}

}  // namespace

void compare_planarization(const Instance& instance, Choices& choices, Tally& tally) {
  const Planarization found = some_planarization(instance, choices);
  tally.count("crossings", found.crossings() < 2 ? std::to_string(found.crossings()) : "2 or more");
  const bool c_planar =
      solve(instance, {.scope = Scope::any_embedding}).verdict == Verdict::c_planar;
  expect(c_planar == (found.crossings() == 0), "the crossings do not match the verdict");
  expect(is_uncrossed_by_deleting(instance, found.proof, choices),
         "the crossings are not all there are");
  expect(solve(found.planarized.instance).verdict == Verdict::c_planar,
         "the planarized graph is not c-planar in its rotation");

  const Instance reread = parse_instance(format_native(instance, Syntax::json), "file.json");
  const AnyProof copy =
      parse_proof(format_proof(found.proof, instance, "file.json"), "file.json", reread);
  const CheckResult result = check_planarization(reread, std::get<PlanarizationProof>(copy));
  expect(result.valid, "the planarization is refused once written and read: " + result.message);
}

void try_forged_planarizations(const Instance& instance, Choices& choices, Tally& tally) {
  constexpr int forgeries = 24;
  const PlanarizationProof genuine = some_planarization(instance, choices).proof;
  for (int i = 0; i < forgeries; ++i) {
    Sketch sketch(instance);
    const bool is_moved = sketch.vertex_count() > 0 && choices.one_in(2);
    if (is_moved) perturb(sketch, choices);
    const Instance other = sketch.instance();
    PlanarizationProof forged = genuine;
    if (!is_moved) tamper(forged, other, choices);
    const CheckResult result = check_planarization(other, forged);
    tally.count("planarizations shown", result.valid ? "accepted" : "refused");
    expect(!result.valid || (is_uncrossed_by_deleting(other, forged, choices) &&
                             forged.lower_bound.value <= count_of(forged.clusters)),
           "the checker wrongly accepts that " + result.message);
  }
}

}  // namespace cplanar::fuzz
