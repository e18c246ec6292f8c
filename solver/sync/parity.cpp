// A vertex of degree 3 has two rotations, and one switch of the embedding reverses it. So each pipe
// and each fixed vertex is an equation modulo 2 on two switches, and a search solves them all.
#include "solver/sync/parity.hpp"

#include <algorithm>
#include <utility>

#include "model/lists.hpp"
#include "solver/sync/block_embedding.hpp"

namespace cplanar::sync {
namespace {

// A vertex with a pipe or a fixed rotation is bound. Its note is twice its switch, plus 1 if its
// darts are anticlockwise while that is off. One with a loop has none: it can take either rotation.
bool is_free(const Skeleton::Node& node) { return node.pipe == none && node.degree >= 3; }

class Parities {
 public:
  Parities(const Skeleton& skeleton, Index switch_count) : switch_count_(switch_count) {
    std::array<Index, 3> last{none, none, none};
    for (Vertex v = 0; v < skeleton.vertex_count(); ++v) {
      const Skeleton::Node& node = skeleton.node(v);
      const bool is_fixed = node.pipe == Skeleton::fixed;
      if (is_fixed ? node.note == none : node.pipe < v) continue;
      // The ends of a pipe list mates in the same order, so one must be anticlockwise.
      const Index other = is_fixed ? 2 * ground : skeleton.node(node.pipe).note ^ 1;
      const std::array equation{node.note / 2, other / 2, (node.note ^ other) % 2};
      // The triples of a rigid part come one after the other, and say the same.
      if (std::exchange(last, equation) == equation) continue;
      vertices_.insert(vertices_.end(), {v, is_fixed ? none : node.pipe});
      switches_.insert(switches_.end(), {equation[0], equation[1]});
      differ_.push_back(equation[2] == 1);
    }
  }

  std::optional<Contradiction> solve(std::vector<bool>& setting) {
    const Lists sides = group_by(switches_, switch_count_);
    setting.assign(switch_count_, false);
    reached_by_.assign(switch_count_, none);
    std::vector<bool> reached(switch_count_);
    std::vector<Index> queue;
    for (Index start = ground; start < switch_count_; ++start) {
      if (reached[start] || sides[start].empty()) continue;
      reached[start] = true;
      queue.assign(1, start);
      for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const Index side : sides[queue[at]]) {
          const Index other = switches_[twin(side)];
          const bool wanted = setting[queue[at]] != differ_[side / 2];
          if (reached[other] && setting[other] != wanted) return odd_cycle(side);
          if (reached[other]) continue;
          reached[other] = true;
          setting[other] = wanted;
          reached_by_[other] = twin(side);
          queue.push_back(other);
        }
      }
    }
    return std::nullopt;
  }

 private:
  std::vector<Index> path_to_start(Index from) const {
    std::vector<Index> path;
    for (; reached_by_[from] != none; from = switches_[twin(path.back())])
      path.push_back(reached_by_[from]);
    return path;
  }

  Contradiction odd_cycle(Index closing) const {
    std::vector<Index> cycle = path_to_start(switches_[twin(closing)]);
    std::vector<Index> back = path_to_start(switches_[closing]);
    for (; !cycle.empty() && !back.empty() && cycle.back() == back.back(); back.pop_back())
      cycle.pop_back();
    for (; !back.empty(); back.pop_back()) cycle.push_back(twin(back.back()));
    cycle.push_back(closing);
    Contradiction contradiction;
    Index before = closing;
    for (const Index side : cycle) {
      if (vertices_[side | 1] != none) contradiction.pipes.push_back(vertices_[side]);
      if (switches_[side] != ground) {
        contradiction.rigid_pairs.push_back({vertices_[twin(before)], vertices_[side]});
      }
      before = side;
    }
    return contradiction;
  }

  // Equation i has the sides 2i and 2i + 1. A fixed vertex's second is the ground, which is off.
  static constexpr Index ground = 0;
  Index switch_count_;
  std::vector<Vertex> vertices_;
  std::vector<Index> switches_;
  std::vector<bool> differ_;
  std::vector<Index> reached_by_;  // by switch: its side of the equation that set it
};

// Components with no bound vertex are embedded at once, and those with no free one need no
// embedding. Only the others are kept until the switches are set.
class Embedder {
 public:
  Embedder(Skeleton& skeleton, Budget& budget, bool decide_only)
      : skeleton_(skeleton), budget_(budget), decide_only_(decide_only) {
    std::size_t darts = 0;
    std::size_t vertices = 1;
    for (Vertex v = 0; v < skeleton.vertex_count(); ++v) {
      skeleton.node(v).note = none;
      if (!skeleton.is_alive(v)) continue;
      darts += skeleton.degree(v);
      ++vertices;
    }
    planarity_.reserve(vertices + vertices / 8, darts / 2 + vertices / 8);
    if (!decide_only) skeleton.start_embedding();
  }

