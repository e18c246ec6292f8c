#include "checker/layout/layout.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "checker/layout/sweeps.hpp"
#include "model/errors.hpp"
#include "model/random.hpp"

namespace cplanar::testing {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

// Its parts are measured as large as they are first drawn.
struct Diagram {
  Instance instance;
  Measures measures;
  Layout layout;

  Diagram(double width, double height) {
    measures.clusters.emplace_back();
    layout.clusters.push_back({{0, 0, width, height}});
  }
  static Size size_of(const Rectangle& r) { return {r.width, r.height}; }

  Cluster add_cluster(const std::string& name, Rectangle frame, Cluster parent = root_cluster) {
    measures.clusters.push_back({.least = size_of(frame)});
    layout.clusters.push_back({frame});
    return instance.add_cluster(name, parent);
  }
  Vertex add_box(const std::string& name, Rectangle box, Cluster home = root_cluster) {
    measures.vertices.push_back({size_of(box)});
    layout.vertices.push_back({box});
    instance.stands_for.push_back(none);
    return instance.add_vertex(name, home);
  }
  Vertex add_stand_in(const std::string& name, Cluster c) {
    const Vertex v = add_box(name, {}, c);
    instance.stands_for[v] = c;
    return v;
  }
  Edge add_edge(Vertex u, Vertex v, const std::vector<Point>& points) {
    measures.edges.emplace_back();
    layout.edges.push_back({points});
    return instance.add_edge(u, v);
  }
  void add_title(Cluster c, Rectangle title) {
    measures.clusters[c].title.size = size_of(title);
    layout.clusters[c].title = title;
  }
  void add_note(Vertex v, Rectangle note) {
    measures.vertices[v].notes.push_back(size_of(note));
    layout.vertices[v].notes.push_back(note);
  }
  void add_label(Edge e, Rectangle label) {
    measures.edges[e].labels.push_back({size_of(label)});
    layout.edges[e].labels.push_back(label);
  }
  void hide(Edge e) {
    instance.looks.of_edges.resize(e + 1);
    instance.looks.of_edges[e].is_hidden = true;
  }

  std::string verdict(const Budget& budget = {}) const {
    const CheckResult result = check_layout(instance, measures, layout, budget);
    CHECK(result.valid != result.message.starts_with("rule "));
    return result.message;
  }
};

// ---- Made by hand ----

// Two edges cross: one from the inner cluster to the right, and one downwards outside all frames.
struct Sample : Diagram {
  Cluster outer = add_cluster("outer", {10, 10, 100, 100});
  Cluster inner = add_cluster("inner", {20, 40, 50, 50}, outer);
  Cluster side = add_cluster("side", {10, 140, 100, 40});
  Vertex a = add_box("a", {30, 50, 20, 20}, inner);
  Vertex b = add_box("b", {200, 50, 20, 20});
  Vertex c = add_box("c", {150, 10, 20, 20});
  Vertex d = add_box("d", {150, 150, 20, 20});
  Vertex on_outer = add_stand_in("outer@1", outer);
  Vertex on_inner = add_stand_in("inner@1", inner);
  Edge ab = add_edge(a, b, {{50, 60}, {200, 60}});
  Edge cd = add_edge(c, d, {{160, 30}, {160, 150}});

