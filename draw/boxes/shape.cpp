// Tamassia's flow is a circulation in a planar network, and so the differences of potentials on its
// faces. Those are the headings of the darts. With them as the variables, a heading can have a cost
// of its own, which a flow cannot express.
#include "draw/boxes/shape.hpp"

#include <algorithm>
#include <tuple>

#include "draw/boxes/jumps.hpp"

namespace cplanar::orthogonal {
namespace {

// Any shape: the faces pass the turns that they lack along a forest of the wires between them.
Shape first_shape(const Skeleton& skeleton) {
  Shape shape{std::vector<Heading>(skeleton.dart_count(), none), skeleton.angles,
              std::vector<int>(skeleton.dart_count())};
  for (Vertex v = 0; v < skeleton.box_count; ++v) {
    const Index degree = count_of(skeleton.darts[v]);
    for (Index i = 0; i < degree; ++i)
      shape.angles[skeleton.darts[v][i]] = 4 * (i + 1) / degree - 4 * i / degree;
  }
  for (Cluster c = 1; c < count_of(skeleton.outlines); ++c) {
    const std::span<const Dart> outline = skeleton.outlines[c];
    for (Index i = 0; i < 4; ++i) ++shape.turns[outline[i * count_of(outline) / 4]];
  }
  std::vector<int> lacking(skeleton.boundaries.size(), -4);
  lacking[skeleton.outer_face] = 4;
  for (Dart d = 0; d < skeleton.dart_count(); ++d)
    lacking[skeleton.faces[d]] -= shape.turns[d] - shape.turns[twin(d)] + shape.angles[twin(d)] - 2;

  std::vector<bool> is_reached(lacking.size());
  std::vector<std::pair<Face, Dart>> order;
  for (Index i = 0; i < count_of(lacking); ++i) {
    const Face root = (skeleton.outer_face + i) % count_of(lacking);
    if (is_reached[root]) continue;
    is_reached[root] = true;
    order.emplace_back(root, none);
    for (std::size_t next = order.size() - 1; next < order.size(); ++next) {
      for (const Dart d : skeleton.boundaries[order[next].first]) {
        const Face beyond = skeleton.faces[twin(d)];
        if (skeleton.owners[edge_of(d)] == none || is_reached[beyond]) continue;
        is_reached[beyond] = true;
        order.emplace_back(beyond, twin(d));
      }
    }
  }
  for (; !order.empty(); order.pop_back()) {
    const auto [f, d] = order.back();
    if (d == none) continue;
    shape.turns[d] += lacking[f];
    lacking[skeleton.faces[twin(d)]] += lacking[f];
  }

  shape.headings[0] = 0;
  for (std::vector<Dart> stack{0}; !stack.empty();) {
    const Dart d = stack.back();
    stack.pop_back();
    const auto reach = [&](Dart other, int turn) {
      if (shape.headings[other] != none) return;
      shape.headings[other] = turned(shape.headings[d], turn);
      stack.push_back(other);
    };
    reach(skeleton.clockwise[d], shape.angles[d]);
    reach(twin(d), shape.turns[d] - shape.turns[twin(d)] + 2);
  }
  return shape;
}

// The variables say how far each dart, and the middle of each link, turns from the first shape.
class Shaper {
 public:
  Shaper(const Piece& piece, const Skeleton& skeleton, const Choices& choices)
      : piece_(piece), skeleton_(skeleton), choices_(choices), shape_(first_shape(skeleton)) {
    Index count = skeleton.node_count - skeleton.box_count;
    for (Dart d = 0; d < skeleton.dart_count(); ++d)
      variables_.push_back(skeleton.is_at_box(d) ? count++
                                                 : skeleton.tails[d] - skeleton.box_count);
    for (Dart d = 0; d < skeleton.dart_count(); d += 2)
      middles_.push_back(skeleton.owners[edge_of(d)] == none ? variables_[twin(d)] : count++);
    own_costs_.resize(count);
    frames_.assign(skeleton.owners.size(), none);
    for (Cluster c = 1; c < count_of(skeleton.outlines); ++c) {
      for (const Dart d : skeleton.outlines[c]) frames_[edge_of(d)] = piece.frame_of(c);
    }
    flanking_.assign(piece.wires.size(), none);
    price_bends();
    first_terms_ = terms_;
    for (Vertex v = 0; v < skeleton.box_count; ++v) {
      price_first_angles(v);
      price_angles(v);
      price_fans(v);
    }
    for (Index w = 0; w < count_of(piece.wires); ++w) price_course(w);
  }

