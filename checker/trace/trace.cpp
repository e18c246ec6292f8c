// A trace: the reductions, and then each bag's table against all that the bag can produce.
#include <algorithm>
#include <utility>

#include "checker/embedding.hpp"
#include "checker/rules.hpp"
#include "checker/trace/leaf.hpp"
#include "checker/trace/pieces.hpp"
#include "checker/trace/table.hpp"

namespace cplanar::checker {
namespace {

// The nets that the present bag meets are its *members*: first its cut, in the order of `nets`,
// then those that retire in it. An object makes one pass over the bags, in which a leaf keeps only
// `breadth` partial matchings, and a join takes only so many states of each child.
class Bags {
 public:
  Bags(Context& context, Pieces& pieces, const Trace& trace, std::int64_t breadth)
      : context_(context),
        pieces_(pieces),
        bags_(trace.bags),
        breadth_(breadth),
        has_parent_(bags_.size()),
        in_leaf_(2 * trace.strands.size()),
        nets_(trace.strands.size()),
        retired_strands_(context.instance.cluster_count()),
        seen_in_(context.instance.cluster_count()) {}

  // Checks all but the products of a bag. Each bag is read once, in order.
  void read(Index number) {
    for (const Index net : met_) nets_[net] = {};
    met_.clear();
    const Trace::Bag& bag = bags_[number];
    require(bag.ports.empty() != bag.children.empty(), "it needs either ports or children");
    if (bag.children.empty()) {
      ports_ = pieces_.whole_clusters(bag.ports);
      for (const Index port : ports_) take_port(port);
    } else {
      require(bag.children.size() == 2, "a join has two children");
      for (const Index child : bag.children) take_child(child, number);
    }
    find_members(bag);
    read_states(bag);
  }

  // Compares the products of the bag that was read last with its states. Tells if those were all.
  bool compare(const Trace::Bag& bag) {
    if (bag.children.empty()) return compare_leaf();
    return compare_join(bags_[bag.children[0]], bags_[bag.children[1]]);
  }

 private:
  struct Net {
    Index ports = 0;  // in the present bag
    Index member = none;
  };

  void meet(Index net, Index ports) {
    context_.meter.spend();
    if (nets_[net].ports == 0) met_.push_back(net);
    nets_[net].ports += ports;
  }

  void take_port(Index port) {
    if (in_leaf_[port]) refuse("port " + std::to_string(port) + " is in an earlier leaf");
    in_leaf_[port] = true;
    meet(pieces_.net_of_port(port), 1);
  }

  void take_child(Index child, Index parent) {
    require(in_range(child, parent), "a child is not an earlier bag");
    if (has_parent_[child]) refuse("bag " + std::to_string(child) + " has a parent already");
    has_parent_[child] = true;
    for (Index i = 0; i < count_of(bags_[child].nets); ++i) {
      meet(pieces_.net_of_strand(bags_[child].nets[i]), cut_ports_[child][i]);
    }
  }

  bool on_cut(Index net) const {
    return nets_[net].ports > 0 && nets_[net].ports < pieces_.ports_left(net);
  }

  void add_member(Index net) {
    nets_[net].member = count_of(clusters_);
    clusters_.push_back(pieces_.cluster(net));
  }

  void find_members(const Trace::Bag& bag) {
    const auto fail = [](Index strand, const char* why) {
      refuse("the net of strand " + std::to_string(strand) + why);
    };
    clusters_.clear();
    for (const Index strand : bag.nets) {
      require(in_range(strand, nets_.size()), "`nets` names a strand that does not exist");
      const Index net = pieces_.net_of_strand(strand);
      if (!on_cut(net)) fail(strand, " is not on the cut");
      if (nets_[net].member != none) fail(strand, " is named twice");
      add_member(net);
      cut_ports_.items.push_back(nets_[net].ports);
    }
    cut_ports_.close();
    width_ = count_of(clusters_);
    for (const Index net : met_) {
      if (nets_[net].member != none) continue;
      if (on_cut(net)) fail(net, " is on the cut, but not in `nets`");
      add_member(net);
      retired_strands_[pieces_.cluster(net)] += pieces_.strands_in(net);
    }
  }

  // Calls visit(i, j) for each net i of a state that is in range, where j is the first net of its
  // class.
  template <class Visit>
  void for_each_net(std::span<const Index> state, const Visit& visit) {
    context_.meter.spend(count_of(state));
    first_in_class_.assign(state.size(), none);
    for (Index i = 0; i < count_of(state); ++i) {
      if (first_in_class_[state[i]] == none) first_in_class_[state[i]] = i;
      visit(i, first_in_class_[state[i]]);
    }
  }

  void read_states(const Trace::Bag& bag) {
    require_well_formed(bag.states);
    for (const Index c : bag.states.items) require(in_range(c, width_), "a class is out of range");
    table_.reset(width_);
    for (Index s = 0; s < count_of(bag.states); ++s) {
      require(count_of(bag.states[s]) == width_, "a state needs one class for each net");
      for_each_net(bag.states[s], [&](Index i, Index j) {
        require(clusters_[i] == clusters_[j], "a class has nets of two clusters");
      });
      table_.add(bag.states[s]);
    }
  }

  bool retired(Cluster c) const { return retired_strands_[c] == pieces_.strand_count(c); }

  // Whether this is the first time since `pass_` was raised.
  bool first_sight(Cluster c) { return std::exchange(seen_in_[c], pass_) != pass_; }

