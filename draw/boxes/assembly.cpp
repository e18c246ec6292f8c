#include "draw/boxes/assembly.hpp"

#include <algorithm>

#include "draw/boxes/packing.hpp"
#include "draw/boxes/partition.hpp"

namespace cplanar::orthogonal {
namespace {

constexpr Length page_margin = 4 * pt;

Extent operator+(Extent a, Extent b) { return {a[0] + b[0], a[1] + b[1]}; }

double rounded(Length length) { return std::round(in_points(length) * 100) / 100; }

// It keeps the exact size that was asked for, unless it had to grow.
Rectangle rectangle_of(const Rect& rect, Extent shift, Size asked = {}) {
  const auto size = [&](Axis axis, double wanted) {
    if (wanted > 0 && length_of(wanted) == rect.size(axis)) return wanted;
    return std::round(100 * (rounded(rect.high(axis) + shift[axis]) -
                             rounded(rect.low(axis) + shift[axis]))) /
           100;
  };
  return {rounded(rect.low(0) + shift[0]), rounded(rect.low(1) + shift[1]), size(0, asked.width),
          size(1, asked.height)};
}

class Assembler {
 public:
  Assembler(const Instance& instance, const Measures& measures, const Wiring& wiring,
            const PlanarizationProof& proof)
      : instance_(instance),
        measures_(measures),
        partition_(wiring, measures, proof),
        wire_count_(wiring.graph.edge_count()),
        contents_(instance.cluster_count()),
        is_closed_(instance.cluster_count()),
        halo_(std::max(length_of(measures.spacing / 2), edge_halo)) {
    is_closed_[root_cluster] = true;
    for (Cluster c = 0; c < instance.cluster_count(); ++c) {
      for (const Index piece : partition_.pieces_in(c)) {
        if (const Cluster closed = partition_.closed_cluster(piece); closed != none)
          is_closed_[closed] = true;
      }
    }
    layout_.vertices.resize(instance.vertex_count());
    layout_.clusters.resize(instance.cluster_count());
    layout_.edges.resize(instance.edge_count());
    for (Vertex v = 0; v < instance.vertex_count(); ++v)
      layout_.vertices[v].notes.resize(measures.vertices[v].notes.size());
    for (Edge e = 0; e < instance.edge_count(); ++e)
      layout_.edges[e].labels.resize(measures.edges[e].labels.size());
    layout_.crossings = partition_.crossing_count();
    layout_.lower_bound = proof.lower_bound.value;
  }

  Layout run(const SearchOptions& options, Budget& finishing) {
    for (Cluster c = instance_.cluster_count() - 1; c >= root_cluster; --c)
      fill(c, options, finishing);
    Bundle& all = contents_[root_cluster][0];
    all.corner = {page_margin, page_margin};
    const Extent size = all.packing.size + all.corner + all.corner;
    layout_.clusters[root_cluster].box = rectangle_of({{size[0], size[1], 0, 0}}, {});
    for (const std::vector<Bundle>& bundles : contents_) {
      for (const Bundle& bundle : bundles) {
        for (Index i = 0; i < count_of(bundle.parts); ++i)
          place(bundle.parts[i], bundle.corner + bundle.packing.corners[i]);
      }
    }
    return std::move(layout_);
  }

 private:
  struct Part {
    Excerpt excerpt;
    Sketch sketch;
    Cluster closed = none;
  };
  // Pieces that are packed into one filler.
  struct Bundle {
    std::vector<Part> parts;
    Packing packing;
    Extent corner{};
  };

  Length padding() const { return halo_ + frame_inner_halo; }
  Length title_band(Cluster c) const {
    const Size title = measures_.clusters[c].title.size;
    return title == Size{} ? 0 : length_of(std::max(title.height, 1.0)) + title_gap;
  }

  std::vector<Extent> sizes_in(Cluster c) const {
    std::vector<Extent> sizes;
    for (const Bundle& bundle : contents_[c]) sizes.push_back(bundle.packing.size);
    if (!is_closed_[c]) return sizes;
    const Measures::OfCluster& measured = measures_.clusters[c];
    return {
        {std::max({sizes[0][0] + 2 * padding(),
                   length_of(measured.title.size.width) + 2 * padding(),
                   length_of(measured.least.width)}),
         std::max(sizes[0][1] + 2 * padding() + title_band(c), length_of(measured.least.height))}};
  }

  void fill(Cluster c, SearchOptions options, Budget& finishing) {
    // A few loose pieces find their own places between those that have edges.
    constexpr Index most_fillers = 3;
    const std::span<const Index> pieces = partition_.pieces_in(c);
    const bool are_apart = !is_closed_[c] && count_of(pieces) <= most_fillers;
    std::vector<Bundle>& bundles = contents_[c];
    bundles.resize(are_apart ? pieces.size() : 1);
    const double seconds = options.seconds;
    for (Index i = 0; i < count_of(pieces); ++i) {
      Part part{partition_.excerpt(pieces[i], [&](Cluster inner) { return sizes_in(inner); }),
                {},
                partition_.closed_cluster(pieces[i])};
      options.seconds = layout_.limit.empty()
                            ? seconds * partition_.edge_count(pieces[i]) / std::max(wire_count_, 1)
                            : 0;
      part.sketch = best_sketch(part.excerpt.piece, options, finishing, layout_.limit);
      finishing.spend(100);
      bundles[are_apart ? i : 0].parts.push_back(std::move(part));
    }
    for (Bundle& bundle : bundles) {
      std::vector<Extent> sizes;
      for (const Part& part : bundle.parts) {
        const Rect bounds = part.sketch.bounds(part.excerpt.piece);
        sizes.push_back({bounds.size(0), bounds.size(1)});
      }
      bundle.packing = pack(sizes, 2 * halo_, 1 - axis_of(heading_of(measures_.direction)));
    }
  }

