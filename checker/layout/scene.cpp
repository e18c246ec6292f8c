#include "checker/layout/scene.hpp"

#include <algorithm>

namespace cplanar::checker::geometry {

bool Scene::starts_inwards(Dart d) const {
  const Cluster c = border_of(instance, instance.tail(d));
  if (c == none) return false;
  const Cluster far = border_of(instance, instance.head(d));
  return tree.contains(c, far == none ? instance.home[instance.head(d)] : tree.parent(far));
}

Segments Scene::segments(Edge first, Edge end, Trim trim) const {
  const auto is_trimmed = [&](Dart d) {
    return trim == Trim::all_ends || (trim == Trim::inner_ends && starts_inwards(d));
  };
  Segments result;
  for (Edge e = first; e < end; ++e) {
    const std::vector<GridPoint>& route = routes[e];
    for (Index i = 1; i < count_of(route); ++i) {
      budget.spend();
      GridPoint from = route[i - 1];
      GridPoint to = route[i];
      const Axis axis = from[0] == to[0] ? 1 : 0;
      const Index step = from < to ? 1 : -1;
      if (i == 1 && is_trimmed(2 * e)) from[axis] += step;
      if (i + 1 == count_of(route) && is_trimmed(twin(2 * e))) to[axis] -= step;
      result[axis].push_back({std::min(from, to), std::max(from, to), e});
    }
  }
  return result;
}

Segments Scene::borders(Cluster first, Cluster end) const {
  Segments result;
  for (Cluster c = first; c < end; ++c) {
    budget.spend();
    const GridPoint low = frames[c].low;
    const GridPoint high = frames[c].high;
    result[0].push_back({low, {high[0], low[1]}, c});
    result[0].push_back({{low[0], high[1]}, high, c});
    result[1].push_back({low, {low[0], high[1]}, c});
    result[1].push_back({{high[0], low[1]}, high, c});
  }
  return result;
}

std::string Scene::vertex(Vertex v) const { return quote(instance.vertex_names[v]); }

// The number tells parallel edges apart.
std::string Scene::edge(Edge e) const {
  return "edge " + std::to_string(e) + " from " + vertex(instance.tail(2 * e)) + " to " +
         vertex(instance.head(2 * e));
}

std::string Scene::cluster(Cluster c) const {
  return "cluster " + quote(instance.cluster_names[c]);
}

std::string Scene::name(const Part& part) const {
  switch (part.kind) {
    case Part::Kind::frame:
      return part.of == root_cluster ? "the picture" : "the frame of " + cluster(part.of);
    case Part::Kind::title:
      return "the title of " + cluster(part.of);
    case Part::Kind::box:
      return "the box of " + vertex(part.of);
    case Part::Kind::note:
      return "note " + std::to_string(part.number) + " of " + vertex(part.of);
    default:
      return "label " + std::to_string(part.number) + " of " + edge(part.of);
  }
}

std::string counted(std::int64_t count, const char* noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace cplanar::checker::geometry
