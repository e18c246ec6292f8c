#include "solver/sync/planarity.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

template <class Key>
void Planarity::sort_outgoing(Key key) {
  const auto before = [&](Edge a, Edge b) { return std::pair(key(a), a) < std::pair(key(b), b); };
  for (Vertex v = 0; v < graph_->vertex_count(); ++v) {
    Edge* const first = outgoing_.items.data() + outgoing_.first[v];
    const Index count = outgoing_.first[v + 1] - outgoing_.first[v];
    if (count == 2 && before(first[1], first[0])) std::swap(first[0], first[1]);
    if (count > 2) std::sort(first, first + count, before);
  }
}

// Depth first along the sorted outgoing edges. Stops at a vertex if leaving an edge fails there.
template <class Enter, class Leave>
Vertex Planarity::walk(Enter enter, Leave leave) {
  for (Vertex v = 0; v < graph_->vertex_count(); ++v) vertices_[v].cursor = outgoing_.first[v];
  for (Vertex v : roots_) {
    while (true) {
      Edge e = vertices_[v].parent;
      if (vertices_[v].cursor < outgoing_.first[v + 1]) {
        e = outgoing_.items[vertices_[v].cursor++];
        enter(e);
        if (is_tree_edge(e)) {
          v = target(e);
          continue;
        }
      }
      if (e == none) break;
      v = source(e);
      if (!leave(e)) return v;
    }
  }
  return none;
}

void Planarity::search(const Subgraph& graph, std::span<const Vertex> roots) {
  graph_ = &graph;
  roots_.clear();
  vertices_.assign(graph.vertex_count(), {});
  edges_.assign(graph.edge_count(), {});
  discovered_.clear();
  for (const Vertex root : roots) {
    if (vertices_[root].height != none) continue;
    roots_.push_back(root);
    orient_from(root);
  }
  for (const Edge e : discovered_) {
    const VertexState& from = vertices_[source(e)];
    edges_[e].block = edges_[e].low < from.height ? edges_[from.parent].block : e;
  }
}

void Planarity::orient_from(Vertex root) {
  vertices_[root].height = 0;
  for (Vertex v = root;;) {
    VertexState& at = vertices_[v];
    if (at.cursor == count_of(graph_->darts[v])) {
      if (v == root) return;
      finish_edge(at.parent);
      v = source(at.parent);
      continue;
    }
    const Dart d = graph_->darts[v][at.cursor++];
    const Vertex w = graph_->head(d);
    EdgeState& edge = edges_[edge_of(d)];
    if (edge.out != none || w == v) continue;
    edge.out = d;
    edge.low = edge.second_low = at.height;
    discovered_.push_back(edge_of(d));
    if (vertices_[w].height == none) {
      vertices_[w].height = at.height + 1;
      vertices_[w].parent = edge_of(d);
      v = w;
    } else {
      edge.low = vertices_[w].height;
      finish_edge(edge_of(d));
    }
  }
}

void Planarity::finish_edge(Edge e) {
  EdgeState& edge = edges_[e];
  const VertexState& from = vertices_[source(e)];
  edge.nesting = 2 * edge.low + (edge.second_low < from.height ? 1 : 0);
  if (from.parent == none) return;
  EdgeState& above = edges_[from.parent];
  if (edge.low < above.low) {
    above.second_low = std::min(above.low, edge.second_low);
    above.low = edge.low;
  } else {
    above.second_low =
        std::min(above.second_low, edge.low > above.low ? edge.low : edge.second_low);
  }
}

Vertex Planarity::test() {
  outgoing_.first.resize(1);
  outgoing_.items.clear();
  for (Vertex v = 0; v < graph_->vertex_count(); ++v) {
    for (const Dart d : graph_->darts[v]) {
      if (edges_[edge_of(d)].out == d) outgoing_.items.push_back(edge_of(d));
    }
    outgoing_.close();
  }
  sort_outgoing([&](Edge e) { return edges_[e].nesting; });
  conflicts_.clear();
  const Vertex failure = walk([&](Edge e) { edges_[e].stack_bottom = count_of(conflicts_); },
                              [&](Edge e) {
                                if (is_tree_edge(e)) {
                                  trim_back_edges(e);
                                } else {
                                  edges_[e].low_edge = e;
                                  conflicts_.push_back({{}, {e, e}});
                                }
                                return integrate(e);
                              });
  if (failure == none) resolve_sides();
  return failure;
}

void Planarity::append(Interval& upper, Interval lower) {
  if (lower.empty()) return;
  (upper.empty() ? upper.high : edges_[upper.low].ref) = lower.high;
  upper.low = lower.low;
}

// Adds the constraints between the return edges of e and those of its earlier siblings.
bool Planarity::integrate(Edge e) {
  const Vertex v = source(e);
  const EdgeState& edge = edges_[e];
  if (edge.low >= vertices_[v].height) return true;
  EdgeState& above = edges_[vertices_[v].parent];
  if (e == outgoing_[v][0]) {
    above.low_edge = edge.low_edge;
    return true;
  }
  ConflictPair merged;
  for (; count_of(conflicts_) > edge.stack_bottom; conflicts_.pop_back()) {
    ConflictPair& pair = conflicts_.back();
    if (!pair.left.empty()) std::swap(pair.left, pair.right);
    if (!pair.left.empty()) return false;
    if (edges_[pair.right.low].low > above.low) {
      append(merged.right, pair.right);
    } else {
      edges_[pair.right.low].ref = above.low_edge;
    }
  }
  const auto conflicts = [&](Interval interval) {
    return !interval.empty() && edges_[interval.high].low > edge.low;
  };
  for (; !conflicts_.empty(); conflicts_.pop_back()) {
    ConflictPair& pair = conflicts_.back();
    if (conflicts(pair.right)) std::swap(pair.left, pair.right);
    if (conflicts(pair.right)) return false;
    if (!conflicts(pair.left)) break;
    append(merged.right, pair.right);
    append(merged.left, pair.left);
  }
  if (!merged.left.empty() || !merged.right.empty()) conflicts_.push_back(merged);
  return true;
}