  Sample() : Diagram(300, 200) {
    add_title(outer, {15, 15, 30, 10});
    add_note(a, {30, 75, 10, 5});
    add_label(ab, {120, 48, 20, 10});
    layout.crossings = 1;
  }
  Rectangle& frame(Cluster cluster) { return layout.clusters[cluster].box; }
  Rectangle& box(Vertex v) { return layout.vertices[v].box; }
  Rectangle& title() { return layout.clusters[outer].title; }
  Rectangle& note() { return layout.vertices[a].notes[0]; }
  Rectangle& label() { return layout.edges[ab].labels[0]; }
  std::vector<Point>& route(Edge e) { return layout.edges[e].points; }
};

const std::string valid = "the layout is valid and has 1 crossing";
const std::string edge_ab = "edge 0 from 'a' to 'b'";
const std::string edge_cd = "edge 1 from 'c' to 'd'";

// The verdict on the sample `s` after some statements.
#define AFTER(...)      \
  [&] {                 \
    Sample s;           \
    __VA_ARGS__;        \
    return s.verdict(); \
  }()

TEST_CASE("valid layouts pass") {
  CHECK(Sample().verdict() == valid);
  CHECK(Diagram(0, 0).verdict() == "the layout is valid and has 0 crossings");
  CHECK(AFTER(s.add_edge(s.b, s.b, {{220, 60}, {230, 60}, {230, 40}, {210, 40}, {210, 50}})) ==
        valid);
  // The picture has no border to keep away from.
  CHECK(AFTER(s.frame(s.side) = {0, 140, 100, 60}; s.add_box("e", {280, 0, 20, 20})) == valid);
  CHECK(AFTER(s.add_edge(s.c, s.b, {{160, 10}, {160, 0}, {300, 0}, {300, 60}, {220, 60}})) ==
        valid);
  CHECK(AFTER(s.add_label(s.ab, {80, 62, 20, 10}); s.add_label(s.ab, {55, 62, 10, 5})) == valid);
}

TEST_CASE("what a layout does not show is ignored") {
  const Rectangle junk{NAN, -1, infinity, -1};
  CHECK(AFTER(s.box(s.on_outer) = junk) == valid);
  CHECK(AFTER(s.layout.clusters[s.inner].title = junk) == valid);
  CHECK(AFTER(s.add_title(root_cluster, s.box(s.a))) == valid);
  CHECK(AFTER(s.add_note(s.b, {40, 60, 0, 5}); s.add_label(s.ab, {40, 60, 5, 0})) == valid);
  CHECK(AFTER(s.hide(s.add_edge(s.a, s.d, {})); s.layout.edges[2].labels = {junk}) == valid);
  CHECK(AFTER(s.add_edge(s.on_outer, s.add_stand_in("outer@2", s.outer), {});
              s.instance.home.back() = root_cluster) == valid);
}

TEST_CASE("a stand-in for the root is a box, and hidden parts count") {
  CHECK(AFTER(s.instance.stands_for[s.b] = root_cluster) == valid);
  CHECK(AFTER(s.instance.looks.of_vertices.assign(4, {.is_hidden = true});
              s.box(s.d) = s.box(s.c)) == "rule 2: the box of 'c' meets the box of 'd'");
}

TEST_CASE("coordinates are compared with a tolerance") {
  CHECK(AFTER(s.route(s.ab) = {{50 - 9e-7, 60}, {200 + 9e-7, 60 + 9e-7}}) == valid);
  CHECK(AFTER(s.route(s.ab)[1].y += 2e-6) == "rule 3: segment 0 of " + edge_ab + " is slanted");
  CHECK(AFTER(s.note().width -= 9e-7; s.note().height -= 9e-7; s.frame(0).x = 1e-6) == valid);
  CHECK(AFTER(s.note().y = 70 + 9e-7) == "rule 2: the box of 'a' meets note 0 of 'a'");
  CHECK(AFTER(s.note().y = 70 + 2e-6) == valid);
  CHECK(AFTER(s.label().y = 42 - 9e-7) == valid);
  CHECK(AFTER(s.box(s.add_box("e", {})) = {250, 100, -1e-6, -1e-6}) == valid);
}

TEST_CASE("rule 1: the arrays match the measures") {
  for (const Index change : {-1, 1}) {
    const auto resize = [&](auto& items) { items.resize(count_of(items) + change); };
    CHECK(AFTER(resize(s.layout.vertices)) == "rule 1: the number of vertices is wrong");
    CHECK(AFTER(resize(s.layout.clusters)) == "rule 1: the number of clusters is wrong");
    CHECK(AFTER(resize(s.layout.edges)) == "rule 1: the number of edges is wrong");
    CHECK(AFTER(resize(s.layout.vertices[s.a].notes)) ==
          "rule 1: 'a' has the wrong number of notes");
    CHECK(AFTER(resize(s.layout.edges[s.ab].labels)) ==
          "rule 1: " + edge_ab + " has the wrong number of labels");
  }
  CHECK(AFTER(s.hide(s.cd)) == "rule 1: " + edge_cd + " is not drawn, but has points");
}

TEST_CASE("rule 1: rectangles are finite, large enough and within the picture") {
  const auto try_part = [](const std::string& name, const auto& part) {
    const std::string start = "rule 1: " + name;
    for (const auto field : {&Rectangle::x, &Rectangle::y, &Rectangle::width, &Rectangle::height}) {
      for (const double value : {std::nan(""), infinity, -infinity}) {
        CHECK(AFTER(part(s).*field = value) == start + " has a number that is not finite");
      }
      CHECK(AFTER(part(s).*field += 300) == start + " is not within the picture");
    }
    CHECK(AFTER(part(s).x = -0.01) == start + " is not within the picture");
    CHECK(AFTER(part(s).y = -0.01) == start + " is not within the picture");
    CHECK(AFTER(part(s).width -= 0.01) == start + " is too small");
    CHECK(AFTER(part(s).height -= 0.01) == start + " is too small");
    CHECK(AFTER(part(s).width = 0) == start + " is too small");
  };
  try_part("the box of 'a'", [](Sample& s) -> Rectangle& { return s.box(s.a); });
  try_part("note 0 of 'a'", [](Sample& s) -> Rectangle& { return s.note(); });
  try_part("label 0 of " + edge_ab, [](Sample& s) -> Rectangle& { return s.label(); });
  try_part("the title of cluster 'outer'", [](Sample& s) -> Rectangle& { return s.title(); });
  try_part("the frame of cluster 'side'", [](Sample& s) -> Rectangle& { return s.frame(s.side); });
  CHECK(AFTER(s.box(s.a) = {1e308, 0, 1e308, 20}) ==
        "rule 1: the box of 'a' has a number that is not finite");
}

TEST_CASE("rule 1: the picture starts at the origin and holds the edges") {
  CHECK(AFTER(s.frame(0).width = NAN) == "rule 1: the picture has a number that is not finite");
  CHECK(Diagram(-1, 0).verdict() == "rule 1: the picture is too small");
  CHECK(AFTER(s.frame(0).x = 1) == "rule 1: the picture's corner is not the origin");
  CHECK(AFTER(s.frame(0).y = -1) == "rule 1: the picture's corner is not the origin");
  for (const Point point : {Point{NAN, 60}, Point{50, infinity}}) {
    CHECK(AFTER(s.route(s.ab)[0] = point) ==
          "rule 1: " + edge_ab + " has a number that is not finite");
  }
  CHECK(AFTER(s.route(s.cd)[1].y = 201) == "rule 1: " + edge_cd + " is not within the picture");
}

TEST_CASE("rule 2: solids are apart") {
  CHECK(AFTER(s.add_box("e", {220, 70, 5, 5})) == "rule 2: the box of 'b' meets the box of 'e'");
  CHECK(AFTER(s.add_box("e", {205, 55, 0, 0})) == "rule 2: the box of 'b' meets the box of 'e'");
  CHECK(AFTER(s.label().x = 180) == "rule 2: the box of 'b' meets label 0 of " + edge_ab);
  CHECK(AFTER(s.add_note(s.on_inner, {20, 20, 2, 2})) ==
        "rule 2: the title of cluster 'outer' meets note 0 of 'inner@1'");
}

TEST_CASE("rule 2: parts lie in their own frames, and in no others") {
  const std::string not_in_outer = " is not strictly inside the frame of cluster 'outer'";
  for (const Point corner : {Point{10, 40}, Point{60, 40}, Point{50, 10}, Point{20, 60}}) {
    CHECK(AFTER(s.frame(s.inner) = {corner.x, corner.y, 50, 50}) ==
          "rule 2: the frame of cluster 'inner'" + not_in_outer);
  }
  CHECK(AFTER(s.instance.home[s.b] = s.outer) == "rule 2: the box of 'b'" + not_in_outer);
  CHECK(AFTER(s.title().y = 10) == "rule 2: the title of cluster 'outer'" + not_in_outer);
  CHECK(AFTER(s.note().y = 95) ==
        "rule 2: note 0 of 'a' is not strictly inside the frame of cluster 'inner'");
  for (const Rectangle frame : {Rectangle{10, 110, 100, 40}, Rectangle{5, 5, 110, 110}}) {
    CHECK(AFTER(s.frame(s.side) = frame) ==
          "rule 2: the frame of cluster 'outer' meets the frame of cluster 'side'");
  }
  CHECK(AFTER(s.instance.home[s.a] = s.outer) ==
        "rule 2: the frame of cluster 'inner' meets the box of 'a'");
  CHECK(AFTER(s.add_note(s.d, {20, 150, 5, 5})) ==
        "rule 2: the frame of cluster 'side' meets note 0 of 'd'");
  CHECK(AFTER(s.title() = {25, 35, 30, 10}) ==
        "rule 2: the frame of cluster 'inner' meets the title of cluster 'outer'");
}

TEST_CASE("rule 2: no solid meets a border") {
  for (const Rectangle label :
       {Rectangle{5, 150, 5, 5}, Rectangle{108, 150, 5, 5}, Rectangle{50, 135, 5, 5},
        Rectangle{50, 175, 5, 5}, Rectangle{5, 135, 110, 50}}) {
    CHECK(AFTER(s.add_label(s.cd, label)) ==
          "rule 2: label 0 of " + edge_cd + " meets the border of cluster 'side'");
  }
  CHECK(AFTER(s.add_note(s.on_outer, {112, 20, 5, 5})) == valid);
  CHECK(AFTER(s.add_note(s.on_outer, {110, 20, 5, 5})) ==
        "rule 2: note 0 of 'outer@1' meets the border of cluster 'outer'");
}

std::string rerouted(const std::vector<Point>& points) { return AFTER(s.route(s.ab) = points); }

TEST_CASE("rule 3: edges are orthogonal") {
  CHECK(rerouted({}) == "rule 3: " + edge_ab + " has fewer than two points");
  CHECK(rerouted({{50, 60}}) == "rule 3: " + edge_ab + " has fewer than two points");
  const std::string second = "rule 3: segment 1 of " + edge_ab;
  CHECK(rerouted({{50, 60}, {90, 60}, {90, 60}, {200, 60}}) == second + " has no length");
  CHECK(rerouted({{50, 60}, {90, 60}, {200, 61}}) == second + " is slanted");
  for (const double x : {90, 250}) {
    CHECK(rerouted({{50, 60}, {x, 60}, {200, 60}}) ==
          second + " is not at a right angle to the one before");
  }
}

TEST_CASE("rule 3: an edge leaves a box outwards") {
  const std::string tail = "rule 3: the tail of " + edge_ab;
  const std::string head = "rule 3: the head of " + edge_ab;
  CHECK(rerouted({{51, 60}, {200, 60}}) == tail + " is not on the border of the box of 'a'");
  CHECK(rerouted({{50, 71}, {200, 71}}) == tail + " is not on the border of the box of 'a'");
  CHECK(rerouted({{50, 60}, {201, 60}}) == head + " is not on the border of the box of 'b'");
  CHECK(rerouted({{50, 70}, {200, 70}}) == tail + " is at a corner of the box of 'a'");
  CHECK(rerouted({{50, 55}, {50, 60}, {200, 60}}) ==
        tail + " is not at a right angle to the box of 'a'");
  CHECK(rerouted({{30, 60}, {200, 60}}) == tail + " must run away from the box of 'a'");
  CHECK(rerouted({{50, 60}, {220, 60}}) == head + " must run away from the box of 'b'");
}

TEST_CASE("rule 3: an edge leaves a frame towards its other end") {
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{110, 20}, {150, 20}})) == valid);
  CHECK(AFTER(s.add_edge(s.on_outer, s.a, {{10, 60}, {30, 60}})) == valid);
  CHECK(AFTER(s.add_edge(s.on_inner, s.on_outer, {{40, 90}, {40, 110}})) == valid);
  CHECK(AFTER(s.add_edge(s.on_inner, s.d, {{70, 80}, {155, 80}, {155, 150}})) == valid);
  CHECK(AFTER(s.add_edge(s.on_inner, s.on_inner, {{30, 90}, {30, 95}, {40, 95}, {40, 90}})) ==
        valid);

  const std::string tail = "rule 3: the tail of edge 2 from 'outer@1' to ";
  const std::string frame = " the frame of cluster 'outer'";
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{111, 20}, {150, 20}})) ==
        tail + "'c' is not on the border of" + frame);
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{110, 10}, {150, 10}})) ==
        tail + "'c' is at a corner of" + frame);
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{110, 25}, {110, 20}, {150, 20}})) ==
        tail + "'c' is not at a right angle to" + frame);
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{10, 28}, {150, 28}})) ==
        tail + "'c' must run away from" + frame);
  CHECK(AFTER(s.add_edge(s.on_outer, s.a, {{10, 55}, {5, 55}, {5, 60}, {30, 60}})) ==
        tail + "'a' must run into" + frame);
  CHECK(AFTER(s.add_edge(s.on_outer, s.on_outer, {{10, 100}, {110, 100}})) ==
        tail + "'outer@1' must run away from" + frame);
}

