#include "formats/diagrams/dot/dot.hpp"

#include <thread>

#include "formats/expectations_test.hpp"

namespace cplanar {
namespace {

using testing::parsed;
using testing::repeated;
using testing::summary;

TEST_CASE("DOT keeps opposite and parallel edges and loops, and ignores ports") {
  CHECK(summary(parsed("digraph { b -> a:p:n; a -> b; a -> {b a}; lone }")) ==
        "b a lone | b-a a-b a-b a-a |");
  CHECK(summary(parsed("/* c */ strict graph g { a -- b; b -- a }")) == "a b | a-b |");
  CHECK(summary(parsed(R"(graph { "%1" -- "a" + "b"; 01 -- 1.10; "x\"y" })")) ==
        "%1 ab 01 1.10 x\"y | %1-ab 01-1.10 |");
}

TEST_CASE("DOT clusters are those that Graphviz draws") {
  CHECK(summary(parsed(R"(graph {
    a -- b
    subgraph cluster_z { a; { rank=same; subgraph CLUSTER_in { c } } c -- d }
    subgraph plain { e }
    subgraph marked { cluster=true; f }
    subgraph cluster_z { g }
    subgraph cluster_empty {}
    { cluster=yes; h }
  })")) ==
        "a:cluster_z b c:CLUSTER_in d:cluster_z e f:marked g:cluster_z h:cluster | a-b c-d | "
        "cluster_z CLUSTER_in:cluster_z marked cluster_empty cluster");
  CHECK(summary(parsed("graph { subgraph cluster1 { subgraph cluster1 { a } } }")) ==
        "a:cluster1_2 | | cluster1 cluster1_2:cluster1");
}

TEST_CASE("a DOT vertex stays in the first of two clusters, with a warning") {
  std::string said;
  CHECK(summary(parsed("graph {\nx [label=Ex]\nsubgraph cluster_a { label=A; x }\n"
                       "subgraph cluster_b { subgraph cluster_c { x } } }",
                       {.warn = [&](const std::string& message) { said = message; }})) ==
        "x:cluster_a | | cluster_a cluster_b cluster_c:cluster_b");
  CHECK(said ==
        "in:4: the vertex 'Ex' (x) stays in 'A' (cluster_a), where dot puts it, though "
        "'cluster_b' / 'cluster_c' mentions it too");
}

TEST_CASE("a DOT edge can end at a cluster") {
  const std::string clusters = "subgraph clusterA { a subgraph clusterB { b } } ";
  const Instance named = parsed("graph { " + clusters + "c -- clusterA; b -- clusterA }");
  CHECK(summary(named) ==
        "a:clusterA b:clusterB c clusterA@1:clusterA clusterA@2 | c-clusterA@1 b-clusterA@2 | "
        "clusterA clusterB:clusterA");
  CHECK(named.stands_for == std::vector<Cluster>{none, none, none, 1, 1});

  const std::string edges = "c -> b [lhead=clusterA]; a -> b [lhead=clusterA] }";
  CHECK(testing::contains(summary(parsed("digraph { compound=true " + clusters + edges)),
                          "| c-clusterA@1 a-b |"));
  CHECK(testing::contains(summary(parsed("digraph { " + clusters + edges)), "| c-b a-b |"));
}

TEST_CASE("DOT labels are the text that Graphviz shows") {
  const Instance instance = parsed(R"(graph {
    a [label="two\nlines &amp; \N\l"]
    b [label=<<table><tr><td>x<b>y</b></td><td>&lt;z</td></tr></table>>]
    c [shape=record, label="<f0> left|{<f1> right}"]
    d [label="\N"]
  })");
  CHECK(instance.vertex_label(0) == "two lines & a");
  CHECK(instance.vertex_label(1) == "xy <z");
  CHECK(instance.vertex_label(2) == "left right");
  CHECK(instance.vertex_label(3) == "d");
}

TEST_CASE("DOT attributes can be the clusters") {
  const std::string text = "graph { subgraph cluster { a } node [team=red] b c [team=blue] d }";
  CHECK(summary(parsed(text, {.cluster_by = "team"})) == "a b:red c:blue d:red | | red blue");
  CHECK_REFUSED(parsed(text, {.cluster_by = "tema"}),
                "in: no vertex has the attribute 'tema'; the file has 'team'");
}

TEST_CASE("Graphviz's splines give the embedding") {
  // The curve leaves a upwards and passes over b; a straight edge would run through it.
  const Instance instance = parsed(R"(digraph {
    a [pos="0,0"]; b [pos="100,0!"]; c [pos="200,0"]
    a -> b [pos="e,90,0 10,0 30,0.2 60,-0.2 80,0"]
    b -> c
    a -> c [pos="e,195,10 5,10 50,80 150,\
80 190,20"]
  })",
                                   {.from_drawing = true});
  CHECK(instance.bends.at(0).empty());
  CHECK(testing::rotation_of(instance) == "a: c b; b: c a; c: b a");
  CHECK(instance.outer_dart == 4);
}

