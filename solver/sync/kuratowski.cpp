#include "solver/sync/kuratowski.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <memory>
#include <new>
#include <utility>

#include "model/errors.hpp"

// This one of libplanarity's headers is not valid C++, and the others need just a pointer from it.
#define GRAPH_EXTENSIONS_PRIVATE_H
using graphExtensionP = struct graphExtension*;
#include <planarity/graph.h>

namespace cplanar::sync {
namespace {

using Link = Planarity::Link;

// The links of one source come together. A back edge may also double the source's tree edge.
void drop_parallel(std::vector<Link>& links, Index vertex_count) {
  std::vector<Vertex> parent(vertex_count, none);
  std::vector<Vertex> last_source(vertex_count, none);
  for (const Link& link : links) {
    if (link.target > link.source) parent[link.target] = link.source;
  }
  std::erase_if(links, [&](const Link& link) {
    return std::exchange(last_source[link.target], link.source) == link.source ||
           link.target == parent[link.source];
  });
}

// Keeps the links of a subdivision, by the algorithm of Boyer and Myrvold.
void isolate(std::vector<Link>& links, Index vertex_count) {
  // By Euler's formula, this many edges are never planar.
  links.resize(std::min<std::size_t>(links.size(), 3 * vertex_count - 5));
  const auto release = [](graphP graph) { gp_Free(&graph); };
  const std::unique_ptr<baseGraphStructure, decltype(release)> owner(gp_New(), release);
  baseGraphStructure* const graph = owner.get();
  if (graph == nullptr || gp_InitGraph(graph, vertex_count) != OK) throw std::bad_alloc();
  const Vertex first = gp_GetFirstVertex(graph);
  for (const Link& link : links) gp_AddEdge(graph, first + link.source, 0, first + link.target, 0);
  if (gp_Embed(graph, EMBEDFLAGS_PLANAR) != NONEMBEDDABLE || gp_SortVertices(graph) != OK) {
    throw InternalError("the two planarity tests disagree");
  }
  std::erase_if(links, [&](const Link& link) {
    return gp_IsNeighbor(graph, first + link.source, first + link.target) == FALSE;
  });
}

// The paths between the vertices of degree 3 or more. Link i has the ends 2i and 2i + 1.
Lists branch_paths(const std::vector<Link>& links, Index vertex_count) {
  struct Ends {
    Index count = 0;
    Index xored = 0;  // knowing one of two gives the other
  };
  const auto vertex_at = [&](Index end) {
    return end % 2 == 0 ? links[end / 2].source : links[end / 2].target;
  };
  std::vector<Ends> ends(vertex_count);
  for (Index end = 0; end < 2 * count_of(links); ++end) {
    ++ends[vertex_at(end)].count;
    ends[vertex_at(end)].xored ^= end;
  }
  Lists paths;
  paths.first.reserve(11);
  paths.items.reserve(links.size());
  std::vector<bool> walked(links.size());
  for (Index start = 0; start < 2 * count_of(links); ++start) {
    if (walked[start / 2] || ends[vertex_at(start)].count == 2) continue;
    for (Index end = start;; end = ends[vertex_at(twin(end))].xored ^ twin(end)) {
      walked[end / 2] = true;
      paths.items.push_back(links[end / 2].original ^ (end % 2));
      if (ends[vertex_at(twin(end))].count != 2) break;
    }
    paths.close();
  }
  return paths;
}

constexpr Index most_small_vertices = 16;
using VertexSet = std::uint32_t;

bool has_three(VertexSet set) {
  set &= set - 1;
  return (set & (set - 1)) != 0;
}

Lists edges_between(const ClusteredGraph& graph, VertexSet side, VertexSet others) {
  while (std::popcount(others) > 3) others &= others - 1;
  std::array<VertexSet, most_small_vertices> wanted;
  wanted.fill(others);
  Lists paths;
  paths.first.reserve(10);
  paths.items.reserve(9);
  for (Dart d = 0; d < graph.dart_count(); ++d) {
    if ((side >> graph.tail(d) & wanted[graph.tail(d)] >> graph.head(d) & 1) == 0) continue;
    wanted[graph.tail(d)] ^= 1U << graph.head(d);
    paths.items.push_back(d);
    paths.close();
  }
  return paths;
}

}  // namespace

std::optional<Lists> small_k33(const ClusteredGraph& graph) {
  if (graph.vertex_count() > most_small_vertices) return std::nullopt;
  std::array<VertexSet, most_small_vertices> neighbours{};
  for (Dart d = 0; d < graph.dart_count(); ++d) {
    if (graph.tail(d) != graph.head(d)) neighbours[graph.tail(d)] |= 1U << graph.head(d);
  }
  for (Vertex a = 2; a < graph.vertex_count(); ++a) {
    for (Vertex b = 1; b < a; ++b) {
      const VertexSet shared = neighbours[a] & neighbours[b];
      for (Vertex c = 0; c < b && has_three(shared); ++c) {
        if (!has_three(shared & neighbours[c])) continue;
        return edges_between(graph, 1U << a | 1U << b | 1U << c, shared & neighbours[c]);
      }
    }
  }
  return std::nullopt;
}

Lists kuratowski_paths(const Planarity& failed) {
  std::vector<Link> links = failed.failed_part();
  drop_parallel(links, failed.vertex_count());
  isolate(links, failed.vertex_count());
  return branch_paths(links, failed.vertex_count());
}

}  // namespace cplanar::sync
