// Orders variables by their distance from one, so that an early obstruction is a small one.
#pragma once

#include <functional>

#include "optimise/repair/oracle.hpp"

namespace cplanar::repairing {

class Surroundings {
 public:
  using Allowed = std::function<bool(Variable)>;

  Surroundings(const Problem& problem, Oracle& oracle);

  // The centre, then the shortest cycles through it, then breadth first the other allowed
  // variables. Where edges lead no further, clusters do. Stops soon after `most`.
  std::vector<Variable> of(Variable centre, const Allowed& allowed, Index most);
  // Among about the first `reach` of those. The time depends on how many it takes.
  std::optional<Cut> obstruction_near(Variable centre, const Allowed& allowed, Index reach);

 private:
  Variable beyond(Dart d) const;
  bool may_follow(Dart d) const;
  void reach(Vertex v, Dart by);
  void list(Variable x);
  std::vector<Vertex> cycles_through_centre();
  bool reach_through_cluster();
  void forget();

  const Problem& problem_;
  const Instance& graph_;
  Oracle& oracle_;
  Lists members_;   // by cluster
  Lists children_;  // likewise

  Variable centre_ = none;
  const Allowed* allowed_ = nullptr;
  std::vector<Variable> order_;
  std::vector<Vertex> queue_;
  std::vector<Cluster> clusters_;
  Index next_cluster_ = 0;
  Index next_homeless_ = 0;  // in the queue: the first whose home is not yet among the clusters
  // Between calls, nothing is marked.
  std::vector<bool> listed_;
  std::vector<bool> reached_;
  std::vector<bool> cluster_reached_;
  std::vector<Dart> reached_by_;
};

}  // namespace cplanar::repairing
