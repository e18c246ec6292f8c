#include "draw/boxes/pass.hpp"

#include <algorithm>
#include <tuple>

#include "draw/boxes/skyline.hpp"
#include "model/errors.hpp"

namespace cplanar::orthogonal {
namespace {

// Forces, against that with which a wire contracts.
constexpr std::int32_t wire_pull = 4;
constexpr std::int32_t jog_pull = 12;
constexpr std::int32_t port_force = 11;
constexpr std::int32_t frame_pull = 3;
constexpr std::int32_t box_pull = 80;
constexpr std::int32_t peer_force = 9;

// A variable plus a constant.
struct Place {
  Index variable = none;
  Length offset = 0;

  Place operator+(Length more) const { return {variable, offset + more}; }
  Place operator-(Length less) const { return {variable, offset - less}; }
};

// A part with its halo.
struct Item {
  Place low;
  Place high;
  Length from = 0;  // across the axis
  Length to = 0;
  int tie = 0;  // orders those that share a variable
  Index wire = none;
  Index segment = none;
  bool is_frame = false;
};

class Pass {
 public:
  Pass(const Piece& piece, Sketch& sketch, Axis axis, Stage stage)
      : piece_(piece),
        sketch_(sketch),
        axis_(axis),
        across_(1 - axis),
        stage_(stage),
        lows_(piece.blocks.size()),
        highs_(piece.blocks.size()) {}

  void run(TensionSolver& solver, Budget& budget) {
    for (Index w = 0; w < count_of(piece_.wires); ++w) add_segments(w);
    for (Index b = 0; b < count_of(piece_.blocks); ++b) add_block(b);
    separate_items();
    for (Index w = 0; w < count_of(piece_.wires); ++w) contract_wire(w);
    for (Index b = 0; b < count_of(piece_.blocks); ++b) settle_block(b);
    if (axis_ == axis_of(piece_.flow)) line_up();
    if (stage_ == Stage::stretching) push_apart();
    constexpr std::int64_t steps_a_term = 80;
    budget.spend(15 * std::ssize(terms_));
    solver.minimise(values_, terms_, budget, 1'000'000 + steps_a_term * std::ssize(terms_));
    write_back();
  }

 private:
  Place add_variable(Length value) {
    values_.push_back(value);
    return {count_of(values_) - 1};
  }
  Length at(Place place) const { return values_[place.variable] + place.offset; }
  Place line(Index wire, Index segment) const { return {first_lines_[wire] + segment / 2}; }
  Place side(Index block, Heading heading) const {
    return ascends(heading) ? highs_[block] : lows_[block];
  }
  Place port(Dart end) const {
    return line(edge_of(end),
                end % 2 == 0 ? 0 : count_of(sketch_.routes[edge_of(end)].segments) - 1);
  }
  // Of a frame, which has no fixed size, as it is now.
  Place middle(Index b) const {
    return lows_[b] + (piece_.blocks[b].kind == Block::frame ? sketch_.rects[b].size(axis_)
                                                             : sketch_.sizes[b][axis_]) /
                          2;
  }

  void add_spring(Place low, Place high, std::int32_t push, std::int32_t pull) {
    if (low.variable != high.variable)
      terms_.push_back(
          {low.variable, high.variable, on_grain(low.offset - high.offset), push, pull});
  }
  void align(Place a, Place b, std::int32_t force) { add_spring(a, b, force, force); }
  // Once boxes are rigid, pushing could fail, and so what is too close only gets no closer.
  void keep_below(Place low, Place high, std::int32_t pull = 0) {
    if (stage_ != Stage::stretching && at(low) > at(high)) {
      add_spring(low, high, box_pull, 0);
      low.offset -= at(low) - at(high);
    }
    add_spring(low, high, Term::hard, pull);
  }
  void centre(Place place, Place low, Place high, std::int32_t force) {
    const Length half = (at(high) - at(low)) / 2;
    align(low + half, place, force);
    align(place, high - half, force);
  }

  // Within its halo a box shields a wire. A frame does not, as others may cross it.
  Length halo_at(Dart end) const {
    const Block& block = piece_.blocks[piece_.wires[edge_of(end)].ends[end % 2]];
    return block.kind == Block::box ? block.halo : 0;
  }

