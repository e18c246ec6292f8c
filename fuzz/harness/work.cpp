#include "fuzz/harness/work.hpp"

#include <algorithm>

#include "checker/check.hpp"
#include "fuzz/harness/finding.hpp"
#include "model/limits.hpp"
#include "solver/engines.hpp"

namespace cplanar::fuzz {
namespace {

constexpr Index shared_clusters = 4;  // the root included
constexpr Index cell_clusters = 2;
constexpr Index hubs = 2;

struct Solved {
  bool c_planar;
  double steps_each;
};

Solved solved(const Pattern& pattern, Index cells) {
  // What any instance costs, so that growth from next to nothing does not count.
  constexpr double least_steps_each = 16;
  const Instance instance = pattern.repeated(cells);
  Budget budget;
  Statistics statistics;
  const Certificate certificate = solve_by_sync(instance, Scope::any_embedding, budget, statistics);
  const CheckResult result = check(instance, certificate, Scope::any_embedding, {}, no_work_limit);
  expect(result.valid, pattern.text() + ": " + result.message);
  const auto size = static_cast<double>(instance.edge_count() + crossing_count(instance));
  return {certificate.c_planar(), least_steps_each + static_cast<double>(budget.spent()) / size};
}

}  // namespace

Pattern::Pattern(Choices& choices) : is_ring_(choices.one_in(2)), cells_nest_(choices.one_in(4)) {
  for (Cluster c = 1; c < shared_clusters; ++c) {
    shared_parents_.push_back(choices.one_in(3) ? c - 1 : root_cluster);
  }
  for (Index i = 0; i < cell_clusters; ++i) cell_parents_.push_back(choices.below(shared_clusters));
  for (Index i = 0; i < hubs; ++i) hub_homes_.push_back(choices.below(shared_clusters));
  const Index vertices = choices.between(1, 8);
  for (Vertex v = 0; v < vertices; ++v) {
    const bool is_shared = choices.one_in(2);
    homes_.push_back(
        {is_shared, choices.below(is_shared ? shared_clusters : cell_clusters), choices.below(2)});
  }
  for (Index left = choices.between(1, 2 * vertices); left > 0; --left) {
    const bool to_hub = choices.one_in(6);
    links_.push_back({choices.below(vertices), to_hub, choices.below(to_hub ? hubs : vertices),
                      choices.below(2)});
  }
}

Instance Pattern::repeated(Index cells) const {
  Instance instance;
  const auto add_cluster = [&](Cluster parent) {
    instance.add_cluster("c" + std::to_string(instance.cluster_count()), parent);
  };
  const auto add_vertex = [&](Cluster home) {
    instance.add_vertex(std::to_string(instance.vertex_count()), home);
  };
  std::ranges::for_each(shared_parents_, add_cluster);
  for (Index i = 0; i <= cells; ++i) {
    add_cluster(cells_nest_ && i > 0 ? instance.cluster_count() - cell_clusters : cell_parents_[0]);
    add_cluster(cell_parents_[1]);
  }
  std::ranges::for_each(hub_homes_, add_vertex);
  const auto shifted = [&](Index i, Index shift) {
    return is_ring_ ? (i + shift) % cells : i + shift;
  };
  for (Index i = 0; i < cells; ++i) {
    for (const Home home : homes_) {
      add_vertex(home.cluster +
                 (home.is_shared ? 0 : shared_clusters + cell_clusters * shifted(i, home.shift)));
    }
  }
  const auto vertex = [&](Index cell, Vertex v) { return hubs + cell * count_of(homes_) + v; };
  for (Index i = 0; i < cells; ++i) {
    for (const Link link : links_) {
      const Index cell = shifted(i, link.shift);
      if (!link.to_hub && cell == cells) continue;
      instance.add_edge(vertex(i, link.from), link.to_hub ? link.to : vertex(cell, link.to));
    }
  }
  sort_clusters(instance);
  return instance;
}

std::string Pattern::text() const {
  const auto numbers = [](const std::vector<Cluster>& clusters) {
    std::string text;
    for (const Cluster c : clusters) text += " " + std::to_string(c);
    return text;
  };
  std::string text = std::string(is_ring_ ? "a ring" : "a row") +
                     (cells_nest_ ? " that nests" : "") + "; parents" + numbers(shared_parents_) +
                     " and" + numbers(cell_parents_) + "; hubs in" + numbers(hub_homes_) +
                     "; homes";
  for (const Home home : homes_) {
    text += (home.is_shared    ? " "
             : home.shift == 0 ? " own"
                               : " next") +
            std::to_string(home.cluster);
  }
  text += "; edges";
  for (const Link link : links_) {
    text += " " + std::to_string(link.from) +
            (link.to_hub       ? "-hub"
             : link.shift == 0 ? "-"
                               : "-next") +
            std::to_string(link.to);
  }
  return text;
}

Work measure_work(const Pattern& pattern) {
  constexpr Index cells = 24;
  constexpr double quadratic_with_slack = 8;
  const Solved small = solved(pattern, cells);
  const Solved large = solved(pattern, 4 * cells);
  const Work work{small.steps_each, large.steps_each};
  expect(small.c_planar != large.c_planar || work.growth() <= quadratic_with_slack,
         pattern.text() + ": the work grows faster than quadratically");
  return work;
}

}  // namespace cplanar::fuzz
