#include "formats/graph_stream.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "formats/expectations_test.hpp"
#include "formats/lists/pairing.hpp"
#include "formats/write.hpp"

namespace cplanar {
namespace {

using testing::darts_round;
using testing::parsed;
using testing::rotation_of;
using testing::summary;

std::string code(const std::vector<int>& entries, int width = 1, bool little = false) {
  std::string bytes(width - 1, '\0');
  for (const int entry : entries) {
    for (int i = 0; i < width; ++i)
      bytes += static_cast<char>(entry >> 8 * (little ? i : width - 1 - i));
  }
  return bytes;
}

std::string triangle() { return code({3, 2, 3, 0, 3, 1, 0, 1, 2, 0}); }

TEST_CASE("planar_code is read with every header, width and byte order") {
  CHECK(rotation_of(parsed(triangle())) == "1: 2 3; 2: 3 1; 3: 1 2");
  for (const int n : {3, 256, 257, 300, 513}) {
    std::vector<int> cycle{n};
    for (int v = 1; v <= n; ++v) cycle.insert(cycle.end(), {v % n + 1, (v + n - 2) % n + 1, 0});
    for (const bool little : {false, true}) {
      const std::string stated = little ? ">>planar_code le<<" : ">>planar_code be<<";
      for (const std::string& header : {stated, std::string(">>planar_code<<"), std::string()}) {
        for (const int width : {2, 4}) {
          const Instance instance = parse_instance(header + code(cycle, width, little), "a.pc");
          CHECK(instance.edge_count() == n);
          CHECK(rotation_of(instance).starts_with("1: 2 " + std::to_string(n) + "; 2: 3 1;"));
        }
      }
    }
  }
}

TEST_CASE("parallel edges in planar_code follow plantri's convention") {
  // Vertices 3 and 4 share a face or not, by where the list of vertex 2 starts.
  CHECK(darts_round(parsed(code({4, 2, 3, 2, 0, 1, 1, 4, 0, 1, 0, 2, 0}))) ==
        std::vector<Dart>{0, 2, 4, 1, 5, 6, 3, 7});
  CHECK(darts_round(parsed(code({4, 2, 3, 2, 0, 1, 4, 1, 0, 1, 0, 2, 0}))) ==
        std::vector<Dart>{0, 2, 4, 1, 6, 5, 3, 7});
}

Index face_count(const Lists& lists, const std::vector<Index>& mates) {
  std::vector<Index> next(mates.size());
  for (Vertex v = 0; v < count_of(lists); ++v) {
    for (Index s = lists.first[v]; s < lists.first[v + 1]; ++s) {
      next[mates[s]] = s + 1 < lists.first[v + 1] ? s + 1 : lists.first[v];
    }
  }
  Index faces = 0;
  for (Index start = 0; start < count_of(next); ++start) {
    faces += next[start] != none;
    for (Index s = start; next[s] != none;) s = std::exchange(next[s], none);
  }
  return faces;
}

// Adds leaves, and edges across faces, to a face list; then numbers the vertices at random.
Lists random_plane_multigraph(std::mt19937& random) {
  std::vector<Vertex> tails{0, 1};
  std::vector<std::vector<Dart>> around{{0}, {1}};
  const auto place = [&](Dart d) { return std::ranges::find(around[tails[d]], d); };
  for (int step = 0; step < 12; ++step) {
    const Dart d = count_of(tails);
    const Dart from = random() % d;
    Dart to = from;
    for (auto hops = random() % 4; hops > 0; --hops) {
      const auto after = place(twin(to)) + 1;
      to = after == around[tails[twin(to)]].end() ? around[tails[twin(to)]][0] : *after;
    }
    const bool leaf = random() % 3 == 0;
    tails.insert(tails.end(), {tails[from], leaf ? count_of(around) : tails[to]});
    around[tails[from]].insert(place(from), d);
    if (leaf) around.push_back({d + 1});
    if (!leaf) around[tails[to]].insert(place(to), d + 1);
  }
  std::ranges::shuffle(around, random);
  std::vector<Vertex> number(around.size());
  for (Vertex v = 0; v < count_of(around); ++v) number[tails[around[v][0]]] = v;
  Lists lists;
  for (const auto& darts : around) {
    for (const Dart d : darts) lists.items.push_back(number[tails[twin(d)]]);
    lists.close();
  }
  return lists;
}

TEST_CASE("a planar pairing is found however a multigraph is numbered") {
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    const Lists lists = random_plane_multigraph(random);
    const std::vector<Index> mates = pair_slots(lists, "in");
    REQUIRE(mates.size() == lists.items.size());
    CHECK(count_of(lists) - count_of(mates) / 2 + face_count(lists, mates) == 2);
  }
}

TEST_CASE("bad planar_code is refused") {
  const std::string header = ">>planar_code<<";
  CHECK_REFUSED(parsed(header + triangle().substr(0, 8)), "in: graph 1: the graph does not end");
  CHECK_REFUSED(parsed(code({2, 2, 0, 3, 0})), "unknown vertex 3 in the rotation of 2");
  CHECK_REFUSED(parsed(code({2, 2, 2, 0, 0})), "one-sided rotation: an edge between 1 and 2");
  CHECK_REFUSED(parsed(code({2, 2, 1, 2, 1, 0, 1, 1, 0})), "no way to pair");
  CHECK_REFUSED(parsed(">>planar_code xx<<"), "unknown header");
  CHECK_REFUSED(parsed(header), "in: the file holds no graph");
  CHECK_REFUSED(parsed(header + triangle() + triangle()), "several graphs; `cplanar batch`");
}

TEST_CASE("graph6, sparse6 and digraph6 are read and written as nauty defines them") {
  CHECK(summary(parsed("DQc\n")) == "0 1 2 3 4 | 0-2 1-3 0-4 3-4 |");
  CHECK(summary(parsed(">>sparse6<<:Fa@x^\r\n")) == "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6 |");
  CHECK(summary(parsed("&DI?AO?")) == "0 1 2 3 4 | 0-2 0-4 3-1 3-4 |");
  CHECK(format_instance(parsed("DQc"), Format::graph6, "out") == "DQc\n");
  CHECK(format_instance(parsed(":Fa@x^"), Format::sparse6, "out") == ":Fa@x^\n");
  for (const int n : {1, 2, 4, 8, 16, 62, 63, 300'000}) {
    Instance instance;
    for (Vertex v = 0; v < n; ++v) instance.add_vertex(std::to_string(v));
    for (int copies = 0; copies < 4; ++copies) {
      if (n < 100 || copies == 1)
        CHECK(parsed(format_instance(instance, Format::sparse6, "")) == instance);
      instance.add_edge(0, std::max(n - 2, 0));
    }
  }
  CHECK_REFUSED(parse_instance("DQ", "a.g6"), "a.g6: graph 1: the line has the wrong length for 5");
  CHECK_REFUSED(parse_instance("D Q", "a.g6"), "character 2 of the line");
  CHECK_REFUSED(parsed(":~~~~~~~~"), "68719476735 vertices are past the limit of 20000000");
}

TEST_CASE("a stream that trickles in gives each graph with the clusters of a second file") {
  const testing::Scratch scratch;
  scratch.write("c.yaml", "c: [1, 2]");
  const std::string headed = ">>planar_code<<" + triangle();
  const std::string concatenated = headed + code({1, 0}) + headed;
  for (const std::string& bytes : {concatenated, std::string(">>graph6<<Bw\r\n@\n\n:BcN")}) {
    std::size_t at = 0;
    const auto one_byte = [&](char* buffer, std::size_t /*size*/) {
      return at < bytes.size() ? bytes.copy(buffer, 1, at++) : 0;
    };
    REQUIRE(GraphStream::recognises("in", bytes, {}));
    GraphStream stream(ByteStream("", one_byte), "in", {.clusters_file = scratch.path("c.yaml")});
    std::vector<GraphStream::Record> records;
    while (auto record = stream.next()) records.push_back(*record);
    REQUIRE(records.size() == 3);
    CHECK(records[2].number == 3);
    CHECK(std::ranges::count(stream.parse(records[0]).home, 1) == 2);
    CHECK_REFUSED(stream.parse(records[1]), "unknown vertex");
    CHECK(stream.parse(records[2]).edge_count() == 3);
  }
  CHECK_FALSE(GraphStream::recognises("in", "{\"edges\": []}\n", {}));
}

}  // namespace
}  // namespace cplanar
