// A planar graph can be drawn upward if it stays planar with an edge from one new source to all
// sources, from all sinks to one new sink, and between these two. Each of those edges is a wish, as
// is that a vertex can be split between the edges that enter and those that leave. The solver tells
// which wishes can be granted together.
#include "draw/boxes/embedding.hpp"

#include <algorithm>
#include <map>

#include "draw/boxes/halves.hpp"
#include "model/errors.hpp"
#include "solver/engines.hpp"

namespace cplanar::orthogonal {
namespace {

struct Wish {
  enum Kind { split, source, sink } kind;
  Vertex vertex;
};

class Embedder {
 public:
  Embedder(const Piece& piece, Budget& budget) : piece_(piece), budget_(budget) {
    base_.home = piece.graph.home;
    base_.parent = piece.graph.parent;
    add_edges();
    source_ = add_vertex(root_cluster);
    sink_ = add_vertex(root_cluster);
    add_edge(source_, sink_, none);
    list_wishes();
  }

  void grant_wishes(Index trials, Random& random) {
    std::vector<Index> order = random.permutation(count_of(wishes_));
    std::stable_partition(order.begin(), order.end(),
                          [&](Index i) { return wishes_[i].kind == Wish::split; });
    add_by_halves(count_of(order), trials, [&](Index first, Index end) {
      const std::size_t before = granted_.size();
      for (Index i = first; i < end; ++i) granted_.push_back(wishes_[order[i]]);
      budget_.spend(400 * std::int64_t{base_.edge_count()});
      const bool fits = is_c_planar(wished(), budget_);
      if (!fits) granted_.resize(before);
      return fits;
    });
  }

  planarizing::Drawing finish(const planarizing::Kernel& kernel) {
    ClusteredGraph plane = wished();
    Statistics unused;
    const Certificate certificate = solve_by_sync(plane, Scope::any_embedding, budget_, unused);
    if (!certificate.c_planar()) throw InternalError("a planarized piece is not c-planar");
    const Saturation& saturation = std::get<Saturation>(certificate.evidence);
    for (const SaturatingEdge& edge : saturation.edges)
      plane.tails.insert(plane.tails.end(), {edge.u, edge.v});
    origins_.resize(plane.edge_count(), none);
    plane.rotation = saturation.rotation;
    undo_splits(plane);
    add_twins(plane);
    return {kernel, plane, origins_};
  }

 private:
  Vertex add_vertex(Cluster home) {
    base_.home.push_back(home);
    return base_.vertex_count() - 1;
  }

  void add_edge(Vertex u, Vertex v, Edge origin) {
    base_.tails.insert(base_.tails.end(), {u, v});
    origins_.push_back(origin);
  }

  // A crossing is the hub of a wheel, so that its edges cannot merely touch. Of parallel edges the
  // solver sees one.
  void add_edges() {
    const ClusteredGraph& graph = piece_.graph;
    const Vertex first_hub = base_.vertex_count();
    for (const Cluster home : piece_.crossings) {
      const Vertex hub = add_vertex(home);
      for (Index i = 0; i < 4; ++i) add_edge(add_vertex(home), hub + 1 + (i + 1) % 4, none);
    }
    std::vector<Index> passed(piece_.crossings.size());
    std::map<std::pair<Vertex, Vertex>, Edge> firsts;
    for (Edge e = 0; e < graph.edge_count(); ++e) {
      Vertex last = graph.tail(2 * e);
      const Vertex head = graph.head(2 * e);
      for (const Index x : piece_.passages[e]) {
        const Vertex hub = first_hub + 5 * x;
        const Vertex rim = hub + 1 + passed[x]++;
        for (const Vertex v : {rim, hub, rim + 2}) add_edge(std::exchange(last, v), v, e);
      }
      const auto [first, is_new] = firsts.emplace(std::minmax(last, head), base_.edge_count());
      if (is_new) {
        add_edge(last, head, e);
      } else {
        twins_.emplace(first->second, e);
      }
    }
  }

