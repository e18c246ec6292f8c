// The part of an instance that is to blame for a "no".
#pragma once

#include <string>
#include <vector>

#include "api/solve.hpp"
#include "model/sub_instance.hpp"

namespace cplanar {

// A sub-instance that is not c-planar, so that the input is not either.
struct Obstruction : SubInstance {
  Certificate certificate;  // about the sub-instance; the checker has accepted it
  // Whether it is known to become c-planar when any one edge is deleted or cluster dissolved.
  // It then has no isolated vertex either.
  bool minimal = false;
  std::string limit;  // why it may not be minimal
};

// Shrinks an instance for which solve() gave `rejection`; any other answer is an InputError.
// The time limit is for the whole search. At a limit, returns the smallest obstruction so far.
// An obstruction for any embedding has no rotation.
Obstruction explain(const Instance& instance, const Answer& rejection, const Limits& limits = {});

}  // namespace cplanar
