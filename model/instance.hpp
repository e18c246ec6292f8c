// A clustered multigraph, with or without an embedding.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/boxes.hpp"
#include "model/index.hpp"
#include "model/lists.hpp"
#include "model/looks.hpp"
#include "model/names.hpp"

namespace cplanar {

// For each vertex, the darts that leave it, clockwise. The face of a dart lies on its left: the
// face's next dart is the one that follows the dart's twin round the head.
using Rotation = Lists;

// The y axis points up.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

// The question asked of an instance.
enum class Scope { given_embedding, any_embedding };

// All that a verdict depends on.
struct ClusteredGraph {
  std::vector<Cluster> home;  // by vertex: its innermost cluster
  std::vector<Vertex> tails;  // by dart
  // By cluster, numbered in preorder from the root, whose parent is none. See sort_clusters().
  std::vector<Cluster> parent{none};
  std::optional<Rotation> rotation;
  Dart outer_dart = none;  // its face is the outer one; counts only if the graph is connected

  Index vertex_count() const { return count_of(home); }
  Index edge_count() const { return count_of(tails) / 2; }
  Index dart_count() const { return count_of(tails); }
  Index cluster_count() const { return count_of(parent); }  // the root included
  Vertex tail(Dart d) const { return tails[d]; }
  Vertex head(Dart d) const { return tails[twin(d)]; }
  bool operator==(const ClusteredGraph&) const = default;
};

// A clustered graph as its user knows it. An optional array is empty or has its full length.
struct Instance : ClusteredGraph {
  Instance() { cluster_names.add(""); }

  Names vertex_names;                     // distinct
  Names cluster_names;                    // distinct, but for the root's, which is empty
  Names vertex_labels;                    // optional: shown in place of names, where not empty
  Names cluster_labels;                   // optional, likewise
  std::vector<Point> positions;           // optional; x is NaN for a vertex that has none
  std::vector<std::vector<Point>> bends;  // optional, by edge, in the direction of its even dart
  std::vector<Cluster> stands_for;        // optional, by vertex: a stand-in's cluster, or none
  Boxes boxes;                            // optional; only ELK JSON is written with them
  Looks looks;                            // optional; only pictures heed them

  // These three leave the rotation and the optional arrays to the caller.
  Vertex add_vertex(std::string_view name, Cluster cluster = root_cluster);
  Edge add_edge(Vertex u, Vertex v);
  Cluster add_cluster(std::string_view name, Cluster parent_cluster = root_cluster);

  // What the user sees: the label where there is one, else the name.
  std::string_view vertex_label(Vertex v) const;
  std::string_view cluster_label(Cluster c) const;
  bool is_stand_in(Vertex v) const { return !stands_for.empty() && stands_for[v] != none; }
  // Whether the edge joins the inner and the outer stand-in of one port, and so is not the user's.
  bool is_within_port(Edge e) const;
};

// Renumbers the clusters, which must form a tree below the root, into preorder. Siblings keep
// their order. Returns the new number of each old one.
std::vector<Cluster> sort_clusters(Instance& instance);

// Throws InputError unless the instance keeps every promise made above and is within the limits.
// The readers' instances always do.
void validate(const Instance& instance);

// A graph with no vertex is.
bool is_connected(const ClusteredGraph& graph);

// The darts that leave each vertex, by number.
inline Lists darts_by_vertex(const ClusteredGraph& graph) {
  return group_by(graph.tails, graph.vertex_count());
}

}  // namespace cplanar
