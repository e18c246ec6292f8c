#include "draw/boxes/ranks.hpp"

#include <algorithm>
#include <map>

namespace cplanar::orthogonal {
namespace {

// Depth first from the sources, in the file's order, so that a cycle opens where its author began
// it. Returns the blocks in postorder.
std::vector<Index> break_cycles(Piece& piece, const Lists& leaving, const Lists& entering) {
  enum State : char { unseen, open, done };
  std::vector<State> states(leaving.size(), unseen);
  std::vector<Index> order;
  std::vector<std::pair<Index, Index>> stack;  // a block, and how many of its wires are done
  for (const bool only_sources : {true, false}) {
    for (Index root = 0; root < count_of(leaving); ++root) {
      if (states[root] != unseen || (only_sources && !entering[root].empty())) continue;
      for (stack.emplace_back(root, 0); !stack.empty();) {
        auto& [block, next] = stack.back();
        states[block] = open;
        if (next == count_of(leaving[block])) {
          states[block] = done;
          order.push_back(block);
          stack.pop_back();
          continue;
        }
        Wire& wire = piece.wires[leaving[block][next++]];
        if (states[wire.ends[1]] == open) wire.course = Wire::backward;
        if (states[wire.ends[1]] == unseen) stack.emplace_back(wire.ends[1], 0);
      }
    }
  }
  return order;
}

// Without arrows, only the trees that hang from the rest look better with a direction.
void free_cycles(Piece& piece, Index count) {
  std::vector<Index> ends;
  std::vector<Index> degrees(count);
  for (const Wire& wire : piece.wires) {
    for (const Index block : wire.ends) {
      ends.push_back(block);
      ++degrees[block];
    }
  }
  const Lists darts = group_by(ends, count);
  std::vector<bool> hangs(piece.wires.size());
  for (Index start = 0; start < count; ++start) {
    for (Index b = start; degrees[b] == 1;) {
      const Dart d =
          *std::ranges::find_if(darts[b], [&](Dart own) { return !hangs[edge_of(own)]; });
      hangs[edge_of(d)] = true;
      degrees[b] = 0;
      b = ends[twin(d)];
      --degrees[b];
    }
  }
  for (Index w = 0; w < count_of(hangs); ++w) {
    if (!hangs[w]) piece.wires[w].course = Wire::free;
  }
}

void note_depths(Piece& piece, const std::vector<Index>& depths) {
  for (Index b = 0; b < count_of(depths); ++b) {
    const bool is_box = piece.blocks[b].kind == Block::box;
    piece.blocks[b].depths =
        is_box ? std::array{depths[b], depths[b]} : std::array{count_of(depths), -1};
  }
  const auto take_in = [&](Index frame, std::array<Index, 2> inner) {
    std::array<Index, 2>& own = piece.blocks[frame].depths;
    own = {std::min(own[0], inner[0]), std::max(own[1], inner[1])};
  };
  for (const Wire& wire : piece.wires) {
    for (const Index b : wire.ends) take_in(b, {depths[b], depths[b]});
  }
  for (Vertex v = 0; v < piece.graph.vertex_count(); ++v)
    take_in(piece.frame_of(piece.graph.home[v]), piece.blocks[v].depths);
  for (Cluster c = piece.graph.cluster_count() - 1; c > root_cluster; --c)
    take_in(piece.frame_of(piece.graph.parent[c]), piece.blocks[piece.frame_of(c)].depths);
}

void find_chains(Piece& piece, const std::vector<Index>& depths) {
  std::vector<std::array<Index, 2>> counts(depths.size());
  for (Wire& wire : piece.wires) {
    wire.is_short =
        wire.course == Wire::forward && depths[wire.ends[1]] == depths[wire.ends[0]] + 1;
    for (const int end : {0, 1}) counts[wire.ends[end]][end] += wire.is_short ? 1 : 0;
  }
  for (Wire& wire : piece.wires) {
    wire.is_alone_at_head = wire.is_short && counts[wire.ends[1]][1] == 1;
    wire.is_in_chain = wire.is_alone_at_head && counts[wire.ends[0]][0] == 1;
  }
}

// Links the far ends of a block's wires that are equally deep.
void pair_neighbours(Piece& piece, std::span<const Index> wires, int far,
                     const std::vector<Index>& depths) {
  std::vector<std::pair<Index, Index>> ends;
  for (const Index w : wires) {
    const Index block = piece.wires[w].ends[far];
    if (piece.wires[w].course == Wire::forward) ends.emplace_back(depths[block], block);
  }
  std::ranges::sort(ends);
  for (Index i = 1; i < count_of(ends); ++i) {
    if (ends[i - 1].first == ends[i].first && ends[i - 1] != ends[i])
      piece.peers.emplace_back(ends[i - 1].second, ends[i].second);
  }
}

}  // namespace

void rank(Piece& piece) {
  const Index count = piece.frame_of(piece.graph.cluster_count());
  if (!piece.is_directed) free_cycles(piece, count);
  std::array<std::vector<Index>, 2> ends;
  for (Wire& wire : piece.wires) {
    const Index level = piece.blocks[wire.ends[0]].level;
    if (level != none && level == piece.blocks[wire.ends[1]].level) wire.course = Wire::abreast;
    if (wire.ends[0] == wire.ends[1]) wire.course = Wire::free;
    for (const int end : {0, 1})
      ends[end].push_back(wire.course == Wire::forward ? wire.ends[end] : none);
  }
  const Lists leaving = group_by(ends[0], count);
  const Lists entering = group_by(ends[1], count);
  const std::vector<Index> order = break_cycles(piece, leaving, entering);

  std::vector<Index> depths(count);
  for (Index i = count - 1; i >= 0; --i) {
    for (const Index w : leaving[order[i]]) {
      Index& depth = depths[piece.wires[w].ends[1]];
      if (piece.wires[w].course == Wire::forward) depth = std::max(depth, depths[order[i]] + 1);
    }
  }
  // A source stands just before the first block that it leads to.
  for (Index b = 0; b < count; ++b) {
    if (!entering[b].empty() || leaving[b].empty()) continue;
    depths[b] = count;
    for (const Index w : leaving[b])
      depths[b] = std::min(depths[b], depths[piece.wires[w].ends[1]] - 1);
  }
  note_depths(piece, depths);
  find_chains(piece, depths);
  std::vector<Index> latest_in_row(count, none);
  for (Index b = 0; b < piece.graph.vertex_count() && piece.is_directed; ++b) {
    if (piece.blocks[b].kind != Block::box) continue;
    const Index before = std::exchange(latest_in_row[std::clamp(depths[b], 0, count - 1)], b);
    if (before != none) piece.row_mates.emplace_back(before, b);
  }
  std::map<Index, Index> latest;  // by level
  for (Index b = 0; b < count; ++b) {
    pair_neighbours(piece, leaving[b], 1, depths);
    pair_neighbours(piece, entering[b], 0, depths);
    if (piece.blocks[b].level == none) continue;
    const auto [place, is_first] = latest.emplace(piece.blocks[b].level, b);
    if (!is_first) piece.peers.emplace_back(std::exchange(place->second, b), b);
  }
  std::ranges::sort(piece.peers);
  piece.peers.erase(std::unique(piece.peers.begin(), piece.peers.end()), piece.peers.end());
}

}  // namespace cplanar::orthogonal