TEST_CASE("rule 4: edges keep clear of solids") {
  const std::string start = "rule 4: " + edge_ab + " meets ";
  CHECK(AFTER(s.add_box("e", {180, 60, 5, 5})) == start + "the box of 'e'");
  CHECK(AFTER(s.label().y = 50) == start + "label 0 of " + edge_ab);
  CHECK(AFTER(s.title() = {75, 55, 30, 10}) == start + "the title of cluster 'outer'");
  CHECK(AFTER(s.add_note(s.b, {158, 90, 5, 5})) == "rule 4: " + edge_cd + " meets note 0 of 'b'");
  CHECK(rerouted({{30, 60}, {25, 60}, {25, 65}, {200, 65}}) == start + "the box of 'a'");
  CHECK(rerouted({{50, 60}, {230, 60}, {230, 65}, {220, 65}}) == start + "the box of 'b'");
}

TEST_CASE("rule 5: edges cross only the borders between their ends") {
  const auto detour = [](double x, double top, double bottom) {
    return AFTER(
        s.route(s.cd) = {{160, 30}, {160, top}, {x, top}, {x, bottom}, {160, bottom}, {160, 150}});
  };
  const std::string along = "rule 5: " + edge_cd + " runs along the border of cluster ";
  CHECK(detour(111, 80, 100) == valid);
  CHECK(detour(110, 80, 100) == along + "'outer'");
  CHECK(detour(110, 110, 120) == along + "'outer'");
  CHECK(detour(100, 120, 140) == along + "'side'");
  CHECK(detour(100, 120, 145) ==
        "rule 5: " + edge_cd + " crosses the border of cluster 'side' 2 times instead of 0");
  CHECK(rerouted({{50, 60}, {70, 60}, {70, 65}, {200, 65}}) ==
        "rule 5: " + edge_ab + " runs along the border of cluster 'inner'");
  CHECK(rerouted({{50, 55}, {80, 55}, {80, 60}, {60, 60}, {60, 65}, {200, 65}}) ==
        "rule 5: " + edge_ab + " crosses the border of cluster 'inner' 3 times instead of 1");
  CHECK(rerouted({{50, 55}, {115, 55}, {115, 60}, {100, 60}, {100, 65}, {200, 65}}) ==
        "rule 5: " + edge_ab + " crosses the border of cluster 'outer' 3 times instead of 1");
  CHECK(AFTER(s.add_edge(s.on_outer, s.c, {{10, 35}, {5, 35}, {5, 28}, {150, 28}})) ==
        "rule 5: edge 2 from 'outer@1' to 'c' crosses the border of cluster 'outer' 2 times "
        "instead of 0");
  CHECK(AFTER(s.add_cluster("empty", {170, 55, 10, 10})) ==
        "rule 5: " + edge_ab + " crosses the border of cluster 'empty' 2 times instead of 0");
}

