#include "optimise/repair/problem.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/obstructions/core.hpp"
#include "solver/short_reasons.hpp"

namespace cplanar::repairing {

Problem::Problem(const Instance& instance, Scope scope, Deletion deletion)
    : instance_(instance), scope_(scope), deletion_(deletion), restrictor_(instance, scope) {
  // Deleting edges only widens the outer face.
  may_enclose_ = restrictor_.has_outer_face() && instance.cluster_count() > 1 &&
                 (!deletes_edges() || is_enclosed({}));
  const std::vector<Edge> edges = bundle_edges();
  Core core(instance, scope);
  core.assign(edges);
  std::vector<Edge> paths(instance.edge_count(), none);
  std::vector<Vertex> tails(instance.dart_count(), none);
  for (Index i = 0; i < count_of(edges); ++i) {
    // The outer face counts only while the graph is connected, so then every edge matters.
    paths[edges[i]] = may_enclose_ ? i : core.path_of(i);
    if (paths[edges[i]] == none) continue;
    for (const Dart d : {2 * edges[i], 2 * edges[i] + 1}) tails[d] = instance.tail(d);
  }
  darts_ = group_by(tails, instance.vertex_count());

  Index count = may_enclose_ ? count_of(edges) : core.graph().edge_count();
  variables_ = std::move(paths);
  if (!deletes_edges()) {
    count = 0;
    variables_.resize(instance.vertex_count());
    for (Vertex v = 0; v < instance.vertex_count(); ++v)
      variables_[v] = darts_[v].empty() ? none : count++;
  }
  items_ = group_by(variables_, count);
  weights_.assign(count, deletes_edges() ? instance.edge_count() : 1);
  for (Variable x = 0; deletes_edges() && x < count; ++x) {
    for (const Edge e : items_[x]) weights_[x] = std::min(weights_[x], count_of(bundles_[e]));
  }
}

// Returns the first edge of each bundle.
std::vector<Edge> Problem::bundle_edges() {
  std::vector<Edge> first(instance_.edge_count());
  std::iota(first.begin(), first.end(), 0);
  if (scope_ == Scope::any_embedding) {
    const Lists darts = darts_by_vertex(instance_);
    std::vector<Dart> latest(instance_.vertex_count(), none);
    for (const Dart d : darts.items) {
      const Dart before = std::exchange(latest[instance_.head(d)], d);
      if (before == none || instance_.tail(before) != instance_.tail(d)) continue;
      first[edge_of(d)] = first[edge_of(before)];
    }
  }
  bundles_ = group_by(first, instance_.edge_count());
  std::vector<Edge> edges;
  for (Edge e = 0; e < instance_.edge_count(); ++e) {
    if (first[e] == e) edges.push_back(e);
  }
  return edges;
}

Index Problem::weight_of(std::span<const Variable> variables) const {
  Index sum = 0;
  for (const Variable x : variables) sum += weights_[x];
  return sum;
}

std::vector<Variable> Problem::variables_of(std::span<const Edge> edges) const {
  std::vector<Variable> found;
  for (const Edge e : edges) {
    if (deletes_edges()) {
      found.push_back(variables_[e]);
    } else {
      found.insert(found.end(),
                   {variables_[instance_.tail(2 * e)], variables_[instance_.head(2 * e)]});
    }
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

std::vector<Index> Problem::deleted_by(std::span<const Variable> gone) const {
  std::vector<Index> deleted;
  for (const Variable x : gone) {
    if (deletes_edges()) {
      const Edge lightest =
          std::ranges::min(items_[x], {}, [&](Edge e) { return bundles_[e].size(); });
      deleted.insert(deleted.end(), bundles_[lightest].begin(), bundles_[lightest].end());
    } else {
      deleted.push_back(items_[x][0]);
    }
  }
  std::ranges::sort(deleted);
  return deleted;
}

bool Problem::encloses(std::span<const Variable> kept) const {
  return may_enclose_ && is_enclosed(deleted_by(complement(kept, count())));
}

bool Problem::is_enclosed(std::span<const Index> deleted) const {
  const Instance rest = restrictor_.rest(deletion_, deleted).instance;
  return find_enclosed_vertex(Embedded(rest, rest.rotation.value())).has_value();
}

std::vector<Variable> complement(std::span<const Variable> listed, Index count) {
  std::vector<bool> is_listed(count);
  for (const Variable x : listed) is_listed[x] = true;
  std::vector<Variable> others;
  for (Variable x = 0; x < count; ++x) {
    if (!is_listed[x]) others.push_back(x);
  }
  return others;
}

}  // namespace cplanar::repairing
