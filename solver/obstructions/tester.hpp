// Tests many subgraphs of one graph, without certificates. The outer face plays no part.
#pragma once

#include <atomic>
#include <cstdint>
#include <limits>
#include <span>

#include "model/budget.hpp"
#include "model/errors.hpp"
#include "solver/obstructions/core.hpp"
#include "solver/obstructions/memo.hpp"

namespace cplanar {

// Work in nanoseconds, by an estimate that is the same in every run.
struct Effort {
  std::atomic<std::int64_t> spent = 0;  // other threads may look
  std::int64_t most = std::numeric_limits<std::int64_t>::max();
};

struct EffortSpent : LimitReached {
  EffortSpent() : LimitReached("the effort was spent") {}
};

class Tester {
 public:
  // The graph and the effort must outlive this.
  Tester(const ClusteredGraph& whole, Scope scope, Limits limits, Effort& effort);

  // As for a Core.
  void keep_only(std::vector<Cluster> clusters);
  // Throws LimitReached.
  bool c_planar(std::span<const Edge> edges);
  // Makes the core without a test.
  const Core& core_of(std::span<const Edge> edges);
  // That of the last call, unless it found the edges c-planar.
  const Core& core() const { return core_; }

  // Adds the caller's own work. Throws LimitReached.
  void spend(std::int64_t work);

 private:
  bool decide(const ClusteredGraph& graph);
  bool is_planar(const ClusteredGraph& graph);

  Core core_;
  Memo memo_;
  Budget budget_;
  Effort& effort_;
};

}  // namespace cplanar
