#include "draw/draw.hpp"

#include <doctest/doctest.h>

#include <random>
#include <thread>

#include "draw/regions/inspection_test.hpp"
#include "formats/read.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

std::string drawn(const Instance& instance, const DrawOptions& options = {}) {
  const Answer answer = solve(instance);
  REQUIRE(answer.verdict == Verdict::c_planar);
  const Drawing drawing = draw(instance, answer, options);
  CHECK(drawing.warnings.empty());
  return drawing.svg;
}

std::string fault_of(const Instance& instance, const DrawOptions& options = {}) {
  return fault_in(instance, Picture(drawn(instance, options)));
}

double apart(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// Some of its clusters are empty, repeated or whole, and it has loops and parallel edges.
Instance random_instance(std::mt19937& random, Index vertices, Index edges, Index clusters) {
  const auto below = [&](Index end) { return static_cast<Index>(random() % end); };
  Instance instance;
  for (Cluster c = 1; c <= clusters; ++c) instance.add_cluster("c" + std::to_string(c), below(c));
  for (Vertex v = 0; v < vertices; ++v) instance.add_vertex(std::to_string(v), below(clusters + 1));
  for (Edge e = 0; e < edges; ++e) {
    const Vertex u = below(vertices);
    instance.add_edge(u, below(vertices));
  }
  sort_clusters(instance);
  return instance;
}

// A comb whose vertices are shifted a little, with some more rungs, some of them bent.
std::string random_drawing(std::mt19937& random) {
  constexpr Index side = 4;
  std::string text = "graph [\n";
  const auto place = [&](double x, double y) {
    return " x " + std::to_string(100 * x + random() % 20) + " y " + std::to_string(100 * y);
  };
  for (Index v = 0; v < side * side; ++v) {
    const Index row = v / side;
    text += "node [ id " + std::to_string(v) + " graphics [" + place(v % side, row) + " ] ]\n";
    const std::string edge = "edge [ source " + std::to_string(v) + " target ";
    if (v % side > 0) text += edge + std::to_string(v - 1) + " ]\n";
    if (row == 0 || (v % side > 0 && random() % 2 == 0)) continue;
    text += edge + std::to_string(v - side);
    if (random() % 2 == 0)
      text += " graphics [ Line [ point [" + place(v % side + 0.3, row - 0.5) + " ] ] ]";
    text += " ]\n";
  }
  return text + "]\n";
}

TEST_CASE("a drawing with crossings has just those that were counted") {
  std::mt19937 random(1);
  Index crossings = 0;
  for (Index round = 0; round < 20; ++round) {
    CAPTURE(round);
    const Instance instance = random_instance(random, 10, 16 + round, round % 5);
    const Planarization found = planarize(instance, {.effort = 0.1});
    CHECK(fault_in(instance, Picture(draw_with_crossings(instance, found).svg),
                   found.crossings()) == "");
    crossings += found.crossings();
  }
  CHECK(crossings > 20);
}

}  // namespace

TEST_CASE("the inspection finds each kind of fault") {
  const Instance instance = instance_from(
      "{rotation: {a: [b, c, d], b: [a], c: [a], d: [a]}, clusters: {x: [b], y: [c]}}");
  const Picture good(drawn(instance));
  REQUIRE(fault_in(instance, good) == "");
  const auto with = [&](const Line& edge, const Line& outline) {
    Picture bad = good;
    bad.edges = {{{0, 0}, {10, 0}}, edge};
    bad.outlines = {{}, {{8, -2}, {12, -2}, {12, 2}, {8, 2}, {8, -2}}, outline};
    return crossing_fault(bad);
  };
  CHECK(with({{0, 0}, {5, 5}}, {}) == "");
  CHECK(with({{5, -5}, {5, 5}}, {}) == "two edges cross");
  CHECK(with({{11, -5}, {11, 5}}, {}) == "an edge crosses an outline twice");
  CHECK(with({}, {{11, 1}, {15, 1}, {15, 5}, {11, 1}}) == "two outlines cross");
  Picture swapped = good;
  std::swap(swapped.outlines[1], swapped.outlines[2]);
  CHECK(fault_in(instance, swapped) == "a region has the wrong vertices");
  Instance mirrored = instance;
  std::swap(mirrored.rotation.value().items[0], mirrored.rotation.value().items[1]);
  CHECK(fault_in(mirrored, good) == "a rotation is not clockwise");
}