  void add_segments(Index w) {
    const std::vector<Segment>& segments = sketch_.routes[w].segments;
    first_lines_.push_back(count_of(values_));
    for (Index i = 0; i < count_of(segments); ++i) {
      const auto [heading, value, halo] = segments[i];
      if (axis_of(heading) == axis_) continue;
      const Length sign = ascends(heading) ? 1 : -1;
      const Length start =
          sketch_.start(piece_, w, i) + sign * (i == 0 ? halo_at(2 * w) : -segments[i - 1].halo);
      const Length end =
          sketch_.end(piece_, w, i) +
          sign * (i + 1 == count_of(segments) ? -halo_at(2 * w + 1) : segments[i + 1].halo);
      const Place place = add_variable(value);
      items_.push_back(
          {place - halo, place + halo, std::min(start, end), std::max(start, end), 0, w, i});
    }
  }

  void add_block(Index b) {
    const Block& block = piece_.blocks[b];
    if (block.kind == Block::unused) return;
    const Rect& rect = sketch_.rects[b];
    const Length size = sketch_.sizes[b][axis_];
    Item item{{}, {}, rect.low(across_) - block.halo, rect.high(across_) + block.halo};
    const Seat seat = sketch_.seats[b];
    if (block.kind == Block::label && axis_of(seat.side) == axis_) {
      lows_[b] =
          line(block.owner, seat.segment) + (ascends(seat.side) ? label_gap : -label_gap - size);
      item.tie = ascends(seat.side) ? 1 : -1;
    } else if (block.kind == Block::title && axis_ == 1) {
      lows_[b] =
          side(block.owner, block.side) + (ascends(block.side) ? -title_gap - size : title_gap);
      item.tie = ascends(block.side) ? -1 : 1;
    } else {
      lows_[b] = add_variable(rect.low(axis_));
    }
    if (block.kind == Block::label && axis_of(seat.side) != axis_) {
      // It covers its segment, and so cannot pass anything that the segment meets.
      const Segment& segment = sketch_.routes[block.owner].segments[seat.segment];
      item.from = std::min(item.from, segment.line - segment.halo);
      item.to = std::max(item.to, segment.line + segment.halo);
    }
    const bool stretches =
        block.kind == Block::frame || (block.kind == Block::box && stage_ == Stage::stretching);
    highs_[b] = stretches ? add_variable(rect.high(axis_)) : lows_[b] + size;
    item.low = lows_[b] - block.halo;
    item.high = highs_[b] + block.halo;
    if (block.kind == Block::frame) {
      item.is_frame = true;
      items_.emplace_back(item).high = lows_[b] + frame_inner_halo;
      item.low = highs_[b] - frame_inner_halo;
    }
    items_.push_back(item);
    if (stretches)
      keep_below(lows_[b] + size, highs_[b], block.kind == Block::frame ? frame_pull : box_pull);
  }

  void separate(const Item& low, const Item& high) {
    if (low.wire != none && low.wire == high.wire && std::abs(low.segment - high.segment) == 2) {
      const std::vector<Segment>& segments = sketch_.routes[low.wire].segments;
      if (segments[low.segment].heading == segments[high.segment].heading) return;  // a jog
    }
    keep_below(low.high, high.low);
    // A wire that runs close along a frame is taken for part of it.
    if (stage_ == Stage::polishing &&
        ((low.is_frame && high.wire != none) || (high.is_frame && low.wire != none)) &&
        std::min(low.to, high.to) - std::max(low.from, high.from) > 50 * pt)
      add_spring(low.high + 7 * pt, high.low, 4 * wire_pull, 0);
  }

  void separate_items() {
    std::vector<std::tuple<Length, int, Index>> order;
    order.reserve(items_.size());
    Length from = items_[0].from;
    Length to = items_[0].to;
    Length low = at(items_[0].low);
    Length high = low;
    for (const Item& item : items_) {
      order.emplace_back(values_[item.low.variable], item.tie, count_of(order));
      from = std::min(from, item.from);
      to = std::max(to, item.to);
      low = std::min(low, at(item.low));
      high = std::max(high, at(item.high));
    }
    std::ranges::sort(order);
    const Place floor = add_variable(low);
    const Place ceiling = add_variable(high);
    items_.push_back({floor, floor});
    Skyline skyline;
    skyline.clear(count_of(items_) - 1);
    items_.push_back({ceiling, ceiling, from, to});
    order.emplace_back(high, 0, count_of(items_) - 1);
    std::vector<Index> seen_by(items_.size(), none);
    for (const auto& [value, tie, item] : order) {
      const Index i = item;
      if (items_[i].from == items_[i].to) continue;
      skyline.lay(i, items_[i].from, items_[i].to, [&](Index below) {
        if (std::exchange(seen_by[below], i) != i) separate(items_[below], items_[i]);
      });
    }
    keep_below(floor, ceiling,
               static_cast<std::int32_t>(std::clamp<Length>((to - from) / (60 * pt), 1, 4)));
  }

