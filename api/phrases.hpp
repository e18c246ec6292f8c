// Counts and lists in words.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "model/instance.hpp"

namespace cplanar {

// "1 edge", "2 edges".
inline std::string counted(Index count, const std::string& one, const std::string& many = "") {
  return std::to_string(count) + " " + (count == 1 ? one : many.empty() ? one + "s" : many);
}

// "a, b and c", or past `most` items "a, b and 7 more".
template <class Items, class Name>
std::string listed(const Items& items, const Name& name, Index most = 6) {
  const Index count = count_of(items);
  const Index shown = count <= most ? count : most - 1;
  std::string text;
  for (Index i = 0; i < shown; ++i) {
    text += (i == 0 ? "" : i + 1 == count ? " and " : ", ") + name(items[i]);
  }
  return shown == count ? text : text + " and " + std::to_string(count - shown) + " more";
}

// The parts of an instance by their labels, in quotes. A label that two share comes with the name.
class Phrases {
 public:
  explicit Phrases(const Instance& instance) : instance_(instance) {}

  std::string vertex(Vertex v) const {
    return label(instance_.vertex_names, instance_.vertex_labels, v, vertex_uses_);
  }
  std::string cluster(Cluster c) const {
    return label(instance_.cluster_names, instance_.cluster_labels, c, cluster_uses_);
  }
  std::string edge(Vertex u, Vertex v) const { return vertex(u) + "-" + vertex(v); }

  std::string vertices(std::span<const Vertex> items, Index most = 6) const {
    const auto name = [this](Vertex v) { return vertex(v); };
    return listed(items, name, most);
  }
  std::string clusters(std::span<const Cluster> items) const {
    return listed(items, [this](Cluster c) { return cluster(c); });
  }

 private:
  using Uses = std::unordered_map<std::string_view, Index>;  // of each label; counted at first need

  static std::string label(const Names& names, const Names& labels, Index i, Uses& uses) {
    if (labels.empty() || labels[i].empty() || labels[i] == names[i]) return quote(names[i]);
    if (uses.empty()) {
      for (Index k = 0; k < count_of(labels); ++k) ++uses[(labels[k].empty() ? names : labels)[k]];
    }
    return uses[labels[i]] == 1 ? quote(labels[i])
                                : quote(labels[i]) + " (" + quote(names[i]) + ")";
  }

  const Instance& instance_;
  mutable Uses vertex_uses_;
  mutable Uses cluster_uses_;
};

}  // namespace cplanar
