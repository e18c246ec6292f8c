// How files name a dart: by its ends, and by a number from 1 among parallel edges or loops.
#pragma once

#include <span>

#include "formats/native/document.hpp"
#include "formats/native/emitter.hpp"
#include "model/errors.hpp"
#include "model/instance.hpp"

namespace cplanar {

// Parallel edges are numbered in the order of their indices.
class DartNames {
 public:
  // `tails` may have more edges than the instance. Both must outlive this.
  DartNames(const Instance& instance, std::span<const Vertex> tails);
  explicit DartNames(const Instance& instance) : DartNames(instance, instance.tails) {}

  // 0 if no other edge has the same ends.
  Index number(Edge e) const { return numbers_.empty() ? 0 : numbers_[e]; }
  bool has_parallel_edges() const { return !numbers_.empty(); }
  // The keys u, v, edge and reversed, into an open mapping.
  void write_keys(Emitter& out, Dart d) const;
  // An item of a rotation: the head, or {to: head, edge: number}.
  void write_neighbour(Emitter& out, Dart d) const;
  // [u, v], or [u, v, number].
  void write_edge(Emitter& out, Edge e) const { write_dart(out, 2 * e); }
  void write_dart(Emitter& out, Dart d) const;

 private:
  const Names& names_;
  std::span<const Vertex> tails_;
  std::vector<Index> numbers_;
  std::vector<bool> backward_;
};

// A well-formed name that the instance does not have. The message starts with the place.
struct UnknownName : InputError {
  using InputError::InputError;
};

// Finds what a file names in an instance, or throws UnknownName.
class Resolver {
 public:
  explicit Resolver(const Instance& instance);

  const NameIndex& vertex_index() const { return vertices_; }
  Vertex vertex(Value name) const;
  Cluster cluster(Value name) const;
  // From the keys u, v, edge and reversed.
  Dart dart(const Fields& fields);
  // From [u, v] or [u, v, number].
  Edge edge(Value list) { return edge_of(listed_dart(list)); }
  Dart listed_dart(Value list);
  // The first dart of the edge that an item of u's rotation names.
  Dart neighbour(Vertex u, Value item);
  // Lets darts name these edges, which must outlive this, in place of the instance's.
  void use_edges(std::span<const Vertex> tails);

 private:
  Dart find(Vertex u, Value head, std::optional<Value> number);

  const Instance& instance_;
  NameIndex vertices_;
  NameIndex clusters_;
  std::span<const Vertex> tails_;
  std::vector<bool> backward_;
  Lists darts_;  // by tail, sorted by head; made at first need
};

}  // namespace cplanar
