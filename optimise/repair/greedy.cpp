#include "optimise/repair/greedy.hpp"

#include <algorithm>

#include "optimise/repair/promise.hpp"

namespace cplanar::repairing {
namespace {

// By vertex: its patch. Each is grown breadth first, and has so many vertices.
std::vector<Index> patches_of(const Problem& problem, Index size) {
  const Instance& graph = problem.instance();
  std::vector<Index> patches(graph.vertex_count(), none);
  Index assigned = 0;
  std::vector<Vertex> queue;
  const Lists members = group_by(graph.home, graph.cluster_count());
  for (const Vertex seed : members.items) {
    const Index patch = assigned / size;
    queue.clear();
    const auto reach = [&](Vertex v) {
      if (patches[v] != none || assigned / size != patch) return;
      patches[v] = patch;
      ++assigned;
      queue.push_back(v);
    };
    reach(seed);
    for (Index next = 0; next < count_of(queue); ++next) {
      for (const Dart d : problem.darts(queue[next])) reach(graph.head(d));
    }
  }
  return patches;
}

}  // namespace

Greedy::Greedy(const Problem& problem, Oracle& oracle)
    : problem_(problem),
      oracle_(oracle),
      forest_(forest_among(problem, complement({}, problem.count()))) {}

const std::vector<Variable>& Greedy::kept() const {
  return problem_.weight_of(kept_) >= problem_.weight_of(forest_) ? kept_ : forest_;
}

void Greedy::run(const std::function<bool()>& go_on) {
  constexpr Index smallest_patch = 128;
  go_on_ = go_on;
  order_ = by_promise(problem_, oracle_);
  for (Index size = smallest_patch; size <= problem_.instance().vertex_count() / 8; size *= 4) {
    drop_misfits_in_patches(size);
  }
  keep_longest_prefix();
  keep_what_fits(oracle_, std::span(order_).subspan(kept_.size()), kept_, go_on_);
}

// A local fault then costs tests of its own size, and not of the whole graph.
void Greedy::drop_misfits_in_patches(Index size) {
  const Instance& graph = problem_.instance();
  const std::vector<Index> patches = patches_of(problem_, size);
  std::vector<Index> keys;
  for (const Variable x : order_) {
    const Index item = problem_.items(x)[0];
    keys.push_back(patches[problem_.deletes_edges() ? graph.tail(2 * item) : item]);
  }
  Lists members = group_by(keys, graph.vertex_count() / size + 1);
  for (Index& place : members.items) place = order_[place];
  std::vector<bool> fits(problem_.count());
  for (Index patch = 0; patch < count_of(members); ++patch) {
    std::vector<Variable> kept;
    keep_what_fits(oracle_, members[patch], kept, go_on_);
    for (const Variable x : kept) fits[x] = true;
  }
  if (go_on_()) std::erase_if(order_, [&](Variable x) { return !fits[x]; });
}

// From the back, as a "no" is the quicker answer.
void Greedy::keep_longest_prefix() {
  for (Index dropped = 0; dropped < count_of(order_); dropped = 4 * dropped + 8) {
    const std::span<const Variable> prefix = std::span(order_).first(order_.size() - dropped);
    if (oracle_.fits(prefix)) return kept_.assign(prefix.begin(), prefix.end());
    if (!go_on_()) return;
  }
}

void keep_what_fits(Oracle& oracle, std::span<const Variable> candidates,
                    std::vector<Variable>& kept, const std::function<bool()>& go_on) {
  Index step = count_of(candidates);
  Index doubtful = 0;  // so many of the next candidates are known not to fit together
  std::vector<Variable> trial = kept;
  while (!candidates.empty() && go_on()) {
    if (doubtful == 1) {
      candidates = candidates.subspan(1);
      doubtful = 0;
      step = std::max(step / 2, 1);
      continue;
    }
    const Index count = doubtful > 0 ? doubtful / 2 : std::min(step, count_of(candidates));
    const std::span<const Variable> next = candidates.first(count);
    trial.resize(kept.size());
    trial.insert(trial.end(), next.begin(), next.end());
    if (!oracle.fits(trial)) {
      step = doubtful = count;
      continue;
    }
    kept.insert(kept.end(), next.begin(), next.end());
    candidates = candidates.subspan(count);
    step = 2 * count;
    doubtful = std::max(doubtful - count, 0);
  }
}

}  // namespace cplanar::repairing
