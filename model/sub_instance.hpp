// Some of an instance's vertices, edges and clusters, as docs/repair-proofs.md defines them.
#pragma once

#include <span>
#include <vector>

#include "model/repair_proof.hpp"

namespace cplanar {

// What is left of an instance when vertices and edges are deleted and clusters dissolved. It keeps
// the names, labels, coordinates, rotation and outer face, and the order of all that stays.
struct SubInstance {
  Instance instance;
  std::vector<Vertex> vertices;   // by vertex: its number in the input
  std::vector<Edge> edges;        // likewise; an edge keeps its direction
  std::vector<Cluster> clusters;  // likewise; the root stays
};

// Makes sub-instances, each in about the time of its own size. Lists may have any order and
// repeats, but their numbers must be in range. For any embedding there is no rotation.
class Restrictor {
 public:
  // The instance must outlive this.
  Restrictor(const Instance& whole, Scope scope);

  // With every cluster.
  SubInstance rest(Deletion deletion, std::span<const Index> deleted) const;
  // With the edges' ends. It has the outer face only if these are all the vertices.
  SubInstance obstruction(std::vector<Edge> edges, std::vector<Cluster> clusters) const;

  // Whether the instance has an outer face that counts, and a planar rotation.
  bool has_outer_face() const { return has_outer_face_; }
  // Gives the sub-instance the face that takes in the instance's outer face, if both have edges.
  // This takes the time of the whole instance.
  void add_outer_face(SubInstance& part) const;

 private:
  void fill(SubInstance& part) const;
  void copy_rotation(SubInstance& part) const;
  Dart next_in_face(Dart d) const;
  Index face_count() const;

  const Instance& whole_;
  const Rotation* rotation_;
  std::vector<Index> places_;      // by dart, among the rotation's items
  std::vector<Cluster> subtrees_;  // by cluster: one past its last descendant
  bool has_outer_face_ = false;
};

}  // namespace cplanar
