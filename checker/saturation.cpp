// "Yes": the augmented graph is planar, c-connected and hole-free. The rules have the numbers that
// docs/certificates.md gives them.
#include <algorithm>

#include "checker/embedding.hpp"
#include "checker/rules.hpp"

namespace cplanar::checker {
namespace {

class AugmentedGraph {
 public:
  AugmentedGraph(Context& context, const Saturation& saturation)
      : context_(context), graph_(context.instance), rotation_(saturation.rotation) {
    const std::size_t darts = graph_.tails.size() + 2 * saturation.edges.size();
    context.meter.make_room(darts, 4 * sizeof(Index));
    tails_.reserve(darts);
    tails_.assign(graph_.tails.begin(), graph_.tails.end());
    for (Index i = 0; i < count_of(saturation.edges); ++i) {
      at("saturating edge", i, [&] { add(saturation.edges[i]); });
    }
  }

  void check(Scope question) {
    check_darts();
    check_new_edges();
    if (question == Scope::given_embedding) check_orders();
    count_vertices_and_edges();
    count_faces();
    check_counts();
    if (question == Scope::given_embedding) check_outer_face();
  }

 private:
  // What lies in one cluster: at first what has it as the lowest, in the end everything.
  struct Counts {
    Index vertices = 0;
    Index forest_edges = 0;  // of a spanning forest
    Index euler = 0;         // vertices - edges + faces
  };

  bool saturating(Dart d) const { return d >= graph_.dart_count(); }
  Cluster home(Dart d) const { return graph_.home[tails_[d]]; }

  // Rule 1, for one edge alone.
  void add(const SaturatingEdge& edge) {
    context_.known_cluster(edge.cluster);
    for (const Vertex end : {edge.u, edge.v}) {
      if (!context_.holds(edge.cluster, context_.known_vertex(end))) {
        refuse(context_.vertex(end) + " is not in " + context_.cluster(edge.cluster));
      }
      tails_.push_back(end);
    }
    if (edge.u == edge.v) refuse("it is a loop at " + context_.vertex(edge.u));
  }

  // Rule 2.
  void check_darts() {
    require_well_formed(rotation_);
    require(rotation_.size() == graph_.home.size(), "the rotation needs one list for each vertex");
    std::vector<bool> listed(tails_.size());
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      context_.meter.spend(count_of(rotation_[v]));
      for (const Dart d : rotation_[v]) {
        if (!in_range(d, tails_.size()) || tails_[d] != v) {
          refuse("the rotation of " + context_.vertex(v) + " lists an edge that is not at it");
        }
        if (listed[d]) refuse("the rotation repeats the " + context_.edge(v, tails_[twin(d)]));
        listed[d] = true;
      }
    }
    if (rotation_.items.size() == tails_.size()) return;
    const Dart d = std::find(listed.begin(), listed.end(), false) - listed.begin();
    refuse("the rotation lacks the " + context_.edge(tails_[d], tails_[twin(d)]));
  }

  // The rest of rule 1.
  void check_new_edges() {
    std::vector<Dart> last_dart_to(graph_.vertex_count(), none);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      context_.meter.spend(count_of(rotation_[v]));
      if (std::ranges::none_of(rotation_[v], [&](Dart d) { return saturating(d); })) continue;
      for (const Dart d : rotation_[v]) {
        Dart& other = last_dart_to[tails_[twin(d)]];
        if (other != none && tails_[other] == v && (saturating(d) || saturating(other))) {
          refuse("the saturating " + context_.edge(v, tails_[twin(d)]) + " doubles another edge");
        }
        other = d;
      }
    }
  }

  // Whether `darts`, read from `start` without the saturating ones, has the edges of `given`.
  bool same_order(std::span<const Dart> darts, Index start, std::span<const Dart> given) const {
    Index i = start;
    for (const Dart expected : given) {
      while (saturating(darts[i])) i = i + 1 < count_of(darts) ? i + 1 : 0;
      if (edge_of(darts[i]) != edge_of(expected)) return false;
      i = i + 1 < count_of(darts) ? i + 1 : 0;
    }
    return true;
  }

