#include "optimise/planarize.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <new>
#include <numeric>

#include "api/solve.hpp"
#include "checker/check.hpp"
#include "model/errors.hpp"
#include "optimise/finishing.hpp"
#include "optimise/planarize/expansion.hpp"
#include "optimise/planarize/restarts.hpp"
#include "optimise/repair/search.hpp"
#include "solver/engines.hpp"
#include "solver/obstructions/tester.hpp"

namespace cplanar {
namespace {

using planarizing::Kernel;

// A rejection's certificate can take long, so the test of plain planarity comes first.
std::optional<Certificate> certificate_if_c_planar(const Instance& instance, const Limits& limits) {
  std::vector<Edge> edges(instance.edge_count());
  std::iota(edges.begin(), edges.end(), 0);
  Effort effort;
  Tester tester(instance, Scope::any_embedding, limits, effort);
  tester.keep_only({});
  if (!tester.c_planar(edges)) return std::nullopt;
  Budget budget(limits);
  Statistics unused;
  Certificate certificate = solve_automatically(instance, Scope::any_embedding, {}, budget, unused);
  return certificate.c_planar() ? std::optional(std::move(certificate)) : std::nullopt;
}

// By the crossing lemma, with Ackerman's constant.
void refuse_dense(const ClusteredGraph& simple) {
  const double n = simple.vertex_count();
  const double m = simple.edge_count();
  if (m < 7 * n || m * m * m / (29 * n * n) <= most_crossings) return;
  throw LimitReached("the drawing would have more than " + std::to_string(most_crossings) +
                     " crossings");
}

// Of one core. Past 1,000 edges it grows more slowly, and a small kernel needs little.
double seconds_for(const Instance& instance, const Kernel& kernel, double effort) {
  const double edges = std::max(std::min(instance.edge_count(), 4 * kernel.graph.edge_count()), 40);
  return std::min(effort, 1e9) * 0.0007 * std::min(edges, 1000 * std::pow(edges / 1000, 0.4));
}

void search(const Instance& instance, PlanarizeOptions options, Budget& finishing,
            Planarization& result) {
  const Kernel kernel(instance);
  refuse_dense(kernel.graph);
  options.limits = leaving_time_to_finish(options.limits, instance);
  const double seconds = seconds_for(instance, kernel, options.effort);

  // A repair gives the subgraph to start from, and the lower bound.
  const repairing::Problem problem(instance, Scope::any_embedding, Deletion::edges);
  repairing::Found repaired = repairing::search(problem, {.effort = std::min(seconds / 16, 0.5),
                                                          .seed = options.seed,
                                                          .threads = options.threads,
                                                          .limits = share_of(options.limits, 0.5)});
  std::vector<Edge> missing;
  for (const Edge e : problem.deleted_by(repaired.gone)) {
    if (kernel.owners[e] != none) missing.push_back(kernel.owners[e]);
  }
  std::ranges::sort(missing);
  missing.erase(std::unique(missing.begin(), missing.end()), missing.end());

  planarizing::Best best =
      planarizing::search(kernel, missing, repaired.bound.value, seconds, options);
  finishing.report("checking the drawing");
  result.proof = planarizing::expanded(instance, kernel, best.crossings, finishing);
  result.proof.lower_bound = std::move(repaired.bound);
  if (!result.optimal()) result.limit = std::move(best.limit);
}

Planarization search_and_prove(const Instance& instance, PlanarizeOptions options) {
  options.limits.start = options.limits.start.value_or(std::chrono::steady_clock::now());
  Budget finishing = budget_for_finishing(options.limits);
  Planarization result;
  if (auto certificate = certificate_if_c_planar(instance, options.limits)) {
    result.proof.certificate = std::move(*certificate);
  } else {
    search(instance, options, finishing, result);
  }
  const CheckResult check = check_planarization(instance, result.proof, finishing, no_work_limit);
  if (!check.valid) throw InternalError("the checker refuses the planarization: " + check.message);
  result.planarized = planarized(instance, result.proof);
  result.planarized.instance =
      with_embedding(std::move(result.planarized.instance),
                     std::get<Saturation>(result.proof.certificate.evidence));
  return result;
}

}  // namespace

Planarization planarize(const Instance& instance, const PlanarizeOptions& options) {
  validate(instance);
  try {
    return search_and_prove(instance, options);
  } catch (const std::bad_alloc&) {
    throw LimitReached("out of memory");
  }
}

std::vector<std::vector<Edge>> edges_by_crossing(const PlanarizationProof& proof) {
  std::vector<std::vector<Edge>> edges(proof.clusters.size());
  for (const auto& [dart, through] : proof.routes) {
    for (const Index x : through) edges[x].push_back(edge_of(dart));
  }
  return edges;
}

}  // namespace cplanar
