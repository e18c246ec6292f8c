// Looks for the most work for each edge. A small instance cannot show a cliff, so the bytes choose
// a cell, which is repeated to two sizes.
#pragma once

#include <string>

#include "fuzz/harness/choices.hpp"
#include "model/instance.hpp"

namespace cplanar::fuzz {

class Pattern {
 public:
  explicit Pattern(Choices& choices);

  Instance repeated(Index cells) const;
  std::string text() const;

 private:
  // A vertex of cell i lies in one of the few shared clusters, or in a cluster of cell i + shift.
  struct Home {
    bool is_shared;
    Index cluster;
    Index shift;
  };
  // From a vertex of cell i to a hub, or to a vertex of cell i + shift.
  struct Link {
    Vertex from;
    bool to_hub;
    Vertex to;
    Index shift;
  };

  bool is_ring_;
  bool cells_nest_;
  std::vector<Cluster> shared_parents_;
  std::vector<Cluster> cell_parents_;  // shared clusters
  std::vector<Cluster> hub_homes_;     // likewise
  std::vector<Home> homes_;
  std::vector<Link> links_;
};

// The steps of the engine `sync`, for each edge and each crossing of an outline.
struct Work {
  double when_small = 0;
  double when_large = 0;  // four times as large

  double growth() const { return when_large / when_small; }
};

// Throws a Finding if the checker refuses an answer, or the time grows faster than quadratically.
Work measure_work(const Pattern& pattern);

}  // namespace cplanar::fuzz
