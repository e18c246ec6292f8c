#include "optimise/repair/surroundings.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::repairing {

Surroundings::Surroundings(const Problem& problem, Oracle& oracle)
    : problem_(problem),
      graph_(problem.instance()),
      oracle_(oracle),
      members_(group_by(graph_.home, graph_.cluster_count())),
      children_(group_by(graph_.parent, graph_.cluster_count())),
      listed_(problem.count()),
      reached_(graph_.vertex_count()),
      cluster_reached_(graph_.cluster_count()),
      reached_by_(graph_.vertex_count()) {}

// The variable that a step along the dart needs.
Variable Surroundings::beyond(Dart d) const {
  return problem_.variable_of(problem_.deletes_edges() ? edge_of(d) : graph_.head(d));
}

bool Surroundings::may_follow(Dart d) const {
  return beyond(d) != centre_ && (*allowed_)(beyond(d));
}

void Surroundings::reach(Vertex v, Dart by) {
  if (reached_[v]) return;
  reached_[v] = true;
  reached_by_[v] = by;
  queue_.push_back(v);
}

void Surroundings::list(Variable x) {
  if (!listed_[x]) order_.push_back(x);
  listed_[x] = true;
}

// Lists the shortest paths from one of the centre's neighbours to the others, and returns their
// vertices.
std::vector<Vertex> Surroundings::cycles_through_centre() {
  std::vector<Vertex> ends;
  for (const Index item : problem_.items(centre_)) {
    if (problem_.deletes_edges()) {
      ends.insert(ends.end(), {graph_.tail(2 * item), graph_.head(2 * item)});
      continue;
    }
    for (const Dart d : problem_.darts(item)) {
      if (may_follow(d)) ends.push_back(graph_.head(d));
    }
  }
  std::vector<Vertex> sources = ends;
  std::erase_if(ends, [&](Vertex v) {
    return std::ranges::none_of(problem_.darts(v), [&](Dart d) { return may_follow(d); });
  });
  if (!ends.empty()) reach(ends[0], none);
  std::size_t found = 0;
  for (std::size_t next = 0; next < queue_.size() && found < ends.size(); ++next) {
    for (const Dart d : problem_.darts(queue_[next])) {
      if (!reached_[graph_.head(d)] && may_follow(d)) reach(graph_.head(d), d);
    }
    while (found < ends.size() && reached_[ends[found]]) ++found;
  }
  for (Vertex v : ends) {
    for (; reached_[v] && reached_by_[v] != none;
         v = graph_.tail(std::exchange(reached_by_[v], none))) {
      list(beyond(reached_by_[v]));
      sources.push_back(v);
    }
  }
  return sources;
}

bool Surroundings::reach_through_cluster() {
  const auto note = [&](Cluster c) {
    if (c == none || cluster_reached_[c]) return;
    cluster_reached_[c] = true;
    clusters_.push_back(c);
  };
  for (; next_homeless_ < count_of(queue_); ++next_homeless_)
    note(graph_.home[queue_[next_homeless_]]);
  if (next_cluster_ == count_of(clusters_)) return false;
  const Cluster c = clusters_[next_cluster_++];
  for (const Cluster child : children_[c]) note(child);
  note(graph_.parent[c]);
  for (const Vertex v : members_[c]) {
    if (problem_.darts(v).empty()) continue;
    if (problem_.deletes_edges() || (*allowed_)(problem_.variable_of(v))) reach(v, none);
  }
  return true;
}

void Surroundings::forget() {
  const std::int64_t visited = count_of(queue_) + count_of(clusters_);
  for (const Vertex v : queue_) reached_[v] = false;
  for (const Cluster c : clusters_) cluster_reached_[c] = false;
  queue_.clear();
  clusters_.clear();
  next_cluster_ = next_homeless_ = 0;
  oracle_.spend(60 * visited);
}

std::vector<Variable> Surroundings::of(Variable centre, const Allowed& allowed, Index most) {
  centre_ = centre;
  allowed_ = &allowed;
  order_.clear();
  list(centre);
  const std::vector<Vertex> sources = cycles_through_centre();
  forget();
  if (!problem_.deletes_edges()) reach(problem_.items(centre)[0], none);
  for (const Vertex v : sources) reach(v, none);
  for (Index next = 0; count_of(order_) < most;) {
    if (next == count_of(queue_)) {
      if (reach_through_cluster()) continue;
      break;
    }
    const Vertex v = queue_[next++];
    if (!problem_.deletes_edges()) list(problem_.variable_of(v));
    for (const Dart d : problem_.darts(v)) {
      if (!may_follow(d)) continue;
      list(beyond(d));
      reach(graph_.head(d), d);
    }
  }
  for (const Variable x : order_) listed_[x] = false;
  forget();
  return order_;
}

std::optional<Cut> Surroundings::obstruction_near(Variable centre, const Allowed& allowed,
                                                  Index reach) {
  constexpr Index first_reach = 256;
  for (Index fitting = 0; fitting < reach;) {
    const Index most = std::clamp<std::int64_t>(8 * std::int64_t{fitting}, first_reach,
                                                std::max(reach, first_reach));
    const std::vector<Variable> order = of(centre, allowed, most);
    std::optional<Cut> cut = fitting > 0 ? oracle_.long_obstruction(order) : std::nullopt;
    if (!cut) cut = oracle_.obstruction(order, fitting);
    if (cut || count_of(order) < most) return cut;
    fitting = count_of(order);
  }
  return std::nullopt;
}

}  // namespace cplanar::repairing
