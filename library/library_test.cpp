#include <doctest/doctest.h>

#include <thread>

#include "generate/families.hpp"
#include "library/cplanar.hpp"
#include "testing/support.hpp"

namespace cplanar {
namespace {

// All that the library says about an instance.
std::string full_account(const Instance& instance, Scope scope) {
  const Answer answer = solve(instance, {scope});
  if (!answer.certificate) return answer.limit;
  const std::string proof = format_certificate(*answer.certificate, instance, "proof.yaml");
  std::string text =
      proof + check(instance, parse_certificate(proof, "proof.yaml", instance), scope).message;
  if (answer.verdict == Verdict::not_c_planar) {
    const Obstruction obstruction = explain(instance, answer);
    text += describe(obstruction.instance, obstruction.certificate);
  }
  return text + draw(instance, answer).svg;
}

TEST_CASE("threads that share instances get the answers of one thread") {
  const std::vector<Instance> shared{generate_family("mesh", 25), generate_family("tree", 16),
                                     generate_family("spoiled", 150)};
  const auto all_accounts = [&] {
    std::string text;
    for (const Instance& instance : shared) {
      text += full_account(instance, Scope::given_embedding);
      text += full_account(instance, Scope::any_embedding);
    }
    // Graphviz's parser has global state, which the library must guard.
    for (int i = 0; i < 4; ++i) {
      const char* dot = "graph { subgraph cluster_ends { a; c } a -- b -- c }";
      text += full_account(parse_instance(dot, "path.dot"), Scope::any_embedding);
    }
    return text;
  };
  std::vector<std::string> results(3);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (std::string& result : results) threads.emplace_back([&] { result = all_accounts(); });
  }
  const std::string expected = all_accounts();
  CHECK(testing::contains(expected, "not-c-planar"));
  for (const std::string& result : results) CHECK(result == expected);
}

TEST_CASE("another thread cancels a run that is under way") {
  const Instance instance = generate_family("sparse", 3000);
  std::atomic<bool> started = false;
  std::atomic<bool> cancel = false;
  SolveOptions options;
  options.limits.cancel = &cancel;
  options.limits.progress = [&](const std::string& /*activity*/) {
    started = true;
    started.notify_one();
    cancel.wait(false);
  };
  const std::jthread canceller([&] {
    started.wait(false);
    cancel = true;
    cancel.notify_one();
  });
  const Answer answer = solve(instance, options);
  CHECK(started.exchange(true));
  started.notify_one();
  CHECK(answer.verdict == Verdict::undecided);
  CHECK(testing::contains(answer.limit, "cancelled"));
  CHECK_FALSE(answer.certificate.has_value());
}

TEST_CASE("solve refuses an instance that was built wrongly") {
  Instance instance;
  instance.add_edge(instance.add_vertex("a"), 7);
  CHECK_THROWS_AS(solve(instance), InputError);
}

}  // namespace
}  // namespace cplanar
