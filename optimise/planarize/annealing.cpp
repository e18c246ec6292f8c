#include "optimise/planarize/annealing.hpp"

#include <algorithm>
#include <cmath>

#include "model/errors.hpp"
#include "solver/strands.hpp"

namespace cplanar::planarizing {

Annealer::Annealer(Drawing drawing, const std::string& seed, Budget& budget)
    : drawing_(std::move(drawing)),
      kernel_(drawing_.kernel()),
      graph_(kernel_.graph),
      random_(seed),
      budget_(budget),
      members_(group_by(graph_.home, graph_.cluster_count())),
      ends_(Clustering(graph_).end) {}

void Annealer::spend() { budget_.spend(steps() - std::exchange(spent_, steps())); }

void Annealer::save() {
  if (best_ && best_->count <= drawing_.cost()) return;
  best_ = drawing_.crossings();
  steps_ += 8 * (std::int64_t{graph_.edge_count()} + count_of(best_->clusters));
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
    if (!router_.add_edge(2 * missing[i], most - drawing_.cost())) refuse();
    spend();
    // Later edges cost more than earlier ones, so the average tells early that it cannot end well.
    constexpr Index fair_sample = 100;
    if (i >= fair_sample && drawing_.cost() * count_of(missing) > 2 * most * i) refuse();
  }
  for (const Vertex v : random_.permutation(graph_.vertex_count())) {
    if (!drawing_.has_vertex(v) && !put(v, 0, most)) refuse();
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
    spend();
  }
  save();
}

void Annealer::move(double temperature) {
  steps_ += 100;
  const std::int64_t most =
      drawing_.cost() + static_cast<std::int64_t>(-temperature * std::log(1 - random_.fraction()));
  drawing_.mark();
  take_out_some();
  if (put_back(temperature, most)) return drawing_.release();
  drawing_.roll_back();
}

// One vertex, or a few that are connected, or a cluster.
void Annealer::take_out_some() {
  constexpr Index usual_cluster = 12;
  loose_.clear();
  Vertex v = random_.below(graph_.vertex_count());
  Cluster c = graph_.home[v];
  if (c != root_cluster && random_.chance(10)) {
    while (graph_.parent[c] != root_cluster && random_.chance(30)) c = graph_.parent[c];
    const Index first = members_.first[c];
    const Index size = members_.first[ends_[c]] - first;
    if (random_.below(size * size) < usual_cluster * usual_cluster) {
      for (Index i = 0; i < size; ++i) drawing_.take_out(members_.items[first + i], loose_);
    }
  }
  drawing_.take_out(v, loose_);
  while (random_.chance(30)) {
    const std::span<const Dart> darts = kernel_.darts[loose_[random_.below(count_of(loose_))]];
    drawing_.take_out(graph_.head(darts[random_.below(count_of(darts))]), loose_);
  }
}

// Those with the most ties to the drawing go first.
bool Annealer::put_back(double temperature, std::int64_t most) {
  random_.shuffle(loose_);
  while (!loose_.empty()) {
    const auto ties = [&](Vertex v) {
      steps_ += count_of(kernel_.darts[v]);
      return std::ranges::count_if(kernel_.darts[v],
                                   [&](Dart d) { return drawing_.has_vertex(graph_.head(d)); });
    };
    constexpr Index most_compared = 8;
    const auto next = std::ranges::max_element(
        loose_.end() - std::min(count_of(loose_), most_compared), loose_.end(), {}, ties);
    const Vertex v = *next;
    loose_.erase(next);
    if (!put(v, temperature, most)) return false;
  }
  return true;
}

// The first vertex of a cluster is placed for all of it.
void Annealer::list_pulls(Vertex v) {
  Cluster absent = none;
  for (Cluster c = graph_.home[v]; !drawing_.has_cluster(c); c = graph_.parent[c]) absent = c;
  const std::span<const Vertex> placed =
      absent == none
          ? std::span<const Vertex>(&v, 1)
          : std::span<const Vertex>(&members_.items[members_.first[absent]],
                                    members_.first[ends_[absent]] - members_.first[absent]);
  pulls_.clear();
  for (const Vertex u : placed) {
    for (const Dart d : kernel_.darts[u]) {
      if (drawing_.has_vertex(graph_.head(d))) pulls_.push_back(d);
    }
  }
}

bool Annealer::put(Vertex v, double temperature, std::int64_t most) {
  list_pulls(v);
  const Cluster region = drawing_.region_for(v);
  const Face f =
      pulls_.empty() ? any_face(region) : choose_face(region, temperature, most - drawing_.cost());
  if (f == none) return false;
  drawing_.place(v, f);
  std::erase_if(pulls_, [&](Dart d) { return graph_.tail(d) != v; });
  random_.shuffle(pulls_);
  return std::ranges::all_of(pulls_, [&](Dart d) {
    spend();
    return router_.add_edge(d, most - drawing_.cost());
  });
}

Face Annealer::any_face(Cluster region) {
  if (region != root_cluster) return drawing_.face_inside(region);
  const PlaneMap& map = drawing_.map();
  Face f = random_.below(map.face_capacity());
  for (; map.region(f) != root_cluster; ++steps_) f = (f + 1) % map.face_capacity();
  return f;
}

// Among those that all the pulls reach for at most this cost together; none if there is none.
Face Annealer::choose_face(Cluster region, double temperature, std::int64_t most) {
  constexpr double boldness = 3;  // `most` already keeps the move from going far uphill
  tallies_.resize(drawing_.map().face_capacity());
  std::int64_t least = 0;  // for the pulls so far
  Index done = 0;
  for (const Dart d : pulls_) {
    const Index weight = kernel_.weight(edge_of(d));
    const std::vector<Face>& reached =
        router_.reach(graph_.head(d), region, (most - least) / weight);
    if (done == 0) candidates_ = reached;
    least = most + 1;
    for (const Face f : reached) {
      Tally& tally = tallies_[f];
      if (tally.hits != done) continue;
      tally = {done + 1, tally.cost + std::int64_t{weight} * router_.distance(f)};
      least = std::min(least, tally.cost);
    }
    ++done;
    spend();
    if (least > most) break;
  }
  odds_.clear();
  double sum = 0;
  for (const Face f : candidates_) {
    const Tally tally = std::exchange(tallies_[f], {});
    if (tally.hits == count_of(pulls_) && tally.cost <= most) {
      sum += tally.cost == least ? 1
             : temperature > 0
                 ? std::exp(static_cast<double>(least - tally.cost) / (boldness * temperature))
                 : 0;
    }
    odds_.push_back(sum);
  }
  if (sum == 0) return none;
  return candidates_[std::ranges::upper_bound(odds_, sum * random_.fraction()) - odds_.begin()];
}

}  // namespace cplanar::planarizing
