#include "draw/boxes/partition.hpp"

#include <algorithm>
#include <numeric>

#include "draw/boxes/ranks.hpp"
#include "model/cluster_tree.hpp"
#include "solver/union_find.hpp"

namespace cplanar::orthogonal {
namespace {

Block box_of(Extent size, const Rectangle& core, Length halo) {
  Block block{Block::box, size, halo};
  const auto set_insets = [&](Axis axis, double from, double share) {
    const double whole = in_points(size[axis]);
    const double corner = std::min(6.0, whole / 5);
    block.insets[low_side(axis)] = length_of(std::max(corner, from * whole));
    block.insets[high_side(axis)] = length_of(std::max(corner, (1 - from - share) * whole));
  };
  set_insets(0, core.x, core.width);
  set_insets(1, core.y, core.height);
  return block;
}

// Nothing is so thin that edges could not meet it.
Extent solid(Size size) {
  return extent_of({std::max(size.width, 1.0), std::max(size.height, 1.0)});
}

void pair_ends(Piece& piece) {
  piece.partners.assign(2 * piece.wires.size(), none);
  std::vector<Dart> latest(piece.graph.vertex_count(), none);
  for (Dart d = 0; d < piece.graph.dart_count(); ++d) {
    const Vertex v = piece.graph.tail(d);
    if (piece.blocks[v].kind != Block::unused) continue;
    piece.partners[d] = std::exchange(latest[v], d);
    if (piece.partners[d] != none) piece.partners[piece.partners[d]] = d;
  }
}

}  // namespace

Partition::Partition(const Wiring& wiring, const Measures& measures,
                     const PlanarizationProof& proof)
    : wiring_(wiring), graph_(wiring.graph), measures_(measures), crossings_(proof.clusters) {
  drop_needless_crossings(proof);
  std::vector<Index> pieces = connect();
  const Index n = graph_.vertex_count();
  std::vector<Index> of_edges(graph_.edge_count());
  std::vector<bool> is_used(n);
  for (Edge e = 0; e < graph_.edge_count(); ++e) {
    of_edges[e] = pieces[node_at(graph_.tail(2 * e))];
    if (!wiring.is_loop(e)) is_used[graph_.tail(2 * e)] = is_used[graph_.head(2 * e)] = true;
  }
  pieces[n + root_cluster] = none;
  regions_.assign(pieces.size(), none);
  for (Index node = 0; node < n + graph_.cluster_count(); ++node) {
    if (node < n && graph_.is_stand_in(node) && !is_used[node]) pieces[node] = none;
    if (pieces[node] == none) continue;
    const Cluster round = node < n ? graph_.home[node] : graph_.parent[node - n];
    Cluster& region = regions_[pieces[node]];
    region = region == none ? round : std::min(region, round);
  }
  nodes_ = group_by(pieces, count_of(pieces));
  edges_ = group_by(of_edges, count_of(pieces));
  numbers_.resize(pieces.size());

  // A cluster comes where its first vertex does.
  std::vector<Index> firsts(n + graph_.cluster_count());
  std::iota(firsts.begin(), firsts.end(), 0);
  for (Vertex v = n - 1; v >= 0; --v) firsts[n + graph_.home[v]] = v;
  for (Cluster c = graph_.cluster_count() - 1; c > root_cluster; --c)
    firsts[n + graph_.parent[c]] = std::min(firsts[n + graph_.parent[c]], firsts[n + c]);
  pieces_ = group_by(regions_, graph_.cluster_count());
  for (Cluster c = 0; c < graph_.cluster_count(); ++c) {
    std::ranges::sort(pieces_.items.begin() + pieces_.first[c],
                      pieces_.items.begin() + pieces_.first[c + 1], {},
                      [&](Index piece) { return std::pair(firsts[piece], piece); });
  }
}

Index Partition::node_at(Vertex v) const {
  return graph_.is_stand_in(v) ? graph_.vertex_count() + graph_.stands_for[v] : v;
}

// A search that was cut short may leave some on the part of an edge that lies beyond its border.
void Partition::drop_needless_crossings(const PlanarizationProof& proof) {
  passages_.resize(graph_.edge_count());
  const Lists darts = darts_by_vertex(graph_);
  std::vector<bool> is_needless(crossings_.size());
  for (const auto& [dart, through] : proof.routes) {
    passages_[edge_of(dart)] = through;
    if (dart % 2 == 1) std::ranges::reverse(passages_[edge_of(dart)]);
    for (const Index x : through) {
      const auto is_beyond = [&](Vertex v) {
        return graph_.is_stand_in(v) && darts[v].size() == 1 && graph_.home[v] == crossings_[x];
      };
      if (wiring_.is_loop(edge_of(dart)) || is_beyond(graph_.tail(dart)) ||
          is_beyond(graph_.head(dart)))
        is_needless[x] = true;
    }
  }
  for (std::vector<Index>& passages : passages_)
    std::erase_if(passages, [&](Index x) { return is_needless[x]; });
  crossing_count_ = std::ranges::count(is_needless, false);
}

// By node, its piece.
std::vector<Index> Partition::connect() const {
  const Index n = graph_.vertex_count();
  const Index count = n + graph_.cluster_count() + count_of(crossings_);
  UnionFind sets(count);
  const ClusterTree tree(graph_.parent);
  for (Dart d = 0; d < graph_.dart_count(); ++d) {
    if (wiring_.is_loop(edge_of(d))) continue;
    const Vertex v = graph_.tail(d);
    sets.unite(v, graph_.head(d));
    for (Cluster c = graph_.home[v]; !tree.contains(c, graph_.home[graph_.head(d)]);
         c = graph_.parent[c])
      sets.unite(v, n + c);
    for (const Index x : passages_[edge_of(d)]) sets.unite(v, n + graph_.cluster_count() + x);
  }
  std::vector<Index> firsts(count, none);
  std::vector<Index> pieces(count);
  for (Index node = 0; node < count; ++node) {
    Index& first = firsts[sets.find(node)];
    if (first == none) first = node;
    pieces[node] = first;
  }
  return pieces;
}

Cluster Partition::closed_cluster(Index piece) const {
  return piece < graph_.vertex_count() ? none : piece - graph_.vertex_count();
}

void Partition::add_blocks(Index piece, const std::function<std::vector<Extent>(Cluster)>& contents,
                           Excerpt& excerpt) {
  Piece& out = excerpt.piece;
  const auto add = [&](const Block& block, Index item, Index number = 0) {
    out.blocks.push_back(block);
    excerpt.origins.push_back({item, number});
  };
  if (const Cluster c = closed_cluster(piece); c != none) {
    numbers_[piece] = 0;
    out.graph.home = {root_cluster};
    add(box_of(contents(c)[0], {0, 0, 1, 1}, out.halo), c);
    add({}, none);
    return;
  }
  const Index n = graph_.vertex_count();
  const auto local = [&](Cluster c) {
    return c == regions_[piece] ? root_cluster : numbers_[n + c];
  };
  std::vector<Vertex> vertices;
  std::vector<Cluster> clusters{none};
  for (const Index node : nodes_[piece]) {
    if (node < n) {
      numbers_[node] = count_of(vertices);
      vertices.push_back(node);
    } else if (node < n + graph_.cluster_count()) {
      numbers_[node] = count_of(clusters);
      clusters.push_back(node - n);
      out.graph.parent.push_back(local(graph_.parent[node - n]));
    } else {
      numbers_[node] = count_of(out.crossings);
      out.crossings.push_back(local(crossings_[node - n - graph_.cluster_count()]));
    }
  }
  for (const Vertex v : vertices) {
    out.graph.home.push_back(local(graph_.home[v]));
    add({}, v);
    if (graph_.is_stand_in(v)) continue;
    out.blocks.back() =
        box_of(solid(measures_.vertices[v].size), measures_.vertices[v].core, out.halo);
    if (!measures_.vertices[v].notes.empty())
      out.blocks.back().halo = edge_halo;  // to keep them close
    out.blocks.back().level = measures_.vertices[v].level;
  }
  for (const Cluster c : clusters) {
    constexpr Length corner = 10 * pt;
    add(c == none ? Block{}
                  : Block{Block::frame,
                          solid(measures_.clusters[c].least),
                          frame_outer_halo,
                          {corner, corner, corner, corner}},
        c);
  }
  for (const Vertex v : vertices) {
    for (Index i = 0; !graph_.is_stand_in(v) && i < count_of(measures_.vertices[v].notes); ++i)
      add({Block::note, solid(measures_.vertices[v].notes[i]), label_halo, {}, numbers_[v]}, v, i);
  }
  for (Cluster c = 1; c < count_of(clusters); ++c) {
    const auto& [title, is_below, least] = measures_.clusters[clusters[c]];
    if (title.size != Size{}) {
      add({Block::title,
           solid(title.size),
           label_halo,
           {},
           out.frame_of(c),
           title.place,
           is_below ? high_side(1) : low_side(1)},
          clusters[c]);
    }
    const std::vector<Extent> fillers = contents(clusters[c]);
    for (Index i = 0; i < count_of(fillers); ++i)
      add({Block::filler, fillers[i], out.halo, {}, out.frame_of(c)}, clusters[c], i);
  }
}

void Partition::add_wire(Edge e, Excerpt& excerpt) {
  Piece& out = excerpt.piece;
  const Measures::OfEdge& measured = measures_.edges[wiring_.origins[e]];
  for (Index i = 0; e < wiring_.drawn_count && i < count_of(measured.labels); ++i) {
    const auto [size, place] = measured.labels[i];
    out.blocks.push_back({Block::label, solid(size), label_halo, {}, count_of(out.wires), place});
    excerpt.origins.push_back({wiring_.origins[e], i});
  }
  excerpt.edges.push_back(wiring_.origins[e]);
  Wire& wire = out.wires.emplace_back();
  wire.is_hint = e >= wiring_.drawn_count;
  if (!measured.follows_direction) wire.course = Wire::free;
  for (const int end : {0, 1}) {
    const Vertex v = graph_.tail(2 * e + end);
    const bool is_frame = graph_.is_stand_in(v) && out.graph.cluster_count() > 1;
    wire.ends[end] = numbers_[node_at(v)] + (is_frame ? out.graph.vertex_count() : 0);
    wire.arrows[end] = wire.is_hint ? 0 : length_of(measured.arrows[end]);
    if (!wiring_.is_loop(e)) out.graph.tails.push_back(numbers_[v]);
  }
  if (wiring_.is_loop(e)) return;
  for (const Index x : passages_[e])
    out.passages.items.push_back(numbers_[graph_.vertex_count() + graph_.cluster_count() + x]);
  out.passages.close();
}

Excerpt Partition::excerpt(Index piece,
                           const std::function<std::vector<Extent>(Cluster)>& contents) {
  Excerpt excerpt;
  excerpt.piece.flow = heading_of(measures_.direction);
  excerpt.piece.is_directed = measures_.is_directed;
  excerpt.piece.halo = std::max(length_of(measures_.spacing / 2), edge_halo);
  add_blocks(piece, contents, excerpt);
  for (const bool loops : {false, true}) {
    for (const Edge e : edges_[piece]) {
      if (wiring_.is_loop(e) == loops) add_wire(e, excerpt);
    }
  }
  pair_ends(excerpt.piece);
  rank(excerpt.piece);
  return excerpt;
}

}  // namespace cplanar::orthogonal
