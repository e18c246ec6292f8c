#include <algorithm>

#include "checker/repair/items.hpp"
#include "checker/rules.hpp"

namespace cplanar::checker {
namespace {

using Route = PlanarizationProof::Route;

void check_crossings(const Context& context, const PlanarizationProof& proof) {
  require(proof.names.size() == proof.clusters.size(), "the list of crossings is malformed");
  for (const Cluster c : proof.clusters) context.known_cluster(c);
  Names names = context.instance.vertex_names;
  for (Index x = 0; x < count_of(proof.names); ++x) names.add(proof.names[x]);
  require(!NameIndex(names).has_repeats(), "a crossing has the name of another, or of a vertex");
}

void check_clusters_along(const Context& context, const PlanarizationProof& proof,
                          const Route& route) {
  const ClusterTree& tree = context.tree;
  const auto distance = [&](Cluster a, Cluster b) {
    return tree.depth(a) + tree.depth(b) - 2 * tree.depth(tree.lca(a, b));
  };
  const Cluster end = context.instance.home[context.instance.head(route.dart)];
  Cluster at = context.instance.home[context.instance.tail(route.dart)];
  for (const Index x : route.through) {
    const Cluster next = proof.clusters[x];
    require(distance(at, next) + distance(next, end) == distance(at, end),
            "it crosses an outline that it need not");
    at = next;
  }
}

void check_routes(const Context& context, const PlanarizationProof& proof) {
  std::vector<Edge> edges;
  std::vector<Index> uses(proof.clusters.size());
  for (const Route& route : proof.routes) {
    at("route", count_of(edges), [&] {
      edges.push_back(edge_of(context.known_dart(route.dart)));
      require(!route.through.empty(), "it has no crossing");
      require(!has_repeats(route.through), "it crosses itself");
      for (const Index x : route.through) {
        require(in_range(x, uses.size()), "there is no such crossing");
        ++uses[x];
      }
      check_clusters_along(context, proof, route);
    });
  }
  require(!has_repeats(edges), "an edge has two routes");
  require(std::ranges::count(uses, 2) == std::ssize(uses),
          "a crossing is not on exactly two routes");
}

// The rotation has been checked, so each crossing has its four pieces.
void check_alternation(const Planarized& graph, const Rotation& rotation, Vertex first_crossing) {
  for (Vertex x = first_crossing; x < graph.instance.vertex_count(); ++x) {
    std::vector<Dart> origins;
    for (const Dart d : rotation[x]) {
      if (d < graph.instance.dart_count()) origins.push_back(graph.origins[edge_of(d)]);
    }
    if (origins[0] != origins[2])
      refuse("the edges only touch at " + quote(graph.instance.vertex_names[x]));
  }
}

}  // namespace

std::string check_planarization(Context& context, const PlanarizationProof& proof) {
  check_crossings(context, proof);
  check_routes(context, proof);
  const Planarized graph = planarized(context.instance, proof);
  at("the certificate", none, [&] {
    require(proof.certificate.c_planar(), "the verdict must be c-planar");
    check_within(context, graph.instance, proof.certificate, Scope::any_embedding);
  });
  check_alternation(graph, std::get<Saturation>(proof.certificate.evidence).rotation,
                    context.instance.vertex_count());
  check_lower_bound(context, proof.lower_bound, Deletion::edges, Scope::any_embedding);
  const Index count = count_of(proof.clusters);
  return "the graph can be drawn with " + std::to_string(count) +
         (count == 1 ? " crossing" : " crossings") + verdict_on(count, proof.lower_bound);
}

}  // namespace cplanar::checker
