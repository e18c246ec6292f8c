// Branch and bound, depth first, towards a proof that a relaxation's variables lose a given weight.
#pragma once

#include <array>

#include "optimise/repair/relaxation.hpp"

namespace cplanar::repairing {

// Each of its steps is about the relaxation's latest solution. The tree's branches list variables.
class Tree {
 public:
  explicit Tree(Relaxation& relaxation) : relaxation_(relaxation) {}

  void start(Index target);
  Index target() const { return target_; }
  bool is_at_root() const { return path_.empty(); }

  // Makes the node a leaf and goes on to the next, if its bound suffices.
  bool close();
  void branch();

  bool is_complete() const { return complete_; }
  // Once complete: nothing if some leaf has no proof. The bound may exceed the target.
  std::optional<LowerBound::Part> take_proof();
  std::size_t bytes() const { return bytes_; }

 private:
  using Fate = Relaxation::Fate;
  struct Level {
    std::vector<Column> columns;
    bool goes = true;
    double value = 0;  // of the node that branched
    double share = 0;  // of its column in that solution
  };
  // How much the value has risen for each unit that a column was moved.
  struct Record {
    double sum = 0;
    Index count = 0;
    void add(double gain) {
      sum += gain;
      ++count;
    }
  };

  std::int64_t too_little() const { return std::int64_t{part_.unit} * (target_ - 1); }
  void add_branch(const std::vector<Column>& columns);
  void add_leaf(std::vector<LowerBound::Term> terms, std::int64_t value);
  void backtrack();
  void learn(Column column, bool goes, double rise, double share);
  void keep_costly_columns();
  Column most_promising();
  void end_without_choice();

  Relaxation& relaxation_;
  Index target_ = 0;
  LowerBound::Part part_;
  std::size_t bytes_ = 0;
  std::vector<Level> path_;
  bool is_fresh_ = false;  // whether the node has yet to be solved
  bool complete_ = false;
  bool flawed_ = false;
  std::vector<std::array<Record, 2>> records_;  // by column: for staying and for going
  std::array<Record, 2> overall_;
};

}  // namespace cplanar::repairing
