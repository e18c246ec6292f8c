#include "formats/native/renumbering.hpp"

#include <algorithm>

namespace cplanar {

std::vector<Vertex> renumber_breadth_first(Lists& neighbours, Instance& instance,
                                           NameIndex& index) {
  std::vector<Vertex> number(instance.vertex_count(), none);
  std::vector<Vertex> order;
  Lists moved;
  order.reserve(number.size());
  moved.items.reserve(neighbours.items.size());
  moved.first.reserve(neighbours.first.size());
  const auto visit = [&](Vertex v) {
    if (number[v] == none) {
      number[v] = count_of(order);
      order.push_back(v);
      __builtin_prefetch(&neighbours.first[v]);
    }
    return number[v];
  };
  Vertex unvisited = 0;
  for (Index i = 0; i < instance.vertex_count(); ++i) {
    while (i == count_of(order)) visit(unvisited++);
    const Index ahead = std::min(lookahead, count_of(order) - 1 - i);
    __builtin_prefetch(neighbours.items.data() + neighbours.first[order[i + ahead]]);
    if (ahead == lookahead) {
      for (const Vertex w : neighbours[order[i + lookahead / 2]]) __builtin_prefetch(&number[w]);
    }
    for (const Vertex w : neighbours[order[i]]) moved.items.push_back(visit(w));
    moved.close();
  }
  neighbours = std::move(moved);
  instance.vertex_names = instance.vertex_names.permuted(order);
  index.renumber(number);
  return order;
}

void renumber_with_edges(Instance& instance, NameIndex& index) {
  Lists neighbours = darts_by_vertex(instance);
  for (Index& item : neighbours.items) item = instance.head(item);
  renumber_breadth_first(neighbours, instance, index);
  instance.tails.clear();
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    Index loop_ends = 0;
    for (const Vertex w : neighbours[v]) {
      if (w > v || (w == v && ++loop_ends % 2 == 0)) instance.add_edge(v, w);
    }
  }
}

}  // namespace cplanar
