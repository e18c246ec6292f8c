// After Cortese and Patrignani. A cluster is dissolved, and two new clusters take the place of its
// outline: each edge that crossed it now passes a vertex of the inner one and then of the outer
// one. They can be drawn as two bands along the outline. Conversely, a closed curve between the two
// crosses just the edges that join them, and serves as the outline.
#include "solver/transform/flatten.hpp"

#include <algorithm>

#include "model/cluster_tree.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "solver/transform/editor.hpp"

namespace cplanar {
namespace {

// The same graph with only the chosen clusters, whose vertices pass to the nearest chosen ancestor.
// Stand-ins become plain vertices.
Instance with_clusters(const Instance& instance, const std::vector<bool>& chosen) {
  Instance result = instance;
  result.boxes = {};
  result.parent.clear();
  result.cluster_names = result.cluster_labels = {};
  result.stands_for.clear();
  std::vector<Cluster> image;
  for (Cluster c = 0; c < instance.cluster_count(); ++c) {
    const Cluster above = c == root_cluster ? none : image[instance.parent[c]];
    const bool stays = c == root_cluster || chosen[c];
    image.push_back(stays ? result.add_cluster(instance.cluster_names[c], above) : above);
    if (stays && !instance.cluster_labels.empty()) {
      result.cluster_labels.add(instance.cluster_labels[c]);
    }
  }
  for (Cluster& home : result.home) home = image[home];
  return result;
}

// By cluster: it has some of its parent's vertices, but not all.
std::vector<bool> proper_clusters(const Instance& instance) {
  std::vector<Index> sizes(instance.cluster_count());
  for (const Cluster home : instance.home) ++sizes[home];
  for (Cluster c = count_of(sizes) - 1; c > 0; --c) sizes[instance.parent[c]] += sizes[c];
  std::vector<bool> proper(sizes.size());
  for (Cluster c = 1; c < count_of(sizes); ++c) {
    proper[c] = sizes[c] > 0 && sizes[c] < sizes[instance.parent[c]];
  }
  return proper;
}

std::vector<bool> clusters_that_stay(const Instance& instance, bool independent) {
  std::vector<bool> stays(instance.cluster_count(), true);
  for (Cluster c = 1; c < instance.cluster_count(); ++c) stays[instance.parent[c]] = false;
  for (Dart d = 0; independent && d < instance.dart_count(); d += 2) {
    const Cluster home = instance.home[instance.tail(d)];
    if (home == instance.home[instance.head(d)]) stays[home] = false;
  }
  return stays;
}

class Flattener {
 public:
  Flattener(const Instance& instance, bool independent)
      : instance_(instance),
        tree_(instance.parent),
        stays_(clusters_that_stay(instance, independent)),
        bands_(instance.cluster_count()),
        editor_(with_clusters(instance, stays_)) {}

  Instance run() {
    refuse_if_too_large();
    for (Dart d = 0; d < instance_.dart_count(); d += 2) {
      Dart rest = d;
      for (const Cluster c : dissolved_on_way_out(d)) rest = cross(rest, c, true);
      std::vector<Cluster> entered = dissolved_on_way_out(twin(d));
      std::ranges::reverse(entered);
      for (const Cluster c : entered) rest = cross(rest, c, false);
    }
    return editor_.finish();
  }

 private:
  struct Bands {
    Cluster inner = none;
    Cluster outer = none;
    Index crossings = 0;
  };

  // Those that hold the tail and not the head, innermost first.
  std::vector<Cluster> dissolved_on_way_out(Dart d) const {
    std::vector<Cluster> clusters;
    const Cluster far = instance_.home[instance_.head(d)];
    for (Cluster c = instance_.home[instance_.tail(d)]; !tree_.contains(c, far);
         c = tree_.parent(c)) {
      if (!stays_[c]) clusters.push_back(c);
    }
    return clusters;
  }

  void refuse_if_too_large() const {
    std::int64_t vertices = instance_.vertex_count();
    for (Dart d = 0; d < instance_.dart_count(); ++d) {
      vertices += 2 * count_of(dissolved_on_way_out(d));
      if (vertices <= limits::vertices) continue;
      throw InputError("the result would have more than " + std::to_string(limits::vertices) +
                       " vertices");
    }
  }

  // Puts two vertices on the dart, and returns its last part.
  Dart cross(Dart d, Cluster c, bool outwards) {
    const std::string name(instance_.cluster_names[c]);
    Bands& bands = bands_[c];
    if (bands.inner == none) {
      bands.inner = editor_.add_cluster(name + ".in");
      bands.outer = editor_.add_cluster(name + ".out");
    }
    const std::string number = std::to_string(++bands.crossings);
    Vertex first = editor_.add_vertex(name + ".in." + number, bands.inner);
    Vertex second = editor_.add_vertex(name + ".out." + number, bands.outer);
    if (!outwards) std::swap(first, second);
    return editor_.split(editor_.split(d, first, first), second, second);
  }

  const Instance& instance_;
  ClusterTree tree_;
  std::vector<bool> stays_;
  std::vector<Bands> bands_;  // by dissolved cluster
  Editor editor_;
};

}  // namespace

Instance flatten(const Instance& instance, bool independent) {
  const Instance proper = with_clusters(instance, proper_clusters(instance));
  return Flattener(proper, independent).run();
}

}  // namespace cplanar
