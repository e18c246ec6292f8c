#include "formats/read.hpp"

#include "formats/expectations_test.hpp"
#include "formats/format.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

using testing::parsed;
using testing::repeated;
using testing::summary;

std::vector<std::string> samples(const std::string& name) {
  return {"edges:\n  - [" + name + ", b]\n", "{\n\"edges\": [[\"" + name + "\", \"b\"]]}\n",
          "// a comment\ngraph {\n\"\\\n" + name + "\" -- b\n}\n",
          "graph\n[\nnode [ id \"" + name + "\" ] node [ id \"b\" ]\nedge [ source \"" + name +
              "\" target \"b\" ]\n]\n",
          "<?xml version='1.0' encoding='UTF-8'?>\n<graphml><graph><node id='" + name +
              "'/><node id='b'/><edge source='" + name + "' target='b'/></graph></graphml>\n"};
}

std::string widened(std::string_view text, int width, bool little) {
  std::string bytes;
  const auto add = [&](char32_t unit) {
    for (int i = 0; i < width; ++i)
      bytes += static_cast<char>(unit >> 8 * (little ? i : width - 1 - i));
  };
  while (!text.empty()) {
    const char32_t code = take_character(text);
    const bool pair = width == 2 && code > 0xffff;
    if (pair) add(0xd7c0 + (code >> 10));
    add(pair ? 0xdc00 + (code & 0x3ff) : code);
  }
  return bytes;
}

std::string with_line_ends(const std::string& text, const char* end) {
  std::string changed;
  for (const char c : text) changed += c == '\n' ? end : std::string(1, c);
  return changed;
}

TEST_CASE("a file that only starts like a header of nauty's has no format") {
  CHECK(detect_format("-", ">>unknown<<D~{\n", "") == Format::yaml);
}

TEST_CASE("every text format is recognised and read alike in every encoding") {
  const std::string mark = "\xef\xbb\xbf";
  for (const std::string& text : samples("Жé東😀")) {
    CAPTURE(text);
    for (const std::string& bytes :
         {text, mark + text, with_line_ends(text, "\r\n"), with_line_ends(text, "\r"),
          widened(mark + text, 2, true), widened(mark + text, 2, false), widened(text, 2, true),
          widened(text, 2, false), widened(mark + text, 4, true), widened(mark + text, 4, false)}) {
      CHECK(summary(parsed(bytes)) == "Жé東😀 b | Жé東😀-b |");
    }
  }
  for (const std::string& text : samples("\xe9\x80"))
    CHECK(summary(parsed(text)) == "é€ b | é€-b |");
  CHECK(parsed(widened(mark + "Bw\r\n", 2, true)).edge_count() == 3);
  CHECK_REFUSED(parsed(mark + "edges:\n- [\xe9, b]"), "in:2: the file is marked as UTF-8");
  CHECK_REFUSED(parsed(widened(mark + "edges: []", 2, true) + "x"), "decoded as 'UTF-16LE'");
}

TEST_CASE("Latin-1 is a guess, with a warning, unless the file declares it") {
  std::string said;
  const ReadOptions options{.warn = [&](const std::string& message) { said = message; }};
  CHECK(summary(parsed("graph { charset=latin1; \xe9 }", options)) == "é | |");
  CHECK(said.empty());
  parsed("edges:\n- [\xe9, b]", options);
  CHECK(said ==
        "in:2: this line is not UTF-8; its stray bytes, and any later ones, are read as Latin-1");
}

TEST_CASE("the stated format counts first, then the content, then the extension") {
  CHECK(detect_format("a.dot", "graph [ ]", "yml") == Format::yaml);
  CHECK(detect_format("a.dot", "graph [ ]", "") == Format::gml);
  CHECK(detect_format("a.txt", "# c\nDiGraph{}", "") == Format::dot);
  CHECK(detect_format("a.GML", "directed 1", "") == Format::gml);
  CHECK(detect_format("a", "graph: {}", "") == Format::yaml);
  CHECK(detect_format("a", "{" + repeated("?", 295) + "\n", "") == Format::graph6);
  CHECK_REFUSED(parsed("x", {.format = "png"}), "unknown format 'png'; the formats are yaml, json");
  CHECK_REFUSED(parsed("\x1f\x8b\x08"), "in: the file is compressed");
  CHECK_REFUSED(parse_instance("{}\n{}\n", "a.jsonl"), "a.jsonl:2:1: a second document");
  CHECK_REFUSED(read_instance("no-such-file"), "no-such-file: cannot read: No such file");
}

TEST_CASE("a second file replaces the clusters") {
  const testing::Scratch scratch;
  const ReadOptions options{.clusters_file = scratch.path("c")};
  scratch.write("c", "clusters:\n  in: {parent: out, vertices: [a]}\n  out: [b]");
  for (const char* text : {"edges: [[a, b]]\nclusters: {old: [a]}",
                           "graph { subgraph cluster1 { a -- b } subgraph cluster2 { a } }"}) {
    CHECK(summary(parsed(text, options)) == "a:in b:out | a-b | out in:out");
  }
  CHECK_REFUSED(parsed("edges: [[a, c]]", options), "c:3:9: unknown vertex 'b'");
  CHECK_REFUSED(parsed("graph { subgraph cluster1 { a } b -- cluster1 }", options),
                "an edge ends at the group 'cluster1'");
  CHECK_REFUSED(parsed("edges: []", {.cluster_by = "x"}), "no vertex has the attribute 'x'");
  CHECK_REFUSED(parsed("Bw", {.cluster_by = "x"}), "graph6 files have none");
}

TEST_CASE("YAML and JSON are refused past the limits on nesting and aliases") {
  CHECK_REFUSED(parsed("{\"edges\": " + repeated("[", 1'000'000)), "past the limit of 64 levels");
  CHECK_REFUSED(parsed("edges:\n" + repeated("- ", 5000)), "past the limit of 64 levels");
  CHECK(summary(parsed("edges: [&e [a, b], *e]")) == "a b | a-b a-b |");
  CHECK_REFUSED(parsed("edges: &e [*e]"), "in:1:12: an alias refers to a value that contains it");
}

}  // namespace
}  // namespace cplanar