  Shape run(TensionSolver& solver, Budget& budget) {
    constexpr Index most_jumps = 12;
    std::vector<std::int64_t> values(own_costs_.size());
    solver.minimise(values, first_terms_, budget);
    shape_.cost = jump(values, terms_, own_costs_, most_jumps, budget);
    for (Dart d = 0; d < skeleton_.dart_count(); ++d) {
      const std::int64_t own = values[variables_[d]];
      shape_.headings[d] = turned(shape_.headings[d], static_cast<int>(own & 3));
      shape_.angles[d] += values[variables_[skeleton_.clockwise[d]]] - own;
      shape_.turns[d] += values[middles_[edge_of(d)]] - own;
    }
    return std::move(shape_);
  }

 private:
  void add(Term term) {
    if (term.low != term.high) terms_.push_back(term);
  }

  void price_bends() {
    for (Dart d = 0; d < skeleton_.dart_count(); ++d) {
      const Index owner = skeleton_.owners[edge_of(d)];
      const std::int32_t price = owner == none                     ? 0
                                 : piece_.wires[owner].is_in_chain ? 2 * bend_cost
                                                                   : bend_cost;
      add({variables_[d], middles_[edge_of(d)], -shape_.turns[d],
           owner == none ? Term::hard : price, price});
    }
  }

  // How many wires fit side by side along this axis of a box.
  Index capacity(Vertex v, Axis axis, Length pitch) const {
    const Block& box = piece_.blocks[v];
    const Length room = box.size[axis] - box.insets[low_side(axis)] - box.insets[high_side(axis)];
    return static_cast<Index>(std::clamp<Length>(room / pitch, 0, 1'000'000)) + 1;
  }

  bool is_between_twins(Dart d) const {
    const Wire& one = piece_.wires[skeleton_.owners[edge_of(d)]];
    const Wire& other = piece_.wires[skeleton_.owners[edge_of(skeleton_.clockwise[d])]];
    const Face f = skeleton_.corner_face(d);
    return f != skeleton_.outer_face && skeleton_.boundaries[f].size() <= 4 &&
           std::minmax(one.ends[0], one.ends[1]) == std::minmax(other.ends[0], other.ends[1]);
  }

  // Among any so many corners in a row, one should be open.
  void limit_crowds(Vertex v, Index most, std::int32_t price) {
    const std::span<const Dart> darts = skeleton_.darts[v];
    const Index degree = count_of(darts);
    most = std::max(most, (degree + 3) / 4);
    if (most >= degree) return;
    int sum = 0;
    for (Index i = 0; i < most; ++i) sum += shape_.angles[darts[i]];
    for (Index i = 0; i < degree; ++i) {
      const Dart last = darts[(i + most) % degree];
      add({variables_[darts[i]], variables_[last], 1 - sum, price});
      sum += shape_.angles[last] - shape_.angles[darts[i]];
    }
  }

  void price_angles(Vertex v) {
    for (const Dart d : skeleton_.darts[v]) {
      const Index after = variables_[skeleton_.clockwise[d]];
      const bool is_tight = is_between_twins(d);
      add({variables_[d], after, -shape_.angles[d], Term::hard, is_tight ? 10 : 0});
      if (!is_tight) add({variables_[d], after, 1 - shape_.angles[d], 60});
    }
    const auto both = [&](Length pitch) {
      return std::minmax({capacity(v, 0, pitch), capacity(v, 1, pitch)});
    };
    limit_crowds(v, both(2 * edge_halo).second, 80);
    limit_crowds(v, both(least_pitch).first, 2000);
  }

