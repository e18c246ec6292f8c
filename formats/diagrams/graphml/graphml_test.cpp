#include "formats/diagrams/graphml/graphml.hpp"

#include "formats/expectations_test.hpp"

namespace cplanar {
namespace {

using testing::parsed;
using testing::summary;

std::string graphml(const std::string& body, const std::string& keys = "") {
  return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns' xmlns:v='vendor' "
         "xmlns:y='http://www.yworks.com/xml/graphml'>" +
         keys + "<graph>" + body + "</graph></graphml>";
}

std::string yed_box(int x, int y, int size, const std::string& label = "") {
  const auto number = [](int value) { return "'" + std::to_string(value) + "'"; };
  return "<data key='g'><y:ShapeNode><y:Geometry x=" + number(x) + " y=" + number(y) +
         " width=" + number(size) + " height=" + number(size) + "/><y:NodeLabel/><y:NodeLabel>" +
         label + "<y:LabelModel> </y:LabelModel></y:NodeLabel><y:NodeLabel>more</y:NodeLabel>" +
         "</y:ShapeNode></data>";
}

TEST_CASE("nested GraphML graphs are clusters, and vendor elements are skipped") {
  CHECK(summary(parsed(graphml(R"(
    <edge source="a" target="g" sourceport="p"/>
    <node id="a"><port name="p"/><data key="d"><graph><node id="picture"/></graph></data></node>
    <v:node id="vendor"/>
    <node id="g"><graph>
      <node id="b"/><node id="h"><graph/></node><edge source="g" target="b"/>
    </graph></node>
    <edge source="a" target="a"/>)"))) == "a b:g g@1:g g@2 | a-g@1 g@2-b a-a | g h:g");
  CHECK(summary(parsed("\n<?xml version='1.0'?><g:graphml xmlns:g='x'><g:graph><g:node id='a'/>"
                       "</g:graph></g:graphml>")) == "a | |");
}

TEST_CASE("GraphML attributes give labels and clusters") {
  const std::string text = graphml(
      "<node id='a'><data key='k'> blue\n</data><data key='n'>A</data></node><node id='b'/>"
      "<node id='c'><data key='k'/><data key='label'><![CDATA[<C>]]></data></node>",
      "<key id='k' for='node' attr.name='Team Colour'><default>red</default></key>"
      "<key id='n' for='all' attr.name='name'/>"
      "<key id='e' for='edge' attr.name='label'><default>edge</default></key>");
  const Instance instance = parsed(text, {.cluster_by = "Team Colour"});
  CHECK(summary(instance) == "a:blue b:red c | | blue red");
  CHECK(instance.vertex_label(0) == "A");
  CHECK(instance.vertex_label(1) == "b");
  CHECK(instance.vertex_label(2) == "<C>");
  CHECK(parsed(text, {.cluster_by = "k"}) == instance);
  CHECK_REFUSED(parsed(text, {.cluster_by = "team"}), "no vertex has the attribute 'team'");
}

TEST_CASE("yEd's boxes, ports and bends give the embedding") {
  // Two edges leave a downwards from ports side by side; the third stops at the group's box.
  const std::string down = "<edge source='a' target='b'><data key='e'><y:PolyLineEdge><y:Path ";
  const std::string end = "</y:Path></y:PolyLineEdge></data></edge>";
  const Instance instance = parsed(
      graphml("<node id='a'>" + yed_box(0, 0, 20, "Ay") + "</node><node id='b'>" +
              yed_box(0, 100, 20) + "</node><node id='g'>" + yed_box(100, -10, 40) +
              "<graph><node id='c'>" + yed_box(110, 0, 20) + "</node></graph></node>" + down +
              "sx='-2' tx='-2'>" + end + down + "sx='-6' tx='-6'><y:Point x='4' y='60'/>" + end +
              "<edge source='a' target='g'/>"),
      {.from_drawing = true});
  CHECK(instance.vertex_label(0) == "Ay");
  CHECK(instance.positions.at(1) == Point{10, -110});
  CHECK(instance.positions.at(3) == Point{99.5, -10});
  CHECK(instance.bends.at(0) == std::vector<Point>{{8, -20.5}, {8, -99.5}});
  CHECK(testing::darts_round(instance) == std::vector<Dart>{4, 0, 2, 3, 1, 5});
}

TEST_CASE("GraphML is decoded as it declares") {
  const auto name = [](const std::string& encoding, const std::string& id) {
    const std::string start = "<?xml version='1.0' encoding='" + encoding + "'?>";
    return std::string(parsed(start + graphml("<node id='" + id + "'/>")).vertex_names[0]);
  };
  CHECK(name("windows-1251", "\xc4\xe0") == "Да");
  CHECK(name("UTF-8", "\xe9") == "é");
  CHECK(name("UTF-16", "é") == "é");
  CHECK_REFUSED(name("runes", "\xe9"), "in: the text cannot be decoded as 'runes'");
}

TEST_CASE("XML entities expand within limits, and never from another file") {
  CHECK(summary(parsed("<!DOCTYPE graphml SYSTEM 'graphml.dtd' [<!ENTITY e 'b'>]>" +
                       graphml("<node id='a&e;'/>"))) == "ab | |");
  const std::string use = "]>" + graphml("<node id='a'><data key='label'>&e0;</data></node>");
  const auto chain = [](int levels, int copies) {
    std::string text = "<!DOCTYPE graphml [<!ENTITY e" + std::to_string(levels) + " 'some text'>";
    for (int i = 0; i < levels; ++i) {
      text += "<!ENTITY e" + std::to_string(i) + " '" +
              testing::repeated("&e" + std::to_string(i + 1) + ";", copies) + "'>";
    }
    return text;
  };
  CHECK(parsed(chain(999, 1) + use).vertex_label(0) == "some text");
  CHECK_REFUSED(parsed(chain(12, 10) + use), "in:1: entities expand past the limit");
  CHECK_REFUSED(parsed(chain(2000, 1) + use), "entities are declared past the limit of 1000");
  const testing::Scratch scratch;
  scratch.write("other.txt", "text");
  CHECK_REFUSED(
      parsed("<!DOCTYPE graphml [<!ENTITY e0 SYSTEM '" + scratch.path("other.txt") + "'>" + use),
      "this entity is in another file");
}

TEST_CASE("bad GraphML is refused with its line") {
  CHECK_REFUSED(parsed(graphml("<node id='a'/>\n<node id='a'/>")), "in:2: the node id 'a' is");
  CHECK_REFUSED(parsed(graphml("<node id='a'/>\n<edge source='a' target='z'/>")),
                "in:2: unknown vertex 'z'");
  CHECK_REFUSED(parsed(graphml("\n<node/>")), "in:2: this <node> has no 'id'");
  CHECK_REFUSED(parsed(graphml("\n<hyperedge/>")), "in:2: a <hyperedge> has no meaning");
  CHECK_REFUSED(parsed(graphml("</graph>\n<graph>")), "in:2: a second graph");
  CHECK_REFUSED(parsed(graphml("\n<node id='a'>")), "in:2: not valid XML: mismatched tag");
  CHECK_REFUSED(parsed("<graphml><graph>\n<node id='a'/>"), "in:2: the file ends too early");
  CHECK_REFUSED(parsed("<graphml/>"), "there is no <graph>");
  CHECK_REFUSED(parsed("<svg/>"), "in:1: this XML is not GraphML: its root is 'svg'");
}

}  // namespace
}  // namespace cplanar
