// The checker's tables against the specification followed to the letter, on random instances.
#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <set>

#include "checker/embedding.hpp"
#include "checker/test_support.hpp"
#include "checker/trace/leaf.hpp"
#include "checker/trace/table.hpp"

namespace cplanar::testing {
namespace {

using Partition = std::vector<Index>;  // by member: the least one of its class

Partition singletons(Index size) {
  Partition partition(size);
  std::iota(partition.begin(), partition.end(), 0);
  return partition;
}

void merge(Partition& partition, Index a, Index b) {
  const Index low = std::min(partition[a], partition[b]);
  const Index high = std::max(partition[a], partition[b]);
  for (Index& c : partition) c = c == high ? low : c;
}

bool refines(const Partition& fine, const Partition& coarse) {
  for (Index i = 0; i < count_of(fine); ++i) {
    if (coarse[i] != coarse[fine[i]]) return false;
  }
  return true;
}

// With no reductions. Each face is a leaf, and is joined at once to the bag of the earlier ones.
class NaiveTrace {
 public:
  explicit NaiveTrace(const Instance& graph) : graph_(graph), tree_(graph.parent) {
    checker::Meter meter;
    const Lists faces = checker::trace_faces(graph.rotation.value_or(Rotation{}), meter);
    std::vector<std::vector<Index>> leaves(faces.size());
    for (Face f = 0; f < count_of(faces); ++f) {
      for (const Dart d : faces[f]) add_ports(d, leaves[f]);
    }
    retired_.resize(trace.strands.size());
    for (const std::vector<Index>& ports : leaves) {
      if (ports.empty()) continue;
      const Index last = count_of(trace.bags) - 1;
      add_leaf(ports);
      if (last != none) add_join(last, last + 1);
    }
  }

  Trace trace;

 private:
  bool holds(Cluster c, Dart d) const { return tree_.contains(c, graph_.home[graph_.tail(d)]); }
  Cluster cluster(Index strand) const { return trace.strands[strand].cluster; }

  void add_ports(Dart d, std::vector<Index>& ports) {
    const auto add = [&](Cluster c) {
      const auto [known, fresh] = strand_.try_emplace({edge_of(d), c}, count_of(trace.strands));
      if (fresh) trace.strands.push_back({d, c});
      ports.push_back(2 * known->second + (fresh ? 0 : 1));
    };
    for (Cluster c = graph_.cluster_count() - 1; c > 0; --c) {
      if (holds(c, d) && !holds(c, twin(d))) add(c);
    }
    for (Cluster c = 1; c < graph_.cluster_count(); ++c) {
      if (!holds(c, d) && holds(c, twin(d))) add(c);
    }
  }

  void add_leaf(const std::vector<Index>& ports) {
    using Partial = std::pair<std::vector<Index>, Partition>;  // the waiting strands come first
    std::vector<Partial> partials{{{}, singletons(count_of(retired_))}};
    std::vector<Index> counts(retired_.size());
    for (const Index port : ports) {
      ++counts[port / 2];
      for (Index i = count_of(partials) - 1; i >= 0; --i) {
        auto [waiting, partition] = partials[i];
        partials[i].first.push_back(port / 2);
        if (waiting.empty() || cluster(waiting.back()) != cluster(port / 2)) continue;
        merge(partition, waiting.back(), port / 2);
        waiting.pop_back();
        partials.emplace_back(waiting, partition);
      }
    }
    std::vector<Partition> products;
    for (const auto& [waiting, partition] : partials) {
      if (waiting.empty()) products.push_back(partition);
    }
    add_bag({.ports = ports}, counts, counts, products);
  }

  void add_join(Index left, Index right) {
    std::vector<Index> counts(retired_.size());
    std::vector<Index> met(retired_.size());
    for (Index s = 0; s < count_of(counts); ++s) {
      counts[s] = counts_[left][s] + counts_[right][s];
      met[s] = counts_[left][s] % 2 + counts_[right][s] % 2;
    }
    std::vector<Partition> products;
    for (const Partition& a : states_[left]) {
      for (const Partition& b : states_[right]) {
        products.push_back(a);
        for (Index s = 0; s < count_of(b); ++s) merge(products.back(), s, b[s]);
      }
    }
    add_bag({.children = {left, right}}, counts, met, products);
  }

