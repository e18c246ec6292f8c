// Once the edges of a spanning forest are known, the rest follows: in a plane graph, a walk round a
// tree meets the ends of the other edges like well-nested brackets.
#include "formats/lists/pairing.hpp"

#include <algorithm>
#include <numeric>

#include "model/errors.hpp"

namespace cplanar {
namespace {

class Pairing {
 public:
  explicit Pairing(const Lists& neighbours)
      : lists_(neighbours), heads_(neighbours.items), tails_(heads_.size()) {
    for (Vertex v = 0; v < count_of(lists_); ++v) {
      std::fill(tails_.begin() + lists_.first[v], tails_.begin() + lists_.first[v + 1], v);
    }
  }

  std::vector<Index> run(const std::string& source) {
    if (pair_simple_edges(source)) return std::move(mates_);
    follow_plantri();
    if (close_brackets()) return std::move(mates_);
    grow_forest();
    return close_brackets() ? std::move(mates_) : std::vector<Index>();
  }

 private:
  void join(Index a, Index b) {
    mates_[a] = b;
    mates_[b] = a;
  }
  Index turn(Index slot, Index step) const {
    const Index first = lists_.first[tails_[slot]];
    const Index degree = lists_.first[tails_[slot] + 1] - first;
    return first + (slot - first + step + degree) % degree;
  }
  // The first slot that names `head`, from `slot` on round its vertex.
  Index seek(Index slot, Vertex head, Index step = 1) const {
    while (heads_[slot] != head) slot = turn(slot, step);
    return slot;
  }

  // Returns whether that is all of them. Leaves each slot the first that answers it.
  bool pair_simple_edges(const std::string& source) {
    std::vector<Index> sorted(heads_.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    const auto ends = [&](Index slot) -> std::pair<Vertex, Vertex> {
      return std::minmax(tails_[slot], heads_[slot]);
    };
    std::ranges::sort(sorted, {}, [&](Index slot) { return std::pair(ends(slot), slot); });
    mates_.resize(heads_.size());
    bool simple = true;
    for (auto begin = sorted.begin(), end = begin; begin != sorted.end(); begin = end) {
      end = std::find_if(begin, sorted.end(), [&](Index s) { return ends(s) != ends(*begin); });
      const auto [u, v] = ends(*begin);
      const auto middle = begin + (end - begin) / 2;
      if ((end - begin) % 2 == 1 || tails_[middle[-1]] != u || tails_[*middle] != v) {
        throw InputError(source + ": one-sided rotation: an edge between " + std::to_string(u + 1) +
                         " and " + std::to_string(v + 1) + " is listed at one end only");
      }
      simple = simple && end - begin == 2;
      for (auto slot = begin; slot != end; ++slot) mates_[*slot] = slot < middle ? *middle : *begin;
    }
    if (!simple) answers_ = mates_;
    return simple;
  }

  // plantri starts the list of each vertex so that the first mention of its least neighbour is the
  // edge by which that neighbour first mentions it.
  void follow_plantri() {
    mates_.assign(heads_.size(), none);
    for (Vertex v = 0; v < count_of(lists_); ++v) {
      const auto least = std::ranges::min_element(lists_[v]);
      if (lists_[v].empty() || *least >= v) continue;
      const Index slot = lists_.first[v] + (least - lists_[v].begin());
      join(slot, answers_[slot]);
    }
  }

  // For files that do not follow plantri.
  void grow_forest() {
    mates_.assign(heads_.size(), none);
    origin_.assign(lists_.size(), none);
    std::vector<bool> reached(lists_.size());
    std::vector<Vertex> queue;
    for (Vertex root = 0; root < count_of(lists_); ++root) {
      if (reached[root]) continue;
      reached[root] = true;
      queue = {root};
      for (std::size_t i = 0; i < queue.size(); ++i) {
        for (Index slot = lists_.first[queue[i]]; slot < lists_.first[queue[i] + 1]; ++slot) {
          if (reached[heads_[slot]]) continue;
          reached[heads_[slot]] = true;
          queue.push_back(heads_[slot]);
          join_bundle(slot);
        }
      }
    }
  }

  // Another path between the ends of parallel edges lies between two of them, which aligns them.
  // If there is no such path, every alignment is planar.
  void join_bundle(Index slot) {
    const Vertex u = tails_[slot];
    const Vertex v = heads_[slot];
    const Index answer = answers_[slot];
    if (seek(turn(answer, 1), u) == answer) return join(slot, answer);
    std::vector<Vertex> queue{u};
    Index arrival = none;
    for (std::size_t i = 0; i < queue.size() && arrival == none; ++i) {
      for (Index s = lists_.first[queue[i]]; s < lists_.first[queue[i] + 1]; ++s) {
        const Vertex next = heads_[s];
        if (next == v && i > 0) arrival = s;
        if (next == u || next == v || origin_[next] != none) continue;
        origin_[next] = i == 0 ? s : origin_[queue[i]];
        queue.push_back(next);
      }
    }
    if (arrival == none) {
      join(slot, answer);
    } else {
      join(seek(origin_[tails_[arrival]], v), seek(answers_[arrival], u, -1));
    }
    for (const Vertex visited : queue) origin_[visited] = none;
  }

  bool close_brackets() {
    std::vector<bool> passed(heads_.size());
    std::vector<Index> open;
    for (Index start = 0; start < count_of(heads_) && open.empty(); ++start) {
      for (Index slot = start; !passed[slot]; slot = turn(slot, 1)) {
        passed[slot] = true;
        if (mates_[slot] != none) {
          slot = mates_[slot];
        } else if (!open.empty() && heads_[open.back()] == tails_[slot] &&
                   tails_[open.back()] == heads_[slot]) {
          join(open.back(), slot);
          open.pop_back();
        } else {
          open.push_back(slot);
        }
      }
    }
    return open.empty();
  }

  const Lists& lists_;
  const std::vector<Vertex>& heads_;
  std::vector<Vertex> tails_;
  std::vector<Index> mates_;
  std::vector<Index> answers_;  // by slot: the first slot at its head that names its tail
  std::vector<Index> origin_;   // by vertex: the slot by which a search left for it
};

}  // namespace

std::vector<Index> pair_slots(const Lists& neighbours, const std::string& source) {
  return Pairing(neighbours).run(source);
}

}  // namespace cplanar