  void require_dominated(std::span<const Index> product) {
    if (table_.dominates(product, context_.meter)) return;
    std::string classes;
    for (const Index c : product) classes += (classes.empty() ? "" : ", ") + std::to_string(c);
    refuse("no state dominates the product [" + classes + "]");
  }

  bool compare_leaf() {
    std::vector<LeafPort> leaf(ports_.size());
    std::vector<bool> comes_later(clusters_.size());
    ++pass_;
    for (Index i = count_of(ports_) - 1; i >= 0; --i) {
      const Index member = nets_[pieces_.net_of_port(ports_[i])].member;
      const Cluster c = clusters_[member];
      leaf[i] = {c, pieces_.leaving(ports_[i]), member, member >= width_ && !comes_later[member],
                 first_sight(c) && retired(c)};
      comes_later[member] = true;
    }
    const auto [products, complete] = leaf_products(context_.meter, leaf, breadth_);
    for (Index i = 0; i < count_of(products); ++i) require_dominated(products[i]);
    return complete;
  }

  // For each state of a child, the members to unite, two by two.
  Lists merges_of(const Trace::Bag& child) {
    const auto member = [&](Index i) { return nets_[pieces_.net_of_strand(child.nets[i])].member; };
    context_.meter.make_room(2 * child.states.items.size(), sizeof(Index));
    Lists merges;
    for (Index s = 0; s < count_of(child.states) && s < breadth_; ++s) {
      for_each_net(child.states[s], [&](Index i, Index j) {
        if (i != j) merges.items.insert(merges.items.end(), {member(i), member(j)});
      });
      merges.close();
    }
    return merges;
  }

  // A set is named by its least member, so a closed class is one that is named beyond the cut.
  bool dead(UnionFind& product) {
    ++pass_;
    for (Index i = width_; i < count_of(clusters_); ++i) {
      if (product.find(i) == i && !(retired(clusters_[i]) && first_sight(clusters_[i])))
        return true;
    }
    return false;
  }

  bool compare_join(const Trace::Bag& left_child, const Trace::Bag& right_child) {
    const auto merge = [](UnionFind& sets, std::span<const Index> pairs) {
      for (Index i = 0; i < count_of(pairs); i += 2) sets.unite(pairs[i], pairs[i + 1]);
    };
    const Lists left = merges_of(left_child);
    const Lists right = merges_of(right_child);
    std::vector<Index> restricted(width_);
    UnionFind product;
    for (Index a = 0; a < count_of(left); ++a) {
      UnionFind half(count_of(clusters_));
      context_.meter.spend(count_of(clusters_));
      merge(half, left[a]);
      for (Index b = 0; b < count_of(right); ++b) {
        context_.meter.spend(count_of(clusters_) + 1);
        product = half;
        merge(product, right[b]);
        if (dead(product)) continue;
        for (Index i = 0; i < width_; ++i) restricted[i] = product.find(i);
        require_dominated(restricted);
      }
    }
    return left.size() == left_child.states.size() && right.size() == right_child.states.size();
  }

  Context& context_;
  Pieces& pieces_;
  const std::vector<Trace::Bag>& bags_;
  std::int64_t breadth_;
  std::vector<bool> has_parent_;        // by bag
  std::vector<bool> in_leaf_;           // by port
  Lists cut_ports_;                     // by bag: how many ports it has of each net in `nets`
  std::vector<Net> nets_;               // by net
  std::vector<Index> retired_strands_;  // by cluster
  std::vector<std::int64_t> seen_in_;   // by cluster: a pass
  std::int64_t pass_ = 0;

  // Of the present bag.
  std::vector<Index> ports_;       // of a leaf, in the piece's order
  std::vector<Index> met_;         // its nets
  std::vector<Cluster> clusters_;  // by member
  Index width_ = 0;                // of its cut
  Table table_;
  std::vector<Index> first_in_class_;
};

// Ever broader passes, so that a fault that few products show is found before any bag is worked
// out in full.
void check_bags(Context& context, Pieces& pieces, const Trace& trace) {
  std::vector<bool> done(trace.bags.size());
  for (std::int64_t breadth = 64; std::find(done.begin(), done.end(), false) != done.end();
       breadth *= 8) {
    Bags bags(context, pieces, trace, breadth);
    for (Index i = 0; i < count_of(trace.bags); ++i) {
      at("bag", i, [&] {
        bags.read(i);
        if (!done[i]) done[i] = bags.compare(trace.bags[i]);
      });
    }
    require(trace.bags.back().states.empty(), "the last bag has a state");
  }
}

}  // namespace

std::string check_trace(Context& context, const Trace& trace) {
  const Lists faces = trace_faces(context.rotation(), context.meter);
  require(component_count(context) == 1, "a trace needs a connected graph");
  require(rotation_is_planar(context, faces), "a trace needs a planar rotation");
  Pieces pieces(context, trace.strands, faces);
  Cluster stranded = none;
  for (Index i = 0; i < count_of(trace.reductions); ++i) {
    at("reduction", i, [&] {
      const Index net = pieces.reduce(trace.reductions[i]);
      if (pieces.ports_left(net) == 0 && pieces.lacks_strand(net)) stranded = pieces.cluster(net);
    });
  }
  if (trace.bags.empty()) {
    require(stranded != none, "there are no bags, and no reduction leaves a stranded net");
    return "the outline of " + context.cluster(stranded) + " cannot be one curve";
  }
  check_bags(context, pieces, trace);
  return "the outlines of the clusters cannot all be closed without a crossing";
}

}  // namespace cplanar::checker
