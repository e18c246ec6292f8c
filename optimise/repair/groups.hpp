// The cuts found so far, in groups that share no variable. Each group has a lower bound of its own,
// and these add up.
#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "optimise/repair/tree.hpp"

namespace cplanar::repairing {

struct Group {
  struct Search {
    Search(const Problem& problem, Oracle& oracle, Index ceiling)
        : relaxation(problem, oracle, ceiling) {}

    Relaxation relaxation;
    Tree tree{relaxation};
  };

  std::vector<Variable> variables;
  std::vector<Index> cuts;
  // Several, where groups have merged and not yet beaten their sum. Branches list variables.
  std::vector<LowerBound::Part> parts;
  Index bound = 0;
  std::unique_ptr<Search> search;
  std::int64_t work = 0;
  bool stuck = false;  // no rule can prove more
};

class Groups {
 public:
  explicit Groups(const Problem& problem) : problem_(problem), group_of_(problem.count(), none) {}

  Index count() const { return count_of(groups_); }  // those that were merged away included
  Group& operator[](Index group) { return groups_[group]; }
  Index group_of(Variable x) const { return group_of_[x]; }
  const Cut& cut(Index number) const { return cuts_[number]; }
  Index bound() const { return bound_; }
  std::size_t bytes() const;

  // Merges the groups that the cut touches, which ends their searches, or starts a new one with the
  // bound that the cut alone gives. False if the cut is known.
  bool add(Cut cut, Oracle& oracle);
  // Makes the proof the group's only one.
  void prove(Index group, LowerBound::Part part, Oracle& oracle);
  // The groups are of no use afterwards.
  LowerBound take_proof();

 private:
  void merge(Index into, Index other);

  const Problem& problem_;
  std::deque<Group> groups_;
  std::vector<Index> group_of_;  // by variable
  std::vector<Cut> cuts_;
  std::unordered_multimap<std::uint64_t, Index> by_hash_;
  std::size_t cut_bytes_ = 0;
  Index bound_ = 0;
};

}  // namespace cplanar::repairing
