// Finds cuts that a fractional solution violates.
#pragma once

#include "optimise/repair/density.hpp"
#include "optimise/repair/surroundings.hpp"

namespace cplanar::repairing {

class Separator {
 public:
  Separator(const Problem& problem, Oracle& oracle, Random& random);

  // The solution must delete something. Other variables count as kept, if they are `allowed` and
  // near.
  std::vector<Cut> cuts(std::span<const Share> solution, const Surroundings::Allowed& allowed);

  Surroundings& surroundings() { return surroundings_; }
  DensityCuts& density() { return density_; }

 private:
  std::vector<Share> neighbourhood(std::span<const Share> solution,
                                   const Surroundings::Allowed& allowed);
  std::vector<Cut> obstructions(std::span<const Share> shares);
  double violation(const Cut& cut) const;

  Oracle& oracle_;
  Random& random_;
  Surroundings surroundings_;
  DensityCuts density_;
  std::vector<double> gone_;     // by variable; negative between calls
  std::int64_t on_density_ = 0;  // work that found nothing
  std::int64_t on_obstructions_ = 0;
};

}  // namespace cplanar::repairing
