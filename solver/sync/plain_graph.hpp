#pragma once

#include "model/instance.hpp"
#include "solver/sync/planarity.hpp"

namespace cplanar::sync {

// A graph without its clusters, as Planarity searches it.
class PlainGraph {
 public:
  // The graph must outlive this.
  explicit PlainGraph(const ClusteredGraph& graph)
      : graph_(graph), darts_(darts_by_vertex(graph)), marks_(graph.vertex_count(), none) {}

  std::span<const Dart> darts(Vertex v) const { return darts_[v]; }
  Vertex head(Dart d) const { return graph_.head(d); }
  Index& mark(Vertex v) { return marks_[v]; }

  // Searches one component after another, and stops at one that is not.
  bool is_planar(Planarity& planarity) {
    planarity.clear();
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (marks_[v] == none && !planarity.search(*this, v)) return false;
    }
    return true;
  }

 private:
  const ClusteredGraph& graph_;
  Lists darts_;
  std::vector<Index> marks_;
};

}  // namespace cplanar::sync
