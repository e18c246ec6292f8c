#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

const std::string yes = R"({"rotation": {"a": ["b"], "b": ["a"]}, "clusters": {"c": ["a"]}})";
const std::string tiny_cases = "cp \"$SOURCE/corpus/cases/tiny.jsonl\" in.jsonl && ";

// What follows each `key` in the records, up to the next quote, comma or brace.
std::string values(const std::string& records, const std::string& key) {
  const std::string opening = "\"" + key + "\":";
  std::string found;
  for (std::size_t at = 0; (at = records.find(opening, at)) != std::string::npos;) {
    at = records.find_first_not_of(" \"", at + opening.size());
    found +=
        (found.empty() ? "" : " ") + records.substr(at, records.find_first_of("\",}", at) - at);
  }
  return found;
}

// Two hundred small instances in many.jsonl, and their records in whole.
void write_many(const Scratch& scratch) {
  REQUIRE(scratch
              .run("head -200 \"$SOURCE/corpus/cases/tiny.jsonl\" >many.jsonl &&"
                   "cplanar batch many.jsonl >whole")
              .status == 0);
}

TEST_CASE("batch gives the known answers in order, and the same bytes on any number of threads") {
  const Scratch scratch;
  const Run run = scratch.run(tiny_cases +
                              "cplanar batch in.jsonl -j 1 --certificates a >one &&"
                              "cplanar batch in.jsonl -j 5 --certificates b -o five &&"
                              "cmp one five && diff -r a b && ls a | wc -l &&"
                              "sed 's/\"not-c-planar\"/false/; s/\"c-planar\"/true/' one >plain");
  CHECK(run.status == 0);
  CHECK(run.out == "469\n");
  CHECK(run.err.empty());
  CHECK(values(scratch.read("plain"), "verdict") == values(scratch.read("in.jsonl"), "c_planar"));
}

