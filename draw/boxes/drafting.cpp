// Each side of a block and each segment is a line, whose coordinate is to be found. A block that is
// not part of the skeleton is a bump on a wall of some face.
#include "draw/boxes/drafting.hpp"

#include <algorithm>

#include "draw/boxes/dissection.hpp"
#include "model/errors.hpp"

namespace cplanar::orthogonal {
namespace {

// A wall of a dart, counted from its tail. Past its last come those of the box at its head.
struct Site {
  Dart dart = none;
  Index wall = 0;
};

class Drafter {
 public:
  Drafter(const Piece& piece, const Skeleton& skeleton, const Shape& shape, const Choices& choices)
      : piece_(piece),
        skeleton_(skeleton),
        shape_(shape),
        choices_(choices),
        walls_(skeleton.dart_count()),
        bumps_(skeleton.dart_count()),
        line_count_(4 * count_of(piece.blocks)),
        gap_(2 * piece.halo + 20 * pt) {
    sketch_.rects.resize(piece.blocks.size());
    sketch_.seats.resize(piece.blocks.size());
    sketch_.routes.resize(piece.wires.size());
    feet_.resize(piece.blocks.size());
  }

  Sketch run() {
    trace_outlines();
    trace_wires();
    list_ports();
    for (Index b = 0; b < count_of(piece_.blocks); ++b) {
      if (piece_.blocks[b].kind > Block::frame) attach(b);
    }
    const Axis cuts = first_axis(piece_, choices_);
    for (Face f = 0; f < count_of(skeleton_.boundaries); ++f)
      dissect(
          f == skeleton_.outer_face ? enclosed(polygon_of(f), cuts, line_count_) : polygon_of(f),
          cuts, order_);
    line_count_ += 5;
    place(longest_paths());
    return std::move(sketch_);
  }

 private:
  static Index line_of(Index block, Heading side) { return 4 * block + side; }

  template <class LineFor>
  void trace(Dart d, const LineFor& line_for) {
    Heading heading = shape_.headings[d];
    walls_[d].push_back({heading, line_for(heading)});
    for (const int turns : {shape_.turns[d], -shape_.turns[twin(d)]}) {
      for (int i = 0; i < std::abs(turns); ++i) {
        heading = turned(heading, turns > 0 ? 1 : -1);
        walls_[d].push_back({heading, line_for(heading)});
      }
    }
    walls_[twin(d)].assign(walls_[d].rbegin(), walls_[d].rend());
    for (Wall& wall : walls_[twin(d)]) wall.heading = turned(wall.heading, 2);
  }

  void trace_outlines() {
    for (Cluster c = 1; c < count_of(skeleton_.outlines); ++c) {
      for (const Dart d : skeleton_.outlines[c])
        trace(d, [&](Heading heading) { return line_of(piece_.frame_of(c), turned(heading, -1)); });
    }
  }

  // At a point a wire ends on the frame that the next dart round is part of.
  Heading side_at(Dart d) const {
    if (skeleton_.is_at_box(d)) return shape_.headings[d];
    return walls_[skeleton_.clockwise[d]][0].line % 4;
  }

  void trace_wires() {
    for (Index w = 0; w < count_of(piece_.wires); ++w) {
      Route& route = sketch_.routes[w];
      first_lines_.push_back(line_count_);
      for (const Dart d : skeleton_.wires[w]) {
        trace(d, [&](Heading heading) {
          if (route.segments.empty() || route.segments.back().heading != heading) {
            route.segments.push_back({heading});
            ++line_count_;
          }
          return line_count_ - 1;
        });
      }
      route.sides = {side_at(skeleton_.wires[w].front()), side_at(twin(skeleton_.wires[w].back()))};
    }
  }

  void list_ports() {
    std::vector<Index> sides;
    for (Index w = 0; w < count_of(piece_.wires); ++w) {
      for (const int end : {0, 1})
        sides.push_back(line_of(piece_.wires[w].ends[end], sketch_.routes[w].sides[end]));
    }
    sketch_.ports = group_by(sides, 4 * count_of(piece_.blocks));
    for (Index b = 0; b < count_of(piece_.blocks); ++b) {
      const Block& block = piece_.blocks[b];
      Extent& size = sketch_.sizes.emplace_back(block.size);
      for (Heading side = 0; side < 4 && block.kind == Block::box; ++side) {
        const Axis along = 1 - axis_of(side);
        const Length needed = least_pitch * (count_of(sketch_.ports_at(b, side)) - 1);
        size[along] = std::max(
            size[along], needed + block.insets[low_side(along)] + block.insets[high_side(along)]);
      }
      for (Heading side = 0; side < 4 && block.kind == Block::box; ++side) {
        for (const Dart end : sketch_.ports_at(b, side)) {
          Length& halo = sketch_.segment_at(end).halo;
          halo = std::min(halo, sketch_.pitch(piece_, b, side) / 2);
        }
      }
    }
  }

