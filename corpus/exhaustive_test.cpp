// The part of the exhaustive search that is quick enough for every change.
#include <doctest/doctest.h>

#include "corpus/exhaustive/sweep.hpp"

namespace cplanar::corpus {
namespace {

TEST_CASE("all engines agree on every clustered plane graph with up to five vertices") {
  for (Index vertices = 1; vertices <= 5; ++vertices) {
    CAPTURE(vertices);
    fuzz::Tally tally;
    const Census flat = sweep(vertices, Nesting::flat, tally);
    const Census nested = sweep(vertices, Nesting::nested, tally);
    CHECK((flat.rejected > 0) == (vertices == 5));
    CHECK((flat.outer_faces > 0) == (vertices >= 4));
    CHECK((nested.rejected > flat.rejected) == (vertices == 5));
  }
}

}  // namespace
}  // namespace cplanar::corpus