  void place_closed(Cluster c, const Rect& rect, Extent shift) {
    const auto& [title, is_below, least] = measures_.clusters[c];
    layout_.clusters[c].box = rectangle_of(rect, shift);
    Bundle& bundle = contents_[c][0];
    const Length band = title_band(c);
    bundle.corner =
        shift + Extent{rect.middle(0) - bundle.packing.size[0] / 2,
                       rect.middle(1) + ((is_below ? -band : band) - bundle.packing.size[1]) / 2};
    if (band == 0) return;
    const Extent size = extent_of(title.size);
    Rect place;
    place.set(0,
              title.place == Measures::Place::start ? rect.low(0) + padding()
              : title.place == Measures::Place::end ? rect.high(0) - padding() - size[0]
                                                    : rect.middle(0) - size[0] / 2,
              size[0]);
    place.set(1, is_below ? rect.high(1) - band : rect.low(1) + title_gap, size[1]);
    layout_.clusters[c].title = rectangle_of(place, shift, title.size);
  }

  void place_block(const Part& part, Index b, Extent shift) {
    const Rect& rect = part.sketch.rects[b];
    const auto [item, number] = part.excerpt.origins[b];
    switch (part.excerpt.piece.blocks[b].kind) {
      case Block::unused:
        return;
      case Block::box:
        if (part.closed != none) return place_closed(part.closed, rect, shift);
        layout_.vertices[item].box = rectangle_of(rect, shift, measures_.vertices[item].size);
        return;
      case Block::frame:
        layout_.clusters[item].box = rectangle_of(rect, shift);
        return;
      case Block::label:
        layout_.edges[item].labels[number] =
            rectangle_of(rect, shift, measures_.edges[item].labels[number].size);
        return;
      case Block::title:
        layout_.clusters[item].title =
            rectangle_of(rect, shift, measures_.clusters[item].title.size);
        return;
      case Block::note:
        layout_.vertices[item].notes[number] =
            rectangle_of(rect, shift, measures_.vertices[item].notes[number]);
        return;
      case Block::filler:
        contents_[item][number].corner = shift + Extent{rect.low(0), rect.low(1)};
    }
  }

  // Its ends are taken from the finished rectangles, so that rounding leaves no gap.
  void place_wire(const Route& route, Edge e, Extent shift) {
    const auto border = [&](int end) {
      const Vertex v = instance_.tail(2 * e + end);
      const Cluster c = border_of(instance_, v);
      const Rectangle& box = c == none ? layout_.vertices[v].box : layout_.clusters[c].box;
      return std::array{box.right(), box.bottom(), box.x, box.y}[route.sides[end]];
    };
    std::vector<Point>& points = layout_.edges[e].points;
    double along = border(0);
    for (const Segment& segment : route.segments) {
      const Axis axis = axis_of(segment.heading);
      const double line = rounded(segment.line + shift[1 - axis]);
      points.push_back(axis == 0 ? Point{along, line} : Point{line, along});
      along = line;
    }
    points.push_back(axis_of(route.segments.back().heading) == 0 ? Point{border(1), along}
                                                                 : Point{along, border(1)});
    for (const int end : {0, 1}) {
      const Vertex v = instance_.tail(2 * e + end);
      const Point tip = end == 0 ? points.front() : points.back();
      if (border_of(instance_, v) != none) layout_.vertices[v].box = {tip.x, tip.y};
    }
  }

  void place(const Part& part, Extent corner) {
    const Rect bounds = part.sketch.bounds(part.excerpt.piece);
    const Extent shift{corner[0] - bounds.low(0), corner[1] - bounds.low(1)};
    for (Index b = 0; b < count_of(part.sketch.rects); ++b) place_block(part, b, shift);
    for (Index w = 0; w < count_of(part.sketch.routes); ++w) {
      if (!part.excerpt.piece.wires[w].is_hint)
        place_wire(part.sketch.routes[w], part.excerpt.edges[w], shift);
    }
  }

  const Instance& instance_;
  const Measures& measures_;
  Partition partition_;
  Index wire_count_;
  std::vector<std::vector<Bundle>> contents_;  // by cluster: what lies loose in it
  std::vector<bool> is_closed_;                // by cluster: no edge crosses its frame
  Length halo_;
  Layout layout_;
};

}  // namespace

Layout assemble(const Instance& instance, const Measures& measures, const Wiring& wiring,
                const PlanarizationProof& proof, const SearchOptions& options, Budget& finishing) {
  return Assembler(instance, measures, wiring, proof).run(options, finishing);
}

}  // namespace cplanar::orthogonal