  Wall wall_at(Site site) const {
    const Polygon& walls = walls_[site.dart];
    if (site.wall < count_of(walls)) return walls[site.wall];
    const Heading side = turned(shape_.headings[twin(site.dart)], site.wall - count_of(walls));
    return {turned(side, 1), line_of(skeleton_.tails[twin(site.dart)], side)};
  }

  // Each site of a block, with how little it suits.
  std::vector<std::pair<Index, Site>> sites_for(const Block& block) const {
    std::vector<std::pair<Index, Site>> sites;
    const auto add_all = [&](Dart d, const auto& cost) {
      for (Index i = 0; i < count_of(walls_[d]); ++i) {
        if (const Index price = cost(walls_[d][i]); price != none) sites.push_back({price, {d, i}});
      }
    };
    if (block.kind == Block::note) {
      for (const Dart d : skeleton_.darts[block.owner]) {
        for (Index i = 0; i <= shape_.angles[d]; ++i) {
          const Heading side = turned(shape_.headings[d], i);
          sites.push_back({4 * count_of(sketch_.ports_at(block.owner, side)) + (side + 3) % 4,
                           {twin(d), count_of(walls_[d]) + i}});
        }
      }
    } else if (block.kind == Block::label) {
      const Index count = count_of(sketch_.routes[block.owner].segments);
      const std::span<const Dart> darts = skeleton_.wires[block.owner];
      for (Index i = 0; i < count_of(darts); ++i) {
        const Index away = block.place == Measures::Place::start ? i
                           : block.place == Measures::Place::end ? count_of(darts) - 1 - i
                                                                 : 0;
        for (const Dart d : {darts[i], twin(darts[i])}) {
          add_all(d, [&](Wall wall) {
            const Index segment = wall.line - first_lines_[block.owner];
            if (block.place != Measures::Place::middle &&
                segment != (block.place == Measures::Place::start ? 0 : count - 1))
              return none;
            const Heading side = turned(wall.heading, -1);
            const bool is_narrow = skeleton_.boundaries[skeleton_.faces[d]].size() <= 2 &&
                                   skeleton_.faces[d] != skeleton_.outer_face;
            return 20 * away + (is_narrow ? 8 : 0) + 2 * std::abs(2 * segment + 1 - count) +
                   2 * std::abs(2 * i + 1 - count_of(darts)) + (side == 0 || side == 3 ? 0 : 1) +
                   (axis_of(wall.heading) == axis_of(piece_.flow) ? 0 : 2);
          });
        }
      }
    } else {
      for (const Dart d : skeleton_.outlines[block.owner - piece_.frame_of(root_cluster)]) {
        add_all(twin(d), [&](Wall wall) {
          const Heading side = wall.line % 4;
          if (block.kind == Block::filler) return turned(side, axis_of(piece_.flow) == 1 ? 0 : -1);
          return side != block.side ? none : count_of(walls_[d]) > 1 ? 0 : 1;
        });
      }
    }
    return sites;
  }

  void attach(Index b) {
    const std::vector<std::pair<Index, Site>> sites = sites_for(piece_.blocks[b]);
    const Site site = choices_.of_blocks[b] > 0
                          ? sites[choices_.of_blocks[b] % count_of(sites)].second
                          : std::ranges::min(sites, {}, &std::pair<Index, Site>::first).second;
    bumps_[site.dart].emplace_back(site.wall, b);
    feet_[b] = wall_at(site);
  }