TEST_CASE("bad DOT is refused with its line, and the next file is read as ever") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"graph {\na -- b\nc -> d\n}", "in:3: syntax error near '->'"},
      {"graph {\nsubgraph s { a -- { b [x=] } }\n}", "in:2: syntax error near ']'"},
      {"graph {\na -- \"b\n}", "in:2: this string is never closed"},
      {"graph {\na [label=<<b>]\n}", "in:2: this string is never closed"},
      {"graph { a\n/* b }", "in:2: this comment is never closed"},
      {"graph {\nsubgraph s { a", "in:2: this '{' is never closed; is the file cut off?"},
      {"graph { a }\ngraph { b }", "in: the file holds 2 graphs, not one"},
      {"graph { a }\n}\nmore", "in:2: syntax error near '}'"},
      {"graph { = " + repeated("x", 5000) + "}", "in:1: syntax error near '='"},
      {"graph { " + repeated("1", 801) + "}", "in:1: put a number as long as this one in quotes"}};
  for (const auto& bad : cases) {
    CHECK_REFUSED(parsed(bad.first), bad.second);
    CHECK(summary(parsed("graph { a -- b }")) == "a b | a-b |");
  }
}

TEST_CASE("Graphviz's warnings are passed on") {
  std::string said;
  parsed("graph {\n1a }", {.warn = [&](const std::string& message) { said = message; }});
  CHECK(said.starts_with("in:2: syntax ambiguity"));
}

TEST_CASE("DOT is read up to the limits of Graphviz's parser, and refused past them") {
  const auto nested = [](int depth, int edges) {
    return "graph {" + repeated("subgraph cluster {", depth) + "a" + repeated(" -- a", edges) +
           repeated("}", depth + 1);
  };
  CHECK(parsed(nested(1000, 1)).cluster_count() == 1001);
  CHECK(parsed(nested(0, 2400)).edge_count() == 2400);
  CHECK(parsed("graph {" + repeated("a -- a ", 5000) + "}").edge_count() == 5000);
  CHECK(parsed("graph { \"" + repeated("x", 100'000) + "\" }").vertex_names[0].size() == 100'000);
  CHECK_REFUSED(parsed(nested(100'000, 0)), "in:1: subgraphs are nested past the limit of 1000");
  CHECK_REFUSED(parsed(nested(0, 2401)), "in:1: one statement chains edges past the limit");
  CHECK_REFUSED(parsed("graph {" + repeated("a -- {", 990) + "a" + repeated(" -- a", 900)),
                "chains edges past the limit");
  const std::string many = "{" + repeated("a ", 10'000) + "}";
  CHECK_REFUSED(parsed("graph {" + many + " -- " + many + "}"), "past the limit of 60000000");
}

TEST_CASE("several threads can read DOT at once") {
  std::vector<Index> edges(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(edges.size());
    for (Index i = 0; i < count_of(edges); ++i) {
      threads.emplace_back([&edges, i] {
        const std::string text = "graph { a" + repeated(" -- a", i) + "}";
        for (int round = 0; round < 100; ++round) edges[i] += parsed(text).edge_count();
      });
    }
  }
  CHECK(edges == std::vector<Index>{0, 100, 200, 300});
}

}  // namespace
}  // namespace cplanar
