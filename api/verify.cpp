#include "api/verify.hpp"

#include "formats/proof.hpp"
#include "model/errors.hpp"

namespace cplanar {

Answer decided(const Instance& instance, const SolveOptions& options) {
  Answer answer = solve(instance, options);
  if (answer.verdict == Verdict::undecided) throw LimitReached(answer.limit);
  return answer;
}

CheckResult check_proof(const Instance& instance, std::string text, const std::string& name,
                        std::optional<Scope> stated, const Budget& budget) {
  validate(instance);
  const Scope question = scope_asked(instance, stated);
  AnyProof proof;
  try {
    proof = parse_proof(std::move(text), name, instance);
  } catch (const InvalidCertificate& error) {
    return {false, error.what()};
  }
  if (const auto* certificate = std::get_if<Certificate>(&proof)) {
    return check(instance, *certificate, question, budget);
  }
  if (const auto* repair = std::get_if<RepairProof>(&proof)) {
    return check_repair(instance, *repair, question, budget);
  }
  if (stated == Scope::given_embedding) return {false, "a planarization is about any embedding"};
  return check_planarization(instance, std::get<PlanarizationProof>(proof), budget);
}

}  // namespace cplanar
