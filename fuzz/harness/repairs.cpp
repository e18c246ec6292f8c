#include "fuzz/harness/repairs.hpp"

#include <algorithm>

#include "checker/check.hpp"
#include "formats/native/native.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/forge.hpp"
#include "fuzz/harness/generate.hpp"
#include "optimise/repair.hpp"
#include "solver/union_find.hpp"

namespace cplanar::fuzz {
namespace {

// Deletes by its own means, and asks the certified solver.
class Subsets {
 public:
  Subsets(const Instance& instance, Scope scope, Deletion deletion)
      : whole_(instance), scope_(scope), deletion_(deletion) {
    whole_.embedded = scope == Scope::given_embedding;
    if (!whole_.embedded || !why_no_dual(instance).empty()) whole_.outer_dart = none;
    count_ = deletion == Deletion::edges ? instance.edge_count() : instance.vertex_count();
  }

  bool has_outer_face() const { return whole_.outer_dart != none; }

  bool repairs(const std::vector<Index>& deleted) const {
    Sketch rest = whole_;
    for (const Index item : deleted)
      deletion_ == Deletion::edges ? rest.delete_edge(item) : rest.delete_vertex(item);
    if (has_outer_face()) rest.outer_dart = outer_dart_of(rest);
    return solve(rest.instance(), {.scope = scope_}).verdict == Verdict::c_planar;
  }

  // Whether some repair has fewer than `limit` deletions. Nothing if that takes too many tests.
  std::optional<bool> some_repair_below(Index limit) const {
    Index tests_left = 400;
    for (Index size = 0; size < std::min(limit, count_ + 1); ++size) {
      std::vector<bool> goes(count_);
      std::fill_n(goes.begin(), size, true);
      do {
        if (tests_left-- == 0) return std::nullopt;
        std::vector<Index> deleted;
        for (Index item = 0; item < count_; ++item) {
          if (goes[item]) deleted.push_back(item);
        }
        if (repairs(deleted)) return true;
      } while (std::prev_permutation(goes.begin(), goes.end()));
    }
    return false;
  }

 private:
  // Deleting an edge merges the faces on its two sides.
  Dart outer_dart_of(const Sketch& rest) const {
    const Faces faces(whole_.instance().rotation.value());
    UnionFind merged(faces.count());
    for (Dart d = 0; d < count_of(rest.tails); ++d) {
      if (rest.tails[d] == none) merged.unite(faces.face_of[d], faces.face_of[twin(d)]);
    }
    for (Dart d = 0; d < count_of(rest.tails); ++d) {
      if (rest.tails[d] != none &&
          merged.find(faces.face_of[d]) == merged.find(faces.face_of[whole_.outer_dart]))
        return d;
    }
    return none;
  }

  Sketch whole_;
  Scope scope_;
  Deletion deletion_;
  Index count_ = 0;
};

Repair some_repair(const Instance& instance, Choices& choices) {
  const std::vector<Scope> scopes = scopes_of(instance);
  return repair(instance, {.scope = choices.among(scopes),
                           .deletion = choices.one_in(3) ? Deletion::vertices : Deletion::edges,
                           .effort = 0.05,
                           .seed = static_cast<std::uint64_t>(choices.below(4)),
                           .threads = 1});
}

}  // namespace

Instance spoiled(const Instance& instance, Choices& choices) {
  Sketch sketch(instance);
  if (sketch.vertex_count() == 0) return instance;
  const bool stays_planar = sketch.embedded && choices.one_in(2);
  for (Index count = choices.below(12); count > 0; --count) {
    const auto any_corner = [&] {
      const std::vector<Corner> corners = sketch.corners_at(choices.below(sketch.vertex_count()));
      return choices.among(corners);
    };
    const Corner from = any_corner();
    const std::vector<Corner> face = sketch.face_at(from);
    sketch.add_edge(from, stays_planar ? choices.among(face) : any_corner());
  }
  return sketch.instance();
}

void compare_repair(const Instance& instance, Choices& choices, Tally& tally) {
  const Repair found = some_repair(instance, choices);
  const RepairProof& proof = found.proof;
  const Subsets subsets(instance, proof.scope, proof.deletion);
  expect(subsets.repairs(found.deleted()), "what is left of a repair is not c-planar");
  const std::optional<bool> beaten = subsets.some_repair_below(found.lower_bound());
  expect(beaten != true, "a repair beats the lower bound");
  tally.count("repairs", !found.optimal() ? "not proved optimal"
                         : beaten         ? "of " + std::to_string(std::min(found.count(), 3)) +
                                        (found.count() >= 3 ? " or more" : "")
                                  : "too many subsets");
  expect(found.optimal() || found.limit == "the effort was spent" ||
             (subsets.has_outer_face() && proof.deletion == Deletion::vertices),
         "a repair ends before it is optimal: " + found.limit);

  const std::string name = choices.one_in(4) ? "file.yaml" : "file.json";
  const Instance reread = parse_instance(format_native(instance, syntax_for(name)), name);
  const AnyProof copy = parse_proof(format_proof(proof, instance, name), name, reread);
  const CheckResult result = check_repair(reread, std::get<RepairProof>(copy), proof.scope);
  expect(result.valid, "the repair's proof is refused once written and read: " + result.message);
}

void try_forged_repairs(const Instance& instance, Choices& choices, Tally& tally) {
  constexpr int forgeries = 24;
  const RepairProof genuine = some_repair(instance, choices).proof;
  for (int i = 0; i < forgeries; ++i) {
    Sketch sketch(instance);
    const bool is_moved = sketch.vertex_count() > 0 && choices.one_in(3);
    if (is_moved) perturb(sketch, choices);
    const Instance other = sketch.instance();
    RepairProof forged = genuine;
    for (Index edits = choices.below(2) + (is_moved ? 0 : 1); edits > 0; --edits)
      tamper(forged, other, choices);
    const CheckResult result = check_repair(other, forged, forged.scope);
    tally.count("repairs shown", result.valid ? "accepted" : "refused");
    if (!result.valid) continue;
    const Subsets subsets(other, forged.scope, forged.deletion);
    expect(subsets.repairs(forged.deleted) &&
               subsets.some_repair_below(forged.lower_bound.value) != true,
           "the checker wrongly accepts that " + result.message);
  }
}

}  // namespace cplanar::fuzz
