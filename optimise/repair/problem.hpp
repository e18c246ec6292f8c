// A repair as a choice among variables: vertices, or else paths within one cluster, of which only
// the lightest link is worth deleting. What no verdict depends on belongs to no variable.
#pragma once

#include <span>
#include <vector>

#include "model/sub_instance.hpp"

namespace cplanar::repairing {

using Variable = Index;

// At least `demand` of the variables go.
struct Cut {
  std::vector<Variable> variables;  // rising
  Index demand = 1;
  LowerBound::Inequality inequality;  // an obstruction's certificate is made when a proof needs it
  bool certified = false;
};

class Problem {
 public:
  // The instance must outlive this.
  Problem(const Instance& instance, Scope scope, Deletion deletion);

  const Instance& instance() const { return instance_; }
  Scope scope() const { return scope_; }
  Deletion deletion() const { return deletion_; }
  bool deletes_edges() const { return deletion_ == Deletion::edges; }
  const Restrictor& restrictor() const { return restrictor_; }

  Index count() const { return count_of(weights_); }
  Index weight(Variable x) const { return weights_[x]; }
  Index weight_of(std::span<const Variable> variables) const;
  // As proofs write them: its edges, or its vertex.
  std::span<const Index> items(Variable x) const { return items_[x]; }
  // Of an edge or a vertex.
  Variable variable_of(Index item) const { return variables_[item]; }
  // Rising, and without repeats.
  std::vector<Variable> variables_of(std::span<const Edge> edges) const;
  // Those of the edges that matter. For any embedding these form a simple graph.
  std::span<const Dart> darts(Vertex v) const { return darts_[v]; }

  // The edges or vertices to delete, rising.
  std::vector<Index> deleted_by(std::span<const Variable> gone) const;
  // Whether a cluster holds the whole outer face of what is left, but not all the vertices.
  bool encloses(std::span<const Variable> kept) const;
  bool may_enclose() const { return may_enclose_; }

 private:
  bool is_enclosed(std::span<const Index> deleted) const;
  std::vector<Edge> bundle_edges();

  const Instance& instance_;
  Scope scope_;
  Deletion deletion_;
  Restrictor restrictor_;
  bool may_enclose_ = false;
  Lists bundles_;  // by edge: all with the same ends if it is the first of them and that counts
  std::vector<Index> weights_;
  Lists items_;
  std::vector<Variable> variables_;
  Lists darts_;
};

// The variables below `count` that are not listed.
std::vector<Variable> complement(std::span<const Variable> listed, Index count);

}  // namespace cplanar::repairing
