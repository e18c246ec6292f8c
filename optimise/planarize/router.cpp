// The regions on the way are searched in turn, each breadth first from where it was entered. With
// weights a face may be improved and searched again.
#include "optimise/planarize/router.hpp"

#include <algorithm>

namespace cplanar::planarizing {

Router::Router(Drawing& drawing, Random& random)
    : drawing_(drawing),
      map_(drawing.map()),
      tree_(drawing.kernel().graph.parent),
      random_(random) {}

bool Router::toss() {
  constexpr Index coins = 1 << 30;
  if (coins_ == 1) coins_ = coins + random_.below(coins);
  return (std::exchange(coins_, coins_ / 2) & 1) == 1;
}

void Router::start_search() {
  if (++search_ == 0) {
    labels_.clear();
    ++search_;
  }
  if (count_of(labels_) < map_.face_capacity()) labels_.resize(map_.face_capacity());
  goal_ = none;
}

// Ties are broken at random, so that repeated moves wander.
inline bool Router::improves(Face f, std::int64_t distance, Dart entry) {
  Label& label = labels_[f];
  if (label.search == search_ && distance >= label.distance) {
    if (distance == label.distance && label.entry != none && toss()) label.entry = entry;
    return false;
  }
  label.distance = static_cast<Index>(distance);
  label.entry = entry;
  if (label.goal == search_ && (goal_ == none || distance < most_ || toss())) {
    goal_ = f;
    most_ = distance;
  }
  return true;
}

void Router::search_region(Cluster here, Cluster region) {
  const bool leaves = !tree_.contains(here, region);
  queue_.clear();
  beyond_.clear();
  for (std::size_t seed = 0, next = 0; seed < seeds_.size() || next < queue_.size();) {
    const bool takes_seed =
        next == queue_.size() ||
        (seed < seeds_.size() && seeds_[seed].distance <= queue_[next].distance);
    const auto [distance, f] = takes_seed ? seeds_[seed++] : queue_[next++];
    if (distance > labels_[f].distance || distance > most_ || (distance == most_ && here == region))
      continue;
    for (Dart d = map_.first_of(f); d != none; d = map_.after(d)) {
      ++steps_;
      const std::int64_t further = std::int64_t{distance} + map_.curve(d).weight;
      const Face g = map_.face(twin(d));
      if (further > most_ || g == f) continue;
      const Cluster outline = drawing_.outline_of(d);
      if (outline != none &&
          (leaves ? outline != here : outline == here || !tree_.contains(outline, region)))
        continue;
      if (!improves(g, further, d)) continue;
      if (std::exchange(labels_[g].search, search_) != search_)
        (outline == none ? reached_ : beyond_).push_back(g);
      if (outline == none) queue_.push_back({static_cast<Index>(further), g});
    }
  }
}

void Router::search(Vertex from, Cluster region) {
  reached_.clear();
  Dart d = map_.dart_at(from);
  do {
    if (improves(map_.face(d), 0, none)) reached_.push_back(map_.face(d));
    labels_[map_.face(d)].search = search_;
    d = map_.clockwise(d);
    ++steps_;
  } while (d != map_.dart_at(from));
  while (!reached_.empty()) {
    seeds_.clear();
    for (const Face f : reached_) seeds_.push_back({labels_[f].distance, f});
    const Cluster here = map_.region(reached_[0]);
    if (labels_[reached_[0]].entry != none) std::ranges::stable_sort(seeds_, {}, &Visit::distance);
    search_region(here, region);
    if (here == region) return;
    std::swap(reached_, beyond_);
  }
}

const std::vector<Face>& Router::reach(Vertex from, Cluster region, std::int64_t most) {
  start_search();
  most_ = std::min(most, any_cost);
  search(from, region);
  return reached_;
}

bool Router::add_edge(Dart d, std::int64_t most) {
  const Kernel& kernel = drawing_.kernel();
  if (most < 0) return false;
  start_search();
  most_ = std::min(most / kernel.weight(edge_of(d)), any_cost);
  const Vertex end = kernel.graph.head(d);
  Dart corner = map_.dart_at(end);
  do {
    labels_[map_.face(corner)].goal = search_;
    corner = map_.clockwise(corner);
    ++steps_;
  } while (corner != map_.dart_at(end));
  search(kernel.graph.tail(d), kernel.graph.home[end]);
  if (goal_ == none) return false;
  crossed_.clear();
  Face f = goal_;
  for (; labels_[f].entry != none; f = map_.face(crossed_.back()))
    crossed_.push_back(labels_[f].entry);
  std::ranges::reverse(crossed_);
  // Adding a link, and removing it again.
  constexpr Index steps_a_link = 40;
  steps_ += steps_a_link * (count_of(crossed_) + 1);
  drawing_.add_edge(d, f, crossed_);
  return true;
}

}  // namespace cplanar::planarizing
