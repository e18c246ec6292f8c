// Rejections of the given embedding that one look at the graph confirms.
#include "checker/embedding.hpp"
#include "checker/rules.hpp"

namespace cplanar::checker {
namespace {

// By vertex: whether it is on the cycle.
std::vector<bool> check_simple_cycle(Context& context, const std::vector<Dart>& cycle) {
  const Instance& graph = context.instance;
  require(!cycle.empty(), "the cycle is empty");
  std::vector<bool> on_cycle(graph.vertex_count());
  Dart before = context.known_dart(cycle.back());
  for (const Dart d : cycle) {
    const Vertex v = graph.tail(context.known_dart(d));
    if (v != graph.head(before)) refuse("the cycle breaks off before the " + context.edge(d));
    if (d == twin(before)) refuse("the cycle goes back along the " + context.edge(before));
    if (on_cycle[v]) refuse("the cycle visits " + context.vertex(v) + " twice");
    on_cycle[v] = true;
    before = d;
  }
  return on_cycle;
}

// Two darts are in one set if one can go between their faces without crossing the cycle.
UnionFind sides_of(Context& context, const std::vector<Dart>& cycle) {
  const Instance& graph = context.instance;
  const Lists faces = trace_faces(context.rotation(), context.meter);
  std::vector<bool> barred(graph.edge_count());
  for (const Dart d : cycle) barred[edge_of(d)] = true;
  UnionFind sides(graph.dart_count());
  for (Face f = 0; f < count_of(faces); ++f) {
    for (const Dart d : faces[f]) {
      context.meter.spend();
      sides.unite(d, faces[f][0]);
      if (!barred[edge_of(d)]) sides.unite(d, twin(d));
    }
  }
  return sides;
}

void check_sides(Context& context, const SeparatingCycle& evidence) {
  const std::vector<bool> on_cycle = check_simple_cycle(context, evidence.cycle);
  const Dart start = evidence.cycle[0];
  UnionFind component = components(context);
  for (const Vertex v : {evidence.left, evidence.right}) {
    if (on_cycle[context.known_vertex(v)]) refuse(context.vertex(v) + " is on the cycle");
    if (component.find(v) != component.find(context.instance.tail(start))) {
      refuse(context.vertex(v) + " is not in the cycle's component");
    }
  }
  // All the faces at a vertex off the cycle are on one side.
  UnionFind sides = sides_of(context, evidence.cycle);
  const auto on_left = [&](Vertex v) {
    return sides.find(context.rotation()[v][0]) == sides.find(start);
  };
  if (!on_left(evidence.left)) refuse(context.vertex(evidence.left) + " is not left of the cycle");
  if (on_left(evidence.right)) {
    refuse(context.vertex(evidence.right) + " is not right of the cycle");
  }
}

void require_membership(const Context& context, Cluster c, Vertex v, bool inside) {
  if (context.holds(c, v) == inside) return;
  refuse(context.vertex(v) + (inside ? " must be in " : " must not be in ") + context.cluster(c));
}

}  // namespace

std::string check_rotation_not_planar(Context& context) {
  require(!rotation_is_planar(context, trace_faces(context.rotation(), context.meter)),
          "the rotation is planar");
  return "the rotation is not planar";
}

std::string check_separating_cycle(Context& context, const SeparatingCycle& evidence) {
  const Cluster c = context.known_cluster(evidence.cluster);
  const bool hole = evidence.kind == SeparatingCycle::Kind::hole;
  check_sides(context, evidence);
  for (const Dart d : evidence.cycle)
    require_membership(context, c, context.instance.tail(d), hole);
  for (const Vertex v : {evidence.left, evidence.right}) require_membership(context, c, v, !hole);
  return (hole ? "a cycle in " : "a cycle outside ") + context.cluster(c) + " separates " +
         context.vertex(evidence.left) + " from " + context.vertex(evidence.right) +
         (hole ? ", which are outside it" : ", which are in it");
}

std::string check_enclosed_vertex(Context& context, const EnclosedVertex& evidence) {
  const Cluster c = context.known_cluster(evidence.cluster);
  require_membership(context, c, context.known_vertex(evidence.vertex), false);
  require(context.instance.outer_dart != none, "the instance states no outer face");
  require(component_count(context) == 1, "the outer face of a disconnected graph does not count");
  if (!context.tree.contains(c, outer_face_cluster(context))) {
    refuse(context.cluster(c) + " does not hold every vertex of the outer face");
  }
  return context.cluster(c) + " holds the outer face, but not " + context.vertex(evidence.vertex);
}

}  // namespace cplanar::checker
