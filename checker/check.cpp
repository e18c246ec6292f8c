#include "checker/check.hpp"

#include <utility>

#include "checker/embedding.hpp"
#include "checker/rules.hpp"

namespace cplanar {
namespace checker {
namespace {

std::string given_embedding(Context& context, const char* if_disconnected) {
  const std::string words = "in the given embedding";
  if (component_count(context) > 1) return words + if_disconnected;
  return context.instance.outer_dart == none ? words : words + ", with its outer face";
}

std::string prove_yes(Context& context, const Saturation& saturation, Scope question) {
  check_saturation(context, saturation, question);
  if (question == Scope::any_embedding) return "the graph is c-planar in some embedding";
  return "the graph is c-planar " +
         given_embedding(context, " of each component; where the components lie is free");
}

std::string check_rejection(Context& context, const Evidence& evidence, Scope scope) {
  if (const auto* refutation = std::get_if<Refutation>(&evidence)) {
    return check_refutation(context, *refutation, scope);
  }
  require(scope == Scope::given_embedding,
          "this kind of evidence holds for the given embedding only, but the scope is any");
  if (const auto* trace = std::get_if<Trace>(&evidence)) return check_trace(context, *trace);
  if (const auto* cycle = std::get_if<SeparatingCycle>(&evidence)) {
    return check_separating_cycle(context, *cycle);
  }
  if (const auto* enclosed = std::get_if<EnclosedVertex>(&evidence)) {
    return check_enclosed_vertex(context, *enclosed);
  }
  return check_rotation_not_planar(context);
}

std::string prove_no(Context& context, const Certificate& certificate, Scope question) {
  if (certificate.scope == Scope::any_embedding) {
    return "the graph is not c-planar in any embedding: " +
           check_rejection(context, certificate.evidence, Scope::any_embedding);
  }
  require(question == Scope::given_embedding,
          "a rejection of the given embedding says nothing about other embeddings");
  const std::string cause = check_rejection(context, certificate.evidence, certificate.scope);
  return "the graph is not c-planar " +
         given_embedding(context, " of each component, wherever the components lie") + ": " + cause;
}

template <class Prove>
CheckResult judge(const Instance& instance, Scope question, Meter meter, const Prove& prove) {
  Context context{instance, ClusterTree(instance.parent), std::move(meter)};
  context.meter.make_room(instance.home.size() + instance.tails.size() + instance.parent.size(),
                          4 * sizeof(Index));
  try {
    if (question == Scope::given_embedding) context.rotation();  // refuses if there is none
    return {true, prove(context)};
  } catch (const InvalidCertificate& error) {
    return {false, error.what()};
  }
}

}  // namespace

std::string check_certificate(Context& context, const Certificate& certificate, Scope question) {
  const auto* saturation = std::get_if<Saturation>(&certificate.evidence);
  return saturation != nullptr ? prove_yes(context, *saturation, question)
                               : prove_no(context, certificate, question);
}

void check_within(Context& whole, const Instance& part, const Certificate& certificate,
                  Scope question) {
  constexpr std::int64_t steps_to_copy = 16;
  whole.meter.spend(steps_to_copy * (std::int64_t{part.dart_count()} + part.cluster_count()));
  Context context{part, ClusterTree(part.parent), std::move(whole.meter)};
  check_certificate(context, certificate, question);
  whole.meter = std::move(context.meter);
}

}  // namespace checker

CheckResult check(const Instance& instance, const Certificate& certificate, Scope question,
                  Budget budget) {
  return check(instance, certificate, question, std::move(budget), default_work_limit(instance));
}

CheckResult check(const Instance& instance, const Certificate& certificate, Scope question,
                  Budget budget, std::int64_t work_limit) {
  return checker::judge(
      instance, question, checker::Meter(std::move(budget), work_limit),
      [&](checker::Context& context) { return check_certificate(context, certificate, question); });
}

CheckResult check_repair(const Instance& instance, const RepairProof& proof, Scope question,
                         Budget budget, std::optional<std::int64_t> work_limit) {
  const std::int64_t steps = work_limit ? *work_limit : default_work_limit(instance);
  return checker::judge(
      instance, question, checker::Meter(std::move(budget), steps),
      [&](checker::Context& context) { return check_repair(context, proof, question); });
}

CheckResult check_planarization(const Instance& instance, const PlanarizationProof& proof,
                                Budget budget, std::optional<std::int64_t> work_limit) {
  const std::int64_t steps = work_limit ? *work_limit : default_work_limit(instance);
  return checker::judge(
      instance, Scope::any_embedding, checker::Meter(std::move(budget), steps),
      [&](checker::Context& context) { return check_planarization(context, proof); });
}

}  // namespace cplanar
