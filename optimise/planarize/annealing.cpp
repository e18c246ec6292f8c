#include "optimise/planarize/annealing.hpp"

#include <algorithm>
#include <cmath>

#include "model/errors.hpp"

namespace cplanar::planarizing {

Annealer::Annealer(Drawing drawing, const std::string& seed, Budget& budget)
    : drawing_(std::move(drawing)),
      graph_(drawing_.kernel().graph),
      random_(seed),
      mover_(drawing_, random_, budget) {}

void Annealer::save() {
  if (best_ && best_->count <= drawing_.cost()) return;
  best_ = drawing_.crossings();
  mover_.add_steps(8 * (std::int64_t{graph_.edge_count()} + count_of(best_->clusters)));
  saved_at_ = steps();
}

void Annealer::complete(std::vector<Edge> missing, std::int64_t most) {
  random_.shuffle(missing);
  std::erase_if(missing, [&](Edge e) {
    return !drawing_.has_vertex(graph_.tail(2 * e)) || !drawing_.has_vertex(graph_.head(2 * e));
  });
  const auto refuse = [&] {
    throw LimitReached("the drawing would have more than " + std::to_string(most) + " crossings");
  };
  for (Index i = 0; i < count_of(missing); ++i) {
    if (!mover_.add_edge(missing[i], most)) refuse();
    // Later edges cost more than earlier ones, so the average tells early that it cannot end well.
    constexpr Index fair_sample = 100;
    if (i >= fair_sample && drawing_.cost() * count_of(missing) > 2 * most * i) refuse();
  }
  for (const Vertex v : random_.permutation(graph_.vertex_count())) {
    if (!drawing_.has_vertex(v) && !mover_.put(v, 0, most)) refuse();
  }
  save();
}

void Annealer::anneal(const Schedule& schedule, const std::function<void()>& report) {
  constexpr std::int64_t between_reports = 10'000'000;
  std::int64_t next_report = 0;
  const double coldest = std::min(0.25, schedule.hottest);
  const std::int64_t start = steps();
  const std::int64_t between_saves = 32 * std::int64_t{drawing_.map().node_capacity()};
  while (steps() - start < schedule.steps && drawing_.cost() > schedule.enough) {
    const double progress =
        static_cast<double>(steps() - start) / static_cast<double>(schedule.steps);
    move(progress > 0.95 ? 0 : schedule.hottest + (coldest - schedule.hottest) * progress);
    if (steps() - saved_at_ > between_saves) save();
    if (steps() >= next_report) {
      report();
      next_report = steps() + between_reports;
    }
  }
  save();
}

void Annealer::move(double temperature) {
  const std::int64_t most =
      drawing_.cost() + static_cast<std::int64_t>(-temperature * std::log(1 - random_.fraction()));
  drawing_.mark();
  if (mover_.move(temperature, most)) return drawing_.release();
  drawing_.roll_back();
}

}  // namespace cplanar::planarizing
