// Seymour and Thomas's game. A rat runs along the edges, and a ratcatcher walks from region to
// region. While he crosses an edge, the rat cannot use any edge that a closed walk of weight at
// most k, through the regions, crosses together with that one. He catches it in a corner of his
// region. If no vertex has a degree above k, he can win exactly when the carving-width is at most
// k.
#include "solver/carving/ratcatcher.hpp"

#include <algorithm>
#include <cstdint>

#include "model/errors.hpp"
#include "solver/union_find.hpp"

namespace cplanar {
namespace {

// The limit on memory keeps the number of vertices within this type.
using Small = std::uint16_t;
constexpr std::size_t most_bytes = std::size_t{2} << 30;

// A vertex, while the ratcatcher crosses one edge. Its room is all that the rat can then reach.
struct Place {
  Small room = 0;                  // a vertex that stands for the room
  Small next = 0;                  // in a ring through the room
  std::array<Small, 2> refuges{};  // of a room, by side: its vertices where the rat is still safe
};

std::size_t bytes_needed(const PlaneGraph& graph) {
  const std::size_t regions = graph.region_count;
  return graph.bags.size() * (graph.links.size() * sizeof(Place) + regions * (1 + sizeof(Small))) +
         regions * regions * sizeof(Index);
}

template <class T>
class Matrix {
 public:
  Matrix(Index rows, Index columns, T value = {})
      : columns_(columns), cells_(rows * columns_, value) {}
  T* operator[](Index row) { return cells_.data() + row * columns_; }

 private:
  std::size_t columns_;
  std::vector<T> cells_;
};

class Game {
 public:
  Game(const PlaneGraph& graph, Index width, Budget& budget)
      : graph_(graph),
        width_(width),
        budget_(budget),
        boundary_(graph.boundaries()),
        distance_(graph.region_count, graph.region_count, width + 1),
        places_(count_of(graph.links), graph.vertex_count()),
        lost_(graph.region_count, graph.vertex_count()),
        lost_count_(graph.region_count),
        news_(graph.region_count) {}

  bool ratcatcher_wins() {
    for (Index r = 0; r < graph_.region_count; ++r) measure_distances(r);
    for (Edge e = 0; e < count_of(graph_.links); ++e) find_rooms(e);
    for (const PlaneGraph::Link& link : graph_.links) {
      for (const Index side : link.sides) {
        for (const Index corner : link.ends) lose(side, corner);
      }
    }
    for (Index i = 0; i < count_of(changed_); ++i) {
      const Index r = changed_[i];
      if (lost_count_[r] == graph_.vertex_count()) return true;
      const std::vector<Small> news = std::exchange(news_[r], {});
      for (const Index side : boundary_[r]) spread(news, edge_of(side), side % 2);
    }
    return false;
  }

 private:
  // Regions further apart than half the width lie on no short closed walk.
  void measure_distances(Index from) {
    Index* distance = distance_[from];
    distance[from] = 0;
    queue_ = {{from, 0}};
    for (Index i = 0; i < count_of(queue_); ++i) {
      const auto [r, so_far] = queue_[i];
      if (so_far > distance[r]) continue;
      for (const Index side : boundary_[r]) {
        const PlaneGraph::Link& link = graph_.links[edge_of(side)];
        const Index beyond = link.sides[1 - side % 2];
        const Index further = so_far + link.weight;
        if (further >= distance[beyond] || 2 * further > width_) continue;
        distance[beyond] = further;
        queue_.push_back({beyond, further});
      }
    }
    budget_.spend(count_of(queue_));
  }

  void find_rooms(Edge e) {
    budget_.spend(count_of(graph_.links));
    const PlaneGraph::Link& crossed = graph_.links[e];
    const Index* from_left = distance_[crossed.sides[0]];
    const Index* from_right = distance_[crossed.sides[1]];
    Place* places = places_[e];
    for (Index v = 0; v < graph_.vertex_count(); ++v) places[v].next = v;
    rooms_.reset(graph_.vertex_count());
    for (const PlaneGraph::Link& link : graph_.links) {
      const auto [p, q] = link.sides;
      const Index between = std::min(from_left[p] + from_right[q], from_left[q] + from_right[p]);
      if (&link == &crossed || crossed.weight + link.weight + between <= width_) continue;
      const auto [u, v] = link.ends;
      if (rooms_.unite(u, v)) std::swap(places[u].next, places[v].next);
    }
    for (Index v = 0; v < graph_.vertex_count(); ++v) {
      places[v].room = rooms_.find(v);
      for (Small& refuges : places[places[v].room].refuges) ++refuges;
    }
  }

  // With the ratcatcher in region r, a rat at v will be caught.
  void lose(Index r, Index v) {
    if (std::exchange(lost_[r][v], 1) != 0) return;
    ++lost_count_[r];
    if (news_[r].empty()) changed_.push_back(r);
    news_[r].push_back(v);
  }

  // A room with no refuge on one side of e is lost on the other: the ratcatcher steps across.
  void spread(const std::vector<Small>& news, Edge e, Index side) {
    budget_.spend(count_of(news));
    Place* places = places_[e];
    const Index other_side = graph_.links[e].sides[1 - side];
    for (const Small v : news) {
      if (--places[places[v].room].refuges[side] > 0) continue;
      lose(other_side, v);
      for (Index u = places[v].next; u != v; u = places[u].next) lose(other_side, u);
    }
  }

  const PlaneGraph& graph_;
  Index width_;
  Budget& budget_;
  Lists boundary_;
  Matrix<Index> distance_;                // between regions
  Matrix<Place> places_;                  // by edge and vertex
  Matrix<char> lost_;                     // by region and vertex
  std::vector<Index> lost_count_;         // by region
  std::vector<std::vector<Small>> news_;  // by region: lost, and not yet spread
  std::vector<Index> changed_;            // regions, each time that they got news
  std::vector<std::array<Index, 2>> queue_;
  UnionFind rooms_;
};

}  // namespace

bool has_carving_within(const PlaneGraph& graph, Index width, Budget& budget) {
  if (graph.links.empty()) return true;
  if (std::ranges::max(graph.degrees()) > width) return false;
  const std::size_t bytes = bytes_needed(graph);
  budget.require_room_for(bytes);
  if (bytes > most_bytes) {
    throw LimitReached("the exact width of " + std::to_string(graph.vertex_count()) +
                       " faces would take more than 2 GB");
  }
  return Game(graph, width, budget).ratcatcher_wins();
}

}  // namespace cplanar
