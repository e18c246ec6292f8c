// The terms from which the looks of a drawing are measured. Lower is better.
#pragma once

#include "draw/regions/mesh/mesh.hpp"
#include "draw/regions/mesh/newton_system.hpp"

namespace cplanar::drawing {

class Energy {
 public:
  // With a system, each term also adds its derivatives there.
  explicit Energy(const Mesh& mesh, NewtonSystem* system = nullptr)
      : mesh_(mesh), system_(system) {}

  double total() const { return total_; }

  // Pulls nodes that are farther apart than `rest`. The force fades again with distance, or edges
  // that have to be long would crush what they enclose.
  void pull(NodeId a, NodeId b, double rest, double weight);
  // The distance itself.
  void shorten(NodeId a, NodeId b);
  // Draws a node to a point, which moves about as `guide` does, if there is one.
  void attract(NodeId v, Point target, NodeId guide, double weight);
  // A push that fades with distance but never ends.
  void repel(NodeId a, NodeId b, double weight);
  // Barriers: zero from `room` on, and infinite at contact.
  void keep_apart(NodeId a, NodeId b, double room, double weight);
  void keep_clear(NodeId v, Dart d, double room, double weight);
  // The squared angle by which a line through three nodes turns. Lest nodes crowd into the corners,
  // it also holds the second piece to `ratio` times the length of the first.
  // With `wanted`, the angle is measured from that turn to the left.
  void straighten(NodeId a, NodeId b, NodeId c, double ratio, double weight, double wanted = 0);

 private:
  void add_tension(NodeId a, NodeId b, double force, double stiffness);
  void barrier(double gap, double room, double weight, std::initializer_list<Slope> slopes);

  const Mesh& mesh_;
  NewtonSystem* system_;
  double total_ = 0;
};

}  // namespace cplanar::drawing
