#include "formats/native/carving.hpp"

#include <doctest/doctest.h>

#include "formats/native/yaml/yaml.hpp"
#include "model/errors.hpp"
#include "testing/support.hpp"

using namespace cplanar;

namespace {

// Three parallel edges.
struct Theta {
  Instance graph = testing::instance_from(R"(
rotation:
  a: [{to: b, edge: 1}, {to: b, edge: 2}, {to: b, edge: 3}]
  b: [{to: a, edge: 3}, {to: a, edge: 2}, {to: a, edge: 1}])");
  std::vector<Face> face_of{0, 1, 1, 2, 2, 0};
  std::string faces =
      "faces: [{u: a, v: b, edge: 3}, {u: a, v: b, edge: 1}, {u: b, v: a, edge: 1}]\n";

  Carving parse(const std::string& text) const {
    return read_carving(YamlDocument(text, "c.yaml").root(), graph, face_of);
  }
  void refuses(const std::string& text, const std::string& cause) const {
    CHECK_THROWS_WITH_AS(parse(text), doctest::Contains(cause.c_str()), InputError);
  }
};

}  // namespace

TEST_CASE_FIXTURE(Theta, "a carving survives YAML and JSON") {
  const Carving carving{3, {{2, 0}, {1, 3}}};
  for (const char* name : {"c.yaml", "c.json"}) {
    const std::string text = format_carving(carving, name, graph, face_of);
    CHECK(read_carving(YamlDocument(text, name).root(), graph, face_of).joins == carving.joins);
  }
}

TEST_CASE_FIXTURE(Theta, "a carving may list the faces in any order, by any of their darts") {
  const Carving carving = parse(faces + "joins: [[0, 2], [3, 1]]");
  CHECK(carving.leaf_count == 3);
  CHECK(carving.joins == std::vector<std::array<Index, 2>>{{2, 1}, {3, 0}});
}

TEST_CASE_FIXTURE(Theta, "a malformed carving is refused with its place and cause") {
  refuses(faces + "joins: [[0, 1], [0, 2]]", "c.yaml:2:18: bag 0 is joined twice");
  refuses(faces + "joins: [[1, 1], [3, 2]]", "bag 1 is joined twice");
  refuses(faces + "joins: [[0, 3], [1, 2]]", "there is no bag 3 before this join");
  refuses(faces + "joins: [[0, 1]]", "bag 2 is never joined: 3 faces need 2 joins");
  refuses(faces + "joins: [[0, 1, 2]]", "a join must list two bags");
  refuses(faces + "joins: [[0, x]]", "a bag must be");
  refuses(faces, "joins");
  refuses(faces + "joins: []\nformat: cplanar-carving/2", "`format` must be cplanar-carving/1");
  refuses("faces: [{u: a, v: z}]\njoins: []", "unknown vertex 'z'");
  refuses("faces: [{u: a, v: b, edge: 1}]\njoins: []", "from 'b' to 'a' is missing");
  refuses("faces: [{u: a, v: b, edge: 1}, {u: b, v: a, edge: 3}]\njoins: []",
          "this face is already listed, as bag 0");
}
