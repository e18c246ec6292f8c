#include "optimise/planarize/mover.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cplanar::planarizing {

Mover::Mover(Drawing& drawing, Random& random, Budget& budget)
    : drawing_(drawing),
      kernel_(drawing.kernel()),
      graph_(kernel_.graph),
      random_(random),
      budget_(budget),
      members_(group_by(graph_.home, graph_.cluster_count())),
      ends_(graph_.cluster_count()) {
  std::iota(ends_.begin(), ends_.end(), 1);
  for (Cluster c = graph_.cluster_count() - 1; c > root_cluster; --c)
    ends_[graph_.parent[c]] = std::max(ends_[graph_.parent[c]], ends_[c]);
}

void Mover::spend() { budget_.spend(steps() - std::exchange(spent_, steps())); }

bool Mover::add_edge(Edge e, std::int64_t most) {
  spend();
  return router_.add_edge(2 * e, most - drawing_.cost());
}

bool Mover::move(double temperature, std::int64_t most) {
  steps_ += 100;
  spend();
  take_out_some();
  return put_back(temperature, most);
}

// One vertex, or a few that are connected, or a cluster.
void Mover::take_out_some() {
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
bool Mover::put_back(double temperature, std::int64_t most) {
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
void Mover::list_pulls(Vertex v) {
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

bool Mover::put(Vertex v, double temperature, std::int64_t most) {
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

Face Mover::any_face(Cluster region) {
  if (region != root_cluster) return drawing_.face_inside(region);
  const PlaneMap& map = drawing_.map();
  Face f = random_.below(map.face_capacity());
  for (; map.region(f) != root_cluster; ++steps_) f = (f + 1) % map.face_capacity();
  return f;
}

// Among those that all the pulls reach for at most this cost together; none if there is none.
Face Mover::choose_face(Cluster region, double temperature, std::int64_t most) {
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
