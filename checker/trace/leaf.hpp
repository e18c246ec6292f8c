// What the non-crossing matchings of a leaf's ports produce.
#pragma once

#include <vector>

#include "checker/meter.hpp"
#include "model/lists.hpp"

namespace cplanar::checker {

struct LeafPort {
  Cluster cluster = none;
  bool leaving = false;
  Index net = none;           // the nets on the cut are numbered first, from 0
  bool ends_net = false;      // the last port of a net that is not on the cut
  bool ends_cluster = false;  // the last port of a cluster with all its strands in retired nets
};

struct LeafProducts {
  // Not dead, and restricted to the cut: for each net on it, the one that stands for its class.
  Lists products;
  bool complete = false;  // whether they dominate all the others
};

// Keeps at most `breadth` partial matchings at a time.
LeafProducts leaf_products(Meter& meter, const std::vector<LeafPort>& ports, std::int64_t breadth);

}  // namespace cplanar::checker
