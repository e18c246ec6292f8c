// The files of version-1/ are frozen: every later release must read them and accept the proofs.
#include "checker/check.hpp"
#include "corpus/replay.hpp"
#include "formats/native/certificate_words.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"

namespace cplanar::corpus {
namespace {

// Checks each NAME.certificate.EXTENSION against NAME.EXTENSION, and counts what they use.
fuzz::Tally check_certificates(const std::string& extension) {
  const std::string suffix = ".certificate" + extension;
  fuzz::Tally tally;
  for (const std::string& path : paths_in("version-1")) {
    if (!path.ends_with(suffix)) continue;
    CAPTURE(path);
    const Instance instance =
        read_instance(path.substr(0, path.size() - suffix.size()) + extension);
    const Certificate certificate = read_certificate(path, instance);
    const Scope question =
        certificate.c_planar() ? fuzz::scopes_of(instance).front() : certificate.scope;
    const CheckResult result = check(instance, certificate, question);
    CHECK_MESSAGE(result.valid, result.message);
    tally.count("used", certificate.c_planar() ? "saturation" : reason_name(certificate));
    tally.count_rules("used", certificate);
  }
  return tally;
}

TEST_CASE("version-1 certificates of every kind and with every rule are still accepted") {
  std::vector<std::string> kinds{
      "saturation",  "rotation-not-planar", "hole", "separator",  "outer-face", "trace",
      "refutation",  "not-planar",          "hub",  "match of 2", "match of 3", "leaf",
      "join of bags"};
  kinds.insert(kinds.end(), step_rules.begin(), step_rules.end());
  for (const std::string extension : {".yaml", ".json"}) {
    const fuzz::Tally tally = check_certificates(extension);
    for (const std::string& kind : kinds)
      CHECK_MESSAGE(tally.share("used", kind) > 0, kind, extension);
  }
}

TEST_CASE("version-1 repairs with every rule are still accepted") {
  fuzz::Tally tally;
  for (const std::string& path : paths_in("version-1")) {
    const std::size_t kind = path.find(".repair.");
    if (kind == std::string::npos) continue;
    CAPTURE(path);
    const std::string extension = path.substr(path.rfind('.'));
    const Instance instance = read_instance(path.substr(0, kind) + extension);
    const auto proof = std::get<RepairProof>(read_proof(path, instance));
    const CheckResult result = check_repair(instance, proof, proof.scope);
    CHECK_MESSAGE(result.message.ends_with("so this is optimal"), result.message);
    tally.count(extension, deletion_name(proof.deletion));
    for (const auto& inequality : proof.lower_bound.inequalities) {
      tally.count(extension,
                  std::string(inequality_rules.at(static_cast<std::size_t>(inequality.rule))));
      if (inequality.within != root_cluster) tally.count(extension, "within");
    }
    if (proof.lower_bound.parts.at(0).tree.size() > 1) tally.count(extension, "branch");
  }
  for (const char* kind :
       {"edges", "vertices", "obstruction", "euler", "bipartite", "within", "branch"}) {
    for (const char* extension : {".yaml", ".json"})
      CHECK_MESSAGE(tally.share(extension, kind) > 0, kind);
  }
}

TEST_CASE("version-1 planarizations are still accepted") {
  Index count = 0;
  for (const std::string& path : paths_in("version-1")) {
    const std::size_t kind = path.find(".planarization.");
    if (kind == std::string::npos) continue;
    const Instance instance = read_instance(path.substr(0, kind) + path.substr(path.rfind('.')));
    const CheckResult result =
        check_planarization(instance, std::get<PlanarizationProof>(read_proof(path, instance)));
    CHECK_MESSAGE(result.valid, path, result.message);
    ++count;
  }
  CHECK(count == 4);
}

TEST_CASE("every key of a version-1 instance keeps its meaning") {
  for (const std::string extension : {".yaml", ".json"}) {
    CAPTURE(extension);
    const Instance instance =
        read_instance(testing::source_path("corpus/version-1/all-keys" + extension));
    CHECK(instance.vertex_names[0] == "01001");
    CHECK(instance.vertex_label(1) == "Zürich");
    CHECK(instance.cluster_label(1) == "Outer");
    CHECK(instance.parent == std::vector<Cluster>{none, 0, 1, 0});
    CHECK(instance.home == std::vector<Cluster>{2, 1, 2, 3});
    CHECK(instance.stands_for == std::vector<Cluster>{none, none, none, 3});
    CHECK(instance.edge_count() == 5);
    CHECK(instance.positions[1] == Point{4, -0.5});
    CHECK(std::ranges::count(instance.bends, std::vector<Point>{{2, 1}}) == 1);
    CHECK(instance.tail(instance.outer_dart) == 1);
    CHECK(instance.head(instance.outer_dart) == 3);
  }
}

}  // namespace
}  // namespace cplanar::corpus
