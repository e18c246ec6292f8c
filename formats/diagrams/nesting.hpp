// What the writers of diagrams share.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/instance.hpp"

namespace cplanar {

// Distinct identifiers for the vertices and the clusters together: their names where possible.
class Identifiers {
 public:
  // `fits` tells the names that the format can spell. A cluster's identifier starts with `prefix`.
  Identifiers(const Instance& instance, bool (*fits)(std::string_view), std::string_view prefix);

  std::string_view vertex(Vertex v) const { return all_[v]; }
  std::string_view cluster(Cluster c) const { return all_[vertex_count_ + c - 1]; }

 private:
  Names all_;
  Index vertex_count_;
};

// Names a vertex's innermost cluster, for the tools that know no nesting.
inline constexpr std::string_view membership_attribute = "cluster";

// Keys with their values, not yet escaped.
using Attributes = std::vector<std::pair<std::string_view, std::string>>;

// The label, exact name and stand-in's cluster, where the identifier does not say it all.
Attributes vertex_attributes(const Instance& instance, Vertex v, std::string_view identifier);
Attributes cluster_attributes(const Instance& instance, Cluster c, std::string_view identifier);

bool has_position(const Instance& instance, Vertex v);
// Its ends and its bends; empty if it has no bends, or an end has no position.
std::vector<Point> polyline(const Instance& instance, Edge e);

// Visits the cluster tree. Each call gets an indent, which stops growing at some depth.
struct NestingVisitor {
  std::function<void(Cluster, const std::string&)> open;  // not for the root
  std::function<void(Vertex, const std::string&)> vertex;
  std::function<void(const std::string&)> close;
};
void visit_nesting(const Instance& instance, const NestingVisitor& visitor);

// Appends pieces of text.
template <class... Pieces>
void put(std::string& out, const Pieces&... pieces) {
  ((out += pieces), ...);
}

}  // namespace cplanar
