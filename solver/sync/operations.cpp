#include "solver/sync/operations.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

using Kind = Operation::Kind;

Operations::Operations(Skeleton& skeleton, std::size_t room) : skeleton_(skeleton) {
  log_.reserve(room);
  details_.first.reserve(room);
  details_.items.reserve(8 * room);
}

Index Operations::start(Kind kind, Vertex u, Vertex pole) {
  const Vertex other_end = skeleton_.node(u).pipe;
  const Vertex far_end = kind == Kind::shortcut ? skeleton_.node(pole).pipe : none;
  log_.push_back(
      {kind, u, other_end, pole, far_end, skeleton_.vertex_count(), skeleton_.edge_count()});
  details_.close();
  skeleton_.node(u).pipe = pole == none ? Skeleton::retired : none;
  if (other_end != none) skeleton_.node(other_end).pipe = skeleton_.node(u).pipe;
  return count() - 1;
}

void Operations::fix(Vertex u) {
  start(Kind::fix, u);
  const Index begin = skeleton_.node(u).begin;
  const Index last = skeleton_.degree(u) - 2;
  Edge e = skeleton_.add_edges(last - 1);
  Dart carried = skeleton_.pooled(begin);
  for (Index i = 1; i <= last; ++i, ++e) {
    skeleton_.pool(std::exchange(carried, 2 * e));
    skeleton_.pool(skeleton_.pooled(begin + i));
    skeleton_.pool(i == last ? skeleton_.pooled(begin + i + 1) : 2 * e + 1);
    const Vertex triple = skeleton_.add_vertex(skeleton_.pool_size() - 3, skeleton_.pool_size());
    skeleton_.node(triple).pipe = Skeleton::fixed;
  }
}

void Operations::expand(std::span<const Dart> darts, std::span<const Index> intervals) {
  details_.items.push_back(darts[0]);
  details_.items.insert(details_.items.end(), intervals.begin(), intervals.end());
  start(Kind::expand, skeleton_.tail(darts[0]));
  // The dart that stands at each place, and the next place that has one.
  places_.resize(darts.size());
  for (Index i = 0; i < count_of(darts); ++i) places_[i] = {darts[i], i + 1};
  const auto split_off = [&](Index from, Index to, Dart up) {
    const Index begin = skeleton_.pool_size();
    for (Index at = from; at < to; at = places_[at][1]) skeleton_.pool(places_[at][0]);
    if (up != none) skeleton_.pool(up);
    skeleton_.add_pipe(begin, skeleton_.pool_size());
  };
  Dart next = 2 * skeleton_.add_edges(count_of(intervals));
  for (std::size_t i = 0; i < intervals.size(); i += 2, next += 4) {
    skeleton_.set_mates(next, next + 2);
    skeleton_.set_mates(next + 1, next + 3);
    split_off(intervals[i], intervals[i + 1], next + 1);
    places_[intervals[i]] = {next, intervals[i + 1]};
  }
  split_off(0, count_of(darts), none);
}

// The rotation that a tree of new edges has round it.
void Operations::contract(Dart start, Edge first_new_edge) {
  rotation_.assign(1, start);
  for (Dart d = skeleton_.clockwise_after(start); d != start; d = skeleton_.clockwise_after(d)) {
    if (edge_of(d) < first_new_edge) {
      rotation_.push_back(d);
    } else {
      d = twin(d);
    }
  }
}

void Operations::join(std::span<const Index> blocks, std::span<const Index> other_blocks) {
  start(Kind::join, skeleton_.tail(skeleton_.pooled(blocks[0])));
  Dart next = 2 * skeleton_.add_edges(blocks.back() - blocks.front());
  for (Index i = blocks.front(); i < blocks.back(); ++i, next += 2) {
    skeleton_.set_mates(skeleton_.mate(skeleton_.pooled(i)), next + 1);
    skeleton_.set_mates(skeleton_.pooled(i), next);
  }
  for (const std::span<const Index> places : {blocks, other_blocks}) {
    for (std::size_t i = 1; i < places.size(); ++i) skeleton_.add_pipe(places[i - 1], places[i]);
  }
}

