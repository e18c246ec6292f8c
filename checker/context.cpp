#include "checker/context.hpp"

#include <algorithm>

namespace cplanar::checker {

void require_well_formed(const Lists& lists) {
  require(!lists.first.empty() && lists.first.front() == 0 &&
              lists.first.back() == std::ssize(lists.items) &&
              std::is_sorted(lists.first.begin(), lists.first.end()),
          "a list of lists is malformed");
}

const Rotation& Context::rotation() const {
  if (!instance.rotation) refuse("the instance has no rotation, so no embedding is given");
  return *instance.rotation;
}

Vertex Context::known_vertex(Vertex v) const {
  require(in_range(v, instance.vertex_count()), "the instance has no such vertex");
  return v;
}

Dart Context::known_dart(Dart d) const {
  require(in_range(d, instance.dart_count()), "the instance has no such edge");
  return d;
}

Edge Context::known_edge(Edge e) const {
  require(in_range(e, instance.edge_count()), "the instance has no such edge");
  return e;
}

Cluster Context::known_cluster(Cluster c) const {
  require(in_range(c, instance.cluster_count()), "the instance has no such cluster");
  return c;
}

std::string Context::vertex(Vertex v) const { return quote(instance.vertex_label(v)); }

std::string Context::edge(Vertex u, Vertex v) const {
  return "edge from " + vertex(u) + " to " + vertex(v);
}

std::string Context::cluster(Cluster c) const {
  return c == root_cluster ? "the root" : "cluster " + quote(instance.cluster_label(c));
}

}  // namespace cplanar::checker