TEST_CASE("rule 6: edges meet only in proper crossings") {
  CHECK(AFTER(s.add_edge(s.a, s.b, s.route(s.ab))) ==
        "rule 6: " + edge_ab + " touches edge 2 from 'a' to 'b'");
  CHECK(AFTER(s.add_edge(s.b, s.d,
                         {{210, 70}, {210, 90}, {160, 90}, {160, 99}, {165, 99}, {165, 150}})) ==
        "rule 6: " + edge_cd + " touches edge 2 from 'b' to 'd'");
  // Two bends at one point.
  CHECK(AFTER(s.add_edge(s.b, s.b, {{220, 60}, {230, 60}, {230, 80}, {210, 80}, {210, 70}});
              s.add_edge(s.d, s.d,
                         {{170, 155}, {230, 155}, {230, 80}, {240, 80}, {240, 160}, {170, 160}})) ==
        "rule 6: edge 2 from 'b' to 'b' touches edge 3 from 'd' to 'd'");
  CHECK(AFTER(s.add_edge(s.b, s.b,
                         {{220, 60}, {230, 60}, {230, 80}, {240, 80}, {240, 60}, {220, 60}})) ==
        "rule 6: edge 2 from 'b' to 'b' touches itself");
  CHECK(rerouted({{50, 60}, {190, 60}, {190, 55}, {180, 55}, {180, 65}, {200, 65}}) ==
        "rule 6: " + edge_ab + " crosses itself");
}

TEST_CASE("rule 6: ends are shared only from the two sides of a frame") {
  const std::vector<Point> within{{10, 60}, {30, 60}};
  const std::vector<Point> without{{160, 10}, {160, 5}, {5, 5}, {5, 60}, {10, 60}};
  CHECK(AFTER(s.add_edge(s.on_outer, s.a, within); s.add_edge(s.c, s.on_outer, without)) == valid);
  CHECK(AFTER(s.add_edge(s.a, s.on_outer, {{30, 60}, {10, 60}});
              s.add_edge(s.c, s.on_outer, without)) == valid);
  CHECK(AFTER(s.add_edge(s.on_outer, s.a, within); s.add_edge(s.on_outer, s.a, within)) ==
        "rule 6: edge 2 from 'outer@1' to 'a' touches edge 3 from 'outer@1' to 'a'");
  CHECK(AFTER(const Vertex flat = s.add_box("flat", {250, 50, 0, 20});
              s.add_edge(s.b, flat, {{220, 60}, {250, 60}});
              s.add_edge(flat, s.d, {{250, 60}, {260, 60}, {260, 160}, {170, 160}})) ==
        "rule 6: edge 2 from 'b' to 'flat' touches edge 3 from 'flat' to 'd'");
}

