#include "draw/boxes/skeleton.hpp"

#include <algorithm>
#include <functional>

namespace cplanar::orthogonal {
namespace {

using Path = std::vector<Dart>;

void reverse(Path& path) {
  std::ranges::reverse(path);
  for (Dart& d : path) d = twin(d);
}

class Builder {
 public:
  Builder(const Piece& piece, const Choices& choices)
      : piece_(piece),
        choices_(choices),
        wires_(piece.wires.size()),
        outlines_(piece.graph.cluster_count()) {
    out_.box_count = out_.node_count = piece.graph.vertex_count();
    any_darts_.assign(out_.box_count, none);
  }

  bool copy(const planarizing::Drawing& drawing) {
    const planarizing::PlaneMap& map = drawing.map();
    for (Vertex v = 0; v < out_.box_count; ++v) {
      Dart d = map.dart_at(v);
      do {
        if (d % 2 == 0) wires_[map.curve(d).number] = drawing.edge_darts(d);
        d = map.clockwise(d);
      } while (d != map.dart_at(v));
    }
    for (Dart d = 0; d < piece_.graph.dart_count(); ++d) {
      if (piece_.blocks[piece_.graph.tail(d)].kind == Block::unused && !end_at_border(drawing, d))
        return false;
    }
    for (Cluster c = 1; c < count_of(outlines_); ++c) {
      outlines_[c] = drawing.outline_darts(c);
      if (choices_.is_mirrored) reverse(outlines_[c]);
    }
    copy_links(map);
    return true;
  }

  std::optional<Skeleton> finish() {
    trace_faces();
    if (choices_.keeps_order) sort_branches();
    add_loops();
    trace_faces();
    for (const Path& path : wires_) out_.wires.add(path);
    for (const Path& path : outlines_) out_.outlines.add(path);
    Index nodes = out_.node_count;
    for (Vertex v = 0; v < out_.box_count; ++v) {
      out_.darts.add(darts_at(v));
      if (any_darts_[v] == none) --nodes;
    }
    if (nodes - count_of(out_.owners) + count_of(out_.boundaries) != 2) return std::nullopt;
    choose_outer_face();
    return std::move(out_);
  }

 private:
  // What lies beyond the border goes to the stand-in's other edge, if it has one.
  bool end_at_border(const planarizing::Drawing& drawing, Dart end) {
    const planarizing::PlaneMap& map = drawing.map();
    const std::span<const Dart> both = drawing.kernel().darts[piece_.graph.tail(end)];
    const Dart other = both[0] == end ? both.back() : both[0];
    const ClusteredGraph& graph = piece_.graph;
    const Cluster c = piece_.wires[edge_of(end)].ends[end % 2] - piece_.frame_of(root_cluster);
    Path& path = wires_[edge_of(end)];
    if (end % 2 == 1) reverse(path);
    const auto border = std::ranges::find_if(path.begin() + 1, path.end(), [&](Dart d) {
      return drawing.outline_of(map.clockwise(d)) == c;
    });
    Path stub;
    if (map.tail(path[0]) == graph.tail(end) && border != path.end())
      stub.assign(path.begin(), border);
    path.erase(path.begin(), path.begin() + count_of(stub));
    if (end % 2 == 1) reverse(path);
    if (other == end) return stub.size() == 1;
    Path& rest = wires_[edge_of(other)];
    if (other % 2 == 0) reverse(stub);
    rest.insert(other % 2 == 0 ? rest.begin() : rest.end(), stub.begin(), stub.end());
    return true;
  }

  Dart add_link(Index from, Index to, Index owner) {
    out_.tails.insert(out_.tails.end(), {from, to});
    out_.owners.push_back(owner);
    out_.clockwise.resize(out_.dart_count(), none);
    out_.angles.resize(out_.dart_count());
    may_be_outer_.resize(out_.dart_count());
    return out_.dart_count() - 2;
  }