  void contract_wire(Index w) {
    const Wire& wire = piece_.wires[w];
    const Route& route = sketch_.routes[w];
    const Index last = count_of(route.segments) - 1;
    for (Index i = 0; i <= last; ++i) {
      if (axis_of(route.segments[i].heading) != axis_) continue;
      Place start = i == 0 ? side(wire.ends[0], route.sides[0]) : line(w, i - 1);
      Place end = i == last ? side(wire.ends[1], route.sides[1]) : line(w, i + 1);
      if (!ascends(route.segments[i].heading)) std::swap(start, end);
      Length least = 0;
      std::int32_t pull = wire_pull;
      if (last == 0) {
        least = std::max(2 * piece_.halo + 12 * pt, wire.arrows[0] + wire.arrows[1] + 10 * pt);
      } else if (i == 0 || i == last) {
        least = std::max(piece_.halo + edge_halo, wire.arrows[i == 0 ? 0 : 1] + 7 * pt);
      } else if (route.segments[i - 1].heading == route.segments[i + 1].heading) {
        // A short jog is well worth removing.
        pull += static_cast<std::int32_t>(jog_pull * 60 * pt / (at(end) - at(start) + 20 * pt));
      }
      keep_below(start + least, end, pull);
    }
    const auto is_box = [&](int end) { return piece_.blocks[wire.ends[end]].kind == Block::box; };
    if (axis_ != axis_of(piece_.flow) || wire.course != Wire::forward || last == 0 || !is_box(0) ||
        !is_box(1))
      return;
    const int upper = ascends(piece_.flow) ? 0 : 1;
    add_spring(highs_[wire.ends[upper]] + piece_.halo, lows_[wire.ends[1 - upper]], 10, 0);
  }

  // The wires at a side spread evenly over it.
  void settle_ports(Index b, Heading facing) {
    const Block& block = piece_.blocks[b];
    const std::span<const Dart> ports = sketch_.ports_at(b, facing);
    const Length low_inset = block.insets[low_side(axis_)];
    const Length high_inset = block.insets[high_side(axis_)];
    const Index count = count_of(ports);
    if (count == 0) return;
    const bool is_frame = block.kind == Block::frame;
    const Length size = is_frame ? sketch_.rects[b].size(axis_) : sketch_.sizes[b][axis_];
    const Length room = size - low_inset - high_inset;
    const Length pitch =
        std::min(std::max(size / (count + 1), 2 * edge_halo), room / std::max(count - 1, 1));
    for (Index i = 0; i < count; ++i) {
      const Place place = port(ports[i]);
      if (is_frame || i == 0) keep_below(lows_[b] + low_inset, place);
      if (is_frame || i == count - 1) keep_below(place, highs_[b] - high_inset);
      const Length offset = low_inset + (room + (2 * i + 1 - count) * pitch) / 2;
      if (!is_frame) align(lows_[b] + offset, place, count == 1 ? port_force : wire_pull + 2);
      if (is_frame && stage_ == Stage::polishing) align(lows_[b] + offset, place, 2);
      // Where a wire passes through a port, its two halves stay in line.
      if (is_frame && piece_.partners[ports[i]] > ports[i])
        align(place, port(piece_.partners[ports[i]]), box_pull);
    }
  }

  // A box stands midway between the outermost that its fan leads to.
  void centre_on_fans(Index b) {
    for (const int near : {0, 1}) {
      const auto [low, high] = sketch_.fan(piece_, b, near);
      if (low != high) centre(middle(b), middle(low), middle(high), 3);
    }
  }

