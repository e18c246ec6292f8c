#include "draw/draw.hpp"

#include "checker/check.hpp"
#include "draw/regions/crossings.hpp"
#include "draw/regions/embedding.hpp"
#include "draw/regions/layout/layout.hpp"
#include "draw/regions/overtime.hpp"
#include "draw/regions/picture/svg.hpp"
#include "draw/regions/rejection.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace drawing {
namespace {

std::optional<Figure> keeping_coordinates(const Instance& instance, const Plan& plan,
                                          std::vector<std::string>& warnings, Budget& budget) {
  if (instance.vertex_count() <= 1 && instance.edge_count() == 0) return std::nullopt;
  const std::optional<Coordinates> coordinates = coordinates_of(instance);
  std::string cause = "they are missing";
  if (coordinates && plan.outer_dart == none) {
    cause = "that needs a connected graph with an outer face";
  } else if (coordinates) {
    if (std::optional<Figure> figure = lay_out(plan, *coordinates, budget)) return figure;
    cause = "they leave no room between a vertex and an edge, or do not draw the rotation";
  }
  warnings.push_back("the coordinates are not kept: " + cause);
  return std::nullopt;
}

Scene acceptance_scene(const Instance& instance, const Saturation& saturation, Scope scope,
                       const DrawOptions& options, std::vector<std::string>& warnings,
                       Budget& budget) {
  Trials trials(options.limits, budget);
  // The saturating edges that are shown are those of the certificate.
  Plan plan(instance,
            options.saturating_edges        ? saturation
            : scope == Scope::any_embedding ? open_saturation(instance, trials)
                                            : unwrapped_saturation(instance, saturation, trials),
            scope);
  plan.shows_saturating_edges = options.saturating_edges;
  std::optional<Figure> figure;
  if (options.keep_coordinates) figure = keeping_coordinates(instance, plan, warnings, budget);

  Scene scene{instance, figure ? std::move(*figure) : lay_out(plan, budget)};
  if (options.saturating_edges) scene.instance.tails = plan.tails;
  scene.vertex_roles.resize(instance.vertex_count(), Role::plain);
  scene.edge_roles.resize(instance.edge_count(), Role::plain);
  scene.edge_roles.resize(plan.edge_count(), Role::saturating);
  scene.title = "A c-planar drawing";
  return scene;
}

}  // namespace
}  // namespace drawing

Drawing draw(const Instance& instance, const Answer& answer, const DrawOptions& options) {
  if (!answer.certificate) throw InputError("an undecided answer cannot be drawn");
  validate(instance);
  if (answer.scope == Scope::given_embedding && !instance.rotation) {
    throw InvalidCertificate("the answer is about a rotation, and the instance has none");
  }
  Budget budget(options.limits);
  const CheckResult checked =
      check(instance, *answer.certificate, answer.scope, budget, no_work_limit);
  if (!checked.valid) throw InvalidCertificate(checked.message);

  Drawing result;
  budget.allow_overtime(drawing::overtime);
  const auto* saturation = std::get_if<Saturation>(&answer.certificate->evidence);
  result.svg = drawing::to_svg(saturation != nullptr
                                   ? drawing::acceptance_scene(instance, *saturation, answer.scope,
                                                               options, result.warnings, budget)
                                   : drawing::rejection_scene(instance, answer, options, budget),
                               budget);
  return result;
}

Drawing draw_with_crossings(const Instance& instance, const Planarization& planarization,
                            const DrawOptions& options) {
  const PlanarizationProof& proof = planarization.proof;
  validate(instance);
  Budget budget(options.limits);
  budget.allow_overtime(drawing::overtime);
  const CheckResult checked = check_planarization(instance, proof, budget, no_work_limit);
  if (!checked.valid) throw InvalidCertificate(checked.message);
  if (proof.clusters.empty()) {
    return draw(instance, {Verdict::c_planar, Scope::any_embedding, proof.certificate},
                {.limits = options.limits});
  }
  return {
      drawing::to_svg(drawing::crossing_scene(instance, proof, options.limits, budget), budget)};
}

}  // namespace cplanar
