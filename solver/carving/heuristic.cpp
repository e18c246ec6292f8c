// Each component is swept from one end, a leaf at a time. Where that gets wide, bags are instead
// grown all over it, always joining the pair with the smallest cut.
#include "solver/carving/heuristic.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <limits>
#include <map>
#include <unordered_map>
#include <utility>

#include "solver/union_find.hpp"

namespace cplanar {
namespace {

constexpr Index unbounded = std::numeric_limits<Index>::max();

struct Hypergraph {
  Hypergraph(const Lists& nets_by_leaf, Index net_count)
      : nets(nets_by_leaf), leaves(group_by(nets_by_leaf.items, net_count)), cuts(nets.size()) {
    std::vector<Index> cursor(leaves.first);
    for (Index leaf = 0; leaf < count_of(nets); ++leaf) {
      for (const Index net : nets[leaf]) {
        leaves.items[cursor[net]++] = leaf;
        if (leaves[net].size() > 1) ++cuts[leaf];
      }
    }
  }

  const Lists& nets;        // by leaf
  Lists leaves;             // by net
  std::vector<Index> cuts;  // by leaf: its nets that another has too
};

// Adds a join, and returns its bag.
Index join(Carving& carving, Index left, Index right) {
  carving.joins.push_back({left, right});
  return carving.leaf_count + count_of(carving.joins) - 1;
}

class Sweep {
 public:
  explicit Sweep(const Hypergraph& graph)
      : graph_(graph), growth_(graph.nets.size(), unmet), taken_(graph.leaves.size()) {}

  // Orders a component's leaves from one of its last few, unless a cut gets wider than `widest`.
  bool run(std::span<const Index> component, Index widest, std::vector<Index>& order) {
    const std::size_t starts = std::min<std::size_t>(1 + component.size() / 32, 8);
    for (const Index start : component.last(starts)) {
      if (run_from(start, widest, order)) return true;
      for (const Index leaf : frontier_) growth_[leaf] = unmet;
      for (const Index leaf : order) {
        growth_[leaf] = unmet;
        for (const Index net : graph_.nets[leaf]) taken_[net] = 0;
      }
    }
    return false;
  }

 private:
  static constexpr Index longest_frontier = 256;
  static constexpr Index unmet = unbounded - 1;

  bool run_from(Index start, Index widest, std::vector<Index>& order) {
    order.clear();
    frontier_.clear();
    meet(start);
    for (Index cut = 0; !frontier_.empty();) {
      // The frontier is in order of age, so ties keep the front straight.
      const auto best =
          std::ranges::min_element(frontier_, {}, [&](Index l) { return growth_[l]; });
      const Index leaf = *best;
      cut += growth_[leaf];
      if (cut > widest || count_of(frontier_) > longest_frontier) return false;
      frontier_.erase(best);
      growth_[leaf] = unbounded;
      order.push_back(leaf);
      for (const Index net : graph_.nets[leaf]) take_one_leaf_of(net);
    }
    return true;
  }

  void meet(Index leaf) {
    growth_[leaf] = graph_.cuts[leaf];
    frontier_.push_back(leaf);
  }

  void take_one_leaf_of(Index net) {
    const std::span<const Index> leaves = graph_.leaves[net];
    const Index taken = ++taken_[net];
    const Index saving = (taken == 1 ? 1 : 0) + (taken == count_of(leaves) - 1 ? 1 : 0);
    if (saving == 0) return;
    for (const Index leaf : leaves) {
      if (growth_[leaf] == unmet) meet(leaf);
      if (growth_[leaf] != unbounded) growth_[leaf] -= saving;
    }
  }

  const Hypergraph& graph_;
  std::vector<Index> growth_;  // by leaf: what it would add to the cut; unbounded once taken
  std::vector<Index> taken_;   // by net: how many of its leaves
  std::vector<Index> frontier_;
};

// A bag goes by the number of one of its leaves.
class Agglomeration {
 public:
  explicit Agglomeration(const Hypergraph& graph) : graph_(graph) {}