  void settle_label(Index b) {
    const Block& block = piece_.blocks[b];
    const Index w = block.owner;
    const Index i = sketch_.seats[b].segment;
    const Route& route = sketch_.routes[w];
    if (axis_of(route.segments[i].heading) != axis_) return;
    const Place start = i == 0 ? side(piece_.wires[w].ends[0], route.sides[0]) : line(w, i - 1);
    const Place end = i + 1 == count_of(route.segments)
                          ? side(piece_.wires[w].ends[1], route.sides[1])
                          : line(w, i + 1);
    if (block.place != Measures::Place::middle) {
      align(middle(b), block.place == Measures::Place::start ? start : end, 2);
    } else if (stage_ == Stage::polishing) {
      centre(middle(b), start, end, 1);
    }
  }

  void settle_block(Index b) {
    const Block& block = piece_.blocks[b];
    if (block.kind == Block::box || block.kind == Block::frame) {
      settle_ports(b, low_side(across_));
      settle_ports(b, high_side(across_));
    }
    if (block.kind == Block::label) settle_label(b);
    if (block.kind == Block::note) align(middle(b), middle(block.owner), 3 * wire_pull);
    if (stage_ != Stage::polishing) return;
    if (block.kind == Block::box && axis_ != axis_of(piece_.flow)) centre_on_fans(b);
    if (block.kind != Block::title && block.kind != Block::filler) return;
    if (block.place == Measures::Place::middle) {
      centre(middle(b), lows_[block.owner], highs_[block.owner], 1);
    } else {
      align(middle(b),
            block.place == Measures::Place::start ? lows_[block.owner] : highs_[block.owner], 1);
    }
  }

  void line_up() {
    for (const auto& [a, b] : piece_.row_mates) {
      if (stage_ == Stage::polishing && std::abs(at(middle(a)) - at(middle(b))) < 70 * pt)
        align(middle(a), middle(b), wire_pull + 2);
    }
    for (const auto& [a, b] : piece_.peers) {
      const bool has_frame =
          piece_.blocks[a].kind == Block::frame || piece_.blocks[b].kind == Block::frame;
      const Heading back = turned(piece_.flow, 2);
      align(has_frame ? side(a, back) : middle(a), has_frame ? side(b, back) : middle(b),
            peer_force);
    }
  }

  // The hard terms lead from lower variables to higher ones, so a second round is rare.
  void push_apart() {
    std::vector<std::pair<Length, Index>> order;
    for (Index t = 0; t < count_of(terms_); ++t) {
      if (terms_[t].push == Term::hard) order.emplace_back(values_[terms_[t].low], t);
    }
    std::ranges::sort(order);
    for (Index round = 0; round <= count_of(values_); ++round) {
      bool has_moved = false;
      for (const auto& [value, t] : order) {
        const Term& term = terms_[t];
        if (values_[term.high] >= values_[term.low] + term.rest) continue;
        values_[term.high] = values_[term.low] + term.rest;
        has_moved = true;
      }
      if (!has_moved) return;
    }
    throw InternalError("the parts of a layout are in each other's way");
  }

  void write_back() {
    for (Index w = 0; w < count_of(piece_.wires); ++w) {
      std::vector<Segment>& segments = sketch_.routes[w].segments;
      for (Index i = 0; i < count_of(segments); ++i) {
        if (axis_of(segments[i].heading) != axis_) segments[i].line = at(line(w, i));
      }
    }
    for (Index b = 0; b < count_of(piece_.blocks); ++b) {
      if (lows_[b].variable != none)
        sketch_.rects[b].set(axis_, at(lows_[b]), at(highs_[b]) - at(lows_[b]));
    }
  }

  const Piece& piece_;
  Sketch& sketch_;
  Axis axis_;
  Axis across_;
  Stage stage_;
  std::vector<Length> values_;
  std::vector<Index> first_lines_;  // by wire: the variables of its segments across the axis
  std::vector<Place> lows_;         // by block
  std::vector<Place> highs_;
  std::vector<Item> items_;
  std::vector<Term> terms_;
};

}  // namespace

void make_pass(const Piece& piece, Sketch& sketch, Axis axis, Stage stage, TensionSolver& solver,
               Budget& budget) {
  Pass(piece, sketch, axis, stage).run(solver, budget);
}

}  // namespace cplanar::orthogonal
