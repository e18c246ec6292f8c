// Rule 5, by counting, as edges may cross borders quadratically often.
//
// A contact is a segment that meets a side at a right angle to it. A trimmed edge has at least one
// with each frame that parts its ends. A bend on a border or a run along it makes at least two. So
// the rule holds if and only if the edge has as many contacts as there are frames between its ends.
#include <numeric>

#include "checker/layout/rules.hpp"

namespace cplanar::checker::geometry {
namespace {

// The innermost cluster round the start of a trimmed dart.
Cluster region(const Scene& scene, Dart d) {
  const Vertex v = scene.instance.tail(d);
  const Cluster c = border_of(scene.instance, v);
  if (c == none) return scene.instance.home[v];
  return scene.starts_inwards(d) ? c : scene.tree.parent(c);
}

// By edge.
std::vector<std::int64_t> count_contacts(const Scene& scene, const Segments& segments,
                                         const Segments& sides) {
  std::vector<std::int64_t> contacts(scene.routes.size());
  for (const Axis axis : {0, 1}) {
    const std::vector<Block>& probes = segments[across(axis)];
    const std::vector<Index> counts = count_meetings(probes, sides[axis], axis, scene.budget);
    for (Index i = 0; i < count_of(probes); ++i) contacts[probes[i].owner] += counts[i];
  }
  return contacts;
}

// Bisects the clusters to name one with which the edge has too many contacts.
[[noreturn]] void blame(const Scene& scene, Edge e) {
  const Cluster tail = region(scene, 2 * e);
  const Cluster head = region(scene, twin(2 * e));
  const Segments segments = scene.segments(e, e + 1, Trim::all_ends);
  const auto found = [&](Cluster first, Cluster end) {
    return count_contacts(scene, segments, scene.borders(first, end))[e];
  };
  const auto needed = [&](Cluster first, Cluster end) {
    Index count = 0;
    for (Cluster c = first; c < end; ++c) {
      if (scene.tree.contains(c, tail) != scene.tree.contains(c, head)) ++count;
    }
    return count;
  };
  Cluster c = 1;
  for (Cluster end = scene.instance.cluster_count(); c + 1 < end;) {
    const Cluster middle = std::midpoint(c, end);
    (found(c, middle) > needed(c, middle) ? end : c) = middle;
  }

  const Segments sides = scene.borders(c, c + 1);
  for (const Axis axis : {0, 1}) {
    for (const Block& segment : segments[axis]) {
      if (meet(segment, sides[axis][0]) || meet(segment, sides[axis][1])) {
        refuse(scene.edge(e) + " runs along the border of " + scene.cluster(c));
      }
    }
  }
  refuse(scene.edge(e) + " crosses the border of " + scene.cluster(c) + " " +
         counted(found(c, c + 1), "time") + " instead of " + std::to_string(needed(c, c + 1)));
}

}  // namespace

void check_borders(const Scene& scene) {
  const ClusterTree& tree = scene.tree;
  const auto contacts = count_contacts(scene, scene.segments(Trim::all_ends), scene.borders());
  for (Edge e = 0; e < scene.instance.edge_count(); ++e) {
    scene.budget.spend();
    const Cluster tail = region(scene, 2 * e);
    const Cluster head = region(scene, twin(2 * e));
    const Index needed = tree.depth(tail) + tree.depth(head) - 2 * tree.depth(tree.lca(tail, head));
    if (contacts[e] > needed) blame(scene, e);
  }
}

}  // namespace cplanar::checker::geometry
