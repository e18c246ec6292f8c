#include "generate/planting.hpp"

#include <algorithm>

#include "solver/union_find.hpp"

namespace cplanar::generator {
namespace {

// Whether the neighbours of `v` in the cluster form one path, so that it is still a disc with `v`.
bool touches_once(const Draft& draft, Vertex v, Cluster cluster) {
  const std::span<const Vertex> around = draft.graph[v];
  const Index degree = count_of(around);
  Index paths = 0;
  for (Index i = 0; i < degree; ++i) {
    const Vertex next = around[(i + 1) % degree];
    if (draft.home[around[i]] != cluster) continue;
    const bool goes_on = draft.home[next] == cluster && (degree > 2 || i == 0) &&
                         adjacent(draft.graph, around[i], next);
    if (!goes_on) ++paths;
  }
  return paths == 1;
}

// Taking one of the latest few from the frontier makes ragged discs, which interlock.
void grow_disc(Draft& draft, Vertex seed, Index target, Random& random) {
  constexpr Index latest = 6;
  const Cluster outer = draft.home[seed];
  const Cluster disc = count_of(draft.parent);
  Index size = 0;
  for (std::vector<Vertex> frontier{seed}; !frontier.empty() && size < target;) {
    const auto taken = frontier.end() - 1 - random.below(std::min(latest, count_of(frontier)));
    const Vertex v = *taken;
    frontier.erase(taken);
    if (draft.home[v] != outer || (size > 0 && !touches_once(draft, v, disc))) continue;
    draft.home[v] = disc;
    ++size;
    for (const Vertex u : draft.graph[v]) {
      if (draft.home[u] == outer) frontier.push_back(u);
    }
  }
  if (size < 2) {
    draft.home[seed] = outer;
  } else {
    draft.parent.push_back(outer);
  }
}

struct SlotFaces {
  std::vector<Face> face_of;  // by slot
  std::vector<Index> length;  // by face
};

SlotFaces trace_faces(const Neighbours& graph, const std::vector<Index>& opposite) {
  SlotFaces faces{std::vector<Face>(opposite.size(), none), {}};
  for (Index start = 0; start < count_of(opposite); ++start) {
    Index length = 0;
    for (Index slot = start; faces.face_of[slot] == none; ++length) {
      faces.face_of[slot] = count_of(faces.length);
      const Vertex head = graph.items[slot];
      slot = opposite[slot] + 1 < graph.first[head + 1] ? opposite[slot] + 1 : graph.first[head];
    }
    if (length > 0) faces.length.push_back(length);
  }
  return faces;
}

// One slot of each edge to try, in order. Edges within the root are left alone.
std::vector<Index> deletion_order(const Draft& draft, Index percent_between, Random& random) {
  std::vector<Index> inside;
  std::vector<Index> between;
  for (Vertex v = 0; v < count_of(draft.graph); ++v) {
    for (Index slot = draft.graph.first[v]; slot < draft.graph.first[v + 1]; ++slot) {
      const Vertex u = draft.graph.items[slot];
      if (u < v) continue;
      if (draft.home[u] != draft.home[v]) {
        if (random.chance(percent_between)) between.push_back(slot);
      } else if (draft.home[v] != root_cluster) {
        inside.push_back(slot);
      }
    }
  }
  random.shuffle(inside);
  random.shuffle(between);
  inside.insert(inside.end(), between.begin(), between.end());
  return inside;
}

}  // namespace

Draft grow_discs(Neighbours graph, const std::vector<Index>& sizes, Random& random) {
  const Index vertices = count_of(graph);
  Draft draft{std::move(graph), std::vector<Cluster>(vertices, root_cluster)};
  Cluster level_start = root_cluster;
  for (const Index size : sizes) {
    const Cluster level_end = count_of(draft.parent);
    for (const Vertex seed : random.permutation(vertices)) {
      if (draft.home[seed] < level_start || draft.home[seed] >= level_end) continue;
      grow_disc(draft, seed, random.between(std::max(2, size / 2), size + size / 2), random);
    }
    level_start = level_end;
  }
  return draft;
}

void grow_rings(Draft& draft, Index size, Index levels, Random& random) {
  const Cluster outermost = count_of(draft.parent);
  std::vector<Vertex> frontier{count_of(draft.graph) - 1};
  while (frontier[0] > 0 && draft.home[frontier[0]] != root_cluster) --frontier[0];
  std::vector<Vertex> disc;
  while (!frontier.empty() && count_of(disc) < size) {
    std::swap(frontier[random.below(count_of(frontier))], frontier.back());
    const Vertex v = frontier.back();
    frontier.pop_back();
    if (draft.home[v] != root_cluster || (!disc.empty() && !touches_once(draft, v, outermost)))
      continue;
    draft.home[v] = outermost;
    disc.push_back(v);
    frontier.insert(frontier.end(), draft.graph[v].begin(), draft.graph[v].end());
  }
  for (Index level = 0; level < levels; ++level) {
    draft.parent.push_back(level == 0 ? root_cluster : outermost + level - 1);
  }
  for (std::size_t i = 0; i < disc.size(); ++i) {
    draft.home[disc[i]] += levels - 1 - static_cast<Index>(i * levels / disc.size());
  }
}

void thin_out(Draft& draft, Thinning thinning, Random& random) {
  const std::vector<Index> opposite = opposite_slots(draft.graph);
  SlotFaces faces = trace_faces(draft.graph, opposite);
  UnionFind merged(count_of(faces.length));
  std::vector<bool> deleted(opposite.size());
  for (const Index slot : deletion_order(draft, thinning.percent_between, random)) {
    const Face left = merged.find(faces.face_of[slot]);
    const Face right = merged.find(faces.face_of[opposite[slot]]);
    const Index length = faces.length[left] + faces.length[right] - 2;
    if (length > thinning.longest_face || !merged.unite(left, right)) continue;
    faces.length[merged.find(left)] = length;
    deleted[slot] = deleted[opposite[slot]] = true;
  }
  Neighbours thinned;
  for (Vertex v = 0; v < count_of(draft.graph); ++v) {
    for (Index slot = draft.graph.first[v]; slot < draft.graph.first[v + 1]; ++slot) {
      if (!deleted[slot]) thinned.items.push_back(draft.graph.items[slot]);
    }
    thinned.close();
  }
  draft.graph = std::move(thinned);
}

}  // namespace cplanar::generator
