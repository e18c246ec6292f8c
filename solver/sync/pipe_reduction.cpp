// One embedding of a component serves all the pipes that end in it, and those that joining and
// expanding them makes. Small components go first: they often settle a pipe before its end in a
// large one has to be looked at.
#include "solver/sync/pipe_reduction.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "solver/sync/look.hpp"

namespace cplanar::sync {
namespace {

// Vertices by the logarithm of a weight. Among equals the latest comes first, being in the cache.
class LightestFirst {
 public:
  void push(Vertex v, Index weight) {
    const int bucket = std::bit_width(static_cast<unsigned>(weight));
    items_.push_back({v, std::exchange(tops_[bucket], count_of(items_))});
    filled_ |= 1U << bucket;
  }
  bool empty() const { return filled_ == 0; }
  Vertex pop() {
    const int bucket = std::countr_zero(filled_);
    const auto [v, lower] = items_[tops_[bucket]];
    if (tops_[bucket] == count_of(items_) - 1) items_.pop_back();
    tops_[bucket] = lower;
    if (lower == 0) filled_ ^= 1U << bucket;
    return v;
  }

 private:
  std::vector<std::array<Index, 2>> items_{{none, none}};
  std::array<Index, 32> tops_{};
  std::uint32_t filled_ = 0;
};

// What a look has shown of the end of an open pipe. A vertex's note is the number of this.
struct Knowledge {
  enum class Role : std::uint8_t { unknown, cut_vertex, bond };
  Index weight = 0;  // an estimate of its component's edges
  Role role = Role::unknown;
  bool waiting = false;  // for its pole
  Index list = none;     // its blocks or its links; the next list has the blocks' weights, or
                         // the pole if there is just one link
  Vertex first_waiter = none;
  Vertex next_waiter = none;
};
using Role = Knowledge::Role;

class PipeReducer {
 public:
  PipeReducer(Skeleton& skeleton, Operations& operations, std::vector<Round>& rounds,
              Budget& budget)
      : skeleton_(skeleton),
        operations_(operations),
        rounds_(rounds),
        budget_(budget),
        look_(skeleton) {}

  std::optional<Contradiction> run(const std::function<Index(Vertex)>& weight) {
    for (Vertex v = skeleton_.vertex_count() - 1; v >= 0; --v) {
      if (skeleton_.is_open(v)) welcome(v, weight(v));
    }
    for (std::int64_t reported = budget_.spent(); !unseen_.empty();) {
      const Vertex seed = unseen_.pop();
      if (!skeleton_.is_open(seed) || known(seed).role != Role::unknown) continue;
      if (!look_at_component(seed)) return Contradiction{.not_planar = seed};
      while (!agenda_.empty()) {
        const Vertex u = agenda_.back();
        agenda_.pop_back();
        if (!settle(u)) return Contradiction{.torus = true};
        if (agenda_.empty()) release_by_pole();
      }
      budget_.require_memory(2 * skeleton_.bytes());
      constexpr std::int64_t steps_between_reports = 100'000;
      if (budget_.spent() - reported < steps_between_reports) continue;
      reported = budget_.spent();
      budget_.report("removing pipes");
    }
    return std::nullopt;
  }

 private:
  Knowledge& known(Vertex v) { return known_[skeleton_.node(v).note]; }

  void welcome(Vertex v, Index weight) {
    if (!skeleton_.is_open(v)) return;
    skeleton_.node(v).note = count_of(known_);
    known_.push_back({weight});
    unseen_.push(v, weight);
  }

  void learn(Vertex v, Role role, std::span<const Index> list) {
    known(v).role = role;
    known(v).list = count_of(lists_);
    lists_.add(list);
    agenda_.push_back(v);
  }

  void start_round(Vertex seed) {
    if (rounds_.back().first_operation == operations_.count()) rounds_.pop_back();
    rounds_.push_back({operations_.count(), seed});
    first_of_round_ = skeleton_.vertex_count();
  }

  // False if the component is not planar.
  bool look_at_component(Vertex seed) {
    if (!look_.embed(seed, known(seed).weight)) return false;
    budget_.spend(4 * std::int64_t{look_.edge_count()});
    start_round(seed);
    for (const auto [u, local] : look_.ends()) {
      known(u).weight = look_.edge_count();
      if (known(u).role != Role::unknown || !look_.is_cut_vertex(local)) continue;
      const Look::Blocks& blocks = look_.pool_blocks(local);
      learn(u, Role::cut_vertex, blocks.places);
      lists_.add(blocks.weights);
    }
    for (const auto [u, local] : look_.ends()) try_join(u);
    look_.for_each_tree([&](std::span<const Dart> darts, std::span<const Index> intervals) {
      budget_.spend(64);
      if (!intervals.empty()) expand(darts, intervals);
    });
    look_.for_each_bond([&](std::span<const Dart> links, Vertex pole) {
      const Vertex u = skeleton_.tail(links[0]);
      budget_.spend(count_of(links));
      learn(u, Role::bond, links);
      if (links.size() == 2) lists_.add(std::array{pole});
    });
    start_round(none);
    return true;
  }