TEST_CASE("degenerate instances are drawn properly") {
  for (const char* text : {
           "{edges: []}",
           "{edges: [], clusters: {x: [], y: {parent: x}, z: []}}",
           "{vertices: [a], edges: []}",
           "{vertices: [a], edges: [], clusters: {x: [], y: {parent: x, vertices: [a]}}}",
           "{vertices: [a, b, c, d, e], edges: [], clusters: {x: [a, c], y: [e]}}",
           "{edges: [[a, b]], clusters: {x: [a, b], y: []}}",
           "{edges: [[a, a], [a, a], [a, a]], clusters: {x: [a]}}",
           "{edges: [[a, b], [b, a], [a, b], [a, b]], clusters: {x: [a], y: [b]}}",
       }) {
    CAPTURE(text);
    CHECK(fault_of(instance_from(text)) == "");
    CHECK(fault_of(instance_from(text), {.saturating_edges = true}) == "");
  }
}

TEST_CASE("random multigraphs are drawn properly, in any embedding and in a given one") {
  std::mt19937 random(1);
  for (Index round = 0; round < 40;) {
    Instance instance = random_instance(random, 2 + round % 9, round % 13, round % 6);
    const Answer answer = solve(instance);
    if (answer.verdict != Verdict::c_planar) continue;
    CAPTURE(round);
    const DrawOptions options{.saturating_edges = ++round % 3 == 0};
    CHECK(fault_of(instance, options) == "");
    const Rotation& found = std::get<Saturation>(answer.certificate.value().evidence).rotation;
    Rotation& rotation = instance.rotation.emplace();
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
      std::ranges::copy_if(found[v], std::back_inserter(rotation.items),
                           [&](Dart d) { return d < instance.dart_count(); });
      rotation.close();
    }
    CHECK(fault_of(instance, options) == "");
  }
}

TEST_CASE("every family that is c-planar is drawn properly") {
  for (const Family& family : families()) {
    CAPTURE(family.name);
    if (family.c_planar) CHECK(fault_of(generate_family(family.name, 30)) == "");
  }
}

TEST_CASE("each face can be the outer one, if that is c-planar") {
  Instance instance = generate_family("mesh", 12);
  Index pictures = 0;
  for (instance.outer_dart = 0; instance.outer_dart < 16; ++instance.outer_dart) {
    if (solve(instance).verdict != Verdict::c_planar) continue;
    CHECK(fault_of(instance) == "");
    ++pictures;
  }
  CHECK(pictures > 0);
}

TEST_CASE("deep nesting of cycles or of clusters does not collapse") {
  const Instance tube = generate_family("tube", 140);
  CHECK(fault_of(tube) == "");
  Instance chain;
  for (Cluster c = 1; c <= 60; ++c) chain.add_cluster(std::to_string(c), c - 1);
  const Vertex inner = chain.add_vertex("inner", 60);
  chain.add_edge(inner, chain.add_vertex("outer"));
  CHECK(fault_of(chain) == "");
}

TEST_CASE("vertices are spread evenly, and the picture is always the same") {
  const Instance instance = generate_family("mesh", 64);
  const std::string svg = drawn(instance);
  CHECK(svg == drawn(instance));
  const Picture picture(svg);
  std::vector<double> nearest;
  for (const Point p : picture.vertices) {
    nearest.push_back(1e9);
    for (const Point q : picture.vertices) {
      if (p != q) nearest.back() = std::min(nearest.back(), apart(p, q));
    }
  }
  CHECK(std::ranges::min(nearest) > 40);
  CHECK(std::ranges::max(nearest) < 2 * std::ranges::min(nearest));
}

TEST_CASE("regions are routed round the coordinates and bends of a drawing") {
  std::mt19937 random(2);
  for (Index round = 0; round < 20;) {
    Instance instance = parse_instance(random_drawing(random), "comb.gml", {.from_drawing = true});
    for (Cluster c = 1; c <= 4; ++c) {
      instance.add_cluster(std::to_string(c), static_cast<Cluster>(random() % c));
    }
    for (Cluster& home : instance.home) home = std::max(static_cast<Cluster>(random() % 7) - 2, 0);
    sort_clusters(instance);
    if (solve(instance).verdict != Verdict::c_planar) continue;
    CAPTURE(round);
    const Picture picture(
        drawn(instance, {.saturating_edges = ++round % 2 == 0, .keep_coordinates = true}));
    CHECK(fault_in(instance, picture) == "");
    const Line& given = instance.positions;
    const double scale =
        apart(picture.vertices[0], picture.vertices.back()) / apart(given[0], given.back());
    const auto error = [&](Point p, Point shown) {
      return apart(shown, {picture.vertices[0].x + scale * (p.x - given[0].x),
                           picture.vertices[0].y + scale * (p.y - given[0].y)});
    };
    double worst = 0;
    for (Edge e = 0; e < instance.edge_count(); ++e) {
      Line course = instance.bends.empty() ? Line() : instance.bends[e];
      course.insert(course.begin(), given[instance.tail(2 * e)]);
      course.push_back(given[instance.head(2 * e)]);
      REQUIRE(picture.edges[e].size() == course.size());
      for (Index i = 0; i < count_of(course); ++i) {
        worst = std::max(worst, error(course[i], picture.edges[e][i]));
      }
    }
    CHECK(worst < 0.05);
  }
}

