#include "solver/dp/program.hpp"

#include <algorithm>

#include "solver/dp/merge_order.hpp"

namespace cplanar::dp {

Program::Program(const Reductions& reductions, Leaves leaves, Index cluster_count,
                 const Carving* dual_carving)
    : reductions_(reductions),
      cluster_count_(cluster_count),
      leaves_(std::move(leaves)),
      order_(merge_order(reductions, leaves_, dual_carving)) {}

const Shape& Program::advance(CutStack& cuts, Index bag) const {
  const Index leaf = order_[bag];
  return leaf == none ? cuts.join_top_two() : cuts.push_leaf(leaf, word(leaf));
}

TableView Program::view(Index result) const {
  return {results_[result].count, tables_[results_[result].table]};
}

Index Program::evaluate(const Shape& shape, std::span<const Index> children, Effort& effort) {
  key_.assign({static_cast<Label>(children.size()), static_cast<Label>(shape.fates.size())});
  for (const Index child : children) {
    for (const Index number : {results_[child].table, results_[child].count}) {
      key_.push_back(number >> 16);
      key_.push_back(number & 0xffff);
    }
  }
  for (const auto* part : {&shape.fates, &shape.nets, &shape.kinds}) {
    key_.insert(key_.end(), part->begin(), part->end());
  }
  effort.spend(count_of(key_));
  const Index result = shapes_.add(key_);
  if (result < count_of(results_)) return result;
  const Table table = children.empty()
                          ? leaf_table(shape, effort)
                          : bubble_merge(shape, view(children[0]), view(children[1]), effort);
  results_.push_back({tables_.add(table.states), table.count, origins_.size()});
  origins_.insert(origins_.end(), table.origins.begin(), table.origins.end());
  return result;
}

bool Program::run(Effort effort, std::size_t bytes_in_use, Statistics& statistics) {
  CutStack cuts(leaves_, cluster_count_);
  std::vector<Index> stack;
  result_of_.reserve(order_.size());
  for (Index bag = 0; bag < count_of(order_); ++bag) {
    const Shape& shape = advance(cuts, bag);
    const auto width = std::max<std::int64_t>(statistics.width, count_of(cuts.top()));
    // If the run ends inside a leaf, the width that it met there is all the leaf's nets.
    statistics.width =
        std::max<std::int64_t>(width, order_[bag] == none ? 0 : count_of(shape.fates));
    effort.hold(bytes_in_use + shapes_.bytes() + tables_.bytes() +
                origins_.capacity() * sizeof(Index));
    effort.require_memory(0);
    effort.earn(shape.kinds.size());
    const std::size_t children = order_[bag] == none ? 2 : 0;
    const Index result = evaluate(shape, std::span(stack).last(children), effort);
    statistics.width = width;
    stack.resize(stack.size() - children);
    stack.push_back(result);
    result_of_.push_back(result);
    const Index count = results_[result].count;
    ++statistics.bags;
    statistics.states += count;
    statistics.largest_table = std::max<std::int64_t>(statistics.largest_table, count);
    if (count == 0) return false;
  }
  return true;
}

void Program::match_ports(std::vector<Port>& partner) const {
  std::vector<std::size_t> chosen{0};
  std::vector<Port> unmatched;
  for (Index bag = count_of(order_) - 1; bag >= 0; --bag) {
    const std::size_t state = chosen.back();
    chosen.pop_back();
    const Index* origins = &origins_[results_[result_of_[bag]].origins];
    if (order_[bag] == none) {
      chosen.push_back(origins[2 * state]);
      chosen.push_back(origins[2 * state + 1]);
      continue;
    }
    const std::span<const Port> ports = word(order_[bag]);
    const Index* bits = origins + state * (ports.size() / origin_bits + 1);
    for (Index i = 0; i < count_of(ports); ++i) {
      if ((bits[i / origin_bits] >> i % origin_bits & 1) == 0) {
        unmatched.push_back(ports[i]);
        continue;
      }
      partner[ports[i]] = unmatched.back();
      partner[unmatched.back()] = ports[i];
      unmatched.pop_back();
    }
  }
}

std::vector<Trace::Bag> Program::failed_bags(std::vector<Index>& pieces) const {
  Index first = count_of(result_of_);
  for (Index missing = 1; missing > 0;) missing += order_[--first] == none ? 1 : -1;
  CutStack cuts(leaves_, cluster_count_);
  std::vector<Trace::Bag> bags;
  std::vector<Index> stack;
  for (Index at = first; at < count_of(result_of_); ++at) {
    advance(cuts, at);
    Trace::Bag bag;
    if (order_[at] == none) {
      bag.children.assign(stack.end() - 2, stack.end());
      stack.resize(stack.size() - 2);
    } else {
      bag.ports.assign(word(order_[at]).begin(), word(order_[at]).end());
      pieces.push_back(reductions_.left[order_[at]]);
    }
    for (const CutStack::Entry entry : cuts.top())
      bag.nets.push_back(leaves_.nets[entry.net].strand);
    const TableView table = view(result_of_[at]);
    for (Index i = 0; i < table.count; ++i) {
      bag.states.items.insert(bag.states.items.end(), table[i].begin(), table[i].end());
      bag.states.close();
    }
    stack.push_back(count_of(bags));
    bags.push_back(std::move(bag));
  }
  return bags;
}

}  // namespace cplanar::dp
