#include <doctest/doctest.h>

#include "testing/support.hpp"

namespace cplanar::testing {
namespace {

TEST_CASE("--work-limit sets and lifts the checker's limit") {
  const Scratch place;
  const auto verify = [&](const std::string& limit) {
    return place.run(
        "cd \"$SOURCE/corpus/version-1\" && "
        "cplanar-check trace-bags.json trace-bags.certificate.json --work-limit " +
        limit);
  };
  const Run stopped = verify("100");
  CHECK(stopped.status == 3);
  CHECK(contains(stopped.out + stopped.err, "--work-limit none"));
  CHECK(verify("none").status == 0);
  CHECK(verify("1000000").status == 0);
  CHECK(verify("0").status == 2);
}

}  // namespace
}  // namespace cplanar::testing