// An interval that ends is tied to the other of its pair, so that the two flip together.
void Planarity::trim(Interval& interval, Edge other_low, Vertex end) {
  while (!interval.empty() && target(interval.high) == end)
    interval.high = edges_[interval.high].ref;
  if (!interval.empty() || interval.low == none) return;
  edges_[interval.low].ref = other_low;
  edges_[interval.low].opposite = other_low != none;
  interval.low = none;
}

// Drops the back edges that end at the source of the tree edge e, which takes the side of the
// highest that remains.
void Planarity::trim_back_edges(Edge e) {
  for (; count_of(conflicts_) > edges_[e].stack_bottom; conflicts_.pop_back()) {
    ConflictPair& pair = conflicts_.back();
    trim(pair.left, pair.right.low, source(e));
    trim(pair.right, pair.left.low, source(e));
    const Edge left = pair.left.high;
    const Edge right = pair.right.high;
    if (left == none && right == none) continue;
    const bool left_is_higher =
        right == none || (left != none && edges_[left].low > edges_[right].low);
    edges_[e].ref = left_is_higher ? left : right;
    return;
  }
}

// Points each edge at the end of its chain of references.
void Planarity::resolve_sides() {
  std::vector<Edge>& chain = discovered_;
  chain.clear();
  for (Edge e = 0; e < graph_->edge_count(); ++e) {
    Edge last = e;
    for (; edges_[last].ref != none && edges_[last].ref != last; last = edges_[last].ref) {
      chain.push_back(last);
    }
    edges_[last].ref = last;
    for (; !chain.empty(); chain.pop_back()) {
      EdgeState& edge = edges_[chain.back()];
      edge.opposite = edge.opposite != edges_[edge.ref].opposite;
      edge.ref = last;
    }
  }
}

bool Planarity::in_one_block(Vertex v) const {
  const std::span<const Dart> darts = graph_->darts[v];
  return std::ranges::all_of(darts,
                             [&](Dart d) { return block(edge_of(d)) == block(edge_of(darts[0])); });
}

// The rotation is told by the side of the inner outgoing edge, or else of the incoming back edge.
// A vertex has a switch of its own if it is a cut vertex or its outgoing edges can trade places.
Index Planarity::switch_of(Vertex v) const {
  const Index own = graph_->edge_count() + v;
  if (!in_one_block(v)) return own;
  if (outgoing_[v].size() == 2) {
    const EdgeState& a = edges_[outgoing_[v][0]];
    const EdgeState& b = edges_[outgoing_[v][1]];
    if (a.nesting == b.nesting && a.nesting % 2 == 0) return own;
    return a.nesting > b.nesting ? a.ref : b.ref;
  }
  const std::span<const Dart> darts = graph_->darts[v];
  const auto comes_back = [&](Dart d) {
    return edges_[edge_of(d)].out != d && !is_tree_edge(edge_of(d));
  };
  return edges_[edge_of(*std::ranges::find_if(darts, comes_back))].ref;
}

void Planarity::insert_after(Dart place, Dart d) {
  const Dart after = place == none ? d : next_[place];
  if (place == none) place = d;
  next_[place] = previous_[after] = d;
  next_[d] = after;
  previous_[d] = place;
}

void Planarity::link_outgoing() {
  next_.resize(graph_->tails.size());
  previous_.resize(graph_->tails.size());
  for (Vertex v = 0; v < graph_->vertex_count(); ++v) {
    Dart last = none;
    const auto add = [&](Dart d) { insert_after(std::exchange(last, d), d); };
    if (vertices_[v].parent != none) add(twin(edges_[vertices_[v].parent].out));
    for (const Edge e : outgoing_[v]) add(edges_[e].out);
    for (const Dart d : graph_->darts[v]) {
      if (d % 2 == 1 || graph_->head(d) != v) continue;
      add(d);
      add(twin(d));
    }
  }
}

void Planarity::embed(const std::vector<bool>& switches) {
  const auto is_left = [&](Edge e) {
    return edges_[e].opposite != (!switches.empty() && switches[edges_[e].ref]);
  };
  sort_outgoing([&](Edge e) { return is_left(e) ? -edges_[e].nesting : edges_[e].nesting; });
  std::vector<Vertex> cut_vertices;
  for (Vertex v = 0; !switches.empty() && v < graph_->vertex_count(); ++v) {
    if (!switches[graph_->edge_count() + v]) continue;
    if (in_one_block(v)) {
      std::swap(outgoing_.items[outgoing_.first[v]], outgoing_.items[outgoing_.first[v] + 1]);
    } else {
      cut_vertices.push_back(v);
    }
  }
  link_outgoing();
  walk(
      [&](Edge e) {
        const Dart d = edges_[e].out;
        if (is_tree_edge(e)) {
          vertices_[source(e)].left = vertices_[source(e)].right = d;
        } else if (is_left(e)) {
          insert_after(previous_[std::exchange(vertices_[target(e)].left, twin(d))], twin(d));
        } else {
          insert_after(vertices_[target(e)].right, twin(d));
        }
      },
      [](Edge /*e*/) { return true; });
  for (const Vertex v : cut_vertices) {
    for (const Dart d : graph_->darts[v]) std::swap(next_[d], previous_[d]);
  }
}

}  // namespace cplanar::sync
