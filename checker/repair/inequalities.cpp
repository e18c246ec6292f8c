#include "checker/repair/inequalities.hpp"

#include <algorithm>

#include "checker/repair/density.hpp"
#include "checker/rules.hpp"
#include "model/sub_instance.hpp"

namespace cplanar::checker {
namespace {

using Inequality = LowerBound::Inequality;

std::vector<Vertex> ends_of(const Instance& graph, const std::vector<Edge>& edges) {
  std::vector<Vertex> ends;
  for (const Edge e : edges) ends.insert(ends.end(), {graph.tail(2 * e), graph.head(2 * e)});
  std::ranges::sort(ends);
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  return ends;
}

class InequalityChecker {
 public:
  InequalityChecker(Context& context, const Items& items, Deletion deletion, Scope scope)
      : context_(context),
        items_(items),
        deletion_(deletion),
        scope_(scope),
        restrictor_(context.instance, scope) {}

  Fact check(const Inequality& inequality) {
    for (const Edge e : inequality.edges) context_.known_edge(e);
    require(!has_repeats(inequality.edges), "an edge is listed twice");
    for (const Cluster c : inequality.clusters) {
      require(context_.known_cluster(c) != root_cluster, "the instance has no such cluster");
    }
    require(!has_repeats(inequality.clusters), "a cluster is listed twice");
    Fact fact{items_of(inequality.edges), 1};
    if (inequality.rule == Inequality::Rule::obstruction) {
      check_obstruction(inequality, fact);
    } else {
      require(deletion_ == Deletion::edges, "this rule holds only where edges are deleted");
      fact.demand = check_density(context_, inequality);
    }
    return fact;
  }

 private:
  std::vector<Index> items_of(std::vector<Edge> edges) const {
    if (deletion_ == Deletion::vertices) return ends_of(context_.instance, edges);
    for (Edge& e : edges) e = items_.of(e);
    return edges;
  }

  void check_obstruction(const Inequality& inequality, const Fact& fact) {
    require(!has_repeats(fact.items), "two edges have the same ends");
    require(!inequality.certificate.c_planar(), "the verdict must be not-c-planar");
    const SubInstance part = restrictor_.obstruction(inequality.edges, inequality.clusters);
    check_within(context_, part.instance, inequality.certificate, scope_);
  }

  Context& context_;
  const Items& items_;
  Deletion deletion_;
  Scope scope_;
  Restrictor restrictor_;
};

}  // namespace

std::vector<Fact> check_inequalities(Context& context, const LowerBound& bound, const Items& items,
                                     Deletion deletion, Scope scope) {
  InequalityChecker checker(context, items, deletion, scope);
  std::vector<Fact> facts;
  std::size_t listed = 0;
  for (const Inequality& inequality : bound.inequalities) {
    // This also keeps the sums of a leaf within 64 bits.
    context.meter.make_room(listed += inequality.edges.size(), 2 * sizeof(Index));
    at("inequality", count_of(facts), [&] { facts.push_back(checker.check(inequality)); });
  }
  return facts;
}

}  // namespace cplanar::checker