  // None if all components are planar, else a vertex of one that is not.
  Vertex test() {
    for (Vertex v = 0; v < skeleton_.vertex_count(); ++v) {
      // A component without a vertex of degree 3 or more has nothing to choose.
      if (!skeleton_.is_alive(v) || skeleton_.degree(v) < 3 || skeleton_.mark(v) != none) continue;
      const Vertex root = planarity_.vertex_count();
      if (!search(v)) return v;
      budget_.spend(planarity_.vertex_count() - root);
      const Index switches = note_switches(root);
      if (switches == 0 && !decide_only_) embed(root, planarity_.vertex_count(), {});
      if (switches == 0 || decide_only_ || !has_free_vertex(root)) {
        planarity_.forget(root);
      } else {
        roots_.push_back(root);
      }
    }
    return none;
  }

  Index switch_count() const { return planarity_.switch_count(); }

  void finish(const std::vector<bool>& setting) {
    roots_.push_back(planarity_.vertex_count());
    for (std::size_t i = 1; i < roots_.size(); ++i) embed(roots_[i - 1], roots_[i], setting);
    for (Vertex v = 0; v < skeleton_.vertex_count(); ++v) {
      if (!skeleton_.is_alive(v)) continue;
      const Skeleton::Node& node = skeleton_.node(v);
      if (is_free(node)) {
        skeleton_.order_by_places(v);
        continue;
      }
      skeleton_.set_rotation(v, skeleton_.darts(v));
      if (node.note == none || setting[node.note / 2] == (node.note % 2 == 1)) continue;
      const std::span<const Dart> darts = skeleton_.darts(v);
      skeleton_.set_rotation(v, std::array{darts[0], darts[2], darts[1]});
    }
  }

 private:
  bool search(Vertex v) {
    const std::span<const Dart> darts = skeleton_.darts(v);
    const auto start = std::ranges::find_if(darts, [&](Dart d) { return skeleton_.head(d) != v; });
    return start != darts.end() ? planarity_.search_from_edge(skeleton_, *start)
                                : planarity_.search(skeleton_, v);
  }

  // Returns how many vertices have one.
  Index note_switches(Vertex root) {
    Index count = 0;
    planarity_.for_each_triple(root, [&](Vertex local, Dart next, Index its_switch) {
      const Planarity::Node& at = planarity_.node(local);
      Skeleton::Node& node = skeleton_.node(at.original);
      if (node.pipe == none) return;
      const Dart up = twin(planarity_.arc(at.parent).original);
      const std::span<const Dart> darts = skeleton_.darts(at.original);
      const bool is_clockwise = next == darts[up == darts[0] ? 1 : up == darts[1] ? 2 : 0];
      node.note =
          2 * (its_switch == none ? planarity_.add_switch() : its_switch) + (is_clockwise ? 0 : 1);
      ++count;
    });
    return count;
  }

  bool has_free_vertex(Vertex root) const {
    for (Vertex local = root + 1; local < planarity_.vertex_count(); ++local) {
      if (is_free(skeleton_.node(planarity_.node(local).original))) return true;
    }
    return false;
  }

  // It only says where the darts go: a refutation needs them in their old order.
  void embed(Vertex root, Vertex end, const std::vector<bool>& setting) {
    budget_.spend(end - root);
    embedding_.assign(planarity_, root, setting, [&](Vertex local) {
      const Vertex v = planarity_.node(local).original;
      const Index note = v == none ? none : skeleton_.node(v).note;
      return note != none && setting[note / 2];
    });
    for (Vertex local = root; local < end; ++local) {
      const Vertex v = planarity_.node(local).original;
      if (v == none || !is_free(skeleton_.node(v))) continue;
      Index place = 0;
      embedding_.for_each_block(local, [&](Dart first) {
        embedding_.for_each_round(
            first, [&](Dart d) { skeleton_.set_place(embedding_.original(d), place++); });
      });
      if (place == skeleton_.degree(v)) continue;
      for (const Dart d : skeleton_.darts(v)) {
        if (d % 2 == 1 || skeleton_.head(d) != v) continue;
        for (const Dart side : {d, twin(d)}) skeleton_.set_place(side, place++);
      }
    }
  }

  Skeleton& skeleton_;
  Budget& budget_;
  bool decide_only_;
  Planarity planarity_;
  std::vector<Vertex> roots_;
  BlockEmbedding embedding_;
};

}  // namespace

std::optional<Contradiction> embed_with_parities(Skeleton& skeleton, Budget& budget,
                                                 bool decide_only) {
  budget.report("solving the parities");
  budget.require_memory(2 * skeleton.bytes());
  Embedder embedder(skeleton, budget, decide_only);
  if (const Vertex v = embedder.test(); v != none) return Contradiction{.not_planar = v};
  std::vector<bool> setting;
  if (auto contradiction = Parities(skeleton, embedder.switch_count()).solve(setting))
    return contradiction;
  if (!decide_only) embedder.finish(setting);
  return std::nullopt;
}

}  // namespace cplanar::sync
