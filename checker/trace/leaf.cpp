// The ports are read in turn. In a non-crossing matching each one either waits for a later partner,
// on a stack, or is the partner of the port on top. All that the future needs of a partial matching
// is which kinds of port wait, and the partition of its *members*: the nets that are met and not
// ended, then the waiting ports. Where the same kinds wait, a coarser partition ends in coarser
// products, which are dead only if the finer one's are. So the finer one can be dropped.
#include "checker/trace/leaf.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "checker/trace/table.hpp"

namespace cplanar::checker {
namespace {

// Stored as one list, so that sorting brings equal stacks together, coarse partitions first.
struct Partial {
  explicit Partial(std::span<const Index> list)
      : deadlines(list.subspan(1, list[0])),
        class_count(list[list[0] + 1]),
        classes(list.subspan(list[0] + 2)) {}

  // For each waiting port, the last one that could be its partner and leave room for those below.
  std::span<const Index> deadlines;
  Index class_count;
  std::span<const Index> classes;  // by member: the first member of its class
};

class Sweep {
 public:
  Sweep(Meter& meter, const std::vector<LeafPort>& ports, std::int64_t breadth)
      : meter_(meter), ports_(ports), breadth_(breadth) {
    kept_.add(std::vector<Index>{0, 0});
  }

  LeafProducts products() {
    for (Index i = 0; i < count_of(ports_) && !kept_.empty(); ++i) {
      read_port(i);
      drop_dominated();
    }
    Lists products;
    std::vector<Index> product(nets_.size());
    for (Index k = 0; k < count_of(kept_); ++k) {
      const auto classes = Partial(kept_[k]).classes;
      for (Index i = 0; i < count_of(nets_); ++i) product[nets_[i]] = nets_[classes[i]];
      products.add(product);
    }
    return {std::move(products), complete_};
  }

 private:
  void read_port(Index i) {
    const LeafPort& port = ports_[i];
    const Index member = std::ranges::find(nets_, port.net) - nets_.begin();
    const bool new_net = member == count_of(nets_);
    found_.items.clear();
    found_.first.resize(1);
    for (Index k = 0; k < count_of(kept_); ++k) {
      meter_.spend(count_of(kept_[k]));
      const Partial partial(kept_[k]);
      const Index new_class = count_of(partial.classes);
      const Index own = new_net ? new_class : partial.classes[member];
      const auto start_from_partial = [&] {
        deadlines_.assign(partial.deadlines.begin(), partial.deadlines.end());
        classes_.assign(partial.classes.begin(), partial.classes.end());
        if (new_net) classes_.insert(classes_.begin() + member, own);
        if (port.ends_net) classes_.erase(classes_.begin() + member);
      };
      const Index top = partial.deadlines.empty() ? count_of(ports_) : partial.deadlines.back();
      if (const Index deadline = last_partner(i, top); deadline != none) {
        start_from_partial();
        deadlines_.push_back(deadline);
        classes_.push_back(own);
        store(new_class + 1);
      }
      if (top < count_of(ports_) && alike(top, port.cluster, port.leaving)) {
        start_from_partial();
        // A class that closes while more of its cluster is to come makes every product dead.
        if (!closes_with_top(own) || port.ends_cluster) store(new_class + 1);
      }
    }
    if (new_net) nets_.push_back(port.net);
    if (port.ends_net) nets_.erase(nets_.begin() + member);
  }

  bool alike(Index i, Cluster c, bool leaving) const {
    return ports_[i].cluster == c && ports_[i].leaving == leaving;
  }

  // The last port before `end` that port i could wait for, or none.
  Index last_partner(Index i, Index end) {
    for (Index j = end - 1; j > i; --j) {
      meter_.spend();
      if (alike(j, ports_[i].cluster, !ports_[i].leaving)) return j;
    }
    return none;
  }

  // Matches a port of class `own` with the one on top. Tells whether their class has no member
  // left.
  bool closes_with_top(Index own) {
    const Index other = classes_.back();
    deadlines_.pop_back();
    classes_.pop_back();
    std::ranges::replace(classes_, other, own);
    return std::ranges::find(classes_, own) == classes_.end();
  }

  // The class numbers are below `bound`.
  void store(Index bound) {
    first_member_.assign(bound, none);
    Index class_count = 0;
    for (Index member = 0; member < count_of(classes_); ++member) {
      Index& first = first_member_[classes_[member]];
      if (first == none) {
        first = member;
        ++class_count;
      }
      classes_[member] = first;
    }
    meter_.make_room(found_.items.size(), 3 * sizeof(Index));
    found_.items.push_back(count_of(deadlines_));
    found_.items.insert(found_.items.end(), deadlines_.begin(), deadlines_.end());
    found_.items.push_back(class_count);
    found_.add(classes_);
  }

  // Only a copy, or a partition with fewer classes, can dominate.
  void drop_dominated() {
    order_.resize(found_.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::sort(order_, [&](Index a, Index b) {
      meter_.spend(1 + count_of(found_[a]) / 8);
      return std::ranges::lexicographical_compare(found_[a], found_[b]);
    });
    kept_.items.clear();
    kept_.first.resize(1);
    Index tabled = 0;  // the kept ones from here on are not in `coarser_`
    for (Index k = 0; k < count_of(order_); ++k) {
      const auto list = found_[order_[k]];
      const Partial partial(list);
      if (k == 0 ||
          !std::ranges::equal(partial.deadlines, Partial(found_[order_[k - 1]]).deadlines)) {
        coarser_.reset(count_of(partial.classes));
        tabled = count_of(kept_);
      } else if (std::ranges::equal(list, found_[order_[k - 1]])) {
        continue;
      }
      while (tabled < count_of(kept_) && Partial(kept_[tabled]).class_count < partial.class_count) {
        coarser_.add(Partial(kept_[tabled++]).classes);
      }
      if (coarser_.dominates(partial.classes, meter_)) continue;
      if (count_of(kept_) == breadth_) {
        complete_ = false;
        return;
      }
      kept_.add(list);
    }
  }

  Meter& meter_;
  const std::vector<LeafPort>& ports_;
  std::int64_t breadth_;
  bool complete_ = true;
  std::vector<Index> nets_;                 // those that are members
  Lists kept_;                              // the partial matchings of the ports read
  Lists found_;                             // with one more port
  std::vector<Index> deadlines_, classes_;  // of the one being built
  std::vector<Index> first_member_, order_;
  Table coarser_;
};

}  // namespace

LeafProducts leaf_products(Meter& meter, const std::vector<LeafPort>& ports, std::int64_t breadth) {
  return Sweep(meter, ports, breadth).products();
}

}  // namespace cplanar::checker