  bool can_join(Vertex u) {
    return skeleton_.is_open(u) && known(u).role == Role::cut_vertex &&
           known(skeleton_.node(u).pipe).role == Role::cut_vertex;
  }

  void try_join(Vertex u) {
    if (!can_join(u)) return;
    const std::array ends{u, skeleton_.node(u).pipe};
    Vertex made = skeleton_.vertex_count();
    operations_.join(lists_[known(ends[0]).list], lists_[known(ends[1]).list]);
    for (const Vertex end : ends) {
      for (const Index weight : lists_[known(end).list + 1]) {
        welcome(made++, weight);
        welcome(made++, skeleton_.degree(u));
      }
      wake_waiters(end);
    }
    budget_.spend(8 * std::int64_t{skeleton_.degree(u)});
  }

  void expand(std::span<const Dart> darts, std::span<const Index> intervals) {
    const Vertex u = skeleton_.tail(darts[0]);
    const std::array ends{u, skeleton_.node(u).pipe};
    const Vertex first = skeleton_.vertex_count();
    operations_.expand(darts, intervals);
    for (Vertex v = first; v < skeleton_.vertex_count(); ++v) {
      if (skeleton_.is_open(v)) welcome(v, known(ends[(v - first) % 2]).weight);
    }
    for (const Vertex end : ends) wake_waiters(end);
    budget_.spend(8 * std::int64_t{count_of(darts)});
  }

  // A bond outlives its pole if one vertex has taken over all the links.
  Vertex pole_of(Vertex u) {
    const std::span<const Dart> links = lists_[known(u).list];
    const Vertex pole = skeleton_.tail(links[1]);
    if (links.size() == 2 && pole != lists_[known(u).list + 1][0]) return none;
    for (std::size_t i = 3; i < links.size(); i += 2) {
      if (skeleton_.tail(links[i]) != pole) return none;
    }
    return pole;
  }

  // A run of these on one pole costs a single new rotation.
  void release_by_pole() {
    std::ranges::sort(unlinked_);
    for (const auto [pole, u] : unlinked_) {
      if (!skeleton_.is_open(u)) continue;
      const Vertex other_end = skeleton_.node(u).pipe;
      operations_.release(lists_[known(u).list]);
      wake_waiters(u);
      wake_waiters(other_end);
    }
    unlinked_.clear();
  }

  // Applies what is known of u, if that suffices. False on a contradiction.
  bool settle(Vertex u) {
    if (!skeleton_.is_open(u) || known(u).role == Role::unknown || known(u).waiting) return true;
    const Vertex other_end = skeleton_.node(u).pipe;
    if (known(u).role == Role::cut_vertex) {
      try_join(u);
      return true;
    }
    const std::span<const Dart> links = lists_[known(u).list];
    const Vertex pole = pole_of(u);
    if (pole == none) {
      known(u).role = Role::unknown;
      unseen_.push(u, known(u).weight);
      return true;
    }
    if (pole >= first_of_round_) start_round(none);
    if (skeleton_.node(pole).pipe == none) {
      if (links.size() == 2) {
        unlinked_.push_back({pole, u});
        return true;
      }
      operations_.release(links);
    } else if (skeleton_.degree(pole) > skeleton_.degree(u)) {
      // A pipe of the highest degree never waits.
      known(u).waiting = true;
      known(u).next_waiter = std::exchange(known(pole).first_waiter, u);
      return true;
    } else if (pole == other_end) {
      if (!operations_.torus(links)) return false;
    } else {
      operations_.shortcut(links);
      agenda_.push_back(other_end);
      wake_waiters(pole);
    }
    wake_waiters(u);
    wake_waiters(other_end);
    return true;
  }

  void wake_waiters(Vertex pole) {
    Vertex v = std::exchange(known(pole).first_waiter, none);
    for (; v != none; v = known(v).next_waiter) {
      known(v).waiting = false;
      agenda_.push_back(v);
    }
  }

  Skeleton& skeleton_;
  Operations& operations_;
  std::vector<Round>& rounds_;
  Budget& budget_;
  Vertex first_of_round_ = 0;  // of the vertices that it has made
  std::vector<Knowledge> known_;
  Lists lists_;
  LightestFirst unseen_;
  std::vector<Vertex> agenda_;
  std::vector<std::array<Vertex, 2>> unlinked_;  // poles with no pipe, and their bonds of one link
  Look look_;
};

}  // namespace

std::optional<Contradiction> reduce_pipes(Skeleton& skeleton, Operations& operations,
                                          const std::function<Index(Vertex)>& weight,
                                          std::vector<Round>& rounds, Budget& budget) {
  return PipeReducer(skeleton, operations, rounds, budget).run(weight);
}

}  // namespace cplanar::sync