  bool dead(const Partition& product, const std::vector<Index>& met) const {
    std::set<Index> closed;
    for (Index s = 0; s < count_of(met); ++s) {
      if (met[s] > 0) closed.insert(product[s]);
    }
    for (const Index s : trace.bags.back().nets) closed.erase(product[s]);
    for (const Index c : closed) {
      for (Index s = 0; s < count_of(met); ++s) {
        if (cluster(s) == cluster(c) && (!retired_[s] || (s != c && closed.contains(s))))
          return true;
      }
    }
    return false;
  }

  // `counts` has the ports of each strand in the bag, and `met` marks the strands of its products.
  void add_bag(const Trace::Bag& source, const std::vector<Index>& counts,
               const std::vector<Index>& met, const std::vector<Partition>& products) {
    Trace::Bag& bag = trace.bags.emplace_back(source);
    counts_.push_back(counts);
    for (Index s = 0; s < count_of(counts); ++s) {
      if (counts[s] == 1) bag.nets.push_back(s);
      if (counts[s] == 2) retired_[s] = true;
    }
    std::set<Partition> live;
    for (const Partition& product : products) {
      if (dead(product, met)) continue;
      Partition state;
      for (const Index s : bag.nets) {
        const auto same_class = [&](Index t) { return product[t] == product[s]; };
        state.push_back(std::ranges::find_if(bag.nets, same_class) - bag.nets.begin());
      }
      live.insert(state);
    }
    states_.emplace_back();
    for (const Partition& state : live) {
      if (std::ranges::count_if(live, [&](auto& other) { return refines(state, other); }) > 1) {
        continue;
      }
      bag.states.add(state);
      Partition& of_strands = states_.back().emplace_back(singletons(count_of(counts)));
      for (Index i = 0; i < count_of(state); ++i) of_strands[bag.nets[i]] = bag.nets[state[i]];
    }
  }