// A closed curve crosses each edge between the images once, and gives the subject its rotation. It
// starts as a ring round each image of the subject, and rings merge through the faces.
void Operations::follow_separating_curve(Index i) {
  const Edge first = log_[i].first_edge;
  const Index count = end_edge(i) - first;
  // By edge: the next one round each of its two images.
  places_.resize(count);
  for (Vertex image = log_[i].first_vertex + 1; image < end_vertex(i); image += 2) {
    Dart before = skeleton_.darts(image).back();
    for (const Dart d : skeleton_.darts(image)) {
      places_[edge_of(std::exchange(before, d)) - first][d % 2] = edge_of(d) - first;
    }
  }
  std::vector<Index>& next = offsets_;
  next.resize(count);
  rings_.reset(count);
  for (Index e = 0; e < count; ++e) rings_.unite(e, next[e] = places_[e][0]);
  const auto merge = [&](Index a, Index b) {
    if (rings_.unite(a, b)) std::swap(next[a], next[b]);
  };
  for (Index start = 0; start < count; ++start) {
    for (Index e = start; places_[e][0] != none;
         e = places_[std::exchange(places_[e][0], none)][1]) {
      merge(start, e);
    }
  }
  for (Index e = 1; e < count; ++e) merge(0, e);
  rotation_.resize(count);
  for (Index e = 0, place = count; place > 0; e = next[e]) {
    rotation_[--place] = skeleton_.mate(2 * (first + e));
  }
}

void Operations::release(std::span<const Dart> links) {
  details_.items.insert(details_.items.end(), links.begin(), links.end());
  start(Kind::release, skeleton_.tail(links[0]), skeleton_.tail(links[1]));
}

void Operations::shortcut(std::span<const Dart> links) {
  details_.items.insert(details_.items.end(), links.begin(), links.end());
  const Index step = start(Kind::shortcut, skeleton_.tail(links[0]), skeleton_.tail(links[1]));
  for (std::size_t i = 0; i < links.size(); i += 2) {
    skeleton_.set_mates(skeleton_.mate(links[i]), skeleton_.mate(links[i + 1]));
  }
  skeleton_.node(log_[step].pole).pipe = none;
  skeleton_.set_pipe(log_[step].other_end, log_[step].far_end);
}

bool Operations::torus(std::span<const Dart> links) {
  details_.items.insert(details_.items.end(), links.begin(), links.end());
  start(Kind::torus, skeleton_.tail(links[0]), skeleton_.tail(links[1]));
  return interleave_cycles(links);
}

// A rotation that following a link and then a mate merely shifts: the cycles of that permutation,
// interleaved. False if they differ in length.
bool Operations::interleave_cycles(std::span<const Dart> links) {
  linked_.resize(2 * skeleton_.edge_count(), none);
  for (std::size_t i = 0; i < links.size(); i += 2) linked_[links[i]] = links[i + 1];
  Lists cycles;
  for (std::size_t i = 0; i < links.size(); i += 2) {
    if (linked_[links[i]] == none) continue;
    for (Dart d = links[i]; linked_[d] != none;
         d = skeleton_.mate(std::exchange(linked_[d], none))) {
      cycles.items.push_back(d);
    }
    cycles.close();
  }
  rotation_.resize(cycles.items.size());
  const Index length = count_of(cycles[0]);
  for (Index c = 0; c < count_of(cycles); ++c) {
    if (count_of(cycles[c]) != length || length * cycles.size() != rotation_.size()) return false;
    for (Index k = 0; k < length; ++k) rotation_[k * cycles.size() + c] = cycles[c][k];
  }
  return true;
}

