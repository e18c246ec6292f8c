#include "fuzz/harness/differential.hpp"

#include <array>

#include "api/report.hpp"
#include "checker/check.hpp"
#include "formats/certificate.hpp"
#include "formats/native/native.hpp"
#include "formats/read.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/generate.hpp"
#include "fuzz/harness/oracle.hpp"
#include "fuzz/harness/planarity.hpp"
#include "fuzz/harness/planarizations.hpp"
#include "fuzz/harness/repairs.hpp"
#include "model/cluster_tree.hpp"
#include "solver/carving/bond.hpp"
#include "solver/carving/dual.hpp"
#include "solver/carving/optimal.hpp"
#include "solver/carving/width.hpp"
#include "solver/transform/transform.hpp"

namespace cplanar::fuzz {
namespace {

// Whether each saturating edge is a bridge of the lowest cluster that holds it.
bool is_minimal(const ClusteredGraph& graph, const Saturation& saturation) {
  const ClusterTree tree(graph.parent);
  for (const SaturatingEdge& spared : saturation.edges) {
    Sketch rest(graph);
    for (const SaturatingEdge& edge : saturation.edges) {
      if (&edge != &spared) rest.add_edge({edge.u, 0}, {edge.v, 0});
    }
    const Cluster c = tree.lca(graph.home[spared.u], graph.home[spared.v]);
    if (rest.reach(spared.u, c)[spared.v]) return false;
  }
  return true;
}

void try_renumbering(Consensus& consensus, Choices& choices) {
  const Instance other = renumbered(mirrored(consensus.instance()), choices);
  consensus.ask("the renumbered mirror image", other);
}

// Solves with some engine, and takes the certificate the way that a user's goes.
void try_certificate(Consensus& consensus, Choices& choices) {
  const Instance instance = renumbered(consensus.instance(), choices);
  const SolveOptions options = consensus.suits_dp() && choices.one_in(2)
                                   ? bounded_dp(choices.one_in(2))
                                   : SolveOptions{.engine = Engine::sync};
  const std::optional<Certificate> certificate = consensus.ask("one engine", instance, options);
  if (!certificate) return;
  if (const auto* saturation = std::get_if<Saturation>(&certificate->evidence)) {
    expect(is_minimal(instance, *saturation), "a saturating edge can be spared");
  }
  expect(!describe(instance, *certificate).empty(), "the verdict has no reason in words");
  const std::string name = choices.one_in(4) ? "file.yaml" : "file.json";
  const Instance reread = parse_instance(format_native(instance, syntax_for(name)), name);
  const std::string text = format_certificate(*certificate, instance, name);
  const CheckResult result =
      check(reread, parse_certificate(text, name, reread), consensus.scope());
  expect(result.valid, "the certificate is refused once written and read: " + result.message);
}

void try_transform(Consensus& consensus, Choices& choices) {
  static constexpr std::array<std::pair<Transform, const char*>, 4> transforms{
      {{Transform::flat, "flat"},
       {Transform::independent, "independent"},
       {Transform::stars, "stars"},
       {Transform::tree, "tree"}}};
  const auto [target, name] =
      transforms.at(choices.below(is_connected(consensus.instance()) ? 4 : 3));
  consensus.ask(std::string("the transform to ") + name,
                transformed(consensus.instance(), target, consensus.scope()));
}

Carving random_carving(Index leaf_count, Choices& choices) {
  Carving carving{leaf_count};
  std::vector<Index> open = choices.permutation(leaf_count);
  while (open.size() > 1) {
    const Index last = open.back();
    open.pop_back();
    Index& other = choices.among(open);
    carving.joins.push_back({other, last});
    other = leaf_count + count_of(carving.joins) - 1;
  }
  return carving;
}

void try_carvings(Consensus& consensus, Choices& choices) {
  const Instance& instance = consensus.instance();
  if (!consensus.suits_dp() || instance.edge_count() == 0 || !why_no_dual(instance).empty()) return;
  const Faces faces(instance.rotation.value());
  const auto width = [&](const Carving& carving) { return carving_width(carving, faces); };
  Budget budget;
  const Carving random = random_carving(faces.count(), choices);
  const Carving bond = bond_carving(random, faces, budget);
  const Carving optimal = optimal_carving(instance, faces, random, budget);
  const Carving improved = optimal_carving(instance, faces, heuristic_dual_carving(faces), budget);
  expect(width(bond) <= width(random), "the bond carving is wider than its source");
  expect(width(optimal) <= width(bond) && width(optimal) == width(improved),
         "the exact carving is not the narrowest");

  SolveOptions options = bounded_dp(choices.one_in(2));
  Carving& carving = options.carving.emplace(choices.one_in(2) ? optimal : bond);
  consensus.ask("the DP on a given carving", instance, options);
  const Instance biconnected = make_biconnected(instance, &carving);
  consensus.ask("the DP on the transform to biconnected", biconnected, options);
}

}  // namespace

void compare_engines(const Instance& instance, Choices& choices, Tally& tally) {
  constexpr Index most_calls = 100;
  static constexpr std::array variations{try_renumbering, try_certificate, try_transform,
                                         try_carvings};
  tally.count_size(instance);
  const auto variation = choices.among(variations);
  const std::vector<Scope> scopes = scopes_of(instance);
  const Scope varied = choices.one_in(3) ? scopes.back() : scopes.front();
  bool given_embedding_works = false;
  for (const Scope scope : scopes) {
    Consensus consensus(instance, scope);
    if (given_embedding_works) consensus.hear("the given embedding", true);
    consensus.ask_named_engines(tally);
    // A yes rests on the simplest rules of the checker, so it needs a second opinion less often.
    if (!given_embedding_works && instance.edge_count() <= most_edges_to_enumerate &&
        (!consensus.c_planar() || choices.unsteered_one_in(8))) {
      consensus.ask_enumeration(most_calls, tally);
    }
    if (scope == varied) variation(consensus, choices);
    given_embedding_works = consensus.c_planar();
  }
  if (choices.unsteered_one_in(8)) compare_planarity(spoiled(instance, choices));
  if (instance.edge_count() <= most_edges_to_enumerate && choices.unsteered_one_in(32)) {
    const auto compare = choices.unsteered_one_in(2) ? compare_repair : compare_planarization;
    compare(spoiled(instance, choices), choices, tally);
  }
}

}  // namespace cplanar::fuzz
