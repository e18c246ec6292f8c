#include "draw/boxes/appraisal.hpp"

#include <algorithm>

namespace cplanar::orthogonal {
namespace {

double cost_of_course(const Piece& piece, const Sketch& sketch, Index w) {
  const Wire& wire = piece.wires[w];
  const Axis axis = axis_of(piece.flow);
  const Rect& tail = sketch.rects[wire.ends[0]];
  const Rect& head = sketch.rects[wire.ends[1]];
  const double advance =
      in_points(head.middle(axis) - tail.middle(axis)) * (ascends(piece.flow) ? 1 : -1);
  if (wire.course == Wire::abreast) return std::min(2 * std::abs(advance), 80.0);
  if (wire.course != Wire::forward) return 0;
  const std::vector<Segment>& segments = sketch.routes[w].segments;
  const Heading back = turned(piece.flow, 2);
  const double overlap = in_points(tail.size(axis) + head.size(axis)) / 2 - advance;
  double cost = advance < -1 ? 450 - 0.3 * advance : advance < 15 ? 180 : overlap > 0 ? 50 : 0;
  if (segments.front().heading == back) cost += 40;
  cost += segments.back().heading == back         ? 50
          : segments.back().heading != piece.flow ? (wire.is_alone_at_head ? 40 : 10)
                                                  : 0;
  return piece.is_directed ? cost : cost / 2;
}

double cost_of_wire(const Piece& piece, const Sketch& sketch, Index w) {
  const Index count = count_of(sketch.routes[w].segments);
  double cost = (piece.wires[w].is_in_chain ? 75 : 30) * (count - 1) + 15 * std::max(count - 3, 0);
  for (Index i = 0; i < count; ++i) {
    const double length = std::abs(in_points(sketch.end(piece, w, i) - sketch.start(piece, w, i)));
    cost += 0.5 * length + 5 * std::max(8 - length, 0.0);
  }
  return (piece.wires[w].is_hint ? cost / 3 : cost) + cost_of_course(piece, sketch, w);
}

double cost_of_box(const Piece& piece, const Sketch& sketch, Index b) {
  double cost = sketch.sizes[b] == piece.blocks[b].size ? 0 : 1000;
  for (Heading side = 0; side < 4; ++side) {
    const std::span<const Dart> ports = sketch.ports_at(b, side);
    if (ports.empty()) continue;
    const Axis along = 1 - axis_of(side);
    const Length middle =
        (sketch.segment_at(ports.front()).line + sketch.segment_at(ports.back()).line) / 2;
    const auto off_centre = static_cast<double>(std::abs(middle - sketch.rects[b].middle(along)));
    // An edge that grazes a round shape, whose core is small, looks worst.
    const Length inset = piece.blocks[b].insets[low_side(along)];
    const Length room = std::max(sketch.sizes[b][along] - 2 * inset, 8 * pt);
    cost += (inset > 6 * pt ? 190 : 90) * off_centre / static_cast<double>(room);
    cost += 7 * count_of(ports) * in_points(2 * edge_halo - sketch.pitch(piece, b, side));
  }
  const Axis across = 1 - axis_of(piece.flow);
  for (const int near : {0, 1}) {
    const auto [low, high] = sketch.fan(piece, b, near);
    if (low == high) continue;
    const Length middle =
        (sketch.rects[low].middle(across) + sketch.rects[high].middle(across)) / 2;
    const double offset = in_points(std::abs(middle - sketch.rects[b].middle(across)));
    cost += (near == 0 ? 1 : 0.6) * (std::min(1.5 * offset, 45.0) + 0.25 * offset);
  }
  return cost;
}

double cost_of_extent(Extent extent) {
  const double width = in_points(extent[0]);
  const double height = in_points(extent[1]);
  // Screens are wider than high.
  return width * height / 700 + 0.2 * std::max(width / 1.4, height);
}

}  // namespace

double cost_of(const Piece& piece, const Sketch& sketch) {
  const Rect bounds = sketch.bounds(piece);
  double cost = cost_of_extent({bounds.size(0), bounds.size(1)});
  for (Index w = 0; w < count_of(piece.wires); ++w) cost += cost_of_wire(piece, sketch, w);
  for (Index b = 0; b < count_of(piece.blocks); ++b) {
    const Block& block = piece.blocks[b];
    const Rect& rect = sketch.rects[b];
    if (block.kind == Block::box) cost += cost_of_box(piece, sketch, b);
    if (block.kind == Block::frame) cost += 0.25 * in_points(rect.size(0) + rect.size(1));
    for (Axis axis = 0; axis < 2 && block.kind == Block::note; ++axis)
      cost += 2 * in_points(std::abs(rect.middle(axis) - sketch.rects[block.owner].middle(axis)));
  }
  const Axis axis = axis_of(piece.flow);
  // Frames read best in the file's order, and side by side where they share layers.
  std::vector<Index> latest(piece.graph.cluster_count(), none);
  for (Cluster c = 1; c < piece.graph.cluster_count(); ++c) {
    const Index b = piece.frame_of(c);
    const Index a = std::exchange(latest[piece.graph.parent[c]], b);
    if (a == none) continue;
    if (sketch.rects[a].low(1 - axis) > sketch.rects[b].high(1 - axis)) cost += 45;
    const auto [first, last] = piece.blocks[a].depths;
    const Index shared =
        std::min(last, piece.blocks[b].depths[1]) - std::max(first, piece.blocks[b].depths[0]) + 1;
    const bool are_stacked = sketch.rects[a].high(axis) < sketch.rects[b].low(axis) ||
                             sketch.rects[b].high(axis) < sketch.rects[a].low(axis);
    if (piece.is_directed && are_stacked) cost += 70 * std::clamp(shared, 0, 3);
  }
  for (const auto& [a, b] : piece.row_mates) {
    if (std::abs(sketch.rects[a].middle(axis) - sketch.rects[b].middle(axis)) > pt) cost += 20;
  }
  for (const auto& [a, b] : piece.peers) {
    const auto offset = [&, a = a, b = b](Axis along) {
      return in_points(sketch.rects[b].middle(along) - sketch.rects[a].middle(along));
    };
    cost += std::min(4 * std::abs(offset(axis)), 50.0) + 0.15 * std::abs(offset(axis)) +
            (offset(1 - axis) < 0 ? 28 : 0);
  }
  return cost;
}

double cost_of(const Choices& choices) {
  const Index ends = count_of(choices.of_ends);
  const double unusual = ends - std::ranges::count(choices.of_ends, 0);
  return 18 * unusual * std::min(60.0 / ends, 1.0) + (choices.fans_evenly ? 0 : 30) +
         (choices.cuts_across ? 30 : 0);
}

}  // namespace cplanar::orthogonal
