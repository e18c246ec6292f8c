#include "solver/sync/paths.hpp"

#include <algorithm>
#include <utility>

#include "model/errors.hpp"

namespace cplanar::sync {

PathFinder::PathFinder(const Skeleton& skeleton, Budget& budget)
    : skeleton_(skeleton),
      budget_(budget),
      seen_(2 * skeleton.vertex_count()),
      reached_by_(2 * skeleton.vertex_count()),
      wanted_(skeleton.vertex_count()),
      inflow_(skeleton.vertex_count(), none),
      carries_(2 * skeleton.edge_count()),
      hints_(skeleton.vertex_count()),
      places_(skeleton.vertex_count()) {}

void PathFinder::launch(Wave& wave, Dart start) {
  wave.stamp = seen_[skeleton_.tail(start)] = seen_[skeleton_.head(start)] = ++stamp_;
  reached_by_[skeleton_.head(start)] = start;
  wave.queue.assign(1, skeleton_.head(start));
  wave.at = wave.taken = 0;
}

Dart PathFinder::advance(Wave& wave, Index oldest_stamp) {
  budget_.spend();
  if (wave.at == wave.queue.size())
    throw InternalError("a path that an operation relied on is missing");
  const Vertex v = wave.queue[wave.at];
  const Index place = (hints_[v] + wave.taken) % skeleton_.degree(v);
  const Dart d = skeleton_.darts(v)[place];
  if (++wave.taken == skeleton_.degree(v)) {
    ++wave.at;
    wave.taken = 0;
  }
  const Vertex w = skeleton_.head(d);
  if (seen_[w] >= oldest_stamp) return d;
  seen_[w] = wave.stamp;
  reached_by_[w] = d;
  places_[w] = place;
  wave.queue.push_back(w);
  return d;
}

// From both ends at once, so that a large part beside the path is not searched.
void PathFinder::add_path(Dart from, Dart to, Lists& paths) {
  std::vector<Dart>& darts = paths.items;
  const auto walk_back = [&](Vertex v, Dart start) {
    for (; reached_by_[v] != start; v = skeleton_.tail(reached_by_[v])) {
      darts.push_back(reached_by_[v]);
      hints_[skeleton_.tail(reached_by_[v])] = places_[v];
    }
    darts.push_back(start);
  };
  if (from == twin(to)) return darts.push_back(from);
  if (skeleton_.head(from) == skeleton_.head(to)) {
    darts.insert(darts.end(), {from, twin(to)});
    return;
  }
  launch(waves_[0], from);
  launch(waves_[1], to);
  Dart middle = none;
  for (Index side = 0; middle == none; side ^= 1) {
    const Dart d = advance(waves_[side], waves_[0].stamp);
    if (seen_[skeleton_.head(d)] != waves_[side ^ 1].stamp) continue;
    middle = d ^ side;
    const std::span<const Dart> around = skeleton_.darts(skeleton_.tail(d));
    Index& hint = hints_[skeleton_.tail(d)];
    while (around[hint] != d) hint = (hint + 1) % count_of(around);
  }
  walk_back(skeleton_.tail(middle), from);
  std::reverse(darts.begin() + paths.first.back(), darts.end());
  darts.push_back(middle);
  const std::size_t half = darts.size();
  walk_back(skeleton_.head(middle), to);
  for (Dart& d : std::span(darts).subspan(half)) d = twin(d);
}

Lists PathFinder::branch_paths(std::span<const Dart> links) {
  Lists paths;
  for (std::size_t i = 0; i < links.size(); i += 2) {
    add_path(links[i], links[i + 1], paths);
    paths.close();
  }
  return paths;
}

std::vector<Dart> PathFinder::tree_joining(std::span<const Dart> darts) {
  const Index mark = ++stamp_;
  Index missing = -1;
  for (const Dart d : darts)
    missing += std::exchange(wanted_[skeleton_.head(d)], mark) != mark ? 1 : 0;
  Wave& wave = waves_[0];
  for (launch(wave, darts[0]); missing > 0;) {
    const std::size_t reached = wave.queue.size();
    advance(wave, wave.stamp);
    if (wave.queue.size() > reached && wanted_[wave.queue.back()] == mark) --missing;
  }
  std::vector<Dart> tree;
  for (; wave.queue.size() > 1; wave.queue.pop_back()) {
    const Vertex v = wave.queue.back();
    if (wanted_[v] != mark) continue;
    tree.push_back(reached_by_[v]);
    wanted_[skeleton_.tail(tree.back())] = mark;
    hints_[skeleton_.tail(tree.back())] = places_[v];
  }
  std::ranges::reverse(tree);
  return tree;
}

// One more unit of flow, with a capacity of one at each inner vertex.
void PathFinder::augment(Vertex from, Vertex to) {
  const auto reach = [&](Index state, Dart by) {
    budget_.spend();
    if (std::exchange(seen_[state], stamp_) == stamp_) return;
    reached_by_[state] = by;
    queue_.push_back(state);
  };
  seen_[2 * from] = ++stamp_;
  queue_.clear();
  reach(2 * from + 1, none);
  for (std::size_t at = 0; seen_[2 * to] != stamp_; ++at) {
    if (at == queue_.size()) throw InternalError("two vertices flip together without three paths");
    const Vertex v = queue_[at] / 2;
    if (queue_[at] % 2 == 0) {
      reach(2 * (inflow_[v] == none ? v : skeleton_.tail(inflow_[v])) + 1, inflow_[v]);
      continue;
    }
    if (inflow_[v] != none) reach(2 * v, none);
    for (const Dart d : skeleton_.darts(v)) {
      if (!carries_[d] && !carries_[twin(d)]) reach(2 * skeleton_.head(d), d);
    }
  }
  for (Index state = 2 * to; state != 2 * from + 1;) {
    const Dart d = reached_by_[state];
    if (state % 2 == 0) inflow_[state / 2] = d;
    if (d == none) {
      state ^= 1;
      continue;
    }
    carries_[d] = state % 2 == 0;
    touched_.push_back(d);
    state = carries_[d] ? 2 * skeleton_.tail(d) + 1 : 2 * skeleton_.head(d);
  }
}

Lists PathFinder::three_disjoint_paths(Vertex from, Vertex to) {
  for (int unit = 0; unit < 3; ++unit) augment(from, to);
  Lists paths;
  for (const Dart last : skeleton_.darts(to)) {
    paths.items.push_back(twin(last));
    while (skeleton_.tail(paths.items.back()) != from) {
      paths.items.push_back(inflow_[skeleton_.tail(paths.items.back())]);
    }
    std::reverse(paths.items.begin() + paths.first.back(), paths.items.end());
    paths.close();
  }
  for (; !touched_.empty(); touched_.pop_back()) {
    carries_[touched_.back()] = false;
    inflow_[skeleton_.head(touched_.back())] = none;
  }
  return paths;
}

}  // namespace cplanar::sync
