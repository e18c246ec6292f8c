#include "optimise/repair/oracle.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "model/errors.hpp"
#include "solver/engines.hpp"
#include "solver/faces.hpp"
#include "solver/obstructions/shrink.hpp"
#include "solver/union_find.hpp"

namespace cplanar::repairing {

namespace {

// Those with an end whose degree among them is not 2.
std::vector<Edge> edges_at_branches(const ClusteredGraph& graph, std::vector<Edge> edges) {
  std::unordered_map<Vertex, Index> degrees;
  for (const Edge e : edges) {
    for (const Dart d : {2 * e, 2 * e + 1}) ++degrees[graph.tail(d)];
  }
  std::erase_if(edges, [&](Edge e) {
    return degrees[graph.tail(2 * e)] == 2 && degrees[graph.head(2 * e)] == 2;
  });
  return edges;
}

}  // namespace

Oracle::Oracle(const Problem& problem, const Limits& limits)
    : problem_(problem),
      tester_(problem.instance(), problem.scope(), limits, effort_),
      narrow_tester_(problem.instance(), problem.scope(), limits, effort_),
      budget_(silent(limits)),
      marks_(problem.count()) {}

void Oracle::spend(std::int64_t work) {
  if (abandoned_) throw LimitReached("abandoned");
  tester_.spend(work);
}

// The edges that each variable adds to those before it.
void Oracle::list_edges(std::span<const Variable> variables) {
  const Instance& graph = problem_.instance();
  spend(10 * std::ssize(variables));
  edges_.clear();
  edges_before_.clear();
  for (const Variable x : variables) {
    edges_before_.push_back(count_of(edges_));
    const std::span<const Index> items = problem_.items(x);
    if (problem_.deletes_edges()) {
      edges_.insert(edges_.end(), items.begin(), items.end());
      continue;
    }
    marks_[x] = 1;
    for (const Dart d : problem_.darts(items[0])) {
      const Variable other = problem_.variable_of(graph.head(d));
      if (other == x ? d % 2 == 0 : marks_[other] == 1) edges_.push_back(edge_of(d));
    }
  }
  edges_before_.push_back(count_of(edges_));
  for (const Variable x : variables) marks_[x] = 0;
}

bool Oracle::fits(std::span<const Variable> kept) {
  list_edges(kept);
  if (!tester_.c_planar(edges_)) return false;
  if (problem_.may_enclose()) spend(300 * std::int64_t{problem_.instance().dart_count()});
  return !problem_.encloses(kept);
}

std::optional<Cut> Oracle::obstruction(std::span<const Variable> order, Index fitting) {
  list_edges(order);
  std::vector<Edge> edges = first_obstruction(tester_, edges_, edges_before_[fitting]);
  if (edges.empty()) return std::nullopt;
  if (!problem_.deletes_edges()) edges = spare_vertices(order, std::move(edges));
  return cut_of(tester_, std::move(edges));
}

std::optional<Cut> Oracle::long_obstruction(std::span<const Variable> order) {
  const Instance& graph = problem_.instance();
  const Index item = problem_.items(order[0])[0];
  std::vector<Cluster> clusters;
  for (const Index end : {0, 1}) {
    const Vertex v = problem_.deletes_edges() ? graph.tail(2 * item + end) : item;
    for (Cluster c = graph.home[v]; c != none; c = graph.parent[c]) clusters.push_back(c);
  }
  std::ranges::sort(clusters);
  narrow_tester_.keep_only(std::move(clusters));
  list_edges(order);
  std::vector<Edge> edges = first_obstruction(narrow_tester_, edges_);
  if (edges.empty()) return std::nullopt;
  return cut_of(narrow_tester_, std::move(edges));
}

Cut Oracle::cut_of(Tester& tester, std::vector<Edge> edges) const {
  const std::vector<Cluster>& clusters = tester.core_of(edges).clusters();
  Cut cut{problem_.variables_of(edges)};
  cut.inequality.clusters.assign(clusters.begin() + 1, clusters.end());
  cut.inequality.edges = std::move(edges);
  return cut;
}

// An edge between two of an obstruction's vertices may make a third needless.
std::vector<Edge> Oracle::spare_vertices(std::span<const Variable> order, std::vector<Edge> edges) {
  const std::vector<Variable> used = problem_.variables_of(edges);
  std::vector<Variable> kept;
  for (const Variable x : order) {
    if (std::ranges::binary_search(used, x)) kept.push_back(x);
  }
  list_edges(kept);
  if (edges_.size() == edges.size()) return edges;
  const std::vector<Variable> worth_trying =
      problem_.variables_of(edges_at_branches(problem_.instance(), edges_));
  for (Index i = count_of(kept) - 1; i >= 0; --i) {
    if (!std::ranges::binary_search(worth_trying, kept[i])) continue;
    std::vector<Variable> fewer = kept;
    fewer.erase(fewer.begin() + i);
    list_edges(fewer);
    if (tester_.c_planar(edges_)) continue;
    kept = std::move(fewer);
    edges = edges_;
  }
  return first_obstruction(tester_, edges);
}

// The boundary of the outer face, and enough edges to reach every vertex.
std::optional<Cut> Oracle::enclosure(std::span<const Variable> kept) {
  const Instance& graph = problem_.instance();
  if (!problem_.deletes_edges() && count_of(kept) < problem_.count()) return std::nullopt;
  if (!problem_.encloses(kept)) return std::nullopt;
  list_edges(kept);
  spend(600 * std::int64_t{graph.dart_count()});
  Cut cut;
  cut.inequality.clusters.resize(graph.cluster_count() - 1);
  std::iota(cut.inequality.clusters.begin(), cut.inequality.clusters.end(), 1);
  const SubInstance rest = problem_.restrictor().obstruction(edges_, {});
  const Faces faces(rest.instance.rotation.value());
  std::vector<Edge>& edges = cut.inequality.edges;
  for (const Dart d : faces.darts[faces.face_of[rest.instance.outer_dart]]) {
    if (d % 2 == 0 || faces.face_of[twin(d)] != faces.face_of[d])
      edges.push_back(rest.edges[edge_of(d)]);
  }
  UnionFind joined(graph.vertex_count());
  for (const Edge e : edges) joined.unite(graph.tail(2 * e), graph.head(2 * e));
  for (const Edge e : edges_) {
    if (joined.unite(graph.tail(2 * e), graph.head(2 * e))) edges.push_back(e);
  }
  cut.variables = problem_.variables_of(edges);
  return cut;
}

void Oracle::certify(Cut& cut) {
  LowerBound::Inequality& inequality = cut.inequality;
  if (cut.certified || inequality.rule != LowerBound::Inequality::Rule::obstruction) return;
  spend(50'000 + 10'000 * std::ssize(inequality.edges));
  const SubInstance part = problem_.restrictor().obstruction(inequality.edges, inequality.clusters);
  Statistics unused;
  inequality.certificate =
      solve_automatically(part.instance, problem_.scope(), {}, budget_, unused);
  cut.certified = true;
}

}  // namespace cplanar::repairing
