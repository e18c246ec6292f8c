// The files of version-1/ are frozen: every later release must read them and accept the proofs.
#include "checker/check.hpp"
#include "corpus/replay.hpp"
#include "formats/certificate.hpp"
#include "formats/native/certificate_words.hpp"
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
