#pragma once

#include "model/instance.hpp"

namespace cplanar {

// Renumbers the vertices breadth first, so that all later passes stay within the cache. The
// instance has only its vertices yet, and `neighbours` lists theirs. Returns the old numbers.
std::vector<Vertex> renumber_breadth_first(Lists& neighbours, Instance& instance, NameIndex& index);

// The same for an instance that has its edges too, and no rotation. They lose their directions.
void renumber_with_edges(Instance& instance, NameIndex& index);

}  // namespace cplanar
