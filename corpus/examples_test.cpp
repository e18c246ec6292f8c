#include "corpus/replay.hpp"
#include "formats/read.hpp"
#include "formats/text/files.hpp"
#include "fuzz/harness/differential.hpp"
#include "fuzz/harness/oracle.hpp"

namespace cplanar::corpus {
namespace {

bool stated_answer(const std::string& text, Scope scope) {
  const std::string line =
      scope == Scope::given_embedding ? "\n# given embedding: " : "\n# any embedding: ";
  const bool c_planar = testing::contains(text, line + "c-planar\n");
  REQUIRE(c_planar != testing::contains(text, line + "not c-planar\n"));
  return c_planar;
}

// Also goes through the differential fuzzer's variations, where a regression may have been found.
void replay_file(const std::string& path) {
  CAPTURE(path);
  const Instance instance = read_instance(path);
  for (const Scope scope : fuzz::scopes_of(instance)) {
    const bool c_planar = stated_answer(read_file(path), scope);
    replay(instance, scope, c_planar);
    CHECK(fuzz::oracle(instance, scope, 20'000) == c_planar);
  }
  fuzz::Tally tally;
  for (int seed = 0; seed < 8; ++seed) {
    fuzz::Choices choices(seed);
    CHECK_NOTHROW(fuzz::compare_engines(instance, choices, tally));
  }
}

TEST_CASE("examples have their stated answers") {
  for (const std::string& path : paths_in("examples")) replay_file(path);
}

TEST_CASE("regressions have their stated answers") {
  for (const std::string& path : paths_in("regressions")) replay_file(path);
}

TEST_CASE("the maps have their answers") {
  const auto map = [](const std::string& name) {
    return read_instance(testing::source_path("corpus/maps/" + name + ".json"));
  };
  replay(map("us-northeast"), Scope::given_embedding, true);
  replay(map("us-northeast"), Scope::any_embedding, true);
  replay(map("us-states"), Scope::given_embedding, false);
}

}  // namespace
}  // namespace cplanar::corpus
