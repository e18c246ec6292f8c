// The `clusters` mapping, in an instance or in a file of its own. Failures throw InputError.
#pragma once

#include "formats/native/document.hpp"
#include "formats/native/vertex_finder.hpp"

namespace cplanar {

// The instance has no clusters yet. `vertices` indexes its vertex names.
void read_clusters(Value clusters, const NameIndex& vertices, Instance& instance);

// The same from a clusters file, which has the mapping under that key or alone.
void read_clusters_file(Value root, VertexFinder& vertices, Instance& instance);

}  // namespace cplanar
