// Minimises a sum of convex costs, each of the difference of two variables. That is the dual of a
// minimum-cost flow. Successive shortest paths improve the values that are there, keep the hard
// constraints at every step and can stop at any, which Boost's flows cannot.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "model/budget.hpp"
#include "model/lists.hpp"

namespace cplanar::orthogonal {

// Like a spring between two variables, but with a constant force.
struct Term {
  static constexpr std::int32_t hard = 1'000'000'000;

  std::int64_t cost(std::int64_t difference) const {
    return difference < rest ? push * (rest - difference) : pull * (difference - rest);
  }

  Index low = none;
  Index high = none;
  std::int64_t rest = 0;  // the difference that costs nothing
  std::int32_t push = 0;  // the cost of each unit below that
  std::int32_t pull = 0;  // and above
};

// It keeps its buffers between calls.
class TensionSolver {
 public:
  // The values must meet the hard terms. Stops short of the optimum after so many steps.
  void minimise(std::vector<std::int64_t>& values, const std::vector<Term>& terms, Budget& budget,
                std::int64_t most_steps = std::numeric_limits<std::int64_t>::max());

 private:
  struct Arc {
    std::int64_t rest = 0;  // from the tail to the head
    std::int64_t room = 0;  // for more flow
    Index head = none;
    Index reverse = none;
  };
  struct Label {
    std::int64_t distance = 0;
    Index search = none;
    Index entry = none;  // an arc
  };

  void build(const std::vector<std::int64_t>& values, const std::vector<Term>& terms);
  template <int sign>
  bool relieve(Index source, std::vector<std::int64_t>& values, std::size_t most_reached);
  template <int sign>
  bool augment(Index source, Index sink);

  std::vector<Index> first_;  // by variable: its arcs
  std::vector<Arc> arcs_;
  std::vector<std::int64_t> force_;  // by variable: upwards
  std::vector<Label> labels_;
  std::vector<Index> reached_;
  std::vector<std::pair<std::int64_t, Index>> heap_;
  Index search_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace cplanar::orthogonal