  void copy_links(const planarizing::PlaneMap& map) {
    std::vector<Index> nodes(map.node_capacity(), none);
    const auto node_of = [&](Index node) {
      if (node < out_.box_count && piece_.blocks[node].kind == Block::box) return node;
      if (nodes[node] == none) nodes[node] = out_.node_count++;
      return nodes[node];
    };
    std::vector<Dart> originals;
    const auto copy_path = [&](Path& path, Index owner) {
      for (Dart& d : path) {
        originals.insert(originals.end(), {d, twin(d)});
        const Index from = node_of(map.tail(d));
        d = add_link(from, node_of(map.head(d)), owner);
      }
    };
    for (Index w = 0; w < count_of(wires_); ++w) copy_path(wires_[w], w);
    for (Path& path : outlines_) copy_path(path, none);
    std::vector<Dart> copies(std::ranges::max(originals) + 1, none);
    for (Dart d = 0; d < out_.dart_count(); ++d) copies[originals[d]] = d;
    for (Dart d = 0; d < out_.dart_count(); ++d) {
      Dart after = map.clockwise(originals[d]);
      int angle = map.clockwise(after) == originals[d] ? 2 : 1;
      for (; after >= count_of(copies) || copies[after] == none; ++angle)
        after = map.clockwise(after);
      const Dart first = choices_.is_mirrored ? copies[after] : d;
      out_.clockwise[first] = choices_.is_mirrored ? d : copies[after];
      out_.angles[first] = angle;
      may_be_outer_[out_.clockwise[first]] = map.region(map.face(after)) == root_cluster;
      if (out_.is_at_box(d)) any_darts_[out_.tails[d]] = d;
    }
  }

  void trace_faces() {
    out_.faces.assign(out_.dart_count(), none);
    out_.boundaries = {};
    for (Dart start = 0; start < out_.dart_count(); ++start) {
      if (out_.faces[start] != none) continue;
      for (Dart d = start; out_.faces[d] == none; d = out_.next(d)) {
        out_.faces[d] = count_of(out_.boundaries);
        out_.boundaries.items.push_back(d);
      }
      out_.boundaries.close();
    }
  }

  const Path& darts_at(Vertex v) {
    round_.clear();
    for (Dart d = any_darts_[v]; d != none && (round_.empty() || d != round_[0]);
         d = out_.clockwise[d])
      round_.push_back(d);
    return round_;
  }

  // Bridges that follow one another have one face round them, and so can have any order.
  void sort_branches() {
    const auto is_bridge = [&](Dart d) { return out_.faces[d] == out_.faces[twin(d)]; };
    const auto sense = [&](Dart d) { return sense_of(piece_, out_, d); };
    const auto go_together = [&](Dart a, Dart b) {
      return is_bridge(a) && is_bridge(b) && sense(a) == sense(b);
    };
    // Reading order runs clockwise along the top and the right side.
    const auto place = [&](Dart d) {
      const Heading side = turned(piece_.flow, sense(d) < 0 ? 2 : 0);
      const Index far = piece_.wires[out_.owners[edge_of(d)]].ends[1 - d % 2];
      return side == low_side(1) || side == high_side(0) ? far : -far;
    };
    for (Vertex v = 0; v < out_.box_count; ++v) {
      if (darts_at(v).size() < 2) continue;
      const auto seam = std::ranges::adjacent_find(round_, std::not_fn(go_together));
      if (seam != round_.end()) std::rotate(round_.begin(), seam + 1, round_.end());
      for (auto first = round_.begin(); first != round_.end();) {
        auto last = std::adjacent_find(first, round_.end(), std::not_fn(go_together));
        if (last != round_.end()) ++last;
        std::ranges::sort(first, last, {}, place);
        first = last;
      }
      for (Index i = 0; i < count_of(round_); ++i)
        out_.clockwise[round_[i]] = round_[(i + 1) % count_of(round_)];
      any_darts_[v] = round_[0];
    }
  }

  // A box's loops lie within one another, best between the edges that enter and those that leave.
  void add_loop_at_box(Index w, Vertex v, Dart& before) {
    const Dart d = add_link(v, v, w);
    wires_[w] = {d};
    if (before == none && any_darts_[v] != none) {
      const Path& round = darts_at(v);
      before = choices_.of_blocks[v] > 0 ? round[choices_.of_blocks[v] % count_of(round)]
                                         : std::ranges::max(round, {}, [&](Dart corner) {
                                             return sense_of(piece_, out_, out_.clockwise[corner]) -
                                                    sense_of(piece_, out_, corner);
                                           });
    }
    out_.clockwise[d] = twin(d);
    if (before == none) {
      out_.clockwise[twin(d)] = any_darts_[v] = d;
      may_be_outer_[d] = true;
    } else {
      out_.clockwise[twin(d)] = std::exchange(out_.clockwise[before], d);
    }
    before = d;
  }

