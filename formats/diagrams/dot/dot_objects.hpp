// What the reader has made of the objects of a parsed graph.
#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "formats/diagrams/diagram.hpp"
#include "formats/diagrams/dot/graphviz.hpp"

namespace cplanar {

struct DotObjects {
  std::vector<Agraph_t*> clusters;  // the diagram's first nodes
  std::unordered_map<Agnode_t*, Index> numbers;
  std::vector<Agedge_t*> edges;  // by link
};

DotObjects read_objects(Agraph_t* root, const ScreenedDot& screened, Diagram& diagram);

// Graphviz's own order depends on memory addresses.
template <class Object>
void sort_as_written(std::vector<Object*>& objects) {
  std::ranges::sort(objects, {}, [](Object* object) -> std::uint64_t { return AGSEQ(object); });
}

std::vector<Agraph_t*> subgraphs_of(Agraph_t* graph);
std::vector<Agedge_t*> edges_of(Agraph_t* graph);

// As UTF-8, with line feeds.
std::string dot_text(std::string bytes, const std::string& name, const WarningHandler& warn,
                     Index first_line);

}  // namespace cplanar
