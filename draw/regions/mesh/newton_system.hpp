// The gradient of an energy and a positive definite model of its curvature, summed term by term.
#pragma once

#include <initializer_list>
#include <optional>
#include <vector>

#include "draw/regions/geometry.hpp"

namespace cplanar::drawing {

// How a node may move.
struct Freedom {
  Index dimensions = 2;
  Point axis{1, 0};  // the only direction, if there is one dimension
};

// The derivative of some measure by the position of a node.
struct Slope {
  Index node = none;
  Point by;
};

class NewtonSystem {
 public:
  explicit NewtonSystem(std::vector<Freedom> freedoms);

  // A function of one measure, given by its first and second derivative.
  void add(double first, double second, std::initializer_list<Slope> measure);
  // Resists the node's moving, or with `other` its moving relative to that one, in any direction.
  void add_drag(double weight, Index node, Index other = none);

  // The move of each node to the model's minimum, unless rounding spoils the factorization.
  std::optional<std::vector<Point>> solve();
  // The multiplications that solve() took.
  double work() const { return work_; }

 private:
  // Shaped as Eigen's triplets.
  struct Entry {
    Index i = 0;
    Index j = 0;
    double amount = 0;
    Index row() const { return i; }
    Index col() const { return j; }
    double value() const { return amount; }
  };
  Point axis(Index node, Index dimension) const;

  std::vector<Freedom> freedoms_;
  std::vector<Index> first_unknown_;  // by node
  std::vector<double> gradient_;
  double work_ = 0;
  std::vector<Entry> entries_;  // the lower triangle; those of one node's own block come first
};

}  // namespace cplanar::drawing
