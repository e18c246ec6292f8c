#include "solver/sync/skeleton.hpp"

#include <limits>
#include <utility>

#include "model/errors.hpp"

namespace cplanar::sync {
namespace {

void require_index(std::size_t count) {
  if (count < std::numeric_limits<Index>::max() / 2) return;
  throw LimitReached("the skeleton graph has outgrown 32-bit indices");
}

}  // namespace

Skeleton::Skeleton(std::size_t vertex_room, std::size_t edge_room, std::size_t dart_room) {
  nodes_.reserve(vertex_room);
  tails_.reserve(2 * edge_room);
  mates_.reserve(2 * edge_room);
  pool_.reserve(dart_room);
}

Edge Skeleton::add_edges(Index count) {
  const Edge first = edge_count();
  require_index(tails_.size() + 2 * static_cast<std::size_t>(count));
  tails_.resize(tails_.size() + 2 * count, none);
  mates_.resize(tails_.size(), none);
  return first;
}

Vertex Skeleton::add_vertex(Index begin, Index end) {
  require_index(pool_.size());
  const Vertex v = vertex_count();
  nodes_.push_back({begin, end - begin});
  for (Index i = begin; i < end; ++i) tails_[pool_[i]] = v;
  return v;
}

Vertex Skeleton::add_pipe(Index begin, Index end) {
  const Vertex near = add_vertex(begin, end);
  for (Index i = begin; i < end; ++i) pool(mates_[pool_[i]]);
  const Vertex far = add_vertex(pool_size() - (end - begin), pool_size());
  if (end - begin > 2) set_pipe(near, far);
  return near;
}

void Skeleton::order_by_places(Vertex v) {
  Dart* const darts = pool_.data() + nodes_[v].begin;
  for (Index i = 0; i < degree(v); ++i) {
    while (places_[darts[i]] != i) std::swap(darts[i], darts[places_[darts[i]]]);
  }
}

void Skeleton::revive(Vertex v) {
  nodes_[v].pipe = none;
  for (const Dart d : darts(v)) tails_[d] = v;
}

}  // namespace cplanar::sync
