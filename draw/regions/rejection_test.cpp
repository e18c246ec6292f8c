#include <doctest/doctest.h>

#include "draw/draw.hpp"
#include "draw/regions/inspection_test.hpp"
#include "formats/read.hpp"
#include "generate/families.hpp"
#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

std::string obstruction_of(const Instance& instance, const DrawOptions& options = {}) {
  const Answer answer = solve(instance);
  REQUIRE(answer.verdict == Verdict::not_c_planar);
  return draw(instance, answer, options).svg;
}

std::string example(const std::string& name) {
  return obstruction_of(read_instance(source_path("corpus/examples/" + name + ".yaml")));
}

}  // namespace

TEST_CASE("an obstruction is drawn properly but for one edge, whose crossings are marked") {
  for (const char* name : {"winding", "k5", "k33-by-cluster", "late-hole", "twisted-k4"}) {
    CAPTURE(name);
    const std::string svg = example(name);
    CHECK(contains(svg, ">Not c-planar in "));
    CHECK(tags(svg, "edge obstruction conflict").size() == 1);
    CHECK_FALSE(tags(svg, "crossing").empty());
    // The grey edges come first, and the red one last.
    Picture picture(svg);
    picture.edges.erase(picture.edges.begin(),
                        picture.edges.begin() + count_of(tags(svg, "edge context")));
    CHECK(crossing_fault(picture) != "");
    picture.edges.pop_back();
    CHECK(crossing_fault(picture) == "");
  }
}

TEST_CASE("a cycle that is to blame is red, as are the vertices that it separates") {
  for (const char* name : {"hole", "separator"}) {
    CAPTURE(name);
    const std::string svg = example(name);
    CHECK(tags(svg, "halo").size() == 1);
    CHECK(tags(svg, "edge obstruction conflict").size() == 3);
    CHECK(tags(svg, "vertex obstruction conflict").size() == 2);
    CHECK(crossing_fault(Picture(svg)) == "");
  }
  CHECK(tags(example("outer-face"), "vertex obstruction conflict").size() == 1);
}

TEST_CASE("the rest of the graph is shown if it is small or has coordinates") {
  CHECK(tags(example("late-hole"), "edge context").size() == 2);
  Instance large = generate_family("spoiled", 100);
  const std::string alone = obstruction_of(large);
  CHECK(tags(alone, "edge context").empty());
  CHECK(count_of(tags(alone, "edge")) < large.edge_count());
  for (Vertex v = 0; v < large.vertex_count(); ++v)
    large.positions.push_back({1.0 * v, 1.0 * (v % 7)});
  CHECK(count_of(tags(obstruction_of(large), "edge")) == large.edge_count());
}

}  // namespace cplanar::testing
