// The fewest deletions that make an instance c-planar, with a proof that fewer cannot.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "model/budget.hpp"
#include "model/sub_instance.hpp"

namespace cplanar {

struct RepairOptions {
  std::optional<Scope> scope;  // by default the given embedding if there is one, else any
  Deletion deletion = Deletion::edges;
  // In seconds, roughly: the work is counted and not timed. It may be infinite.
  double effort = 10;
  std::uint64_t seed = 1;
  unsigned threads = 0;  // at most; 0: as many as there are cores. The result is the same.
  Limits limits;         // at these the search stops, and the best so far is the result
};

struct Repair {
  RepairProof proof;  // the checker has accepted it
  SubInstance rest;
  std::string limit;  // why it is not known to be optimal

  const std::vector<Index>& deleted() const { return proof.deleted; }  // edges or vertices, rising
  Index count() const { return count_of(proof.deleted); }
  Index lower_bound() const { return proof.lower_bound.value; }
  bool optimal() const { return count() == lower_bound(); }
};

// Throws as solve() does, and LimitReached if a limit leaves no time or room to check any repair.
Repair repair(const Instance& instance, const RepairOptions& options = {});

}  // namespace cplanar
