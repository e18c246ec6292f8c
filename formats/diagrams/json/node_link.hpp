// The JSON of networkx, D3 and Cytoscape: a list of nodes and one of edges. Failures throw
// InputError.
#pragma once

#include <string>

#include "formats/native/document.hpp"
#include "formats/read.hpp"

namespace cplanar {

Instance read_node_link(Value root, const std::string& name, const ReadOptions& options);
Instance read_cytoscape(Value root, const std::string& name, const ReadOptions& options);

}  // namespace cplanar
