#include "draw/layout.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <utility>

#include "checker/layout/layout.hpp"
#include "formats/read.hpp"
#include "model/errors.hpp"
#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

Instance from_dot(const std::string& body) {
  return parse_instance("digraph {" + body + "}", "test.gv");
}

Point centre(const Layout& result, Vertex v) { return result.vertices[v].box.centre(); }

// With a loop and a parallel edge.
Instance star(Index leaves) {
  Instance instance;
  instance.add_vertex("hub");
  for (Vertex v = 1; v <= leaves; ++v) instance.add_edge(0, instance.add_vertex(std::to_string(v)));
  instance.add_edge(0, 0);
  instance.add_edge(1, 0);
  return instance;
}

TEST_CASE("a chain is straight, and follows each direction") {
  const Instance instance = from_dot("a -> b -> c");
  Measures measures = measure(instance);
  for (const auto& [direction, step] : {std::pair{Direction::down, Point{0, 1}},
                                        {Direction::right, {1, 0}},
                                        {Direction::up, {0, -1}},
                                        {Direction::left, {-1, 0}}}) {
    measures.direction = direction;
    const Layout result = layout(instance, measures);
    CHECK(result.bends() == 0);
    const Point way{centre(result, 2).x - centre(result, 0).x,
                    centre(result, 2).y - centre(result, 0).y};
    CHECK(way.x * step.x + way.y * step.y > 100);
    CHECK(way.x * step.y - way.y * step.x == 0);
  }
}

TEST_CASE("a tree stands in rows, in the file's order, with each parent above its children") {
  const Layout result = layout(from_dot("a -> {b c}; b -> {d e}; c -> {f g}"), {.effort = 0});
  CHECK(centre(result, 0).x ==
        doctest::Approx((centre(result, 1).x + centre(result, 2).x) / 2).epsilon(0.01));
  for (const Vertex v : {1, 3, 4, 5}) {
    CHECK(centre(result, v).y == centre(result, v + 1).y);
    CHECK(centre(result, v).x < centre(result, v + 1).x);
  }
  CHECK(centre(result, 0).y < centre(result, 1).y);
  CHECK(centre(result, 1).y < centre(result, 3).y);
}

TEST_CASE("the examples get the crossings of their planarizations, on any number of threads") {
  for (const char* name : {"nested", "winding", "k5", "k33-by-cluster", "loop", "parallel-edges",
                           "disconnected", "harmless-clusters"}) {
    CAPTURE(name);
    const Instance instance =
        read_instance(source_path("corpus/examples/" + std::string(name) + ".yaml"));
    const Layout result = layout(instance, {.effort = 1, .threads = 1});
    CHECK(result.crossings == planarize(instance, {.effort = 1}).crossings());
    CHECK(layout_svg(instance, result) ==
          layout_svg(instance, layout(instance, {.effort = 1, .threads = 2})));
  }
  CHECK(layout(Instance()).width() > 0);
}

TEST_CASE("a box keeps its size until its edges would be under half a point apart") {
  for (const Index leaves : {100, 1100}) {
    const Instance instance = star(leaves);
    const Measures measures = measure(instance);
    const Rectangle hub = layout(instance, measures, {.effort = 0}).vertices[0].box;
    CHECK((Size{hub.width, hub.height} == measures.vertices[0].size) == (leaves == 100));
  }
}

// Past 1,000 wires, boxes soon get room for jogs all round.
TEST_CASE("dense planar graphs are laid out on both sides of the limit on passes") {
  for (const Index size : {150, 360}) {
    Instance instance = star(2);
    instance.add_edge(1, 2);
    std::vector<std::array<Vertex, 3>> faces{{0, 1, 2}};
    for (Vertex v = 3; v < size; ++v) {
      instance.add_vertex(std::to_string(v));
      const auto [a, b, c] = std::exchange(faces[v * v % count_of(faces)], {});
      std::erase(faces, std::array<Vertex, 3>{});
      for (const Vertex u : {a, b, c}) instance.add_edge(u, v);
      faces.insert(faces.end(), {{a, b, v}, {a, c, v}, {b, c, v}});
    }
    instance.looks.direction = Direction::down;
    const Layout result = layout(instance, {.effort = 0});
    CHECK(result.crossings == 0);
    CHECK(check_layout(instance, measure(instance), result).valid);
  }
}

TEST_CASE("loose parts are packed closely, few or many, and deep nesting needs no deep stack") {
  for (const Index count : {3, 4, 900, 1100}) {
    Instance instance = from_dot("subgraph cluster_a { a -> a } a -> b; a -> b");
    for (Index i = 0; i < count; ++i) instance.add_vertex("v" + std::to_string(i), 1);
    const Layout result = layout(instance, {.effort = 0});
    CHECK(result.width() * result.height() < 100'000 + 5000 * count);
  }
  Instance deep;
  for (Cluster c = 0; c < 5000; ++c) deep.add_cluster(std::to_string(c), c);
  deep.add_vertex("inside", 5000);
  deep.add_edge(0, deep.add_vertex("outside"));
  CHECK(layout(deep, {.effort = 0}).clusters[5000].box.width > 0);
}

TEST_CASE("an invisible edge causes no crossing, but arranges what it joins") {
  CHECK(layout(from_dot("{a b} -> {x y z}; c -> {x y}; c -> z [style=invis]")).crossings == 0);
  const Layout result = layout(from_dot("a; b; b -> a [style=invis]"));
  CHECK(centre(result, 1).y < centre(result, 0).y);
  CHECK(result.edges[0].points.empty());
}

TEST_CASE("a cancelled search leaves its first layout, and says so") {
  std::atomic<bool> cancel = false;
  LayoutOptions options;
  options.limits.cancel = &cancel;
  options.limits.progress = [&](const std::string& activity) {
    cancel = cancel || activity == "laying out";
  };
  CHECK(!layout(star(20), options).limit.empty());
}

TEST_CASE("measures that do not fit are refused") {
  const Instance instance = from_dot("a -> b");
  CHECK_THROWS_AS(layout(instance, Measures{}), InputError);
  Measures measures = measure(instance);
  measures.vertices[1].size.width = NAN;
  CHECK_THROWS_WITH_AS(layout(instance, measures),
                       "the vertex 'b' needs a size between 0 and 1,000,000 points", InputError);
}

}  // namespace
}  // namespace cplanar::testing
