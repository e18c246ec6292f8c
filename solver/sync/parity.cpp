// A vertex of degree 3 has two rotations, and one switch of the embedding reverses it. So each pipe
// and each fixed vertex is an equation modulo 2 on two switches, and a search solves them all.
#include "solver/sync/parity.hpp"

#include <algorithm>
#include <utility>

#include "model/lists.hpp"
#include "solver/sync/block_embedding.hpp"

namespace cplanar::sync {
namespace {

// The note of such a vertex is twice its switch, plus 1 if its darts are anticlockwise while that
// is off. A fixed vertex with a loop has none: it can take either rotation.
bool is_bound(const Skeleton::Node& node) { return node.pipe != none; }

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

class Embedder {
 public:
  Embedder(Skeleton& skeleton, Budget& budget) : skeleton_(skeleton), budget_(budget) {}

  // None if all components are planar, else a vertex of one that is not.
  Vertex test() {
    std::size_t darts = 0;
    std::size_t vertices = 0;
    for (Vertex v = 0; v < skeleton_.vertex_count(); ++v) {
      skeleton_.node(v).note = none;
      if (!skeleton_.is_alive(v)) continue;
      darts += skeleton_.degree(v);
      vertices += skeleton_.degree(v) < 3 ? 1 : 2;
    }
    planarity_.reserve(vertices, darts / 2 + vertices / 2);
    for (Vertex v = 0; v < skeleton_.vertex_count(); ++v) {
      // A component without a vertex of degree 3 or more has nothing to choose.
      if (!skeleton_.is_alive(v) || skeleton_.degree(v) < 3 || skeleton_.mark(v) != none) continue;
      const Vertex root = planarity_.vertex_count();
      const std::span<const Dart> around = skeleton_.darts(v);
      const auto start =
          std::ranges::find_if(around, [&](Dart d) { return skeleton_.head(d) != v; });
      if (start != around.end() ? !planarity_.search_from_edge(skeleton_, *start)
                                : !planarity_.search(skeleton_, v)) {
        return v;
      }
      roots_.push_back(root);
      note_switches(root);
      budget_.spend(planarity_.vertex_count() - root);
    }
    return none;
  }

  Index switch_count() const { return planarity_.switch_count(); }

  void embed(const std::vector<bool>& setting) {
    const std::function<bool(Vertex)> turns = [&](Vertex local) {
      const Vertex v = planarity_.node(local).original;
      const Index note = v == none ? none : skeleton_.node(v).note;
      return note != none && setting[note / 2];
    };
    skeleton_.start_embedding();
    for (Vertex v = 0; v < skeleton_.vertex_count(); ++v) {
      if (skeleton_.is_alive(v) && skeleton_.degree(v) < 3)
        skeleton_.set_rotation(v, skeleton_.darts(v));
    }
    roots_.push_back(planarity_.vertex_count());
    for (std::size_t i = 0; i + 1 < roots_.size(); ++i) {
      embedding_.assign(planarity_, roots_[i], setting, turns);
      for (Vertex local = roots_[i]; local < roots_[i + 1]; ++local) write_rotation(local, setting);
      budget_.spend(roots_[i + 1] - roots_[i]);
    }
  }

 private:
  void note_switches(Vertex root) {
    planarity_.for_each_triple(root, [&](Vertex local, Dart next, Index its_switch) {
      const Planarity::Node& at = planarity_.node(local);
      Skeleton::Node& node = skeleton_.node(at.original);
      if (!is_bound(node)) return;
      const Dart up = twin(planarity_.arc(at.parent).original);
      const std::span<const Dart> darts = skeleton_.darts(at.original);
      const bool is_clockwise = next == darts[up == darts[0] ? 1 : up == darts[1] ? 2 : 0];
      node.note =
          2 * (its_switch == none ? planarity_.add_switch() : its_switch) + (is_clockwise ? 0 : 1);
    });
  }

  void write_rotation(Vertex local, const std::vector<bool>& setting) {
    const Vertex v = planarity_.node(local).original;
    if (v == none || skeleton_.degree(v) < 3) return;
    if (const Skeleton::Node& node = skeleton_.node(v); is_bound(node)) {
      std::array darts{skeleton_.darts(v)[0], skeleton_.darts(v)[1], skeleton_.darts(v)[2]};
      if (node.note != none && setting[node.note / 2] != (node.note % 2 == 1)) {
        std::swap(darts[1], darts[2]);
      }
      return skeleton_.set_rotation(v, darts);
    }
    rotation_.clear();
    embedding_.for_each_block(local, [&](Dart first) {
      embedding_.for_each_round(first,
                                [&](Dart d) { rotation_.push_back(embedding_.original(d)); });
    });
    if (count_of(rotation_) < skeleton_.degree(v)) {
      for (const Dart d : skeleton_.darts(v)) {
        if (d % 2 == 0 && skeleton_.head(d) == v) rotation_.insert(rotation_.end(), {d, twin(d)});
      }
    }
    skeleton_.set_rotation(v, rotation_);
  }

  Skeleton& skeleton_;
  Budget& budget_;
  Planarity planarity_;
  std::vector<Vertex> roots_;
  BlockEmbedding embedding_;
  std::vector<Dart> rotation_;
};

}  // namespace

std::optional<Contradiction> embed_with_parities(Skeleton& skeleton, Budget& budget,
                                                 bool decide_only) {
  budget.report("solving the parities");
  budget.require_memory(2 * skeleton.bytes());
  Embedder embedder(skeleton, budget);
  if (const Vertex v = embedder.test(); v != none) return Contradiction{.not_planar = v};
  std::vector<bool> setting;
  if (auto contradiction = Parities(skeleton, embedder.switch_count()).solve(setting))
    return contradiction;
  if (!decide_only) embedder.embed(setting);
  return std::nullopt;
}

}  // namespace cplanar::sync