  const Instance& graph_;
  ClusterTree tree_;
  std::map<std::pair<Edge, Cluster>, Index> strand_;
  std::vector<bool> retired_;                   // by strand
  std::vector<std::vector<Index>> counts_;      // by bag
  std::vector<std::vector<Partition>> states_;  // by bag, as partitions of all the strands
};

// No table has a state to spare, so the checker must miss each one that is taken out.
void refuses_smaller_tables(Claim& claim, std::mt19937& random) {
  std::vector<Trace::Bag>& bags = claim.evidence<Trace>().bags;
  for (Index b = 0; b < count_of(bags); ++b) {
    const Lists all = bags[b].states;
    if (all.empty()) continue;
    const Index dropped = random() % all.size();
    bags[b].states = {};
    for (Index s = 0; s < count_of(all); ++s) {
      if (s != dropped) bags[b].states.add(all[s]);
    }
    refuses(claim, "bag " + std::to_string(b) + ": no state dominates");
    bags[b].states = all;
  }
}

TEST_CASE("the checker asks for exactly the states that the specification does" * large) {
  const char* const clusters = "\nclusters: {A: [], B: {parent: A}, C: []}";
  const std::vector<std::string> graphs{
      "rotation: {a: [b, d], b: [a, c, e], c: [b, f], d: [a, e, g], e: [b, f, h, d], f: [c, i, e],"
      " g: [d, h], h: [e, i, g], i: [f, h]}",
      "rotation: {a: [b, e, c, f], b: [a, d], c: [a, d], d: [b, g, c], e: [a], f: [a], g: [d]}",
      "rotation: {a: [b, c, d], b: [a, e], c: [a, f], d: [a, g], e: [b, h], f: [c, h], g: [d, h],"
      " h: [g, f, e]}"};
  std::mt19937 random(1);
  Index rejected = 0;
  constexpr Index runs = 240;
  for (Index run = 0; run < runs; ++run) {
    Claim claim{instance_from(graphs[run % graphs.size()] + clusters)};
    for (Cluster& c : claim.instance.home) c = random() % claim.instance.cluster_count();
    claim.certificate.evidence = NaiveTrace(claim.instance).trace;
    const bool no = claim.evidence<Trace>().bags.back().states.empty();
    expect(claim, no, no ? "not c-planar" : "the last bag has a state");
    refuses_smaller_tables(claim, random);
    rejected += no ? 1 : 0;
  }
  CHECK(rejected > runs / 20);
  CHECK(rejected < runs - runs / 20);
}

// Of two clusters, with at least one matching.
std::vector<checker::LeafPort> random_leaf(std::mt19937& random) {
  std::vector<checker::LeafPort> ports;
  for (Index pair = 0; pair < 7; ++pair) {
    const Cluster c = random() % 5 == 0 ? 1 : 0;
    const auto net = [&] {
      return c == 1 ? static_cast<Index>(random() % 2) : 2 + static_cast<Index>(random() % 16);
    };
    const std::size_t place = random() % (ports.size() + 1);
    const bool leaving = (place % 2 == 0) != (random() % 8 == 0);  // mostly they alternate
    ports.insert(ports.begin() + place, {{c, leaving, net()}, {c, !leaving, net()}});
  }
  // The nets that occur are numbered in a random order.
  std::vector<Index> used;
  for (const checker::LeafPort& port : ports) {
    if (std::ranges::count(used, port.net) == 0) {
      used.insert(used.begin() + random() % (used.size() + 1), port.net);
    }
  }
  for (checker::LeafPort& port : ports) port.net = std::ranges::find(used, port.net) - used.begin();
  return ports;
}

// The first `width` nets are on the cut.
void mark_ends(std::vector<checker::LeafPort>& ports, Index width) {
  std::set<Index> later;
  for (Index i = count_of(ports) - 1; i >= 0; --i) {
    ports[i].ends_net = later.insert(ports[i].net).second && ports[i].net >= width;
  }
}

// No cluster retires, so a product is dead as soon as a class has no net on the cut.
std::set<Partition> coarsest_products(const std::vector<checker::LeafPort>& ports, Index nets,
                                      Index width) {
  using Partial = std::pair<std::vector<checker::LeafPort>, Partition>;
  std::vector<Partial> partials{{{}, singletons(nets)}};
  for (const checker::LeafPort& port : ports) {
    for (Index i = count_of(partials) - 1; i >= 0; --i) {
      auto [waiting, partition] = partials[i];
      partials[i].first.push_back(port);
      if (waiting.empty() || waiting.back().cluster != port.cluster ||
          waiting.back().leaving == port.leaving)
        continue;
      merge(partition, waiting.back().net, port.net);
      waiting.pop_back();
      partials.emplace_back(waiting, partition);
    }
  }
  std::set<Partition> live;
  for (const auto& [waiting, partition] : partials) {
    if (waiting.empty() && std::ranges::max(partition) < width) {
      live.emplace(partition.begin(), partition.begin() + width);
    }
  }
  std::set<Partition> coarsest;
  for (const Partition& product : live) {
    const auto dominates = [&](const Partition& other) { return refines(product, other); };
    if (std::ranges::count_if(live, dominates) == 1) coarsest.insert(product);
  }
  return coarsest;
}

TEST_CASE("a leaf gives each of its coarsest products once, and no other" * large) {
  std::mt19937 random(3);
  std::size_t most = 0;
  for (Index run = 0; run < 60; ++run) {
    auto ports = random_leaf(random);
    const Index nets = std::ranges::max(ports, {}, &checker::LeafPort::net).net + 1;
    const Index width = nets - run % 4;
    mark_ends(ports, width);
    checker::Meter meter;
    const auto [products, complete] = checker::leaf_products(meter, ports, 10'000);
    std::set<Partition> found;
    for (Index k = 0; k < count_of(products); ++k) {
      Partition product = singletons(width);
      for (Index i = 0; i < width; ++i) merge(product, i, products[k][i]);
      CHECK(found.insert(product).second);
    }
    CHECK(complete);
    CHECK(found == coarsest_products(ports, nets, width));
    if (found.size() > 1) CHECK_FALSE(checker::leaf_products(meter, ports, 1).complete);
    most = std::max(most, found.size());
  }
  CHECK(most > 5);
}

TEST_CASE("a table of several blocks answers as a search through its states does") {
  constexpr Index width = 17;
  std::mt19937 random(2);
  const auto after_merges = [&](Index merges) {
    Partition partition = singletons(width);
    for (Index i = 0; i < merges; ++i) merge(partition, random() % width, random() % width);
    return partition;
  };
  checker::Meter meter;
  checker::Table table;
  table.reset(width);
  CHECK_FALSE(table.dominates(singletons(width), meter));
  std::vector<Partition> states;
  std::set<bool> answers;
  while (states.size() < 300) {
    table.add(states.emplace_back(after_merges(8)));
    CHECK(table.dominates(states[random() % states.size()], meter));
    const Partition asked = after_merges(3);
    const bool found = std::ranges::any_of(states, [&](auto& s) { return refines(asked, s); });
    CHECK(table.dominates(asked, meter) == found);
    answers.insert(found);
  }
  CHECK(answers.size() == 2);
}

}  // namespace
}  // namespace cplanar::testing
