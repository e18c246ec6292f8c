#include "draw/layout.hpp"

#include <algorithm>
#include <new>
#include <thread>

#include "checker/layout/layout.hpp"
#include "draw/boxes/assembly.hpp"
#include "model/errors.hpp"
#include "optimise/finishing.hpp"

namespace cplanar {
namespace {

constexpr double largest_size = 1e6;

void validate(const Instance& instance, const Measures& measures) {
  if (count_of(measures.vertices) != instance.vertex_count() ||
      count_of(measures.clusters) != instance.cluster_count() ||
      count_of(measures.edges) != instance.edge_count())
    throw InputError("the measures must have one entry for each vertex, cluster and edge");
  const auto fits = [](double length) { return length >= 0 && length <= largest_size; };
  const auto require = [&](Size size, const char* what, std::string_view name) {
    if (fits(size.width) && fits(size.height)) return;
    throw InputError(what + quote(name) + " needs a size between 0 and 1,000,000 points");
  };
  if (!fits(measures.spacing))
    throw InputError("the spacing must be between 0 and 1,000,000 points");
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    const auto& [size, core, notes, level] = measures.vertices[v];
    require(size, "the vertex ", instance.vertex_names[v]);
    if (!notes.empty() && border_of(instance, v) != none)
      throw InputError("the stand-in " + quote(instance.vertex_names[v]) + " can have no notes");
    for (const Size note : notes) require(note, "a label of ", instance.vertex_names[v]);
    if (!(std::min({core.x, core.y, core.width, core.height}) >= 0 && core.right() <= 1 &&
          core.bottom() <= 1))
      throw InputError("the core of " + quote(instance.vertex_names[v]) +
                       " must lie within its box");
  }
  for (Cluster c = 0; c < instance.cluster_count(); ++c) {
    require(measures.clusters[c].least, "the cluster ", instance.cluster_names[c]);
    require(measures.clusters[c].title.size, "the title of ", instance.cluster_names[c]);
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    const std::string_view tail = instance.vertex_names[instance.tail(2 * e)];
    for (const Measures::Label& label : measures.edges[e].labels)
      require(label.size, "the label of an edge from ", tail);
    require({measures.edges[e].arrows[0], measures.edges[e].arrows[1]}, "an arrow of an edge from ",
            tail);
  }
}

// Of one core. In a large diagram there is time for so few trials that more gain little.
double seconds_for(Index edges, double effort) {
  const double most = std::clamp(200.0 / std::max(edges, 1), 0.12, 0.3);
  return std::min(effort, 1e9) * std::min(0.00015 * edges * std::min(edges + 6, 50), most);
}

Layout search_and_check(const Instance& instance, const Measures& measures, LayoutOptions options) {
  options.limits.start = options.limits.start.value_or(std::chrono::steady_clock::now());
  Budget finishing = budget_for_finishing(options.limits);
  orthogonal::Wiring wiring(instance);
  const Planarization planarization = planarize(
      wiring.graph, {options.effort, options.seed, options.threads, share_of(options.limits, 0.4)});
  finishing.report("laying out");
  if (planarization.crossings() == 0) wiring.add_hints(instance, finishing);
  Layout result = orthogonal::assemble(
      instance, measures, wiring, planarization.proof,
      {seconds_for(wiring.graph.edge_count(), options.effort), options.seed,
       options.threads > 0 ? options.threads : std::thread::hardware_concurrency(),
       share_of(options.limits, 0.7)},
      finishing);
  if (result.limit.empty()) result.limit = planarization.limit;
  finishing.report("checking the layout");
  const CheckResult check = check_layout(instance, measures, result, finishing);
  if (!check.valid) throw InternalError("the checker refuses the layout: " + check.message);
  return result;
}

}  // namespace

Layout layout(const Instance& instance, const Measures& measures, const LayoutOptions& options) {
  validate(instance);
  validate(instance, measures);
  try {
    return search_and_check(instance, measures, options);
  } catch (const std::bad_alloc&) {
    throw LimitReached("out of memory");
  }
}

}  // namespace cplanar