TEST_CASE("straight parallel edges and bare loops do not cost a drawing its coordinates") {
  for (const std::string edges :
       {"[a, b], [b, c], [c, a], [b, a]", "[a, b], [b, a], [a, b], [b, c]",
        "[a, b], [b, c], [c, a], [a, a]",
        "[a, a], [a, a], [a, b], [b, a], [b, c], [c, c], [b, b]"}) {
    const Instance instance =
        parse_instance("{positions: {a: [0, 0], b: [4, 0], c: [0, 4]}, edges: [" + edges + "]}",
                       "test.yaml", {.from_drawing = true});
    CHECK(fault_of(instance, {.keep_coordinates = true}) == "");
  }
}

TEST_CASE("saturating edges are dashed on request") {
  const Instance instance = read_instance(source_path("corpus/examples/nested.yaml"));
  CHECK(tags(drawn(instance), "edge saturating").empty());
  const auto dashed = tags(drawn(instance, {.saturating_edges = true}), "edge saturating");
  REQUIRE(dashed.size() == 3);
  CHECK(contains(dashed[0], "stroke-dasharray"));
}

TEST_CASE("every vertex and cluster of a small graph has a label, and no two overlap") {
  Instance instance = generate_family("nested", 25);
  for (Vertex v = 0; v < instance.vertex_count(); ++v) {
    instance.vertex_labels.add("station " + std::to_string(v));
  }
  const std::string svg = drawn(instance);
  CHECK(count_of(tags(svg, "vertex-label")) == instance.vertex_count());
  CHECK(count_of(tags(svg, "cluster-label")) == instance.cluster_count() - 1);
  const std::vector<std::string> plates = tags(svg, "plate");
  const auto ends_before = [](const std::string& a, const std::string& b) {
    const auto number = [](const std::string& tag, const char* name) {
      return std::stod(attribute(tag, name));
    };
    return number(a, "x") + number(a, "width") <= number(b, "x") ||
           number(a, "y") + number(a, "height") <= number(b, "y");
  };
  Index overlaps = 0;
  for (std::size_t i = 0; i < plates.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!ends_before(plates[i], plates[j]) && !ends_before(plates[j], plates[i])) ++overlaps;
    }
  }
  CHECK(count_of(plates) == instance.vertex_count() + instance.cluster_count() - 1);
  CHECK(overlaps == 0);
}

TEST_CASE("names are escaped") {
  Instance instance;
  instance.add_vertex("<a href=\"x\">&\n\x01 é", instance.add_cluster("]]></svg>"));
  const std::string svg = drawn(instance);
  CHECK(attribute(tags(svg, "vertex").at(0), "data-vertex") ==
        "&lt;a href=&quot;x&quot;&gt;&amp;&#10;\uFFFD é");
  CHECK(attribute(tags(svg, "region").at(0), "data-cluster") == "]]&gt;&lt;/svg&gt;");
  CHECK_FALSE(contains(svg, "<a "));
  CHECK_FALSE(contains(svg, "]]>"));
}

TEST_CASE("a drawing that meets its time limit is finished as it stands") {
  const Instance instance = generate_family("nested", 40);
  const std::string unhurried = drawn(instance);
  CHECK(drawn(instance, {.limits = {.seconds = 1e6}}) == unhurried);
  Limits limits{.seconds = 1, .start = std::chrono::steady_clock::now()};
  limits.progress = [end = *limits.start + std::chrono::seconds(1)](
                        const std::string& /*activity*/) { std::this_thread::sleep_until(end); };
  const std::string hurried = drawn(instance, {.limits = limits});
  CHECK(hurried != unhurried);
  CHECK(fault_in(instance, Picture(hurried)) == "");
}

TEST_CASE("only a checked answer is drawn, and only within the limits") {
  const Instance instance = generate_family("mesh", 16);
  const Answer answer = solve(instance);
  CHECK_THROWS_AS(draw(instance, Answer()), InputError);
  CHECK_THROWS_AS(draw(generate_family("mesh", 9), answer), InvalidCertificate);
  const std::atomic<bool> cancel = true;
  CHECK_THROWS_AS(draw(instance, answer, {.limits = {.cancel = &cancel}}), LimitReached);
}

}  // namespace cplanar::testing
