#include "optimise/planarize/drawing.hpp"

#include <array>
#include <utility>

namespace cplanar::planarizing {

Cluster Drawing::region_for(Vertex v) const {
  Cluster c = kernel_->graph.home[v];
  while (!has_cluster(c)) c = kernel_->graph.parent[c];
  return c;
}

std::vector<Dart> Drawing::outline_darts(Cluster c) const {
  const Dart any = map_.dart_at(anchor(c));
  std::vector<Dart> darts{any % 2 == 0 ? any : map_.clockwise(any)};
  while (map_.head(darts.back()) != anchor(c)) darts.push_back(onward(darts.back()));
  return darts;
}

std::vector<Dart> Drawing::edge_darts(Dart first) const {
  std::vector<Dart> darts{first};
  while (!is_vertex(map_.head(darts.back()))) darts.push_back(onward(darts.back()));
  return darts;
}

// An outline's node counts the vertices and outlines directly within it.
void Drawing::note_arrival(Vertex v) {
  Cluster c = kernel_->graph.home[v];
  while (c != root_cluster && map_.add_to_tally(anchor(c), 1) == 1) c = kernel_->graph.parent[c];
}

void Drawing::note_departure(Vertex v) {
  Cluster c = kernel_->graph.home[v];
  for (; c != root_cluster && map_.add_to_tally(anchor(c), -1) == 0; c = kernel_->graph.parent[c]) {
    map_.remove(map_.dart_at(anchor(c)) & ~1);
  }
}

void Drawing::place(Vertex v, Face f) {
  scratch_.clear();
  for (Cluster c = kernel_->graph.home[v]; !has_cluster(c); c = kernel_->graph.parent[c])
    scratch_.push_back(c);
  for (; !scratch_.empty(); scratch_.pop_back()) {
    const Cluster c = scratch_.back();
    f = map_.face(twin(map_.add_loop(anchor(c), f, outline(c), c)));
  }
  map_.add_stub(v, f);
  note_arrival(v);
}

void Drawing::add_edge(Dart d, Face start, std::span<const Dart> crossed) {
  const PlaneMap::Curve curve{edge_of(d), kernel_->weight(edge_of(d))};
  const auto link = [&](Dart from, Dart to) {
    return d % 2 == 0 ? map_.connect(from, to, curve) : map_.connect(to, from, curve);
  };
  // All corners are found first, as each new link splits a face.
  scratch_.assign(1, none);
  Face last = start;
  for (const Dart across : crossed) {
    cost_ += std::int64_t{curve.weight} * map_.curve(across).weight;
    last = map_.face(twin(across));
    const Dart second = map_.subdivide(across);
    scratch_.push_back(across % 2 == 0 ? second : across);
    scratch_.push_back(across % 2 == 0 ? twin(across) : second);
  }
  const std::array ends{kernel_->graph.tail(d), kernel_->graph.head(d)};
  const std::array stubs{map_.dart_at(ends[0]), map_.dart_at(ends[1])};
  scratch_[0] = map_.corner(ends[0], start);
  scratch_.push_back(map_.corner(ends[1], last));
  for (Index i = 0; i < count_of(scratch_); i += 2) link(scratch_[i], scratch_[i + 1]);
  for (const Dart stub : stubs) {
    if (map_.curve(stub).number == none) map_.remove(stub);
  }
}

// Returns its far end.
Node Drawing::remove_edge(Dart first, Node first_crossing) {
  scratch_.assign(1, first);
  while (map_.head(scratch_.back()) >= first_crossing) {
    const Dart d = scratch_.back();
    cost_ -= std::int64_t{map_.curve(d).weight} * map_.curve(map_.next(d)).weight;
    scratch_.push_back(onward(d));
  }
  for (Dart& d : scratch_) map_.remove(std::exchange(d, map_.head(d)));
  for (Index i = 0; i + 1 < count_of(scratch_); ++i) map_.smooth(scratch_[i]);
  return scratch_.back();
}

void Drawing::take_out(Vertex v, std::vector<Vertex>& loose) {
  if (!has_vertex(v)) return;
  loose.push_back(v);
  while (has_vertex(v)) {
    const Vertex other = remove_edge(map_.dart_at(v), kernel_->graph.vertex_count());
    if (has_vertex(other)) continue;
    loose.push_back(other);
    note_departure(other);
  }
  note_departure(v);
}

void Drawing::mark() {
  map_.mark();
  marked_cost_ = cost_;
}

void Drawing::roll_back() {
  map_.roll_back();
  cost_ = marked_cost_;
}

Crossings Drawing::crossings() const {
  Crossings result{cost_};
  result.routes.resize(kernel_->graph.edge_count());
  std::vector<Index> numbers(map_.node_capacity(), none);
  for (Vertex v = 0; v < kernel_->graph.vertex_count(); ++v) {
    Dart first = map_.dart_at(v);
    do {
      for (Dart d = first; first % 2 == 0 && !is_vertex(map_.head(d)); d = onward(d)) {
        if (outline_of(map_.next(d)) != none) continue;
        Index& number = numbers[map_.head(d)];
        if (number == none) {
          number = count_of(result.clusters);
          result.clusters.push_back(map_.region(map_.face(d)));
        }
        result.routes[map_.curve(d).number].push_back({number, map_.next(d) % 2 == 0});
      }
      first = map_.clockwise(first);
    } while (first != map_.dart_at(v));
  }
  return result;
}

}  // namespace cplanar::planarizing