TEST_CASE("batch goes on after a broken line, and names its place") {
  const Scratch scratch;
  scratch.write("in.jsonl", yes + "\n\nnot json\n" + R"({"id": 7, "instance": {"rotatoin": {}}})" +
                                "\n" + R"({"name": "12", "note": [1], "instance": )" + yes + "}\n" +
                                yes.substr(0, 20));
  const Run run = scratch.run("cplanar batch in.jsonl");
  CHECK(run.status == 2);
  CHECK(values(run.out, "verdict") == "c-planar error error c-planar error");
  CHECK(values(run.out, "line") == "1 3 4 5 6");
  CHECK(contains(run.out, R"("id": 7, "verdict": "error", "error": "in.jsonl:4:25: unknown key)"));
  CHECK(contains(run.out, R"("name": "12", "verdict": "c-planar")"));
  CHECK(contains(run.out, "in.jsonl:6:21: the file ends too early"));
  CHECK(contains(run.err, "2 c-planar, 0 not, 0 undecided, 3 errors"));
}

TEST_CASE("batch reads lines in any encoding, from a file or a pipe") {
  const Scratch scratch;
  // In UTF-16, these two letters have the bytes of a line break between them.
  scratch.write("in",
                "{\"id\": \"\u0a05\u0100\u0a05\", \"instance\": " + yes + "}\n\n" + yes + "\n");
  for (const std::string recode :
       {"cat", "sed 's/$/\\r/'", "iconv -f utf-8 -t utf-16", "iconv -f utf-8 -t utf-16be",
        "{ printf '\\357\\273\\277'; cat; }"}) {
    INFO(recode);
    const Run run =
        scratch.run(recode + " <in >copy.jsonl; cat copy.jsonl | cplanar batch - copy.jsonl");
    CHECK(run.status == 0);
    CHECK(values(run.out, "line") == "1 3 1 3");
    CHECK(contains(run.out, "\u0a05\u0100\u0a05"));
  }
}

TEST_CASE("batch takes many files, and its certificates pass the checker") {
  const Scratch scratch;
  scratch.write("a.json", yes);
  scratch.write("c.dot", "graph { subgraph cluster_x { a } a -- b }");
  scratch.write("list", "missing.yaml\nc.dot\n");
  const Run run = scratch.run(
      "cplanar generate winding 9 -o b.yaml;"
      "cplanar batch a.json b.yaml --files-from list --certificates out/proofs");
  CHECK(run.status == 2);
  CHECK(values(run.out, "file") == "a.json b.yaml missing.yaml c.dot");
  CHECK(values(run.out, "verdict") == "c-planar not-c-planar error c-planar");
  CHECK(values(run.out, "certificate") == "1.json 2.json 4.json");
  CHECK(scratch
            .run("cplanar-check a.json out/proofs/1.json && cplanar-check b.yaml out/proofs/2.json")
            .status == 0);
}

TEST_CASE("batch splits enumerations into their graphs") {
  const Scratch scratch;
  // K4, K5 and a path; then a triangle and one that is cut off.
  scratch.write("in.g6", "C~\nD~{\nBg\n");
  const std::string triangle{3, 2, 3, 0, 3, 1, 0, 1, 2, 0};
  scratch.write("plane", ">>planar_code<<" + triangle + triangle.substr(0, 5));
  const Run run = scratch.run("cplanar batch in.g6 - <plane");
  CHECK(values(run.out, "verdict") == "c-planar not-c-planar c-planar c-planar error");
  CHECK(values(run.out, "graph") == "1 2 3 1");
}

// Records pass through 64 KB of shared memory if they fit, and else through a socket.
TEST_CASE("batch keeps the order of short and long records") {
  const Scratch scratch;
  std::string lines;
  for (int i = 0; i < 3000; ++i) {
    const std::size_t length = i % 500 == 7 ? 70'000 : i % 100 == 3 ? 30'000 : 1;
    lines += R"({"id": )" + std::to_string(i) + R"(, "name": ")" + std::string(length, 'n') +
             R"(", "instance": {"edges": [["a", "a"], ["a", "b"], ["a", "b"]]}})"
             "\n";
  }
  scratch.write("in.jsonl", lines);
  const Run run = scratch.run(
      "cplanar batch in.jsonl -j 1 | jq -c '[.id, .name, .verdict]' >got;"
      "jq -c '[.id, .name, \"c-planar\"]' in.jsonl | cmp - got");
  CHECK(run.status == 0);
}

TEST_CASE("batch applies the options and the limits to each instance") {
  const Scratch scratch;
  scratch.write("small.json", yes);
  const Run limited = scratch.run(
      "cplanar generate tube 20000 -o large.json &&"
      "cplanar batch large.json small.json --memory-limit 1M");
  CHECK(limited.status == 0);
  CHECK(values(limited.out, "verdict") == "undecided c-planar");
  CHECK(contains(limited.out, "memory limit"));
  const Run any = scratch.run(
      "for e in given any; do cplanar batch $SOURCE/corpus/examples/hole.yaml --embedding $e; "
      "done");
  CHECK(values(any.out, "verdict") == "not-c-planar c-planar");
  CHECK(values(scratch.run("cplanar batch small.json --engine sat --stats").out, "engine") ==
        "sat");
}

TEST_CASE("shards under GNU parallel, numbered from 0 or from 1, add up to the whole") {
  const Scratch scratch;
  write_many(scratch);
  for (const std::string numbers : {"1 2 3", "0 1 2"}) {
    const Run run = scratch.run(
        "HOME=. parallel cplanar batch many.jsonl --shard {}/3 ::: " + numbers + " | sort -n -k 2");
    CHECK(run.out == scratch.read("whole"));
  }
  CHECK(values(scratch.run("cplanar batch many.jsonl --shard 2/70").out, "index") == "2 72 142");
}

