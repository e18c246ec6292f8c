#include "checker/repair/items.hpp"

#include <algorithm>

namespace cplanar::checker {

Index known(const Context& context, Deletion deletion, Index item) {
  return deletion == Deletion::edges ? context.known_edge(item) : context.known_vertex(item);
}

bool has_repeats(std::vector<Index> list) {
  std::ranges::sort(list);
  return std::ranges::adjacent_find(list) != list.end();
}

Items::Items(Context& context, Deletion deletion, Scope scope)
    : context_(context),
      deletion_(deletion),
      bundled_(deletion == Deletion::edges && scope == Scope::any_embedding),
      first_parallel_(context.instance.edge_count()) {
  const Instance& graph = context.instance;
  std::vector<Dart> first_to(graph.vertex_count(), none);
  const Lists darts = darts_by_vertex(graph);
  for (const Dart d : darts.items) {
    Dart& first = first_to[graph.head(d)];
    if (first == none || graph.tail(first) != graph.tail(d)) first = d;
    first_parallel_[edge_of(d)] = edge_of(first);
  }
  weights_.resize(deletion == Deletion::edges ? graph.edge_count() : graph.vertex_count());
  for (Index i = 0; i < count(); ++i) ++weights_[of(i)];
}

Index Items::of(Index written) const {
  known(context_, deletion_, written);
  return bundled_ ? first_parallel_[written] : written;
}

}  // namespace cplanar::checker