  int sense_of(Dart d) const {
    const Edge origin = origins_[edge_of(d)];
    return origin == none ? 0 : piece_.wires[origin].sense_of(d);
  }

  void list_wishes() {
    darts_ = darts_by_vertex(base_);
    for (Vertex v = 0; v < piece_.graph.vertex_count(); ++v) {
      const auto count = [&](int sense) {
        return std::ranges::count_if(darts_[v], [&](Dart d) { return sense_of(d) == sense; });
      };
      if (count(-1) == 0 && count(1) > 0) wishes_.push_back({Wish::source, v});
      if (count(1) == 0 && count(-1) > 0) wishes_.push_back({Wish::sink, v});
      if (count(1) > 1 && count(-1) > 1) wishes_.push_back({Wish::split, v});
    }
  }

  // Each granted wish adds one edge.
  ClusteredGraph wished() const {
    ClusteredGraph graph = base_;
    for (const auto [kind, v] : granted_) {
      const Vertex other = kind == Wish::source ? source_
                           : kind == Wish::sink ? sink_
                                                : graph.vertex_count();
      graph.tails.insert(graph.tails.end(), {v, other});
      if (kind != Wish::split) continue;
      graph.home.push_back(base_.home[v]);
      for (const Dart d : darts_[v]) {
        if (sense_of(d) == 1) graph.tails[d] = other;
      }
    }
    return graph;
  }

  // The edge between the two halves of a vertex becomes an empty loop.
  void undo_splits(ClusteredGraph& plane) const {
    const Rotation old = std::exchange(plane.rotation.value(), {});
    Rotation& rotation = plane.rotation.value();
    for (Vertex v = 0; v < base_.vertex_count(); ++v) {
      for (const Dart d : old[v]) {
        rotation.items.push_back(d);
        const Index wish = edge_of(d) - base_.edge_count();
        if (wish < 0 || wish >= count_of(granted_) || granted_[wish].kind != Wish::split) continue;
        const std::span<const Dart> others = old[plane.head(d)];
        std::ranges::rotate_copy(others, std::ranges::find(others, twin(d)),
                                 std::back_inserter(rotation.items));
        for (const Dart other : others) plane.tails[other] = v;
      }
      rotation.close();
    }
    plane.home.resize(base_.vertex_count());
  }

  void add_twins(ClusteredGraph& plane) {
    std::vector<std::vector<Dart>> beside(plane.edge_count());  // along the even dart
    for (const auto& [first, e] : twins_) {
      const Vertex tail = piece_.graph.tail(2 * e);
      beside[first].push_back(plane.dart_count() + (tail == plane.tail(2 * first) ? 0 : 1));
      plane.tails.insert(plane.tails.end(), {tail, piece_.graph.head(2 * e)});
      origins_.push_back(e);
    }
    const Rotation old = std::exchange(plane.rotation.value(), {});
    Rotation& rotation = plane.rotation.value();
    for (Vertex v = 0; v < plane.vertex_count(); ++v) {
      for (const Dart d : old[v]) {
        const std::size_t start = rotation.items.size();
        rotation.items.push_back(d);
        for (const Dart other : beside[edge_of(d)]) rotation.items.push_back(other ^ (d % 2));
        if (d % 2 == 1) std::reverse(rotation.items.begin() + start, rotation.items.end());
      }
      rotation.close();
    }
  }

  const Piece& piece_;
  Budget& budget_;
  ClusteredGraph base_;
  Lists darts_;
  std::vector<Edge> origins_;        // by edge: the piece's, or none
  std::multimap<Edge, Edge> twins_;  // an edge, and one of the piece that runs beside it
  Vertex source_ = none;
  Vertex sink_ = none;
  std::vector<Wish> wishes_;
  std::vector<Wish> granted_;
};

}  // namespace

planarizing::Drawing embed(const Piece& piece, const planarizing::Kernel& kernel, Index trials,
                           Random& random, Budget& budget) {
  Embedder embedder(piece, budget);
  embedder.grant_wishes(trials, random);
  return embedder.finish(kernel);
}

}  // namespace cplanar::orthogonal
