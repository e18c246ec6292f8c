// Where its wires keep a box from shrinking, they get jogs. Those need room along the other axis,
// which may stretch other boxes. If that does not end soon, every box first gets room for jogs.
#include "draw/boxes/compaction.hpp"

#include <algorithm>

#include "draw/boxes/pass.hpp"

namespace cplanar::orthogonal {
namespace {

class Compactor {
 public:
  Compactor(const Piece& piece, Sketch& sketch, TensionSolver& solver, Budget& budget)
      : piece_(piece), sketch_(sketch), solver_(solver), budget_(budget) {
    std::vector<Index> owners;
    for (const Block& block : piece.blocks)
      owners.push_back(block.kind == Block::label ? block.owner : none);
    labels_ = group_by(owners, count_of(piece.wires));
  }

  void pass(Axis axis, Stage stage) {
    make_pass(piece_, sketch_, axis, stage, solver_, budget_);
    for (Index w = 0; w < count_of(piece_.wires); ++w) drop_empty_jogs(w);
  }

  // Returns whether that took jogs. These are squeezed against their boxes.
  bool shrink_boxes(Axis axis) {
    bool has_jogs = false;
    for (Index b = 0; b < piece_.graph.vertex_count(); ++b) {
      if (piece_.blocks[b].kind != Block::box ||
          sketch_.rects[b].size(axis) == sketch_.sizes[b][axis])
        continue;
      shrink(b, axis);
      for (const Heading side : {low_side(1 - axis), high_side(1 - axis)})
        has_jogs = add_jogs(b, side, sketch_.rects[b].sides[side] + outwards(side), 1) || has_jogs;
    }
    return has_jogs;
  }

  void shrink_with_room(Axis first) {
    Piece roomy = piece_;
    const std::vector<Extent> sizes = sketch_.sizes;
    for (Index b = 0; b < piece_.graph.vertex_count(); ++b) {
      for (Heading side = 0; side < 4; ++side) {
        sketch_.sizes[b][axis_of(side)] += room_for_jogs(b, side);
        roomy.blocks[b].insets[side] += room_for_jogs(b, side);
      }
    }
    for (const Axis axis : {first, 1 - first})
      Compactor(roomy, sketch_, solver_, budget_).pass(axis, Stage::stretching);
    sketch_.sizes = sizes;
    for (Index b = 0; b < piece_.graph.vertex_count(); ++b) {
      if (piece_.blocks[b].kind != Block::box) continue;
      for (Heading side = 0; side < 4; ++side)
        sketch_.rects[b].sides[side] -= outwards(side) * room_for_jogs(b, side);
      const Rect inner = sketch_.rects[b];
      for (const Axis axis : {0, 1}) shrink(b, axis);
      for (Heading side = 0; side < 4; ++side)
        add_jogs(b, side, inner.sides[side] + outwards(side) * stem(), 2 * edge_halo);
    }
  }

 private:
  static Length outwards(Heading side) { return ascends(side) ? 1 : -1; }
  Length stem() const { return piece_.halo + edge_halo; }
  Length room_for_jogs(Index b, Heading side) const {
    const Index count = count_of(sketch_.ports_at(b, side));
    return count == 0 ? 0 : stem() + count * 2 * edge_halo;
  }

  // To the middle of its wires.
  void shrink(Index b, Axis axis) {
    Rect& rect = sketch_.rects[b];
    const Length size = sketch_.sizes[b][axis];
    std::vector<Length> lines;
    for (const Heading side : {low_side(1 - axis), high_side(1 - axis)}) {
      for (const Dart end : sketch_.ports_at(b, side))
        lines.push_back(sketch_.segment_at(end).line);
    }
    std::ranges::sort(lines);
    const Length middle = lines.empty()
                              ? rect.middle(axis)
                              : (lines[lines.size() / 2] + lines[(lines.size() - 1) / 2]) / 2;
    rect.set(axis, std::clamp(on_grain(middle - size / 2), rect.low(axis), rect.high(axis) - size),
             size);
  }

  // The outermost wires turn at `first`, and each further one a step later.
  bool add_jogs(Index b, Heading side, Length first, Length step) {
    const Axis axis = 1 - axis_of(side);
    const Rect& rect = sketch_.rects[b];
    const std::span<const Dart> ports = sketch_.ports_at(b, side);
    const Length pitch = sketch_.pitch(piece_, b, side);
    bool has_jogs = false;
    for (Index i = 0, after = count_of(ports) - 1; after >= 0; ++i, --after) {
      const Segment old = sketch_.segment_at(ports[i]);
      const Length line =
          std::clamp(old.line, rect.low(axis) + piece_.blocks[b].insets[low_side(axis)] + i * pitch,
                     rect.high(axis) - piece_.blocks[b].insets[high_side(axis)] - after * pitch);
      if (line == old.line) continue;
      has_jogs = true;
      const bool is_tail = ports[i] % 2 == 0;
      const Segment jog{(old.line > line) == is_tail ? high_side(axis) : low_side(axis),
                        first + outwards(side) * step * (old.line < line ? i : after),
                        std::max(pitch, 5 * pt) / 2};
      const Segment stub{old.heading, line, std::min(old.halo, pitch / 2)};
      std::vector<Segment>& segments = sketch_.routes[edge_of(ports[i])].segments;
      segments.insert(is_tail ? segments.begin() : segments.end(),
                      {is_tail ? stub : jog, is_tail ? jog : stub});
      for (const Index label : labels_[edge_of(ports[i])])
        sketch_.seats[label].segment += is_tail ? 2 : 0;
    }
    return has_jogs;
  }

  void drop_empty_jogs(Index w) {
    std::vector<Segment>& segments = sketch_.routes[w].segments;
    for (Index i = 0; i + 2 < count_of(segments);) {
      if (segments[i].line != segments[i + 2].line) {
        ++i;
        continue;
      }
      segments[i].halo = std::min(segments[i].halo, segments[i + 2].halo);
      segments.erase(segments.begin() + i + 1, segments.begin() + i + 3);
      for (const Index label : labels_[w]) {
        if (sketch_.seats[label].segment > i) sketch_.seats[label].segment -= 2;
      }
    }
  }

  const Piece& piece_;
  Sketch& sketch_;
  TensionSolver& solver_;
  Budget& budget_;
  Lists labels_;  // by wire
};

}  // namespace

void compact(const Piece& piece, Sketch& sketch, Axis first, TensionSolver& solver,
             Budget& budget) {
  const Index most_passes = count_of(piece.wires) < 1000 ? 10 : 4;
  Compactor compactor(piece, sketch, solver, budget);
  Axis axis = first;
  for (Index passes = 1;; ++passes, axis = 1 - axis) {
    if (passes > most_passes) {
      compactor.shrink_with_room(axis);
      compactor.pass(axis, Stage::packing);
      break;
    }
    compactor.pass(axis, Stage::stretching);
    if (!compactor.shrink_boxes(axis) && passes > 1) break;
  }
  compactor.pass(1 - axis, Stage::polishing);
  compactor.pass(axis, Stage::polishing);
}

void polish(const Piece& piece, Sketch& sketch, TensionSolver& solver, Budget& budget) {
  Compactor compactor(piece, sketch, solver, budget);
  for (Index i = 0; i < 4; ++i) compactor.pass(axis_of(piece.flow) ^ (i % 2), Stage::polishing);
}

}  // namespace cplanar::orthogonal
