#include "checker/repair/density.hpp"

#include <algorithm>
#include <limits>
#include <set>

namespace cplanar::checker {
namespace {

// A point has the number of its vertex, or else a negative one.
class Contraction {
 public:
  Contraction(const Context& context, std::vector<Cluster> clusters, Cluster within)
      : context_(context), within_(context.known_cluster(within)) {
    std::ranges::sort(clusters);
    for (const Cluster c : clusters) {
      if (outermost_.empty() || !context.tree.contains(outermost_.back(), c))
        outermost_.push_back(c);
    }
  }

  Index point(Vertex v) const {
    if (!context_.holds(within_, v)) return std::numeric_limits<Index>::min();
    const auto after = std::ranges::upper_bound(outermost_, context_.instance.home[v]);
    if (after == outermost_.begin()) return v;
    const Cluster last = *std::prev(after);
    return context_.holds(last, v) ? -last : v;
  }

 private:
  const Context& context_;
  Cluster within_;
  std::vector<Cluster> outermost_;
};

}  // namespace

Index check_density(const Context& context, const LowerBound::Inequality& inequality) {
  const Contraction contraction(context, inequality.clusters, inequality.within);
  const bool bipartite = inequality.rule == LowerBound::Inequality::Rule::bipartite;
  std::set<Index> side;
  for (const Vertex v : inequality.side) side.insert(contraction.point(context.known_vertex(v)));
  std::set<Index> points;
  std::set<std::pair<Index, Index>> pairs;
  for (const Edge e : inequality.edges) {
    const Index a = contraction.point(context.instance.tail(2 * e));
    const Index b = contraction.point(context.instance.head(2 * e));
    require(a != b && pairs.insert(std::minmax(a, b)).second, "the contracted graph is not simple");
    if (bipartite && side.contains(a) == side.contains(b)) {
      refuse("the " + context.edge(2 * e) + " does not have exactly one end in `side`");
    }
    points.insert({a, b});
  }
  require(points.size() >= 3, "the contracted graph has fewer than three points");
  const Index excess = count_of(pairs) - (bipartite ? 2 : 3) * (count_of(points) - 2);
  require(excess >= 1, "a planar graph can have that many edges");
  return excess;
}

}  // namespace cplanar::checker
