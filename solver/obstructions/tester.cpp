#include "solver/obstructions/tester.hpp"

#include <cmath>

#include "model/limits.hpp"
#include "solver/engines.hpp"
#include "solver/sync/plain_planarity.hpp"

namespace cplanar {

namespace {

// Each item takes longer once they outgrow the caches.
std::int64_t at_size(std::int64_t items, std::int64_t each) {
  return items * each * (200 + static_cast<std::int64_t>(std::sqrt(items))) / 200;
}

}  // namespace

Tester::Tester(const ClusteredGraph& whole, Scope scope, Limits limits, Effort& effort)
    : core_(whole, scope),
      memo_(whole.edge_count()),
      budget_(silent(std::move(limits))),
      effort_(effort) {}

void Tester::spend(std::int64_t work) {
  if ((effort_.spent += work) > effort_.most) throw EffortSpent();
  budget_.spend(work / 4);
}

void Tester::keep_only(std::vector<Cluster> clusters) {
  core_.keep_only(std::move(clusters));
  memo_.clear();
}

const Core& Tester::core_of(std::span<const Edge> edges) {
  spend(200 + at_size(std::ssize(edges), 25));
  core_.assign(edges);
  return core_;
}

bool Tester::c_planar(std::span<const Edge> edges) {
  spend(100 + 5 * std::ssize(edges));
  if (memo_.covers(edges)) return true;
  if (!decide(core_of(edges).graph())) return false;
  memo_.add(edges);
  return true;
}

bool Tester::decide(const ClusteredGraph& graph) {
  if (graph.tails.empty()) return true;
  if (!graph.rotation) {
    // This costs a tenth as much, and often settles it.
    if (!is_planar(graph)) return false;
    if (graph.cluster_count() == 1) return true;
  }
  spend(5000 + at_size(graph.edge_count() + 2 * crossing_count(graph), 200));
  const std::int64_t steps = budget_.spent();
  const bool verdict = is_c_planar(graph, budget_);
  effort_.spent += 10 * (budget_.spent() - steps);
  return verdict;
}

bool Tester::is_planar(const ClusteredGraph& graph) {
  constexpr Index edges_of_k33 = 9;
  if (graph.edge_count() < edges_of_k33) return true;
  spend(at_size(graph.edge_count(), 70));
  return sync::is_planar(graph);
}

}  // namespace cplanar
