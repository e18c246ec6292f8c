#include "fuzz/harness/layouts.hpp"

#include "draw/layout.hpp"
#include "model/errors.hpp"

namespace cplanar::fuzz {
namespace {

Instance some_diagram(Choices& choices) {
  Instance instance;
  for (Index i = choices.below(6); i > 0; --i)
    instance.add_cluster("c" + std::to_string(i), choices.below(instance.cluster_count()));
  for (Index i = choices.between(1, 12); i > 0; --i) {
    const Cluster home = choices.below(instance.cluster_count());
    instance.add_vertex(std::to_string(i), home);
    // A stand-in may lie anywhere, and have any number of edges.
    instance.stands_for.push_back(!choices.one_in(5)  ? none
                                  : choices.one_in(3) ? choices.below(instance.cluster_count())
                                                      : home);
  }
  for (Index i = choices.below((choices.one_in(3) ? 5 : 2) * instance.vertex_count() + 2); i > 0;
       --i) {
    const Vertex tail = choices.one_in(4) ? 0 : choices.below(instance.vertex_count());
    const Vertex head = choices.below(instance.vertex_count());
    for (Index copies = choices.one_in(16) ? choices.between(2, 9) : 1; copies > 0; --copies) {
      instance.add_edge(tail, head);
      instance.looks.of_edges.push_back({.is_hidden = choices.one_in(10)});
    }
  }
  sort_clusters(instance);
  return instance;
}

Measures some_measures(const Instance& instance, Choices& choices) {
  const auto size = [&] {
    constexpr std::array lengths{54.0, 36.0, 20.125, 110.0 / 3, 300.0, 3.6, 0.3};
    return Size{choices.among(lengths), choices.among(lengths)};
  };
  const auto place = [&] { return static_cast<Measures::Place>(choices.below(3)); };
  Measures measures;
  measures.direction = static_cast<Direction>(choices.below(4));
  measures.is_directed = !choices.one_in(4);
  measures.spacing = choices.one_in(4) ? choices.below(60) : 18;
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    Measures::OfVertex& vertex = measures.vertices.emplace_back(Measures::OfVertex{size()});
    if (choices.one_in(3)) vertex.core = {0.25, 0.4, 0.5, choices.one_in(4) ? 0 : 0.3};
    while (!instance.is_stand_in(v) && vertex.notes.size() < 2 && choices.one_in(6))
      vertex.notes.push_back(size());
    if (choices.one_in(5)) vertex.level = choices.below(2);
  }
  for (Cluster c = 0; c < instance.cluster_count(); ++c) {
    measures.clusters.push_back({{choices.one_in(3) ? Size{} : size(), place()},
                                 choices.one_in(3),
                                 choices.one_in(4) ? size() : Size{}});
  }
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    Measures::OfEdge& edge = measures.edges.emplace_back();
    while (edge.labels.size() < 3 && choices.one_in(4)) edge.labels.push_back({size(), place()});
    edge.arrows = {choices.one_in(5) ? 25.0 : 0, choices.one_in(5) ? 0 : 10.0};
    edge.follows_direction = !choices.one_in(8);
  }
  return measures;
}

}  // namespace

void try_layout(Choices& choices, Tally& tally) {
  const Instance instance = some_diagram(choices);
  const Measures measures = some_measures(instance, choices);
  const LayoutOptions options{.effort = 0.02 * choices.below(4),
                              .seed = static_cast<std::uint64_t>(choices.below(4)),
                              .threads = 1};
  Layout result;
  try {
    result = layout(instance, measures, options);
  } catch (const InternalError& error) {
    expect(false, error.what());
  }
  tally.count("crossings", result.crossings < 2 ? std::to_string(result.crossings) : "2 or more");
  if (std::ranges::count(instance.stands_for, none) < instance.vertex_count()) return;
  Instance shown = instance;
  shown.tails.clear();
  shown.looks = {};
  for (Edge e = 0; e < instance.edge_count(); ++e) {
    if (is_drawn(instance, e)) shown.add_edge(instance.tail(2 * e), instance.head(2 * e));
  }
  expect(result.crossings <= planarize(shown, options).crossings(),
         "the layout has needless crossings");
}

}  // namespace cplanar::fuzz