void Operations::mirror(Vertex from, Vertex to) {
  Index place = skeleton_.degree(from);
  for (const Dart d : skeleton_.darts(from)) skeleton_.put(to, --place, skeleton_.mate(d));
}

// Reorders the branches of a bond at its pole to suit the subject's new rotation. They trade the
// places that they have, so the largest and all other blocks at the pole stay where they are.
void Operations::follow_bond(std::span<const Dart> links) {
  const Vertex pole = skeleton_.tail(links[1]);
  const Index degree = skeleton_.degree(pole);
  const Index subject_degree = skeleton_.degree(skeleton_.tail(links[0]));
  const auto distance = [&](Dart from, Dart to, Index round) {
    const Index steps = skeleton_.place(to) - skeleton_.place(from);
    return steps < 0 ? steps + round : steps;
  };
  moved_.clear();
  offsets_.clear();
  for (std::size_t i = 2; i < links.size(); i += 2) {
    offsets_.push_back(distance(links[1], links[i + 1], degree));
    moved_.push_back({distance(links[i], links[0], subject_degree), offsets_.back(), links[i + 1]});
  }
  const Index first = skeleton_.place(links[1]);
  const auto put = [&](Index offset, Dart d) {
    skeleton_.put(pole, first + offset < degree ? first + offset : first + offset - degree, d);
  };
  if (degree == subject_degree) {
    for (const auto [offset, old_offset, d] : moved_) put(offset, d);
    return;
  }
  std::ranges::sort(moved_);
  std::ranges::sort(offsets_);
  for (std::size_t i = 0; i < moved_.size(); ++i) put(offsets_[i], moved_[i][2]);
}

// Gives a vertex the rotation that those of all the others leave it, block after block.
void Operations::follow_faces(Vertex pole) {
  const std::span<const Dart> darts = skeleton_.darts(pole);
  std::vector<Dart>& next = offsets_;  // by place
  next.resize(darts.size());
  for (const Dart leaving : darts) {
    Dart d = leaving;
    while (skeleton_.head(d) != pole) d = skeleton_.clockwise_after(twin(d));
    next[skeleton_.place(twin(d))] = leaving;
  }
  rotation_.clear();
  for (Dart d : darts) {
    while (next[skeleton_.place(d)] != none) {
      rotation_.push_back(d);
      d = std::exchange(next[skeleton_.place(d)], none);
    }
  }
  skeleton_.set_rotation(pole, rotation_);
}

void Operations::undo(Index i) {
  const Operation& operation = log_[i];
  if (operation.kind == Kind::join) {
    for (Edge e = operation.first_edge; e < end_edge(i); ++e) {
      skeleton_.set_mates(skeleton_.mate(2 * e), skeleton_.mate(2 * e + 1));
    }
  }
  if (operation.kind == Kind::shortcut) {
    for (const Dart d : details(i)) skeleton_.set_mates(d, skeleton_.mate(d));
  }
  if (operation.pole != none) return;
  skeleton_.revive(operation.u);
  if (operation.kind != Kind::fix) skeleton_.revive(operation.other_end);
}

void Operations::undo_embedded(Index i) {
  const Operation& operation = log_[i];
  rotation_.clear();
  if (operation.kind == Kind::expand) contract(details(i)[0], operation.first_edge);
  if (operation.kind == Kind::join) follow_separating_curve(i);
  if (operation.kind == Kind::torus) interleave_cycles(details(i));
  undo(i);
  skeleton_.set_rotation(operation.u, rotation_);
  if (operation.pole == none) {
    mirror(operation.u, operation.other_end);
    return;
  }
  if (operation.kind != Kind::torus) mirror(operation.other_end, operation.u);
  const auto is_unlinked = [&](Index at) {
    return at >= 0 && log_[at].pole == operation.pole && details(at).size() == 2;
  };
  if (!is_unlinked(i)) return follow_bond(details(i));
  if (!is_unlinked(i - 1)) follow_faces(operation.pole);
}

}  // namespace cplanar::sync