  // The costs of heading with the diagram's direction, across it and against it.
  void prefer(Index variable, Heading now, Heading best, std::int32_t with, std::int32_t across,
              std::int32_t against) {
    const std::array costs{with, across, against, across};
    for (int turn = 0; turn < 4; ++turn)
      own_costs_[variable][turn] += costs[turned(now, turn - best)];
  }

  // The place of a dart that starts a fan. A source or sink turns its back on its roomiest face.
  Index first_of_fans(Vertex v) const {
    const std::span<const Dart> darts = skeleton_.darts[v];
    const Index degree = count_of(darts);
    const auto merit = [&](Index i) {
      const Face f = skeleton_.faces[darts[i]];
      return std::tuple(sense_of(piece_, skeleton_, darts[i]) !=
                            sense_of(piece_, skeleton_, darts[(i + degree - 1) % degree]),
                        f == skeleton_.outer_face, skeleton_.boundaries[f].size());
    };
    Index best = 0;
    for (Index i = 1; i < degree; ++i) best = merit(i) > merit(best) ? i : best;
    return best;
  }

  // The jumps start from a shape like a layered one, with all wires along the diagram's direction.
  // From any other they might wind a branch the wrong way round.
  void price_first_angles(Vertex v) {
    const std::span<const Dart> darts = skeleton_.darts[v];
    if (darts.size() < 2) return;
    const Dart first = darts[first_of_fans(v)];
    const auto sense = [&](Dart d) { return sense_of(piece_, skeleton_, d); };
    const bool is_one_fan =
        std::ranges::all_of(darts, [&](Dart d) { return sense(d) == sense(first); });
    for (const Dart d : darts) {
      const Dart after = skeleton_.clockwise[d];
      const bool is_free = sense(d) == 0 && sense(after) == 0;
      const int angle = is_free                        ? 1
                        : is_one_fan && after == first ? 4
                                                       : std::abs(sense(d) - sense(after));
      first_terms_.push_back({variables_[d], variables_[after], -shape_.angles[d], Term::hard});
      first_terms_.push_back({variables_[d], variables_[after], angle - shape_.angles[d],
                              is_free ? 60 : 20, is_free ? 0 : 20});
    }
  }

  // Few edges of a fan can run straight to boxes that stand abreast. The others need two bends from
  // the front of the box, and one from its flanks.
  void price_fans(Vertex v) {
    const std::span<const Dart> darts = skeleton_.darts[v];
    const Index degree = count_of(darts);
    if (degree < 2) return;
    const auto sense = [&](Index i) { return sense_of(piece_, skeleton_, darts[i % degree]); };
    const Index start = first_of_fans(v);
    const bool is_one_fan = sense(start) == sense(start + degree - 1);
    const Axis along = axis_of(piece_.flow);
    const Index front = capacity(v, 1 - along, 2 * edge_halo);
    const Index flank = std::max(capacity(v, along, 2 * edge_halo) / (is_one_fan ? 1 : 2), 1);
    for (Index first = start, end = start; first < start + degree; first = end) {
      Length breadth = 0;
      Index targets = 0;
      for (; end < start + degree && sense(end) == sense(first); ++end) {
        const Dart d = darts[end % degree];
        if (end > first && is_between_twins(darts[(end - 1) % degree])) continue;
        const Block& far =
            piece_.blocks[piece_.wires[skeleton_.owners[edge_of(d)]].ends[1 - d % 2]];
        breadth += far.size[1 - along] + 2 * piece_.halo;
        ++targets;
      }
      const Index size = end - first;
      const Length straight = 1 + piece_.blocks[v].size[1 - along] * targets / breadth;
      const Index bent = targets <= straight ? 0 : size - straight * size / targets;
      const Index outer = std::min((bent + (choices_.fans_evenly ? 1 : 0)) / 2,
                                   std::max(flank, size * flank / (2 * flank + front)));
      for (Index i = 0; i < outer && sense(first) != 0; ++i) {
        for (const Dart d : {darts[(first + i) % degree], darts[(end - 1 - i) % degree]}) {
          // At both ends it would make the wire run across.
          Dart& flanking = flanking_[skeleton_.owners[edge_of(d)]];
          if (flanking == none || sense(first) > 0) flanking = d;
        }
      }
    }
  }

