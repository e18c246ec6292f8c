#include "optimise/planarize/restarts.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <future>
#include <mutex>
#include <new>
#include <system_error>
#include <thread>

#include "model/errors.hpp"
#include "optimise/planarize/annealing.hpp"
#include "solver/engines.hpp"

namespace cplanar::planarizing {
namespace {

// A step takes longer once the map outgrows the caches.
double steps_a_second(double edges) { return 1.3e8 / (1 + std::sqrt(edges) / 40); }

Drawing first_drawing(const Kernel& kernel, const std::vector<Edge>& missing, Budget& budget) {
  std::vector<Edge> edges;
  ClusteredGraph graph{kernel.graph.home, {}, kernel.graph.parent};
  for (Edge e = 0; e < kernel.graph.edge_count(); ++e) {
    if (std::ranges::binary_search(missing, e)) continue;
    edges.push_back(e);
    graph.tails.insert(graph.tails.end(), {kernel.graph.tail(2 * e), kernel.graph.head(2 * e)});
  }
  Statistics unused;
  const Certificate certificate = solve_by_sync(graph, Scope::any_embedding, budget, unused);
  if (!certificate.c_planar())
    throw InternalError("the kernel of a repaired graph is not c-planar");
  const Saturation& saturation = std::get<Saturation>(certificate.evidence);
  for (const SaturatingEdge& edge : saturation.edges)
    graph.tails.insert(graph.tails.end(), {edge.u, edge.v});
  graph.rotation = saturation.rotation;
  edges.resize(graph.edge_count(), none);
  return {kernel, graph, edges};
}

class Restarts {
 public:
  Restarts(const Kernel& kernel, const std::vector<Edge>& missing, Index lower_bound,
           double seconds, const PlanarizeOptions& options)
      : missing_(missing),
        lower_bound_(lower_bound),
        options_(options),
        budget_(options.limits),
        start_(first_drawing(kernel, missing, budget_)) {
    // A run needs more than in proportion to the size, and two cores should have work.
    const double size = kernel.graph.edge_count();
    const double steps = seconds * steps_a_second(size);
    runs_ = 2 * std::clamp<double>(steps / (600 * size * size) / 2, 1, 1e8);
    schedule_ = {static_cast<std::int64_t>(std::min(steps / runs_, 1e18)), 0, lower_bound};
    // A short run could not repair what much heat would melt.
    schedule_.hottest = std::min(0.8, 0.2 + steps / runs_ / (100 * size * size));
  }

  Best run() {
    const Index threads = std::min<std::int64_t>(
        options_.threads > 0 ? options_.threads : std::thread::hardware_concurrency(), runs_);
    std::vector<std::future<void>> helpers;
    try {
      for (Index i = 1; i < threads; ++i)
        helpers.push_back(std::async(std::launch::async, [this] { work(false); }));
    } catch (const std::system_error&) {
      // Fewer threads give the same result.
    }
    work(true);
    for (std::future<void>& helper : helpers) helper.get();
    if (!best_) throw LimitReached(limit_);
    return {std::move(*best_), limit_};
  }

 private:
  // The earliest run that meets the bound wins, so later ones need not start.
  void work(bool reports) {
    Budget budget(silent(options_.limits));
    for (Index run = next_run_++; run < runs_; run = next_run_++) {
      std::optional<Annealer> annealer;
      std::string limit;
      try {
        annealer.emplace(start_, std::to_string(options_.seed) + " " + std::to_string(run), budget);
        annealer->complete(missing_, most_crossings);
        annealer->anneal(schedule_, [&] {
          if (reports) report(annealer->best()->count);
        });
      } catch (const LimitReached& reached) {
        limit = reached.what();
      } catch (const std::bad_alloc&) {
        limit = "out of memory";
      }
      const std::lock_guard lock(mutex_);
      if (annealer && annealer->best() &&
          (!best_ ||
           std::pair(annealer->best()->count, run) < std::pair(best_->count, best_run_))) {
        best_ = std::move(annealer->best());
        best_run_ = run;
      }
      if (!limit.empty()) limit_ = limit;
      if (!limit.empty() || best_->count <= lower_bound_) next_run_ = runs_;
    }
  }

  void report(std::int64_t count) {
    std::unique_lock lock(mutex_);
    if (best_) count = std::min(count, best_->count);
    lock.unlock();
    budget_.report(std::to_string(count) + " crossings, and at least " +
                   std::to_string(lower_bound_) + " are needed");
  }

  const std::vector<Edge>& missing_;
  Index lower_bound_;
  const PlanarizeOptions& options_;
  Budget budget_;
  const Drawing start_;
  Index runs_ = 0;
  Schedule schedule_;
  std::atomic<Index> next_run_ = 0;
  std::mutex mutex_;
  std::optional<Crossings> best_;
  Index best_run_ = none;
  std::string limit_;
};

}  // namespace

Best search(const Kernel& kernel, const std::vector<Edge>& missing, Index lower_bound,
            double seconds, const PlanarizeOptions& options) {
  return Restarts(kernel, missing, lower_bound, seconds, options).run();
}

}  // namespace cplanar::planarizing
