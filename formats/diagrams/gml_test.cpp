#include "formats/diagrams/gml.hpp"

#include "formats/expectations_test.hpp"

namespace cplanar {
namespace {

using testing::parsed;
using testing::summary;

TEST_CASE("GML clusters in OGDF's way") {
  const std::string graph =
      "Creator \"test\"\n# a comment\ngraph [ edge [ source 2 target 1 ]\n"
      "node [ id 1 ] node [ id 2 label \"two\" ] node [ id 3 ] ]\n";
  CHECK(summary(parsed(graph + R"(rootcluster [ vertex "3"
      cluster [ id 1 cluster [ id 7 vertex "v2" ] vertex 1 ] cluster [ ] ])")) ==
        "1:1 2:7 3 | 2-1 | 1 7:1 cluster");
  CHECK_REFUSED(
      parsed(graph + "rootcluster [ cluster [ id 1 vertex 2 ]\ncluster [ id 2 vertex 2 ] ]"),
      "in:6: overlapping clusters: the vertex 'two' (2) is listed in '1' and in '2'");
  CHECK_REFUSED(parsed(graph + "rootcluster [ cluster [ id 1 vertex 2 ] vertex 2 ]"),
                "is listed in `rootcluster` and in '1'");
  CHECK_REFUSED(parsed(graph + "rootcluster [ vertex 9 ]"), "in:5: unknown vertex '9'");
}

TEST_CASE("GML clusters in yEd's way") {
  const Instance instance = parsed(R"(graph [
    node [ id 0 gid 2 isGroup 0 LabelGraphics [ text "zero" ] ]
    node [ id 1 gid "" ]
    node [ id 2 isGroup 1 gid 3 label "inner" ]
    node [ id 3 isGroup 1 ]
    edge [ source 1 target 2 ] edge [ source 3 target 2 ] ])");
  CHECK(summary(instance) == "0:2 1 2@1:2 3@2 2@3:2 | 1-2@1 3@2-2@3 | 3 2:3");
  CHECK(instance.vertex_label(0) == "zero");
  CHECK(instance.cluster_label(2) == "inner");
  CHECK_REFUSED(parsed("graph [\nnode [ id 1 isGroup 1 gid 2 ]\nnode [ id 2 isGroup 1 gid 1 ] ]"),
                "in:2: a cycle of parents: '1' is in '2' is in '1'");
  CHECK_REFUSED(parsed("graph [ node [ id 1 isGroup 1 ]\nnode [ id 2 gid 5 ] ]"),
                "in:2: unknown group '5'");
  CHECK(summary(parsed("graph [ node [ id 1 gid 40 ] ]")) == "1 | |");
}

TEST_CASE("GML strings have entities, and sometimes backslashes") {
  const Instance instance = parsed(R"(graph [
    node [ id 1 label "K&ouml;ln &#26481; &quot;R&D&quot;" ]
    node [ id 2 label "say \"hi\"" ]
    node [ id 3 label "C:\" other "x" ]
    node [ id 4 name "two
      lines ]" ] ])");
  CHECK(instance.vertex_label(0) == "Köln 東 \"R&D\"");
  CHECK(instance.vertex_label(1) == "say \"hi\"");
  CHECK(instance.vertex_label(2) == "C:\\");
  CHECK(instance.vertex_label(3) == "two lines ]");
}

TEST_CASE("GML attributes can be the clusters") {
  const std::string text = R"(graph [ node [ id 1 side "1" graphics [ fill "#F00" ] ]
      node [ id 2 side 1 ] node [ id 3 ] ])";
  CHECK(summary(parsed(text, {.cluster_by = "side"})) == "1:1 2:1 3 | | 1");
  CHECK(summary(parsed(text, {.cluster_by = "graphics.fill"})) == "1:#F00 2 3 | | #F00");
  CHECK_REFUSED(parsed("graph [ node [ id 1 s 1\ns 2 ] ]", {.cluster_by = "s"}),
                "in:2: the key 's' is repeated");
}

TEST_CASE("GML's y axis points down, and a line may list its ends") {
  const Instance instance = parsed(R"(graph [
    node [ id 0 graphics [ x 0 y 0 ] ] node [ id 1 graphics [ x 0.0 y -1.0E1 ] ]
    node [ id 2 graphics [ x 10 y 0 ] ] node [ id 3 graphics [ x 20 y 0 ] ]
    edge [ source 0 target 1 ] edge [ source 0 target 2 ]
    edge [ source 0 target 3 graphics [ Line [
      point [ x 0 y 0 ] point [ x 10 y 5 ] point [ x 20 y 0 ] ] ] ] ])",
                                   {.from_drawing = true});
  CHECK(instance.positions.at(1) == Point{0, 10});
  CHECK(instance.bends.at(2) == std::vector<Point>{{10, -5}});
  CHECK(testing::rotation_of(instance).starts_with("0: 1 2 3;"));
}

TEST_CASE("bad GML is refused with its line") {
  CHECK_REFUSED(parsed("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]"), "in:3: the node id '1' is");
  CHECK_REFUSED(parsed("graph [\nnode [ label \"a\" ] ]"), "in:2: this node has no 'id'");
  CHECK_REFUSED(parsed("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]"),
                "in:2: unknown vertex '2'");
  CHECK_REFUSED(parsed("graph [ node [ id 1 ]\nedge [ source 1 ] ]"), "has no 'target'");
  CHECK_REFUSED(parsed("graph [\nnode [ id 1"), "in:2: this '[' is never closed");
  CHECK_REFUSED(parsed("graph [\nnode [ label \"a"), "in:2: this string is never closed");
  CHECK_REFUSED(parsed("graph [\nnode [ id ] ]"), "in:2: the key 'id' has no value");
  CHECK_REFUSED(parsed("graph [ ]\n]"), "in:2: not valid GML: expected a key, not ']'");
  CHECK_REFUSED(parsed("graph [ ]\ngraph [ ]"), "in:2: the key 'graph' is repeated");
  CHECK_REFUSED(parsed("Creator \"x\""), "there is no `graph [ ... ]`");
}

}  // namespace
}  // namespace cplanar
