#include "solver/sync/embedding_tree.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

void EmbeddingTrees::start(const BlockEmbedding& embedding, Index vertex_count) {
  embedding_ = &embedding;
  face_of_.assign(embedding.dart_count(), none);
  lengths_.clear();
  marked_ = {none, none};
  sightings_.assign(vertex_count, {});
}

void EmbeddingTrees::trace(Dart start) {
  Index length = 0;
  for (Dart d = start; face_of_[d] == none; d = embedding_->next_in_face(d), ++length) {
    face_of_[d] = count_of(lengths_);
  }
  if (length > 0) lengths_.push_back(length);
}

EmbeddingTrees::Subject EmbeddingTrees::subject(Dart any) {
  const auto is_longer = [&](Dart d, Dart other) {
    return other == none || std::pair(lengths_[face_of_[d]], face_of_[d]) >
                                std::pair(lengths_[face_of_[other]], face_of_[other]);
  };
  std::array<Dart, 2> best{none, none};
  embedding_->for_each_round(any, [&](Dart d) {
    trace(d);
    if (is_longer(d, best[1])) best[1] = d;
    if (best[1] == d && is_longer(d, best[0])) std::swap(best[0], best[1]);
  });
  return {{face_of_[best[0]], face_of_[best[1]]}, best};
}

bool EmbeddingTrees::is_marked(Vertex w, Index which) const {
  const Dart d = sightings_[w].marks[which];
  return d != none && face_of_[d] == marked_[which];
}

void EmbeddingTrees::mark(const Subject& subject) {
  for (Index which = 0; which < 2; ++which) {
    if (std::exchange(marked_[which], subject.faces[which]) == subject.faces[which]) continue;
    if (which == 0) marked_[1] = none;
    on_both_ = 0;
    Dart d = subject.darts[which];
    for (Index left = lengths_[marked_[which]]; left > 0; --left, d = embedding_->next_in_face(d)) {
      sightings_[embedding_->tail(d)].marks[which] = d;
      if (is_marked(embedding_->tail(d), 0)) ++on_both_;
    }
  }
}

const EmbeddingTree& EmbeddingTrees::of(const Subject& subject) {
  mark(subject);
  tree_.darts.clear();
  Index second_gap = none;
  embedding_->for_each_round(subject.darts[0], [&](Dart d) {
    if (d == subject.darts[1]) second_gap = count_of(tree_.darts);
    tree_.darts.push_back(d);
  });
  tree_.intervals.clear();
  tree_.bonds.clear();
  tree_.corners.first.resize(1);
  tree_.corners.items.clear();
  find_chords(second_gap);
  cut_into_intervals();
  return tree_;
}

// A vertex's gaps must come in order.
void EmbeddingTrees::sight(Dart corner, Index gap) {
  const Vertex w = embedding_->tail(corner);
  Sighting& seen = sightings_[w];
  if (seen.gaps == 0) {
    seen.first_gap = gap;
  } else if (const Index last = corners_[seen.last_corner].gap; gap - last > 1) {
    chords_.push_back({gap, last, none});
  }
  corners_.push_back({corner, gap, std::exchange(seen.last_corner, count_of(corners_))});
  if (++seen.gaps == 3) poles_.push_back(w);
}

void EmbeddingTrees::find_chords(Index second_gap) {
  const Vertex u = embedding_->tail(tree_.darts[0]);
  const Index degree = count_of(tree_.darts);
  chords_.assign(1, {degree - 1, 0, none});
  corners_.clear();
  poles_.clear();
  in_second_.clear();
  Index unsighted_on_both = on_both_ - 1;
  const auto sight_first = [&](Vertex w, Index gap) {
    Sighting& seen = sightings_[w];
    seen = {tree_.darts[0], 0, 0, none, seen.marks};
    if (is_marked(w, 0)) sight(seen.marks[0], 0);
    if (!is_marked(w, 1)) return;
    unsighted_on_both -= seen.gaps;
    if (gap > second_gap) {
      sight(seen.marks[1], second_gap);
    } else {
      in_second_.push_back(seen.marks[1]);
    }
  };
  for (Index gap = 1; gap < degree; ++gap) {
    if (gap == second_gap) {
      for (const Dart corner : in_second_) sight(corner, gap);
      continue;
    }
    for (Dart d = tree_.darts[gap]; embedding_->head(d) != u;) {
      const Vertex w = embedding_->head(d);
      d = embedding_->next_in_face(d);
      if (sightings_[w].from != tree_.darts[0]) sight_first(w, gap);
      sight(d, gap);
    }
  }
  if (unsighted_on_both > 0 && second_gap > 1) chords_.push_back({second_gap, 0, none});
  for (const Vertex w : poles_) {
    chords_.push_back({corners_[sightings_[w].last_corner].gap, sightings_[w].first_gap, w});
  }
}

void EmbeddingTrees::add_bond(Vertex pole) {
  const Sighting& seen = sightings_[pole];
  if (seen.gaps == 3) return;
  tree_.bonds.push_back(count_of(tree_.intervals) / 2);
  std::vector<Dart>& darts = tree_.corners.items;
  darts.resize(darts.size() + seen.gaps);
  auto place = darts.end();
  for (Index i = seen.last_corner; i != none; i = corners_[i].earlier) *--place = corners_[i].dart;
  tree_.corners.close();
}

// The chords do not cross, and divide the polygon of gaps into the nodes of the tree.
void EmbeddingTrees::cut_into_intervals() {
  std::ranges::sort(chords_, {}, [](Chord c) { return std::tuple(c.end, -c.start, -c.pole); });
  gaps_.assign(1, 0);
  for (const Chord chord : chords_) {
    while (gaps_.back() < chord.end) gaps_.push_back(gaps_.back() + 1);
    const auto start = std::ranges::lower_bound(gaps_, chord.start);
    if (gaps_.end() - start == 2) continue;  // a repeated chord
    if (chord.pole != none) add_bond(chord.pole);
    for (auto gap = chord.pole != none ? gaps_.end() - 1 : start + 2; gap != gaps_.end(); ++gap) {
      tree_.intervals.push_back(chord.start);
      tree_.intervals.push_back(*gap);
    }
    gaps_.erase(start + 1, gaps_.end() - 1);
  }
  // The last is the whole but for one dart.
  tree_.intervals.resize(tree_.intervals.size() - 2);
}

// Walks the branches at the pole in step, and so never finishes the largest. Branch i runs
// clockwise from corner i + 1 up to corner i.
void EmbeddingTrees::link_branches(std::span<const Dart> corners, std::vector<Index>& links) {
  const Index degree = count_of(corners);
  const auto first_of = [&](Index branch) { return corners[branch + 1 < degree ? branch + 1 : 0]; };
  open_.clear();
  for (Index i = 0; i < degree; ++i) open_.push_back({i, first_of(i)});
  Index largest = none;
  while (open_.size() > 1) {
    largest = open_[0][0];
    for (auto& [branch, d] : open_) d = embedding_->clockwise_after(d);
    std::erase_if(open_, [&](std::array<Index, 2> at) { return at[1] == corners[at[0]]; });
  }
  if (!open_.empty()) largest = open_[0][0];
  links.push_back(largest);
  links.push_back(first_of(largest));
  for (Index branch = 0; branch < degree; ++branch) {
    if (branch == largest) continue;
    for (Dart d = first_of(branch); d != corners[branch]; d = embedding_->clockwise_after(d)) {
      links.push_back(branch);
      links.push_back(d);
    }
  }
}

}  // namespace cplanar::sync
