// Searches in the skeleton for the paths and trees that witness a step. Each costs what it visits.
#pragma once

#include <array>

#include "model/budget.hpp"
#include "model/lists.hpp"
#include "solver/sync/skeleton.hpp"

namespace cplanar::sync {

class PathFinder {
 public:
  PathFinder(const Skeleton& skeleton, Budget& budget);

  // A path through each branch of a bond, between each pair of linked darts.
  Lists branch_paths(std::span<const Dart> links);
  // A tree that joins the heads of some darts and avoids their common tail, parents first.
  std::vector<Dart> tree_joining(std::span<const Dart> darts);
  // Between two vertices that no two others separate.
  Lists three_disjoint_paths(Vertex from, Vertex to);

 private:
  // A breadth-first search that takes one dart a step.
  struct Wave {
    Index stamp = 0;
    std::vector<Vertex> queue;
    std::size_t at = 0;
    Index taken = 0;  // of the darts of that vertex
  };

  // From the head of `start`, never through its tail.
  void launch(Wave& wave, Dart start);
  // The next dart. Its head is added, unless it has that stamp or a later one.
  Dart advance(Wave& wave, Index oldest_stamp);
  void add_path(Dart from, Dart to, Lists& paths);
  void augment(Vertex from, Vertex to);

  const Skeleton& skeleton_;
  Budget& budget_;
  Index stamp_ = 0;
  // Flows use two states a vertex: 2v on the way in, and 2v + 1 on the way out.
  std::vector<Index> seen_;
  std::vector<Dart> reached_by_;
  std::vector<Index> wanted_;
  std::vector<Dart> inflow_;   // by inner vertex
  std::vector<bool> carries_;  // by dart
  std::vector<Index> queue_;
  std::array<Wave, 2> waves_;
  // By vertex: the place of the dart that was last of use. It saves scanning a hub again and again.
  std::vector<Index> hints_;
  std::vector<Index> places_;  // by vertex: that of the dart that reached it
  std::vector<Dart> touched_;
};

}  // namespace cplanar::sync
