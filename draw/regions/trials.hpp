// Asking the solver about variants of an instance.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "api/solve.hpp"

namespace cplanar::drawing {

class Trials {
 public:
  Trials(const Limits& limits, Budget& budget);

  // For the instance's rotation if it has one. None if it is not c-planar.
  std::optional<Saturation> saturate(const Instance& instance);
  // The same for the sake of looks: none also once trials have had their share of a time limit.
  std::optional<Saturation> try_to_saturate(const Instance& instance);

  // Adds the candidates to `chosen` in order, each if `fits` still holds, trying many at a time.
  // Gives up on the rest after a number of trials that falls with the size of their graph, or
  // after that share.
  void add_greedily(std::vector<bool>& chosen, const std::vector<Index>& candidates,
                    const ClusteredGraph& graph, const std::function<bool()>& fits) const;

 private:
  Answer ask(const Instance& instance, double seconds);
  double seconds_for_looks() const;

  const Limits& limits_;
  Budget& budget_;
  double seconds_to_spare_;
};

}  // namespace cplanar::drawing
