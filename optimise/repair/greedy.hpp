// The first repair: keep each variable in turn if it fits.
#pragma once

#include <functional>

#include "optimise/repair/oracle.hpp"

namespace cplanar::repairing {

// Adds each candidate that fits to `kept`, while `go_on` is true.
void keep_what_fits(Oracle& oracle, std::span<const Variable> candidates,
                    std::vector<Variable>& kept, const std::function<bool()>& go_on);

class Greedy {
 public:
  Greedy(const Problem& problem, Oracle& oracle);

  // Stops early once `go_on` is false. Throws LimitReached.
  void run(const std::function<bool()>& go_on);
  // A repair at all times.
  const std::vector<Variable>& kept() const;

 private:
  void drop_misfits_in_patches(Index size);
  void keep_longest_prefix();

  const Problem& problem_;
  Oracle& oracle_;
  std::function<bool()> go_on_;
  std::vector<Variable> order_;
  std::vector<Variable> forest_;
  std::vector<Variable> kept_;
};

}  // namespace cplanar::repairing
