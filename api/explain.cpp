// Deleting an edge or dissolving a cluster keeps a "yes". So whatever can go while the answer stays
// "no" is gone for good, and what was needed once stays needed. The search first tries the
// surroundings of what the certificate mentions, and shrinks those without certificates. Checked
// answers then show that nothing more can go, one for each edge or long path.
#include "api/explain.hpp"

#include <algorithm>
#include <chrono>
#include <numeric>

#include "api/ears.hpp"
#include "api/mentions.hpp"
#include "api/phrases.hpp"
#include "api/restriction.hpp"
#include "model/errors.hpp"
#include "solver/obstructions/shrink.hpp"
#include "solver/short_reasons.hpp"

namespace cplanar {
namespace {

std::vector<Index> numbers_below(Index count) {
  std::vector<Index> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

void translate(std::vector<Index>& items, const std::vector<Index>& table) {
  for (Index& item : items) item = table[item];
}

// Every edge: those in `order`, then breadth first from the sources, then the other components.
std::vector<Edge> edges_by_distance(const ClusteredGraph& graph, std::span<const Vertex> sources,
                                    std::vector<Edge> order = {}) {
  const Lists darts = darts_by_vertex(graph);
  std::vector<bool> listed(graph.edge_count());
  for (const Edge e : order) listed[e] = true;
  std::vector<bool> reached(graph.vertex_count());
  std::vector<Vertex> queue;
  const auto reach = [&](Vertex v) {
    if (!reached[v]) queue.push_back(v);
    reached[v] = true;
  };
  for (const Vertex v : sources) reach(v);
  Vertex restart = 0;
  for (Index next = 0; next < graph.vertex_count(); ++next) {
    while (next == count_of(queue)) reach(restart++);
    for (const Dart d : darts[queue[next]]) {
      reach(graph.head(d));
      if (!listed[edge_of(d)]) order.push_back(edge_of(d));
      listed[edge_of(d)] = true;
    }
  }
  return order;
}

class Shrinker {
 public:
  Shrinker(Obstruction& best, Scope scope, const Limits& limits)
      : best_(best), scope_(scope), limits_(limits), budget_(limits) {}

  // Throws LimitReached when the time is up or the work is cancelled.
  void run() {
    narrow_to_mentions();
    // An outer face counts only in a connected graph, so with one a needed edge may become spare.
    for (bool again = true; again;) {
      const Index before = size();
      const bool has_outer_face = best_.instance.outer_dart != none;
      best_.limit.clear();
      shrink_edges();
      shrink_clusters();
      again = has_outer_face && size() < before;
    }
    best_.minimal = best_.limit.empty();
  }

 private:
  using Clock = std::chrono::steady_clock;

  Index size() const { return count_of(best_.edges) + count_of(best_.clusters); }

  Selection selection_of_all(bool kept) const {
    return {std::vector<bool>(best_.edges.size(), kept),
            std::vector<bool>(best_.clusters.size(), kept)};
  }

  void narrow_to_mentions() {
    constexpr Index fewest_edges = 8;
    const Mentions mentions = mentions_of(best_.instance, best_.certificate);
    const std::vector<Edge> order =
        edges_by_distance(best_.instance, mentions.vertices, mentions.edges);
    Selection selection = selection_of_all(false);
    for (const Cluster c : mentions.clusters) selection.clusters[c] = true;
    for (Index count = std::max(count_of(mentions.edges), fewest_edges);; count *= 2) {
      for (Index i = 0; i < std::min(count, count_of(order)); ++i) selection.edges[order[i]] = true;
      if (attempt(selection) == Verdict::not_c_planar || count >= count_of(order)) return;
    }
  }

  void shrink_edges() {
    constexpr Index shortest_ear = 8;
    constexpr Index most_ears_at_first = 32;
    std::vector<bool> is_needed(best_.edges.empty() ? 0 : best_.edges.back() + 1);
    find_needed_ears(std::max(shortest_ear, count_of(best_.edges) / most_ears_at_first), is_needed);
    std::vector<Vertex> centre = mentions_of(best_.instance, best_.certificate).vertices;
    if (!centre.empty()) centre.resize(1);
    std::vector<Edge> order = numbers_below(count_of(best_.edges));
    std::erase_if(order, [&](Edge e) { return !is_needed[best_.edges[e]]; });
    const Index known = count_of(order);
    if (known == count_of(best_.edges)) return;
    order = edges_by_distance(best_.instance, centre, std::move(order));
    Effort effort;
    Tester tester(best_.instance, scope_, trial_options().limits, effort);
    // It finds none if the outer face is to blame.
    const std::vector<Edge> needed =
        first_obstruction(tester, order, std::max(known - 1, 0), known);
    translate(order, best_.edges);
    if (!needed.empty() && needed.size() < order.size()) {
      Selection selection = selection_of_all(true);
      selection.edges.flip();
      for (const Edge e : needed) selection.edges[e] = true;
      attempt(selection);
    }
    find_needed_ears(shortest_ear, is_needed);
    std::erase_if(order, [&](Edge e) { return is_needed[e]; });
    const Index chunk = needed.empty() ? count_of(order) : 1;
    remove_by_halves(std::move(order), chunk, best_.edges, &Selection::edges);
  }

  // Marks edges by the input's numbers.
  void find_needed_ears(Index shortest, std::vector<bool>& is_needed) {
    const Instance& graph = best_.instance;
    // Otherwise deleting from an ear only makes the outer face larger, and so does no harm.
    if (graph.rotation && find_enclosed_vertex(Embedded(graph, *graph.rotation))) return;
    const auto is_needed_whole = [&](std::span<const Dart> path) {
      budget_.check();
      if (solve(unrolled(graph, path), trial_options()).verdict != Verdict::c_planar) return false;
      for (const Dart d : path) is_needed[best_.edges[edge_of(d)]] = true;
      return true;
    };
    const Lists ears = ears_of(graph);
    for (Index i = 0; i < count_of(ears); ++i) {
      const std::span<const Dart> ear = ears[i];
      if (count_of(ear) < shortest || is_needed[best_.edges[edge_of(ear[0])]]) continue;
      if (is_needed_whole(ear) || !is_needed_whole(ear.subspan(ear.size() / 2, 2))) continue;
      for (std::vector stack{ear}; !stack.empty();) {
        const std::span<const Dart> path = stack.back();
        stack.pop_back();
        for (const auto half : {path.first(path.size() / 2), path.subspan(path.size() / 2)}) {
          if (half.size() >= 4 && !is_needed_whole(half)) stack.push_back(half);
        }
      }
    }
  }

  void shrink_clusters() {
    remove_by_halves({best_.clusters.begin() + 1, best_.clusters.end()}, count_of(best_.clusters),
                     best_.clusters, &Selection::clusters);
  }

  // `order` and `present` have the input's numbers. The end of the order is the first to go.
  void remove_by_halves(std::vector<Index> order, Index chunk, const std::vector<Index>& present,
                        std::vector<bool> Selection::*kind) {
    do {
      std::erase_if(order, [&](Index item) { return !std::ranges::binary_search(present, item); });
      chunk = (std::min(chunk, count_of(order)) + 1) / 2;
      for (Index end = count_of(order); end > 0; end -= chunk) {
        Selection selection = selection_of_all(true);
        for (Index i = std::max(end - chunk, 0); i < end; ++i) {
          const auto place = std::ranges::lower_bound(present, order[i]);
          if (place == present.end() || *place != order[i]) continue;
          (selection.*kind)[place - present.begin()] = false;
        }
        if (attempt(selection) == Verdict::undecided && chunk == 1) best_.limit = last_limit_;
      }
    } while (chunk > 1);
  }

  // Keeps the selection if it is still not c-planar.
  Verdict attempt(const Selection& selection) {
    budget_.check();
    SubInstance part = restricted(best_.instance, selection);
    Answer answer = solve(part.instance, trial_options());
    if (answer.verdict == Verdict::not_c_planar && answer.certificate) {
      translate(part.vertices, best_.vertices);
      translate(part.edges, best_.edges);
      translate(part.clusters, best_.clusters);
      static_cast<SubInstance&>(best_) = std::move(part);
      best_.certificate = std::move(*answer.certificate);
    } else if (answer.verdict == Verdict::undecided) {
      budget_.check();
      last_limit_ = answer.limit;
    }
    report();
    return answer.verdict;
  }

  SolveOptions trial_options() const {
    SolveOptions options;
    options.scope = scope_;
    options.limits = limits_;
    options.limits.progress = [this](const std::string& /*activity*/) { report(); };
    options.limits.start = limits_.start.value_or(start_);
    return options;
  }

  void report() const {
    budget_.report("shrinking: " + counted(count_of(best_.edges), "edge") + " and " +
                   counted(count_of(best_.clusters) - 1, "cluster") + " left");
  }

  Obstruction& best_;
  Scope scope_;
  const Limits& limits_;
  Budget budget_;
  Clock::time_point start_ = Clock::now();
  std::string last_limit_;
};

}  // namespace

Obstruction explain(const Instance& instance, const Answer& rejection, const Limits& limits) {
  if (rejection.verdict != Verdict::not_c_planar || !rejection.certificate) {
    throw InputError("only an instance that is not c-planar has an obstruction");
  }
  Obstruction best{{instance, numbers_below(instance.vertex_count()),
                    numbers_below(instance.edge_count()), numbers_below(instance.cluster_count())},
                   *rejection.certificate};
  if (rejection.scope == Scope::any_embedding) {
    best.instance.rotation.reset();
    best.instance.outer_dart = none;
  }
  try {
    Shrinker(best, rejection.scope, limits).run();
  } catch (const LimitReached& limit) {
    best.limit = limit.what();
  }
  return best;
}

}  // namespace cplanar