  // Joins a component into one bag, the carving's last. Returns the width.
  Index run(std::span<const Index> component, Carving& carving) {
    if (holders_.empty()) prepare();
    // Leaves that are close in number are close in memory.
    std::vector<Index> leaves(component.begin(), component.end());
    std::ranges::sort(leaves);
    Index width = 0;
    for (const Index leaf : leaves) {
      bags_[leaf].nets.assign(graph_.nets[leaf].begin(), graph_.nets[leaf].end());
      bags_[leaf].cut = graph_.cuts[leaf];
      bags_[leaf].node = leaf;
      width = std::max(width, bags_[leaf].cut);
    }
    for (const Index leaf : leaves) schedule(leaf, best_partner(leaf).first);
    for (Index joins_left = count_of(component) - 1; joins_left > 0;) {
      const auto lowest = queues_.begin();
      if (lowest->second.empty()) {
        queues_.erase(lowest);
        continue;
      }
      const Index expected = lowest->first;
      const auto [ticket, bag] = lowest->second.front();
      lowest->second.pop_front();
      if (bags_[bag].ticket != ticket) continue;
      const auto [cut, partner] = best_partner(bag);
      if (partner == none || cut > expected) {
        schedule(bag, cut);
        continue;
      }
      merge(bag, partner, cut, carving);
      width = std::max(width, cut);
      --joins_left;
    }
    queues_.clear();
    return width;
  }

 private:
  struct Bag {
    std::vector<Index> nets;  // may repeat some, and hold some that are no longer cut
    Index cut = 0;
    Index node = none;    // in the carving
    Index ticket = none;  // of its valid entry in the queue
    Index saving = 0;     // scratch: what joining it would take off the two cuts
    Index seen = none;
  };
  // A bag leaves much smaller ones to come to it, so that a join costs the smaller side.
  static bool dwarfs(Index cut, Index other) { return cut > 4 * other + 32; }

  void prepare() {
    merged_.reset(count_of(graph_.nets));
    bags_.resize(graph_.nets.size());
    holders_ = graph_.leaves;
    for (Index net = 0; net < count_of(holders_); ++net)
      holder_count_.push_back(count_of(holders_[net]));
    net_seen_.assign(holders_.size(), none);
  }

  void schedule(Index bag, Index cut) {
    bags_[bag].ticket = ++clock_;
    queues_[cut].push_back({clock_, bag});
  }

  // The first few bags that hold a net, each once.
  std::span<const Index> holders(Index net) {
    constexpr Index most = 12;
    Index* list = &holders_.items[holders_.first[net]];
    Index& count = holder_count_[net];
    Index distinct = 0;
    while (distinct < std::min(count, most)) {
      const Index bag = merged_.find(list[distinct]);
      if (std::find(list, list + distinct, bag) == list + distinct) {
        list[distinct++] = bag;
      } else {
        list[distinct] = list[--count];
      }
    }
    return {list, list + distinct};
  }

  // The cut after the join, and the partner.
  std::pair<Index, Index> best_partner(Index bag) {
    const Index stamp = ++clock_;
    std::erase_if(bags_[bag].nets, [&](Index net) {
      if (std::exchange(net_seen_[net], stamp) == stamp) return true;
      const std::span<const Index> others = holders(net);
      for (const Index other : others) {
        if (other == bag) continue;
        if (std::exchange(bags_[other].seen, stamp) != stamp) {
          bags_[other].saving = 0;
          neighbours_.push_back(other);
        }
        bags_[other].saving += others.size() == 2 ? 2 : 1;
      }
      return others.size() == 1;
    });
    bags_[bag].cut = count_of(bags_[bag].nets);
    std::pair<Index, Index> best{unbounded, none};
    for (const Index other : neighbours_) {
      if (dwarfs(bags_[bag].cut, bags_[other].cut)) continue;
      best = std::min(best, {bags_[bag].cut + bags_[other].cut - bags_[other].saving, other});
    }
    neighbours_.clear();
    return best;
  }