  Polygon polygon_of(Face f) {
    Polygon polygon;
    for (const Dart d : skeleton_.boundaries[f]) {
      std::ranges::sort(bumps_[d]);
      auto bump = bumps_[d].begin();
      const Index of_box = skeleton_.is_at_box(twin(d)) ? shape_.angles[twin(d)] + 1 : 0;
      for (Index i = 0; i < count_of(walls_[d]) + of_box; ++i) {
        const Wall wall = wall_at({d, i});
        if (polygon.empty() || polygon.back().line != wall.line) polygon.push_back(wall);
        for (; bump != bumps_[d].end() && bump->first == i; ++bump) {
          for (const int turn : {-1, 0, 1})
            polygon.push_back({turned(wall.heading, turn),
                               line_of(bump->second, turned(wall.heading, turn - 1))});
          polygon.push_back(wall);
        }
      }
    }
    if (polygon.back().line == polygon.front().line) polygon.pop_back();
    return polygon;
  }

  // How far from its wall a bump's block starts.
  Length standoff(const Block& block) const {
    return block.kind == Block::label ? label_gap : block.kind == Block::title ? title_gap : gap_;
  }

  std::vector<Length> longest_paths() {
    std::vector<Length> lengths(order_.size(), gap_);
    const auto require = [&](Index low, Index high, Length length) {
      order_.emplace_back(low, high);
      lengths.push_back(length);
    };
    for (Index b = 0; b < count_of(piece_.blocks); ++b) {
      for (const Axis axis : {0, 1})
        require(line_of(b, low_side(axis)), line_of(b, high_side(axis)), sketch_.sizes[b][axis]);
      if (feet_[b].line == none) continue;
      const Heading side = turned(feet_[b].heading, -1);
      const Index near = line_of(b, turned(side, 2));
      require(ascends(side) ? feet_[b].line : near, ascends(side) ? near : feet_[b].line,
              standoff(piece_.blocks[b]));
    }
    std::vector<Index> lows;
    std::vector<Index> waiting(line_count_);
    for (const auto& [low, high] : order_) {
      lows.push_back(low);
      ++waiting[high];
    }
    const Lists above = group_by(lows, line_count_);
    std::vector<Length> values(line_count_);
    std::vector<Index> ready;
    for (Index line = 0; line < line_count_; ++line) {
      if (waiting[line] == 0) ready.push_back(line);
    }
    for (Index next = 0; next < count_of(ready); ++next) {
      for (const Index i : above[ready[next]]) {
        const Index high = order_[i].second;
        values[high] = std::max(values[high], values[ready[next]] + lengths[i]);
        if (--waiting[high] == 0) ready.push_back(high);
      }
    }
    if (count_of(ready) < line_count_) throw InternalError("an orthogonal shape cannot be drawn");
    return values;
  }

  void place(const std::vector<Length>& values) {
    for (Index w = 0; w < count_of(piece_.wires); ++w) {
      Index line = first_lines_[w];
      for (Segment& segment : sketch_.routes[w].segments) segment.line = values[line++];
    }
    for (Index b = 0; b < count_of(piece_.blocks); ++b) {
      Rect& rect = sketch_.rects[b];
      for (Heading side = 0; side < 4; ++side) {
        rect.sides[side] = values[line_of(b, side)];
        const auto port = [&](int past) {
          return sketch_.ports.items.begin() + sketch_.ports.first[line_of(b, side) + past];
        };
        std::ranges::sort(port(0), port(1), {},
                          [&](Dart end) { return sketch_.segment_at(end).line; });
      }
      if (feet_[b].line == none) continue;
      const Block& block = piece_.blocks[b];
      const Heading side = turned(feet_[b].heading, -1);
      const Axis across = axis_of(side);
      const Length foot = values[feet_[b].line];
      rect.set(1 - across, rect.low(1 - across), block.size[1 - across]);
      rect.set(across,
               ascends(side) ? foot + standoff(block) : foot - standoff(block) - block.size[across],
               block.size[across]);
      if (block.kind == Block::label)
        sketch_.seats[b] = {feet_[b].line - first_lines_[block.owner], side};
    }
  }

  const Piece& piece_;
  const Skeleton& skeleton_;
  const Shape& shape_;
  const Choices& choices_;
  Sketch sketch_;
  std::vector<Polygon> walls_;                               // by dart
  std::vector<std::vector<std::pair<Index, Index>>> bumps_;  // by dart: a wall and a block
  std::vector<Wall> feet_;                                   // by block: the wall that it is on
  std::vector<Index> first_lines_;                           // by wire
  Index line_count_;
  Length gap_;  // enough for any two halos
  Order order_;
};

}  // namespace

Sketch draft(const Piece& piece, const Skeleton& skeleton, const Shape& shape,
             const Choices& choices) {
  return Drafter(piece, skeleton, shape, choices).run();
}

}  // namespace cplanar::orthogonal
