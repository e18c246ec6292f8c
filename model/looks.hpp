// What a diagram shows of its parts. No verdict depends on it.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "model/names.hpp"

namespace cplanar {

// Where arrows point. Each is a quarter turn clockwise from the one before.
enum class Direction { right, down, left, up };

struct Look {
  bool is_hidden = false;
  bool is_blank = false;  // its label is empty on purpose, so its name is not shown either
  bool has_tail_arrow = false;
  bool has_head_arrow = false;
  bool operator==(const Look&) const = default;
};

// An array may be too short: what it lacks is plain.
struct Looks {
  Look vertex(Vertex v) const { return v < count_of(of_vertices) ? of_vertices[v] : Look{}; }
  Look cluster(Cluster c) const { return c < count_of(of_clusters) ? of_clusters[c] : Look{}; }
  Look edge(Edge e) const { return e < count_of(of_edges) ? of_edges[e] : Look{}; }
  std::string_view edge_label(Edge e) const {
    return e < count_of(edge_labels) ? edge_labels[e] : "";
  }
  bool has_arrows() const {
    return std::any_of(of_edges.begin(), of_edges.end(),
                       [](Look look) { return look.has_tail_arrow || look.has_head_arrow; });
  }

  std::vector<Look> of_vertices;
  std::vector<Look> of_clusters;
  std::vector<Look> of_edges;
  Names edge_labels;
  std::optional<Direction> direction;
};

}  // namespace cplanar