TEST_CASE("a crossing on a border is an edge that runs along it") {
  CHECK(AFTER(s.add_edge(s.c, s.d, {{150, 20}, {110, 20}, {110, 90}, {155, 90}, {155, 150}})) ==
        "rule 5: edge 2 from 'c' to 'd' runs along the border of cluster 'outer'");
}

TEST_CASE("rule 7: a label is near its own edge") {
  const std::string far = " is more than 8 points from its edge";
  CHECK(AFTER(s.label().y = 42) == valid);
  CHECK(AFTER(s.label().y = 68) == valid);
  CHECK(AFTER(s.label().y = 41.99) == "rule 7: label 0 of " + edge_ab + far);
  CHECK(AFTER(s.label().y = 68.01) == "rule 7: label 0 of " + edge_ab + far);
  CHECK(AFTER(s.add_label(s.cd, {168, 90, 5, 5})) == valid);
  CHECK(AFTER(s.add_label(s.ab, {162, 90, 5, 5})) == "rule 7: label 1 of " + edge_ab + far);

  // Beside each segment of a loop whose lines come in no order.
  const std::vector<Point> loop{{220, 60}, {290, 60}, {290, 0}, {250, 0},
                                {250, 30}, {210, 30}, {210, 50}};
  for (const Point p :
       {Point{250, 62}, Point{292, 30}, Point{268, 8 + 1e-6}, Point{245, 13}, Point{228, 25}}) {
    CHECK(AFTER(s.add_label(s.add_edge(s.b, s.b, loop), {p.x, p.y, 3, 3})) == valid);
  }

  // Round a bend, the distance is Euclidean.
  const auto off_bend = [](double gap) {
    return AFTER(s.add_label(s.add_edge(s.b, s.d, {{210, 70}, {210, 160}, {170, 160}}),
                             {210 + gap, 160 + gap, 5, 5}));
  };
  CHECK(off_bend(5.6) == valid);
  CHECK(off_bend(5.7) == "rule 7: label 0 of edge 2 from 'b' to 'd'" + far);

  // Beyond either end.
  CHECK(AFTER(s.add_label(s.add_edge(s.on_outer, s.c, {{110, 20}, {150, 20}}), {95, 15, 9, 9})) ==
        valid);
  CHECK(AFTER(s.add_label(s.add_edge(s.c, s.on_outer, {{150, 20}, {110, 20}}), {95, 15, 9, 9})) ==
        valid);
}

TEST_CASE("rule 8: the crossings are as stated") {
  CHECK(AFTER(s.layout.crossings = 0) == "rule 8: the edges have 1 crossing, not 0");
  CHECK(AFTER(s.layout.crossings = 2) == "rule 8: the edges have 1 crossing, not 2");
  CHECK(AFTER(s.layout.lower_bound = 1) == valid);
  CHECK(AFTER(s.layout.lower_bound = 2) == "rule 8: the lower bound of 2 is not between 0 and 1");
  CHECK(AFTER(s.layout.lower_bound = -1) == "rule 8: the lower bound of -1 is not between 0 and 1");
}

TEST_CASE("the check of a layout heeds its budget") {
  const std::atomic<bool> cancel = true;
  CHECK_THROWS_WITH_AS(Sample().verdict(Budget({.cancel = &cancel})), "cancelled", LimitReached);
  CHECK_THROWS_WITH_AS(Sample().verdict(Budget({.bytes = 100})), doctest::Contains("memory limit"),
                       LimitReached);
}

// ---- Against plain quadratic checks ----

TEST_CASE("the sweeps agree with trying all pairs") {
  using namespace checker::geometry;
  Random random("sweeps");
  Budget budget;
  const auto random_block = [&](Index most_width, Index most_height, Index owner) {
    const GridPoint low{random.below(12), random.below(12)};
    return Block{low,
                 {low[0] + random.between(0, most_width), low[1] + random.between(0, most_height)},
                 owner};
  };
  const auto count_met = [](const Block& block, const std::vector<Block>& others) {
    return std::ranges::count_if(others, [&](const Block& other) { return meet(block, other); });
  };
  for (Index round = 0; round < 500; ++round) {
    std::vector<Block> apart;
    for (Index tries = random.below(12); tries > 0; --tries) {
      std::vector<Block> blocks = apart;
      blocks.push_back(random_block(3, 3, count_of(apart)));
      const auto meeting = find_meeting(blocks, budget);
      REQUIRE(meeting.has_value() == (count_met(blocks.back(), apart) > 0));
      if (meeting) {
        CHECK(meeting->second == count_of(apart));
        CHECK(meet(apart.at(meeting->first), blocks.back()));
      } else {
        apart = blocks;
      }
    }

    Segments segments;
    std::vector<Block> all;
    bool some_meet = false;
    for (Index count = random.below(16); count > 0; --count) {
      const Axis axis = random.below(2);
      all.push_back(random_block(8 * across(axis), 8 * axis, count_of(all)));
      segments[axis].push_back(all.back());
      if (count_met(all.back(), apart) > 0) some_meet = true;
      const auto meeting = find_meeting(segments, apart, budget);
      REQUIRE(meeting.has_value() == some_meet);
      if (meeting) CHECK(meet(all.at(meeting->first), apart.at(meeting->second)));
    }
    for (const Axis axis : {0, 1}) {
      const std::vector<Block>& probes = segments[across(axis)];
      const std::vector<Index> counts = count_meetings(probes, segments[axis], axis, budget);
      for (Index i = 0; i < count_of(probes); ++i) {
        CHECK(counts.at(i) == count_met(probes[i], segments[axis]));
      }
    }
  }
}