  // Rule 3. Only a loop gives two places to start from.
  void check_orders() {
    const Rotation& given_rotation = context_.rotation();
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      const auto darts = rotation_[v];
      const auto given = given_rotation[v];
      context_.meter.spend(count_of(darts));
      bool kept = given.empty();
      for (Index i = 0; i < count_of(darts) && !kept; ++i) {
        kept = edge_of(darts[i]) == edge_of(given[0]) && same_order(darts, i, given);
      }
      if (!kept) refuse("the given order is not kept round " + context_.vertex(v));
    }
  }

  // Children come after their parents, so going backwards grows each cluster's forest from theirs.
  void count_vertices_and_edges() {
    counts_.resize(graph_.cluster_count());
    for (const Cluster c : graph_.home) ++counts_[c].vertices;
    std::vector<Cluster> lowest(tails_.size() / 2);
    for (Edge e = 0; e < count_of(lowest); ++e) {
      context_.meter.spend();
      lowest[e] = context_.tree.lca(home(2 * e), home(2 * e + 1));
    }
    const Lists edges = group_by(lowest, graph_.cluster_count());
    UnionFind forest(graph_.vertex_count());
    for (Cluster c = graph_.cluster_count() - 1; c >= 0; --c) {
      counts_[c].euler = counts_[c].vertices - count_of(edges[c]);
      for (const Edge e : edges[c]) {
        context_.meter.spend();
        if (forest.unite(tails_[2 * e], tails_[2 * e + 1])) ++counts_[c].forest_edges;
      }
    }
  }

  // In preorder, what holds the first and the last of some clusters holds them all.
  void count_faces() {
    const Lists faces = trace_faces(rotation_, context_.meter);
    for (Face f = 0; f < count_of(faces); ++f) {
      context_.meter.spend(count_of(faces[f]));
      Cluster first = graph_.cluster_count();
      Cluster last = root_cluster;
      for (const Dart d : faces[f]) {
        first = std::min(first, home(d));
        last = std::max(last, home(d));
      }
      ++counts_[context_.tree.lca(first, last)].euler;
    }
  }

  // Rules 4, 5 and 6.
  void check_counts() {
    for (Cluster c = graph_.cluster_count() - 1; c > 0; --c) {
      Counts& above = counts_[graph_.parent[c]];
      above.vertices += counts_[c].vertices;
      above.forest_edges += counts_[c].forest_edges;
      above.euler += counts_[c].euler;
    }
    const auto connected = [](const Counts& in) { return in.vertices - in.forest_edges <= 1; };
    require(connected(counts_[root_cluster]), "the augmented graph is not connected");
    require(tails_.empty() || counts_[root_cluster].euler == 2,
            "the rotation of the augmented graph is not planar");
    for (Cluster c = graph_.cluster_count() - 1; c > 0; --c) {
      if (counts_[c].vertices == 0 || whole(c)) continue;
      if (!connected(counts_[c])) {
        refuse(context_.cluster(c) + " is not connected in the augmented graph");
      }
      if (counts_[c].euler != 1) refuse(context_.cluster(c) + " has a hole in the augmented graph");
    }
  }

  bool whole(Cluster c) const { return counts_[c].vertices == graph_.vertex_count(); }

  // Rule 7.
  void check_outer_face() {
    if (graph_.outer_dart == none || component_count(context_) > 1) return;
    const Cluster c = outer_face_cluster(context_);
    if (!whole(c)) refuse(context_.cluster(c) + " holds the outer face, but not the whole graph");
  }

  Context& context_;
  const Instance& graph_;
  const Rotation& rotation_;
  std::vector<Vertex> tails_;
  std::vector<Counts> counts_;
};

}  // namespace

void check_saturation(Context& context, const Saturation& saturation, Scope question) {
  AugmentedGraph(context, saturation).check(question);
}

}  // namespace cplanar::checker
