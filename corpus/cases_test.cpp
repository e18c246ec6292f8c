#include <sstream>

#include "corpus/replay.hpp"
#include "formats/native/native.hpp"
#include "formats/text/files.hpp"

namespace cplanar::corpus {
namespace {

// Calls `use` with each line's number, instance, question and answer. Returns the number of lines.
template <class Use>
int for_each_question(const std::string& name, Use use) {
  std::istringstream lines(read_file(testing::source_path("corpus/cases/" + name)));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    CAPTURE(number);
    const Document document(line, "line.json");
    const Fields fields(document.root(), "a case",
                        {"kind", "instance", "c_planar", "c_planar_in_some_embedding"});
    const Instance instance = read_native(fields.need("instance"));
    for (const Scope scope : fuzz::scopes_of(instance)) {
      const char* key = scope == Scope::given_embedding ? "c_planar" : "c_planar_in_some_embedding";
      use(number, instance, scope, fields.need(key).boolean(key));
    }
  }
  return number;
}

Verdict verdict_of(bool c_planar) { return c_planar ? Verdict::c_planar : Verdict::not_c_planar; }

TEST_CASE("tiny cases: every engine decides each") {
  const auto use = [](int /*number*/, const Instance& instance, Scope scope, bool c_planar) {
    CHECK(solve(instance, {.scope = scope}).verdict == verdict_of(c_planar));
    if (scope == Scope::any_embedding) return;
    for (const Engine engine : {Engine::dp, Engine::sat, Engine::sync}) {
      CHECK(solve(instance, {.engine = engine}).verdict == verdict_of(c_planar));
    }
    const SolveOptions unreduced{.engine = Engine::dp, .reduce = false, .cross_check = true};
    CHECK(solve(instance, unreduced).verdict == verdict_of(c_planar));
  };
  CHECK(for_each_question("tiny.jsonl", use) == 469);
}

TEST_CASE("medium cases: the polynomial engines on each, the exponential ones on a sample") {
  const auto use = [](int number, const Instance& instance, Scope scope, bool c_planar) {
    if (number % 10 == 0) return replay(instance, scope, c_planar);
    CHECK(solve(instance, {.scope = scope}).verdict == verdict_of(c_planar));
    if (scope == Scope::any_embedding) return;
    CHECK(solve(instance, {.engine = Engine::sync}).verdict == verdict_of(c_planar));
  };
  CHECK(for_each_question("medium.jsonl", use) == 330);
}

TEST_CASE("cases with no embedding") {
  const auto use = [](int /*number*/, const Instance& instance, Scope scope, bool c_planar) {
    replay(instance, scope, c_planar);
  };
  CHECK(for_each_question("unembedded.jsonl", use) == 400);
}

}  // namespace
}  // namespace cplanar::corpus