// Rules 2 to 7 word for word, with none of the checker's arguments, for whole coordinates and
// orthogonal edges that are all drawn. Each function says whether its rule holds.
class PlainCheck {
 public:
  explicit PlainCheck(const Diagram& diagram)
      : instance_(diagram.instance), layout_(diagram.layout) {
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      if (instance_.is_stand_in(v)) continue;
      solids_.push_back({layout_.vertices[v].box, instance_.home[v], v});
      for (const Rectangle& note : layout_.vertices[v].notes) {
        solids_.push_back({note, instance_.home[v]});
      }
    }
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) {
      if (layout_.clusters[c].title.width > 0) solids_.push_back({layout_.clusters[c].title, c});
    }
    for (Edge e = 0; e < instance_.edge_count(); ++e) {
      const Layout::OfEdge& edge = layout_.edges[e];
      for (const Rectangle& label : edge.labels) solids_.push_back({label});
      for (Index i = 1; i < count_of(edge.points); ++i) {
        segments_.push_back({spanned(edge.points[i - 1], edge.points[i]), e, i});
      }
    }
  }

  Index broken_rule() {
    if (!nesting()) return 2;
    if (!ends()) return 3;
    if (!clearance()) return 4;
    if (!borders()) return 5;
    if (!contacts()) return 6;
    return labels() ? none : 7;
  }
  Index crossings() const { return crossings_; }

 private:
  struct Solid {
    Rectangle shape;
    Cluster home = none;
    Vertex box_of = none;
  };
  struct Segment {
    Rectangle shape;
    Edge edge;
    Index to;
  };

  static Rectangle spanned(Point p, Point q) {
    return {std::min(p.x, q.x), std::min(p.y, q.y), std::abs(p.x - q.x), std::abs(p.y - q.y)};
  }
  // It has a negative size if they are apart.
  static Rectangle common(const Rectangle& a, const Rectangle& b) {
    const double x = std::max(a.x, b.x);
    const double y = std::max(a.y, b.y);
    return {x, y, std::min(a.right(), b.right()) - x, std::min(a.bottom(), b.bottom()) - y};
  }
  static bool meet(const Rectangle& a, const Rectangle& b) {
    const Rectangle both = common(a, b);
    return both.width >= 0 && both.height >= 0;
  }
  static bool inside(const Rectangle& a, const Rectangle& b) {
    return b.x < a.x && b.y < a.y && a.right() < b.right() && a.bottom() < b.bottom();
  }
  static bool cross(const Rectangle& a, const Rectangle& b) {
    const auto pierces = [](const Rectangle& level, const Rectangle& upright) {
      return level.x < upright.x && upright.right() < level.right() && upright.y < level.y &&
             level.bottom() < upright.bottom();
    };
    return pierces(a, b) || pierces(b, a);
  }
  static std::array<Rectangle, 4> sides(const Rectangle& r) {
    return {{{r.x, r.y, r.width, 0},
             {r.x, r.bottom(), r.width, 0},
             {r.x, r.y, 0, r.height},
             {r.right(), r.y, 0, r.height}}};
  }

  const Rectangle& frame(Cluster c) const { return layout_.clusters[c].box; }
  bool holds(Cluster outer, Cluster c) const {
    while (c != none && c != outer) c = instance_.parent[c];
    return c == outer;
  }
  Cluster frame_at(Dart d) const { return instance_.stands_for[instance_.tail(d)]; }
  bool is_within(Dart d, Cluster c) const {
    return frame_at(d) == none ? holds(c, instance_.home[instance_.tail(d)])
                               : frame_at(d) != c && holds(c, frame_at(d));
  }
  bool is_inner(Dart d) const { return frame_at(d) != none && is_within(twin(d), frame_at(d)); }
  Point point(Dart d, Index i) const {
    const std::vector<Point>& points = layout_.edges[edge_of(d)].points;
    return points[d % 2 == 0 ? i : count_of(points) - 1 - i];
  }
  // The dart at whose start the segment meets the shape, if they meet nowhere else.
  Dart end_on(const Segment& segment, const Rectangle& shape) const {
    const Index last = count_of(layout_.edges[segment.edge].points) - 1;
    for (const Dart d : {2 * segment.edge, 2 * segment.edge + 1}) {
      if (segment.to != (d % 2 == 0 ? 1 : last)) continue;
      if (common(segment.shape, shape) == spanned(point(d, 0), point(d, 0))) return d;
    }
    return none;
  }

  bool nesting() const {
    for (const Solid& a : solids_) {
      for (const Solid& b : solids_) {
        if (&a != &b && meet(a.shape, b.shape)) return false;
      }
    }
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) {
      for (Cluster later = c + 1; later < instance_.cluster_count(); ++later) {
        if (holds(c, later) ? !inside(frame(later), frame(c)) : meet(frame(later), frame(c))) {
          return false;
        }
      }
      for (const Solid& solid : solids_) {
        const bool is_in = inside(solid.shape, frame(c));
        if (!is_in && meet(solid.shape, frame(c))) return false;
        if (solid.home != none && is_in != holds(c, solid.home)) return false;
      }
    }
    return true;
  }

  bool ends() const {
    for (Dart d = 0; d < instance_.dart_count(); ++d) {
      const Rectangle& shape =
          frame_at(d) == none ? layout_.vertices[instance_.tail(d)].box : frame(frame_at(d));
      const Point p = point(d, 0);
      const Point q = point(d, 1);
      const double step = (is_inner(d) ? 0.5 : -0.5) / std::hypot(q.x - p.x, q.y - p.y);
      const Point in{p.x + step * (q.x - p.x), p.y + step * (q.y - p.y)};
      const Point out{2 * p.x - in.x, 2 * p.y - in.y};
      if (!inside(spanned(in, in), shape) || meet(spanned(out, out), shape)) return false;
    }
    return true;
  }

  bool clearance() const {
    for (const Segment& segment : segments_) {
      for (const Solid& solid : solids_) {
        if (!meet(segment.shape, solid.shape)) continue;
        const Dart d = end_on(segment, solid.shape);
        if (d == none || instance_.tail(d) != solid.box_of) return false;
      }
    }
    return true;
  }

  bool borders() const {
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) {
      std::vector<Index> counts(instance_.edge_count());
      for (const Segment& segment : segments_) {
        for (const Rectangle& side : sides(frame(c))) {
          if (cross(segment.shape, side)) {
            ++counts[segment.edge];
          } else if (meet(segment.shape, side)) {
            const Dart d = end_on(segment, side);
            if (d == none || frame_at(d) != c) return false;
          }
        }
      }
      for (Dart d = 0; d < instance_.dart_count(); d += 2) {
        const bool once =
            is_within(d, c) != is_within(twin(d), c) && frame_at(d) != c && frame_at(twin(d)) != c;
        if (counts[edge_of(d)] != (once ? 1 : 0)) return false;
      }
    }
    return true;
  }

  bool contacts() {
    for (const Segment& a : segments_) {
      for (const Segment& b : segments_) {
        if (&b <= &a || (a.edge == b.edge && b.to == a.to + 1) || !meet(a.shape, b.shape)) continue;
        if (a.edge == b.edge) return false;
        if (cross(a.shape, b.shape)) {
          ++crossings_;
          continue;
        }
        const Dart d = end_on(a, b.shape);
        const Dart other = end_on(b, a.shape);
        if (d == none || other == none) return false;
        if (frame_at(d) != frame_at(other) || is_inner(d) == is_inner(other)) return false;
      }
    }
    return true;
  }

  bool labels() const {
    for (Edge e = 0; e < instance_.edge_count(); ++e) {
      for (const Rectangle& label : layout_.edges[e].labels) {
        const auto is_near = [&](const Segment& segment) {
          const Rectangle both = common(label, segment.shape);
          return segment.edge == e &&
                 std::hypot(std::min(both.width, 0.0), std::min(both.height, 0.0)) <= 8;
        };
        if (std::ranges::none_of(segments_, is_near)) return false;
      }
    }
    return true;
  }

  const Instance& instance_;
  const Layout& layout_;
  std::vector<Solid> solids_;
  std::vector<Segment> segments_;
  Index crossings_ = 0;
};