  // Returns the link that then leads on from the new point.
  Dart cut_outline(Dart d, Dart branch) {
    const Index point = out_.tails[branch] = out_.node_count++;
    const Dart onward = add_link(point, out_.tails[twin(d)], none);
    Dart before = twin(d);
    while (out_.clockwise[before] != twin(d)) before = out_.clockwise[before];
    out_.clockwise[before] = twin(onward);
    out_.tails[twin(d)] = point;
    out_.clockwise[twin(onward)] = std::exchange(out_.clockwise[twin(d)], branch);
    out_.angles[twin(onward)] = std::exchange(out_.angles[twin(d)], 1);
    out_.clockwise[branch] = onward;
    out_.angles[branch] = 1;
    out_.clockwise[onward] = twin(d);
    out_.angles[onward] = 2;
    return onward;
  }

  void add_loop_at_frame(Index w, Index frame, Index& place) {
    Path& outline = outlines_[frame - piece_.frame_of(root_cluster)];
    place = place == none ? choices_.of_blocks[frame] % count_of(outline) : place + 1;
    const Dart d = add_link(none, none, w);
    wires_[w] = {d};
    const Dart under = cut_outline(outline[place], d);
    outline.insert(outline.begin() + place + 1, {under, cut_outline(under, twin(d))});
  }

  void add_loops() {
    std::vector<Index> latest(piece_.frame_of(count_of(outlines_)), none);
    for (Index w = piece_.graph.edge_count(); w < count_of(wires_); ++w) {
      const Index block = piece_.wires[w].ends[0];
      if (block < out_.box_count) {
        add_loop_at_box(w, block, latest[block]);
      } else {
        add_loop_at_frame(w, block, latest[block]);
      }
    }
  }

  // Best is one in which the flow can begin and end: it meets sources and sinks, or their frames.
  void choose_outer_face() {
    std::vector<std::pair<Index, Face>> candidates;
    std::vector<bool> is_pole(out_.box_count);
    for (Vertex v = 0; v < out_.box_count; ++v) {
      const auto has = [&](int sense) {
        return std::ranges::any_of(out_.darts[v],
                                   [&](Dart d) { return sense_of(piece_, out_, d) == sense; });
      };
      is_pole[v] = has(1) != has(-1);
    }
    for (Face f = 0; f < count_of(out_.boundaries); ++f) {
      if (std::ranges::none_of(out_.boundaries[f], [&](Dart d) { return may_be_outer_[d]; }))
        continue;
      Index score = 0;
      for (const Dart d : out_.boundaries[f]) {
        const Index owner = out_.owners[edge_of(d)];
        score += owner == none ? 4 : out_.is_at_box(d) && is_pole[out_.tails[d]] ? 6 : 1;
      }
      candidates.emplace_back(-score, f);
    }
    std::ranges::sort(candidates);
    out_.outer_face = candidates[choices_.outer_face % count_of(candidates)].second;
  }

  const Piece& piece_;
  const Choices& choices_;
  Skeleton out_;
  std::vector<Path> wires_;  // first in the drawing's darts, and then in the skeleton's
  std::vector<Path> outlines_;
  std::vector<Dart> any_darts_;     // by box
  std::vector<bool> may_be_outer_;  // by dart: its face lies in no cluster; true for some of each
  Path round_;
};

}  // namespace

std::optional<Skeleton> skeleton_of(const Piece& piece, const planarizing::Drawing* drawing,
                                    const Choices& choices) {
  Builder builder(piece, choices);
  if (drawing != nullptr && !builder.copy(*drawing)) return std::nullopt;
  return builder.finish();
}

int sense_of(const Piece& piece, const Skeleton& skeleton, Dart d) {
  return piece.wires[skeleton.owners[edge_of(d)]].sense_of(d);
}

}  // namespace cplanar::orthogonal
