// What every rule works with. A broken rule throws InvalidCertificate.
#pragma once

#include <cstddef>
#include <string>

#include "checker/meter.hpp"
#include "model/cluster_tree.hpp"
#include "model/errors.hpp"
#include "model/instance.hpp"

namespace cplanar::checker {

[[noreturn]] inline void refuse(const std::string& why) { throw InvalidCertificate(why); }

inline void require(bool holds, const char* otherwise) {
  if (!holds) refuse(otherwise);
}

inline bool in_range(Index i, std::size_t size) {
  return i >= 0 && static_cast<std::size_t>(i) < size;
}

// Runs `check`, and puts a place such as "bag 3" before its refusal. The number may be none.
template <class Check>
void at(const char* place, Index number, const Check& check) {
  try {
    check();
  } catch (const InvalidCertificate& error) {
    refuse(place + (number == none ? "" : " " + std::to_string(number)) + ": " + error.what());
  }
}

// Lists from a certificate may be read only after this.
void require_well_formed(const Lists& lists);

struct Context {
  const Instance& instance;
  const ClusterTree tree;
  Meter meter;

  bool holds(Cluster c, Vertex v) const { return tree.contains(c, instance.home[v]); }
  const Rotation& rotation() const;  // the given one

  // Each returns its argument, if the instance has such a thing.
  Vertex known_vertex(Vertex v) const;
  Dart known_dart(Dart d) const;
  Edge known_edge(Edge e) const;
  Cluster known_cluster(Cluster c) const;

  // For messages.
  std::string vertex(Vertex v) const;
  std::string edge(Vertex u, Vertex v) const;
  std::string edge(Dart d) const { return edge(instance.tail(d), instance.head(d)); }
  std::string cluster(Cluster c) const;
};

}  // namespace cplanar::checker
