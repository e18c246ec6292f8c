#include "checker/outlines.hpp"

#include <algorithm>

#include "model/limits.hpp"

namespace cplanar::checker {

Outlines::Outlines(Context& context, const std::vector<bool>& kept)
    : graph_(context.instance),
      tree_(context.tree),
      region_(kept.size(), root_cluster),
      depth_(kept.size()),
      strand_counts_(kept.size()) {
  for (Cluster c = 1; c < graph_.cluster_count(); ++c) {
    region_[c] = kept[c] ? c : region_[graph_.parent[c]];
    depth_[c] = depth_[graph_.parent[c]] + (kept[c] ? 1 : 0);
  }
  // A dart leaves the clusters from its first region up to its top one, exclusive.
  std::int64_t crossings = 0;
  for (Dart d = 0; d < graph_.dart_count(); ++d) {
    context.meter.spend();
    const Cluster top = top_region(d);
    ++strand_counts_[first_region(d)];
    --strand_counts_[top];
    crossings += depth_[first_region(d)] - depth_[top];
  }
  for (Cluster c = graph_.cluster_count() - 1; c > 0; --c) {
    strand_counts_[graph_.parent[c]] += strand_counts_[c];
  }
  // The instance's own limit counts clusters with the same vertices once.
  if (crossings > limits::crossings) {
    throw LimitReached("the certificate's clusters have " + std::to_string(crossings) +
                       " crossings with edges, past the limit of " +
                       std::to_string(limits::crossings));
  }
  crossing_count_ = static_cast<Index>(crossings);
}

const std::vector<Cluster>& Outlines::route(Dart d) {
  const Cluster top = top_region(d);
  const auto climb = [&](Cluster c) {
    for (; c != top; c = region_[graph_.parent[c]]) route_.push_back(c);
  };
  route_.clear();
  climb(first_region(d));
  route_.push_back(top);
  const Index descent = count_of(route_);
  climb(first_region(twin(d)));
  std::reverse(route_.begin() + descent, route_.end());
  return route_;
}

Index Outlines::place(Dart d, Cluster c) const {
  const Cluster first = first_region(d);
  const Cluster top = top_region(d);
  if (!tree_.contains(top, c)) return none;
  if (tree_.contains(c, first)) return depth_[first] - depth_[c];
  if (tree_.contains(c, first_region(twin(d)))) return depth_[first] + depth_[c] - 2 * depth_[top];
  return none;
}

}  // namespace cplanar::checker