  void merge(Index a, Index b, Index cut, Carving& carving) {
    if (bags_[a].cut > bags_[b].cut) std::swap(a, b);
    Bag small = std::exchange(bags_[a], {});
    Bag large = std::exchange(bags_[b], {});
    const bool barely_changed = dwarfs(large.cut, small.cut);
    if (small.nets.size() > large.nets.size()) std::swap(small.nets, large.nets);
    large.nets.insert(large.nets.end(), small.nets.begin(), small.nets.end());
    large.node = join(carving, large.node, small.node);
    large.cut = cut;
    merged_.unite(a, b);
    const Index bag = merged_.find(a);
    bags_[bag] = std::move(large);
    schedule(bag, barely_changed ? unbounded : best_partner(bag).first);
  }

  const Hypergraph& graph_;
  UnionFind merged_;
  std::vector<Bag> bags_;
  Lists holders_;  // by net
  std::vector<Index> holder_count_;
  std::vector<Index> net_seen_;
  std::vector<Index> neighbours_;
  std::map<Index, std::deque<std::array<Index, 2>>> queues_;  // tickets and bags, by expected cut
  Index clock_ = 0;
};

// Each in breadth-first order, so that its last leaf is at one end.
Lists components_of(const Hypergraph& graph) {
  Lists components;
  std::vector<bool> leaf_seen(graph.nets.size());
  std::vector<bool> net_seen(graph.leaves.size());
  const auto visit = [&](Index leaf) {
    if (!leaf_seen[leaf]) components.items.push_back(leaf);
    leaf_seen[leaf] = true;
  };
  for (Index start = 0; start < count_of(graph.nets); ++start) {
    if (leaf_seen[start]) continue;
    visit(start);
    for (Index at = components.first.back(); at < count_of(components.items); ++at) {
      for (const Index net : graph.nets[components.items[at]]) {
        if (!net_seen[net]) std::ranges::for_each(graph.leaves[net], visit);
        net_seen[net] = true;
      }
    }
    components.close();
  }
  return components;
}

// If an instance fails in a small component, that is the quickest to find and the shortest to tell.
std::vector<Index> smallest_first(const Lists& components) {
  std::vector<Index> magnitudes(components.size());
  for (Index i = 0; i < count_of(components); ++i)
    magnitudes[i] = std::bit_width(components[i].size());
  return group_by(magnitudes, std::numeric_limits<Index>::digits + 1).items;
}

}  // namespace

Carving heuristic_carving(const Lists& nets_by_leaf, Index net_count, Index narrow) {
  const Hypergraph graph(nets_by_leaf, net_count);
  const Lists components = components_of(graph);
  Sweep sweep(graph);
  Agglomeration agglomeration(graph);
  Carving carving{count_of(nets_by_leaf)};
  carving.joins.reserve(nets_by_leaf.size());
  std::vector<Index> order;
  Index all = none;
  for (const Index i : smallest_first(components)) {
    const std::size_t start = carving.joins.size();
    bool swept = sweep.run(components[i], narrow, order);
    if (!swept)
      swept = sweep.run(components[i], agglomeration.run(components[i], carving) - 1, order);
    Index root = carving.leaf_count + count_of(carving.joins) - 1;
    if (swept) {
      carving.joins.resize(start);
      root = order[0];
      for (const Index leaf : std::span(order).subspan(1)) root = join(carving, root, leaf);
    }
    all = all == none ? root : join(carving, all, root);
  }
  return carving;
}

Index width_of_sample(const Lists& nets_by_leaf, Index net_count, Index leaf_count) {
  const Lists components = components_of(Hypergraph(nets_by_leaf, net_count));
  std::span<const Index> largest;
  for (Index i = 0; i < count_of(components); ++i) {
    if (components[i].size() > largest.size()) largest = components[i];
  }
  Lists sample;
  std::unordered_map<Index, Index> numbers;
  for (const Index leaf : largest.first(std::min(leaf_count, count_of(largest)))) {
    for (const Index net : nets_by_leaf[leaf]) {
      sample.items.push_back(numbers.try_emplace(net, count_of(numbers)).first->second);
    }
    sample.close();
  }
  const Hypergraph graph(sample, count_of(numbers));
  Carving unused{count_of(sample)};
  return Agglomeration(graph).run(components_of(graph).items, unused);
}

}  // namespace cplanar