TEST_CASE("batch resumes from wherever its output was cut") {
  const Scratch scratch;
  write_many(scratch);
  const std::string whole = scratch.read("whole");
  const std::size_t line_end = whole.find('\n', 1000);
  for (const std::size_t kept : {0UL, 3UL, line_end - 9, line_end, line_end + 1, whole.size()}) {
    scratch.write("out", whole.substr(0, kept));
    CHECK(scratch.run("cplanar batch many.jsonl -o out --resume").status == 0);
    CHECK(scratch.read("out") == whole);
  }
  // What is recorded is not decided again.
  const Run run = scratch.run(
      "head -199 whole >out; cplanar batch many.jsonl -o out --resume --stats; grep engine out");
  CHECK(values(run.out, "index") == "200");
}

TEST_CASE("batch leaves its output alone rather than resume another run or start a bad one") {
  const Scratch scratch;
  write_many(scratch);
  const std::string whole = scratch.read("whole");
  for (const std::string command :
       {"sed 7d many.jsonl | cplanar batch - --resume",
        "head many.jsonl | cplanar batch - --resume",
        "cplanar batch many.jsonl --resume --embedding any",
        "cplanar batch many.jsonl --resume --shard 2/2", "cplanar batch misspelt.jsonl",
        "cplanar batch many.jsonl --shard 3/2", "cplanar batch whole", "cplanar batch",
        "flock whole cplanar batch many.jsonl"}) {
    INFO(command);
    CHECK(scratch.run(command + " -o whole").status == 2);
    CHECK(scratch.read("whole") == whole);
  }
  scratch.write("notes", "no line break");
  CHECK(scratch.run("cplanar batch many.jsonl -o notes --resume").status == 2);
  CHECK(scratch.read("notes") == "no line break");
}

TEST_CASE("batch writes as it goes, and resumes after Ctrl-C or a kill") {
  const Scratch scratch;
  write_many(scratch);
  for (const std::string signal : {"INT", "KILL"}) {
    // The input stays open, so the run cannot end before the signal.
    const Run run = scratch.run(
        "rm -rf pipe out c; mkfifo pipe; touch out\n"
        "env --default-signal cplanar batch - -o out --certificates c <pipe & exec 3>pipe\n"
        "head -50 many.jsonl >&3\n"
        "for i in $(seq 600); do test $(wc -l <out) = 50 && break; sleep 0.05; done\n"
        "kill -s " +
        signal +
        " $!; wait $!; echo $? $(ls -A c | wc -l)\n"
        "cplanar batch - -o out --certificates c --resume <many.jsonl &&"
        "cplanar batch - --certificates d <many.jsonl | cmp - out && diff -r c d");
    CHECK(run.out == (signal == "INT" ? "130 50\n" : "137 50\n"));
    CHECK(run.status == 0);
  }
}

TEST_CASE("a full disk leaves whole records, and a closed pipe ends an endless batch quietly") {
  const Scratch scratch;
  write_many(scratch);
  const Run full = scratch.run("ulimit -f 8; cplanar batch many.jsonl -o out");
  CHECK(full.status == 2);
  CHECK(contains(full.err, "out: cannot write"));
  CHECK(scratch.read("out").ends_with("}\n"));
  CHECK(scratch.read("whole").starts_with(scratch.read("out")));
  CHECK(scratch.run("cplanar batch many.jsonl >/dev/full").status == 2);
  const Run closed = scratch.run("yes '" + yes + "' 2>/dev/null | cplanar batch - | head -2");
  CHECK(values(closed.out, "index") == "1 2");
  CHECK(closed.err.empty());
}

TEST_CASE("batch shows progress on a terminal alone") {
  const Scratch scratch;
  scratch.write("in.jsonl", yes + "\n");
  const std::string slow = "(cat in.jsonl; sleep 1) | cplanar batch - -o out";
  CHECK(scratch.run(slow).err.empty());
  CHECK(contains(scratch.run("script -qc '" + slow + "' /dev/null").out, "0 errors ("));
}

}  // namespace
}  // namespace cplanar::testing
