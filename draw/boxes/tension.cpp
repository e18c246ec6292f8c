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

// Moves the source the way that it is forced, with all that it runs into, and passes its force to
// those that are forced the other way. False if it had to give up.
template <int sign>
bool TensionSolver::relieve(Index source, std::vector<std::int64_t>& values,
                            std::size_t most_reached) {
  labels_[source] = {0, ++search_, none};
  reached_.assign(1, source);
  heap_.clear();
  std::int64_t distance = 0;
  std::size_t next = 0;
  for (bool goes_on = true; goes_on && next < most_reached; ++next) {
    while (next == reached_.size()) {
      std::ranges::pop_heap(heap_, std::greater<>());
      const auto [far, v] = heap_.back();
      heap_.pop_back();
      if (far != labels_[v].distance) continue;
      distance = far;
      reached_.push_back(v);
      goes_on = sign * force_[v] >= 0 || augment<sign>(source, v);
    }
    const Index u = reached_[next];
    steps_ += first_[u + 1] - first_[u];
    for (Index a = first_[u]; a < first_[u + 1] && goes_on; ++a) {
      const Arc& arc = arcs_[a];
      if (arcs_[sign > 0 ? a : arc.reverse].room == 0) continue;
      const std::int64_t further = distance + sign * (values[arc.head] - values[u] - arc.rest);
      Label& label = labels_[arc.head];
      if (label.search == search_ && label.distance <= further) continue;
      label = {further, search_, a};
      if (further > distance) {
        heap_.emplace_back(further, arc.head);
        std::ranges::push_heap(heap_, std::greater<>());
      } else {
        reached_.push_back(arc.head);
        goes_on = sign * force_[arc.head] >= 0 || augment<sign>(source, arc.head);
      }
    }
  }
  for (std::size_t i = 0; distance > 0 && i < reached_.size(); ++i)
    values[reached_[i]] += sign * (distance - labels_[reached_[i]].distance);
  return next < most_reached;
}

// Whether the search can go on, as only the sink is spent.
template <int sign>
bool TensionSolver::augment(Index source, Index sink) {
  const auto along = [&](Index v) -> Arc& {
    Arc& entry = arcs_[labels_[v].entry];
    return sign > 0 ? entry : arcs_[entry.reverse];
  };
  const auto before = [&](Index v) { return arcs_[arcs_[labels_[v].entry].reverse].head; };
  std::int64_t room = sign * force_[source];
  for (Index v = sink; v != source; v = before(v), ++steps_) room = std::min(room, along(v).room);
  const std::int64_t amount = std::min(room, -sign * force_[sink]);
  for (Index v = sink; v != source; v = before(v)) {
    along(v).room -= amount;
    arcs_[along(v).reverse].room += amount;
  }
  force_[source] -= sign * amount;
  force_[sink] += sign * amount;
  return amount < room;
}

// Short searches come first. They settle most forces, and so spare most long ones.
void TensionSolver::minimise(std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                             Budget& budget, std::int64_t most_steps) {
  build(values, terms);
  steps_ = 0;
  std::vector<Index> waiting(values.size());
  std::iota(waiting.begin(), waiting.end(), 0);
  for (std::size_t most_reached = 6; !waiting.empty(); most_reached *= 8) {
    for (const Index v : waiting) {
      for (bool goes_on = true; goes_on && force_[v] != 0;) {
        if (steps_ >= most_steps) return;
        const std::int64_t before = steps_;
        goes_on = force_[v] > 0 ? relieve<1>(v, values, most_reached)
                                : relieve<-1>(v, values, most_reached);
        budget.spend(steps_ - before);
      }
    }
    std::erase_if(waiting, [&](Index v) { return force_[v] == 0; });
  }
}

}  // namespace cplanar::orthogonal
