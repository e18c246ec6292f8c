// The paper's dynamic program, over the pieces that the reductions left. Bags of one shape with
// equal children share their table, so a regular graph costs a look-up a bag.
#pragma once

#include "model/carving.hpp"
#include "model/certificate.hpp"
#include "model/statistics.hpp"
#include "solver/dp/cuts.hpp"

namespace cplanar::dp {

class Program {
 public:
  Program(const Reductions& reductions, Leaves leaves, Index cluster_count,
          const Carving* dual_carving);

  // False if a table is empty. Throws TooWide or another LimitReached.
  bool run(Effort effort, std::size_t bytes_in_use, Statistics& statistics);

  // After a success: matches the ports of all leaves.
  void match_ports(std::vector<Port>& partner) const;
  // After a failure: the subtree of the empty table, and the pieces at its leaves.
  std::vector<Trace::Bag> failed_bags(std::vector<Index>& pieces) const;

 private:
  struct Result {
    Index table;
    Index count;
    std::size_t origins;
  };
  std::span<const Port> word(Index leaf) const { return reductions_.word(reductions_.left[leaf]); }
  const Shape& advance(CutStack& cuts, Index bag) const;
  TableView view(Index result) const;
  Index evaluate(const Shape& shape, std::span<const Index> children, Effort& effort);

  const Reductions& reductions_;
  Index cluster_count_;
  Leaves leaves_;
  std::vector<Index> order_;
  std::vector<Index> result_of_;  // by bag, in that order, as far as the run got
  Interner shapes_;               // with the children's tables
  std::vector<Result> results_;   // by shape
  Interner tables_;
  std::vector<Index> origins_;
  std::vector<Label> key_;
};

}  // namespace cplanar::dp
