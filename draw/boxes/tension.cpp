#include "draw/boxes/tension.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace cplanar::orthogonal {

// A term's flow is the force with which it drives its ends apart.
void TensionSolver::build(const std::vector<std::int64_t>& values, const std::vector<Term>& terms) {
  first_.assign(values.size() + 1, 0);
  for (const Term& term : terms) {
    ++first_[term.low];
    ++first_[term.high];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  arcs_.resize(2 * terms.size());
  force_.assign(values.size(), 0);
  labels_.assign(values.size(), {});
  search_ = 0;
  for (const auto& [low, high, rest, push, pull] : terms) {
    const std::int64_t slack = values[high] - values[low] - rest;
    const std::int64_t flow = slack > 0 ? -pull : slack < 0 ? push : 0;
    const Index up = --first_[low];
    const Index down = --first_[high];
    arcs_[up] = {rest, push - flow, high, down};
    arcs_[down] = {-rest, pull + flow, low, up};
    force_[high] += flow;
    force_[low] -= flow;
  }
}

// Raises the source, with all that it runs into, until it meets a variable that is forced down.
Index TensionSolver::raise_from(Index source, std::vector<std::int64_t>& values) {
  labels_[source] = {0, ++search_, none};
  reached_.assign(1, source);
  heap_.clear();
  Index sink = none;
  for (std::size_t next = 0; sink == none; ++next) {
    while (next == reached_.size()) {
      std::ranges::pop_heap(heap_, std::greater<>());
      const auto [distance, v] = heap_.back();
      heap_.pop_back();
      if (distance == labels_[v].distance) reached_.push_back(v);
    }
    const Index u = reached_[next];
    if (force_[u] < 0) sink = u;
    const std::int64_t distance = labels_[u].distance;
    steps_ += first_[u + 1] - first_[u];
    for (Index a = first_[u]; a < first_[u + 1] && sink == none; ++a) {
      const Arc& arc = arcs_[a];
      if (arc.room == 0) continue;
      const std::int64_t further = distance + values[arc.head] - values[u] - arc.rest;
      Label& label = labels_[arc.head];
      if (label.search == search_ && label.distance <= further) continue;
      label = {further, search_, a};
      if (further > distance) {
        heap_.emplace_back(further, arc.head);
        std::ranges::push_heap(heap_, std::greater<>());
      } else if (force_[arc.head] < 0) {
        sink = arc.head;
      } else {
        reached_.push_back(arc.head);
      }
    }
  }
  const std::int64_t way = labels_[sink].distance;
  if (way == 0) return sink;
  for (const Index v : reached_) values[v] += way - labels_[v].distance;
  return sink;
}

void TensionSolver::augment(Index source, Index sink) {
  const auto before = [&](Index v) { return arcs_[arcs_[labels_[v].entry].reverse].head; };
  std::int64_t amount = std::min(force_[source], -force_[sink]);
  for (Index v = sink; v != source; v = before(v))
    amount = std::min(amount, arcs_[labels_[v].entry].room);
  for (Index v = sink; v != source; v = before(v)) {
    Arc& arc = arcs_[labels_[v].entry];
    arc.room -= amount;
    arcs_[arc.reverse].room += amount;
  }
  force_[source] -= amount;
  force_[sink] += amount;
}

void TensionSolver::minimise(std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                             Budget& budget, std::int64_t most_steps) {
  build(values, terms);
  steps_ = 0;
  // In this order the variables that are left at a limit are spread evenly.
  const Index count = count_of(values);
  Index stride = count * 5 / 8 + 1;
  while (std::gcd(stride, count) > 1) ++stride;
  for (Index i = 0, v = 0; i < count; ++i, v = (v + stride) % count) {
    while (force_[v] > 0 && steps_ < most_steps) {
      const std::int64_t before = steps_;
      augment(v, raise_from(v, values));
      budget.spend(steps_ - before);
    }
  }
}

}  // namespace cplanar::orthogonal
