// A second file with a row for each vertex, and its cluster in one of the columns.
#pragma once

#include <string>

#include "formats/lists/table.hpp"
#include "formats/read.hpp"

namespace cplanar {

// Gives the clusters to an instance that has none. If it `lacks_lone_vertices`, as an edge list
// does, a table with all its vertices may add those. Throws InputError.
void read_clusters_table(const Table& table, const ReadOptions& options, bool lacks_lone_vertices,
                         Instance& instance);

}  // namespace cplanar
