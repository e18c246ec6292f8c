// For the checker's tests: certificates as text, and small changes that forge them.
#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <fstream>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "checker/check.hpp"
#include "formats/certificate.hpp"
#include "formats/write.hpp"
#include "testing/support.hpp"

namespace cplanar::testing {

// Marks a test that takes long, which scripts/mutate-checker then runs last.
inline const doctest::test_suite large("large");

struct Claim {
  Instance instance;
  Certificate certificate;
  Scope question = Scope::given_embedding;

  template <class Kind>
  Kind& evidence() {
    return std::get<Kind>(certificate.evidence);
  }
};

struct Proof {
  std::string instance;
  std::string certificate;
  Scope question = Scope::given_embedding;

  // The text must occur once, in the instance or in the certificate.
  Proof with(const std::string& text, const std::string& replacement) const {
    const std::string both = instance + certificate;
    const std::size_t at = both.find(text);
    if (at == std::string::npos || at != both.rfind(text)) {
      throw std::logic_error("not there exactly once: " + text);
    }
    Proof changed = *this;
    if (at < instance.size()) {
      changed.instance.replace(at, text.size(), replacement);
    } else {
      changed.certificate.replace(at - instance.size(), text.size(), replacement);
    }
    return changed;
  }
  Proof asking(Scope other) const { return {instance, certificate, other}; }

  operator Claim() const {
    Claim claim{instance_from(instance), {}, question};
    claim.certificate = parse_certificate("format: cplanar-certificate/1\n" + certificate,
                                          "proof.yaml", claim.instance);
    return claim;
  }
};

inline std::string rejection(const std::string& scope, const std::string& reason) {
  return "verdict: not-c-planar\nscope: " + scope + "-embedding\nreason: " + reason + "\n";
}

inline int exported_claims = 0;

// For reference/agreement_test.py, which names a folder. No file can spell a wild number.
template <class Text>
void export_claim(const Instance& instance, Scope question, const CheckResult& result,
                  const Text& proof_text) {
  const char* const folder = std::getenv("CPLANAR_EXPORT_CLAIMS");
  if (folder == nullptr) return;
  for (const char* wild : {"no such", "malformed", "is unknown", "one list for each vertex"}) {
    if (contains(result.message, wild)) return;
  }
  std::ofstream(std::string(folder) + "/" + std::to_string(++exported_claims) + ".json")
      << R"({"valid": )" << std::boolalpha << result.valid << R"(, "question": ")"
      << (question == Scope::given_embedding ? "given" : "any") << R"(", "instance": )"
      << format_instance(instance, Format::json, "claim.json") << R"(, "certificate": )"
      << proof_text() << "}";
}

inline void expect(const Claim& claim, bool valid, const std::string& words) {
  const CheckResult result = check(claim.instance, claim.certificate, claim.question);
  INFO("expected: ", words, "\n  found: ", result.message);
  CHECK(result.valid == valid);
  CHECK(contains(result.message, words));
  export_claim(claim.instance, claim.question, result,
               [&] { return format_certificate(claim.certificate, claim.instance, "claim.json"); });
}
inline void accepts(const Claim& claim, const std::string& words) { expect(claim, true, words); }
inline void refuses(const Claim& claim, const std::string& words) { expect(claim, false, words); }

// Puts numbers far out of range in each of the claim's places in turn.
inline void refuses_wild_numbers(Claim& claim, const std::vector<Index*>& places) {
  REQUIRE(check(claim.instance, claim.certificate, claim.question).valid);
  using Range = std::numeric_limits<Index>;
  for (Index* place : places) {
    for (const Index wild : {none, Range::min(), Range::max(), 1000}) {
      const Index right = std::exchange(*place, wild);
      CHECK_FALSE(check(claim.instance, claim.certificate, claim.question).valid);
      *place = right;
    }
  }
}

inline void add_places(std::vector<Index*>& places, std::vector<Index>& numbers) {
  for (Index& number : numbers) places.push_back(&number);
}
inline void add_places(std::vector<Index*>& places, Lists& lists) {
  add_places(places, lists.first);
  add_places(places, lists.items);
}
inline void add_places(std::vector<Index*>& places, std::vector<EdgePart>& parts) {
  for (EdgePart& part : parts) places.insert(places.end(), {&part.dart, &part.cluster});
}

// Hole-free, but either edge that connects `mu` closes a hole in `nu`.
inline const char* const late_hole = R"(
rotation: {a: [x, y], x: [a, z1, b, z2], b: [x, y], y: [a, b], z1: [x], z2: [x]}
clusters: {nu: [x], mu: {parent: nu, vertices: [a, b]}}
)";

// A path whose vertex i lies i clusters deep. Dart 2i leads from vertex i to the next.
inline Instance nested_path(Index vertices) {
  Instance path;
  for (Vertex v = 0; v < vertices; ++v) {
    path.add_vertex(std::to_string(v), v == 0 ? 0 : path.add_cluster(std::to_string(v), v - 1));
    if (v > 0) path.add_edge(v - 1, v);
  }
  path.rotation = darts_by_vertex(path);
  return path;
}

// Leaf i of the star is in cluster 1 + i % clusters. One bag has all the ports, and no state.
inline Claim star(Index leaves, Index clusters) {
  Claim claim{{}, {Trace{{}, {}, {Trace::Bag{}}}}};
  auto& [strands, reductions, bags] = claim.evidence<Trace>();
  Instance& graph = claim.instance;
  for (Index c = 0; c < clusters; ++c) graph.add_cluster(std::to_string(c));
  const Vertex centre = graph.add_vertex("centre");
  for (Index i = 0; i < leaves; ++i) {
    const Cluster c = 1 + i % clusters;
    strands.push_back({2 * graph.add_edge(centre, graph.add_vertex(std::to_string(i), c)), c});
    bags[0].ports.insert(bags[0].ports.end(), {2 * i, 2 * i + 1});
  }
  graph.rotation = darts_by_vertex(graph);
  return claim;
}

}  // namespace cplanar::testing
