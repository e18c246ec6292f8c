#include "optimise/repair/groups.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::repairing {
namespace {

std::uint64_t hash_of(const Cut& cut) {
  std::uint64_t hash = cut.demand;
  for (const Variable x : cut.variables) hash = (hash ^ hash >> 29) * 0x9e3779b97f4a7c15 + x;
  return hash;
}

template <class Item>
void move_to_end(std::vector<Item>& from, std::vector<Item>& to) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

}  // namespace

std::size_t Groups::bytes() const {
  std::size_t bytes = cut_bytes_;
  // The group's last proof is smaller than the tree that grows.
  for (const Group& group : groups_) bytes += group.search ? 2 * group.search->tree.bytes() : 0;
  return bytes;
}

bool Groups::add(Cut cut, Oracle& oracle) {
  const std::uint64_t hash = hash_of(cut);
  for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known) {
    if (cuts_[known->second].variables == cut.variables &&
        cuts_[known->second].demand == cut.demand)
      return false;
  }
  Index into = none;
  for (const Variable x : cut.variables) {
    Index other = group_of_[x];
    if (other == none || other == into) continue;
    if (into == none || groups_[other].variables.size() > groups_[into].variables.size())
      std::swap(into, other);
    if (other != none) merge(into, other);
  }
  const bool is_new = into == none;
  if (is_new) into = count();
  Group& group = is_new ? groups_.emplace_back() : groups_[into];
  Index lightest = problem_.weight(cut.variables[0]);
  for (const Variable x : cut.variables) {
    if (std::exchange(group_of_[x], into) == none) group.variables.push_back(x);
    lightest = std::min(lightest, problem_.weight(x));
  }
  const Index number = count_of(cuts_);
  group.cuts.push_back(number);
  if (group.search) group.search->relaxation.add(number, cut);
  by_hash_.emplace(hash, number);
  cut_bytes_ += sizeof(Cut) + 64 * cut.inequality.edges.size();
  const Index demand = cuts_.emplace_back(std::move(cut)).demand;
  if (is_new) prove(into, {lightest * demand, 1, {{{}, {{number, lightest}}}}}, oracle);
  return true;
}

void Groups::merge(Index into, Index other) {
  Group& group = groups_[into];
  Group gone = std::exchange(groups_[other], {});
  for (const Variable x : gone.variables) group_of_[x] = into;
  move_to_end(gone.variables, group.variables);
  move_to_end(gone.cuts, group.cuts);
  move_to_end(gone.parts, group.parts);
  group.bound += gone.bound;
  group.work += gone.work;
  group.stuck = false;
  group.search.reset();
}

void Groups::prove(Index group, LowerBound::Part part, Oracle& oracle) {
  for (const LowerBound::Node& node : part.tree) {
    for (const LowerBound::Term& term : node.sum) oracle.certify(cuts_[term.inequality]);
  }
  bound_ += part.bound - std::exchange(groups_[group].bound, part.bound);
  groups_[group].parts.clear();
  groups_[group].parts.push_back(std::move(part));
}

LowerBound Groups::take_proof() {
  LowerBound proof;
  for (Group& group : groups_) {
    group.search.reset();
    move_to_end(group.parts, proof.parts);
  }
  std::vector<Index> numbers(cuts_.size(), none);
  for (LowerBound::Part& part : proof.parts) {
    proof.value += part.bound;
    for (LowerBound::Node& node : part.tree) {
      for (const Variable x : std::exchange(node.branch, {})) {
        node.branch.insert(node.branch.end(), problem_.items(x).begin(), problem_.items(x).end());
      }
      for (LowerBound::Term& term : node.sum) {
        Index& number = numbers[term.inequality];
        if (number == none) {
          number = count_of(proof.inequalities);
          proof.inequalities.push_back(std::move(cuts_[term.inequality].inequality));
        }
        term.inequality = number;
      }
      std::ranges::sort(node.sum, {}, &LowerBound::Term::inequality);
    }
  }
  return proof;
}

}  // namespace cplanar::repairing