// Adds parts on a coarse grid, where they often touch.
class Doodler {
 public:
  static constexpr Index cells = 24;
  static constexpr double cell = 3;

  void add_cluster(Diagram& diagram) {
    Cluster parent = diagram.instance.cluster_count() - 1;  // this keeps the preorder
    while (parent != root_cluster && random_.chance(40)) parent = diagram.instance.parent[parent];
    const std::string name = std::to_string(diagram.instance.cluster_count());
    const Rectangle frame = rectangle_in(diagram.layout.clusters[parent].box, 18);
    diagram.add_stand_in("@" + name, diagram.add_cluster(name, frame, parent));
  }

  void add_solid(Diagram& diagram) {
    const Instance& instance = diagram.instance;
    const Cluster c = random_.below(instance.cluster_count());
    const Rectangle shape = rectangle_in(diagram.layout.clusters[c].box, 3);
    const Vertex last = instance.vertex_count() - 1;
    if (c != root_cluster && random_.chance(15)) {
      diagram.add_title(c, shape);
    } else if (last != none && !instance.is_stand_in(last) && random_.chance(15)) {
      diagram.add_note(last, shape);
    } else {
      diagram.add_box(std::to_string(last), shape, c);
    }
  }

  void add_edge_or_label(Diagram& diagram) {
    if (diagram.instance.edge_count() > 0 && random_.chance(15)) {
      diagram.add_label(random_.below(diagram.instance.edge_count()),
                        rectangle_in(diagram.layout.clusters[root_cluster].box, 3));
      return;
    }
    const Vertex u = random_.below(diagram.instance.vertex_count());
    const Vertex v = random_.below(diagram.instance.vertex_count());
    const auto [start, second] = stub_at(diagram, u);
    const auto [end, last_but_one] = stub_at(diagram, v);
    std::vector<Point> points{start};
    extend(points, second);
    while (random_.chance(35)) {
      extend(points, {steps_up_to(cells * cell), steps_up_to(cells * cell)});
    }
    extend(points, last_but_one);
    extend(points, end);
    if (points.size() > 1) diagram.add_edge(u, v, points);
  }

 private:
  double steps_up_to(double length) {
    return cell * random_.between(0, static_cast<Index>(length / cell));
  }
  Rectangle rectangle_in(const Rectangle& room, Index most) {
    const double width = std::min(room.width, cell * random_.between(2, most));
    const double height = std::min(room.height, cell * random_.between(2, most));
    return {room.x + steps_up_to(room.width - width), room.y + steps_up_to(room.height - height),
            width, height};
  }
  // A point of the outline, and one a step from it: outwards from a box, either way from a frame.
  std::pair<Point, Point> stub_at(const Diagram& diagram, Vertex v) {
    const Cluster c = diagram.instance.stands_for[v];
    const Rectangle r = c == none ? diagram.layout.vertices[v].box : diagram.layout.clusters[c].box;
    const double far = random_.below(2);
    const double step = (2 * far - 1) * (c != none && random_.chance(40) ? -cell : cell);
    const auto moved = [&](double at) { return std::clamp(at + step, 0.0, cells * cell); };
    if (random_.chance(50)) {
      const Point p{r.x + far * r.width, r.y + cell + steps_up_to(r.height - 2 * cell)};
      return {p, {moved(p.x), p.y}};
    }
    const Point p{r.x + cell + steps_up_to(r.width - 2 * cell), r.y + far * r.height};
    return {p, {p.x, moved(p.y)}};
  }
  // Goes round one corner, and keeps only true bends.
  void extend(std::vector<Point>& points, Point to) {
    const Point from = points.back();
    for (const Point p : {random_.chance(50) ? Point{from.x, to.y} : Point{to.x, from.y}, to}) {
      if (points.size() > 1) {
        const Point before = points[points.size() - 2];
        if (before.x == p.x || before.y == p.y) points.pop_back();
      }
      if (p != points.back()) points.push_back(p);
    }
  }

