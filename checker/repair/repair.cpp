#include "checker/repair/items.hpp"
#include "checker/rules.hpp"
#include "model/sub_instance.hpp"

namespace cplanar::checker {
namespace {

std::string claim_of(const RepairProof& proof) {
  const Index count = count_of(proof.deleted);
  const char* const one = proof.deletion == Deletion::edges ? " edge" : " vertex";
  const char* const many = proof.deletion == Deletion::edges ? " edges" : " vertices";
  return std::string("the graph is made c-planar in ") +
         (proof.scope == Scope::given_embedding ? "the given" : "some") +
         " embedding by deleting " + std::to_string(count) + (count == 1 ? one : many) +
         verdict_on(count, proof.lower_bound);
}

}  // namespace

std::string check_repair(Context& context, const RepairProof& proof, Scope question) {
  require(proof.scope == question, "the proof's scope is not the question's");
  for (const Index item : proof.deleted) known(context, proof.deletion, item);
  require(!has_repeats(proof.deleted), "`deleted` lists something twice");
  at("the rest", none, [&] {
    require(proof.rest.c_planar(), "the verdict must be c-planar");
    const SubInstance rest =
        Restrictor(context.instance, question).rest(proof.deletion, proof.deleted);
    check_within(context, rest.instance, proof.rest, question);
  });
  check_lower_bound(context, proof.lower_bound, proof.deletion, question);
  return claim_of(proof);
}

}  // namespace cplanar::checker