  // Through its front or back, a wire would put one frame wholly behind another.
  void price_passages(Index w) {
    const Wire& wire = piece_.wires[w];
    const int upper = wire.course == Wire::forward ? 0 : 1;
    const Index from = piece_.blocks[wire.ends[upper]].depths[1];
    const Index to = piece_.blocks[wire.ends[1 - upper]].depths[0];
    for (const Dart d : skeleton_.wires[w].subspan(1)) {
      const Dart across = skeleton_.clockwise[d];
      const Index frame = frames_[edge_of(across)];
      if (frame == none) continue;
      const bool leaves = across % 2 == upper;
      const auto [least, greatest] = piece_.blocks[frame].depths;
      if (leaves ? to <= greatest : from >= least)
        prefer(variables_[d], shape_.headings[d], piece_.flow, 140, 0, 140);
    }
  }

  void price_course(Index w) {
    const std::span<const Dart> darts = skeleton_.wires[w];
    const std::array ends{darts.front(), twin(darts.back())};
    const Wire::Course course = piece_.wires[w].course;
    if (const Dart d = flanking_[w]; d != none && !piece_.wires[w].is_in_chain)
      prefer(variables_[d], shape_.headings[d],
             turned(piece_.flow, 1 - sense_of(piece_, skeleton_, d)), 150, 0, 0);
    for (const int end : {0, 1}) {
      const Dart d = ends[end];
      const auto price = [&](Heading best, std::int32_t with, std::int32_t across,
                             std::int32_t against) {
        prefer(variables_[d], shape_.headings[d], best, with, across, against);
      };
      const Index choice = choices_.of_ends[2 * w + end];
      for (Index i = 0; choice > 0 && i <= (choice / 4 - 1 + count_of(darts)) % count_of(darts);
           ++i) {
        const Dart on = end == 0 ? darts[i] : twin(darts[darts.size() - 1 - i]);
        prefer(variables_[on], shape_.headings[on], choice & 3, 0, 300, 300);
      }
      if (course == Wire::forward) price(turned(piece_.flow, 2 * end), 0, 25 + 20 * end, 260);
      if (course == Wire::backward) price(turned(piece_.flow, 2 - 2 * end), 0, 0, 40);
      if (course == Wire::abreast) price(piece_.flow, 80, 0, 80);
      if (piece_.is_loop(w)) price(piece_.flow, 15, 0, 15);
    }
    if (course > Wire::backward) return;
    if (choices_.keeps_layers) price_passages(w);
    const std::int32_t share = course == Wire::forward ? count_of(darts) : 4 * count_of(darts);
    for (const Dart d : darts) {
      prefer(middles_[edge_of(d)], turned(shape_.headings[d], shape_.turns[d]),
             turned(piece_.flow, course == Wire::forward ? 0 : 2), 0, 170 / share, 450 / share);
    }
  }

  const Piece& piece_;
  const Skeleton& skeleton_;
  const Choices& choices_;
  Shape shape_;
  std::vector<Index> variables_;  // by dart
  std::vector<Index> middles_;    // by link; an outline's is its head
  std::vector<Index> frames_;     // by link, of an outline
  std::vector<Dart> flanking_;    // by wire: the end that should be on a flank of its box
  std::vector<Term> first_terms_;
  std::vector<Term> terms_;
  std::vector<PeriodicCost> own_costs_;
};

}  // namespace

Shape shape_of(const Piece& piece, const Skeleton& skeleton, const Choices& choices,
               TensionSolver& solver, Budget& budget) {
  return Shaper(piece, skeleton, choices).run(solver, budget);
}

}  // namespace cplanar::orthogonal
