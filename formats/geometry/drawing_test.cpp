#include "formats/geometry/drawing.hpp"

#include <cmath>
#include <random>

#include "formats/expectations_test.hpp"
#include "formats/geometry/orientation.hpp"
#include "formats/geometry/sweep.hpp"

namespace cplanar {
namespace {

using testing::darts_round;

Instance drawn(const std::string& text) { return testing::parsed(text, {.from_drawing = true}); }

const char* const square = "positions: {a: [0, 0], b: [2, 0], c: [2, 2], d: [0, 2]}\n";

TEST_CASE("orientation is exact where floating point is not") {
  const double ulp = std::ldexp(1, -53);
  for (int i = 0; i < 16; ++i) {
    for (int j = 0; j < 16; ++j) {
      CHECK(orientation({0.5 + i * ulp, 0.5 + j * ulp}, {12, 12}, {24, 24}) == (j > i) - (j < i));
    }
  }
  CHECK(orientation({-1e308, -1e308}, {1e308, 1e308}, {0, 5e-324}) == 1);
  CHECK(orientation({-1e308, -1e308}, {1e308, 1e308}, {5e-324, 0}) == -1);
  CHECK(orientation({0, 0}, {1e-300, 2e-300}, {2e-300, 4e-300}) == 0);
  CHECK(orientation({0, 0}, {1e-300, 2e-300}, {2e-300, 5e-300}) == 1);
}

bool is_plane_by_pairs(const std::vector<Point>& points, const std::vector<Index>& ends) {
  for (std::size_t s = 0; s < ends.size(); s += 2) {
    const Point a = points[ends[s]];
    const Point b = points[ends[s + 1]];
    for (const Point p : points) {
      const bool inside = (p.x - a.x) * (p.x - b.x) + (p.y - a.y) * (p.y - b.y) < 0;
      if (inside && orientation(a, b, p) == 0) return false;
    }
    for (std::size_t t = 0; t < s; t += 2) {
      const Point c = points[ends[t]];
      const Point d = points[ends[t + 1]];
      const bool cross = orientation(a, b, c) * orientation(a, b, d) < 0 &&
                         orientation(c, d, a) * orientation(c, d, b) < 0;
      if (cross || (a == c && b == d) || (a == d && b == c)) return false;
    }
  }
  return true;
}

TEST_CASE("the sweep agrees with a test of all pairs on crowded grids") {
  std::mt19937 random(1);
  int plane = 0;
  int wrong = 0;
  for (int round = 0; round < 200; ++round) {
    std::vector<Point> points;
    for (int x = 0; x < 5; ++x) {
      for (int y = 0; y < 5; ++y) {
        if (random() % 2 == 0) points.push_back({1.0 * x, 1.0 * y});
      }
    }
    std::vector<Index> ends;
    for (int attempt = 0; attempt < 60; ++attempt) {
      const Index u = random() % points.size();
      const Index v = random() % points.size();
      if (u == v) continue;
      ends.insert(ends.end(), {u, v});
      const bool expected = is_plane_by_pairs(points, ends);
      plane += expected;
      wrong += find_defect(points, ends).has_value() == expected;
      if (!expected) ends.resize(ends.size() - 2);
    }
  }
  CHECK(wrong == 0);
  CHECK(plane > 2000);
}

TEST_CASE("a drawing gives the clockwise rotation and the outer face") {
  const Instance instance = drawn(std::string(square) + "edges: [[a, b], [a, d], [a, c], [b, c]]");
  CHECK(testing::rotation_of(instance) == "a: d c b; b: c a; d: a; c: b a");
  CHECK(instance.outer_dart == 2);
  const Instance bent = drawn(std::string(square) + R"(
rotation: {a: [b, c, d], b: [a], c: [a], d: [a]}
bends: [{u: c, v: a, points: [[2, 3], [-1, 3], [-1, 3], [-1, 0]]}])");
  CHECK(testing::rotation_of(bent).starts_with("a: d b c;"));
  CHECK(bent.outer_dart == 2);
}

TEST_CASE("edges on one line lie side by side, and a loop needs no bends") {
  const Instance bundle =
      drawn("edges: [[a, b], [b, a], [a, a], [a, b]]\npositions: {a: [0, 0], b: [1, 0]}");
  CHECK(darts_round(bundle) == std::vector<Dart>{0, 3, 6, 4, 5, 7, 2, 1});
  CHECK(bundle.outer_dart == 0);
  const Instance loop = drawn(std::string(square) + R"(
vertices: [a, b, c, d]
edges: [[a, a], [a, c]]
bends: [{u: a, v: a, points: [[9, 3], [3, 9]]}])");
  CHECK(darts_round(loop) == std::vector<Dart>{1, 2, 0, 3});
  CHECK(loop.outer_dart == 1);
}

TEST_CASE("a drawing that is not plane is refused, and the culprits are named") {
  const std::string four = std::string(square) + "vertices: [a, b, c, d]\n";
  const auto bent = [&](const char* points) {
    return drawn(four + "edges: [[a, b], [c, d]]\nbends: [{u: a, v: b, points: " + points + "}]");
  };
  CHECK_REFUSED(drawn(four + "edges: [[a, c], [b, d]]\nlabels: {vertices: {b: Bee}}"),
                "in: cannot take the embedding from the drawing: the edges 'a' -- 'c' and "
                "'Bee' (b) -- 'd' cross");
  CHECK_REFUSED(bent("[[1, 2]]"), "the edges 'a' -- 'b' and 'c' -- 'd' meet at (1.0, 2.0)");
  CHECK_REFUSED(bent("[[2, 1], [0, 1]]"), "the edge 'a' -- 'b' crosses itself");
  CHECK_REFUSED(bent("[[0, 2]]"), "the edge 'a' -- 'b' passes through the vertex 'd'");
  CHECK_REFUSED(bent("[[0, 3]]"), "the edge 'a' -- 'b' passes through the vertex 'd'");
  CHECK_REFUSED(drawn("edges: [[a, b], [a, c]]\npositions: {a: [0, 0], b: [1, 1], c: [2, 2]}"),
                "the edges 'a' -- 'b' and 'a' -- 'c' overlap");
  CHECK_REFUSED(drawn("edges: [[a, b]]\npositions: {a: [1, 0], b: [1, 0]}"),
                "the vertex 'a' and the vertex 'b' are both at (1.0, 0.0)");
  CHECK_REFUSED(drawn("edges: [[a, b]]\npositions: {a: [1, 0]}"), "'b' has no coordinates");
  CHECK_REFUSED(drawn("edges: [[a, b]]"), "the file has no coordinates");
}

}  // namespace
}  // namespace cplanar