  Random random_{"layouts"};
};

TEST_CASE("random layouts get the verdict of a plain check") {
  Doodler doodler;
  std::array<Index, 8> refusals{};
  Index crossings = 0;
  for (Index round = 0; round < 20; ++round) {
    Diagram diagram(Doodler::cells * Doodler::cell, Doodler::cells * Doodler::cell);
    for (Index step = 0; step < 500; ++step) {
      Diagram next = diagram;
      if (step < 10) {
        doodler.add_cluster(next);
      } else if (step < 25) {
        doodler.add_solid(next);
      } else {
        doodler.add_edge_or_label(next);
      }
      PlainCheck plain(next);
      const Index rule = plain.broken_rule();
      next.layout.crossings = plain.crossings();
      const std::string verdict = next.verdict();
      INFO("round ", round, ", step ", step, ": ", verdict, "; expected rule ", rule);
      REQUIRE(verdict.starts_with(rule == none ? "the layout" : "rule " + std::to_string(rule)));
      if (rule == none) {
        diagram = next;
      } else {
        ++refusals[rule];
      }
    }
    crossings += diagram.layout.crossings;
  }
  for (Index rule = 2; rule <= 7; ++rule) CHECK(refusals[rule] > 50);
  CHECK(crossings > 20);
}

// ---- Too large for a quadratic check ----

TEST_CASE("many edges leave deeply nested frames" * doctest::test_suite("large")) {
  constexpr Index depth = 10'000;
  constexpr Index edges = 50'000;
  Diagram diagram(2 * depth + 30, 2 * depth + edges + 10);
  for (Index i = 1; i <= depth; ++i) {
    const double margin = depth - i;
    diagram.add_cluster(std::to_string(i),
                        {1.0 * i, 1.0 * i, 2 * margin + 10, 2 * margin + edges + 4}, i - 1);
  }
  const Vertex in = diagram.add_box("in", {depth + 1, depth + 1, 5, edges + 1}, depth);
  const Vertex out = diagram.add_box("out", {2 * depth + 20, depth + 1, 5, edges + 1});
  for (Index i = 0; i < edges; ++i) {
    const double y = depth + 2 + i;
    diagram.add_edge(in, out, {{depth + 6, y}, {2 * depth + 20, y}});
  }
  CHECK(diagram.verdict() == "the layout is valid and has 0 crossings");
  diagram.add_cluster("empty", {2 * depth + 12, depth + 8.5, 1, 1});
  CHECK(diagram.verdict() ==
        "rule 5: edge 7 from 'in' to 'out' crosses the border of cluster 'empty' 2 times instead "
        "of 0");
}

TEST_CASE("a star has many nested segments" * doctest::test_suite("large")) {
  constexpr Index leaves = 50'000;
  constexpr double size = 4 * leaves + 10;
  Diagram diagram(size + 10, size + 10);
  const Vertex hub = diagram.add_box("hub", {0, 0, size, 5});
  for (Index i = 1; i <= leaves; ++i) {
    const double x = 4 * i;
    const double y = size - x;
    const Vertex leaf = diagram.add_box(std::to_string(i), {size, y - 1, 2, 2});
    diagram.add_edge(hub, leaf, {{x, 5}, {x, y}, {size, y}});
  }
  CHECK(diagram.verdict() == "the layout is valid and has 0 crossings");
}

TEST_CASE("crossings are counted past 32 bits" * doctest::test_suite("large")) {
  constexpr Index count = 1 << 16;
  constexpr double far = count + 10;
  Diagram diagram(far + 1, far + 1);
  const Vertex left = diagram.add_box("left", {0, 3, 1, count + 3});
  const Vertex right = diagram.add_box("right", {far, 3, 1, count + 3});
  const Vertex top = diagram.add_box("top", {3, 0, count + 3, 1});
  const Vertex bottom = diagram.add_box("bottom", {3, far, count + 3, 1});
  for (Index i = 0; i < count; ++i) {
    const double at = 4 + i;
    diagram.add_edge(left, right, {{1, at}, {far, at}});
    diagram.add_edge(top, bottom, {{at, 1}, {at, far}});
  }
  CHECK(diagram.verdict() == "rule 8: the edges have 4294967296 crossings, not 0");
}

TEST_CASE("a long edge has many labels" * doctest::test_suite("large")) {
  constexpr Index teeth = 25'000;
  constexpr double end = 40 * teeth + 20;
  Diagram diagram(end + 10, 60);
  const Vertex a = diagram.add_box("a", {0, 15, 10, 10});
  const Vertex b = diagram.add_box("b", {end, 15, 10, 10});
  const Edge e = diagram.add_edge(a, b, {{10, 20}});
  std::vector<Point>& points = diagram.layout.edges[e].points;
  for (Index i = 0; i < teeth; ++i) {
    const double x = 40 * i + 20;
    points.insert(points.end(), {{x, 20}, {x, 40}, {x + 20, 40}, {x + 20, 20}});
    diagram.add_label(e, {x + 5, 42, 10, 10});
  }
  points.push_back({end, 20});
  CHECK(diagram.verdict() == "the layout is valid and has 0 crossings");
}

}  // namespace
}  // namespace cplanar::testing
