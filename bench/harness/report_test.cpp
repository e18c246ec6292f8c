#include "bench/harness/report.hpp"

#include <doctest/doctest.h>

#include "bench/harness/plot.hpp"
#include "model/errors.hpp"
#include "testing/support.hpp"

namespace cplanar::bench {
namespace {

using testing::contains;

TEST_CASE("a peer that wins stands out, and a timeout is only a bound") {
  Results results{"a machine"};
  const auto add = [&](const char* family, const Measurement& ours, const Measurement& peer) {
    results.rows[{"given", family, 10000, "solve"}] = ours;
    results.rows[{"given", family, 10000, "peer"}] = peer;
  };
  add("mesh", {"ok", 0.05}, {"ok", 10});
  add("strip", {"ok", 0.5}, {"ok", 0.1});
  add("tube", {"ok", 2}, {"timeout", 60.01});
  add("tree", {"wrong", 0.01}, {"ok", 10});
  add("onion", {"ok", 0.01, 0, 1, 500}, {"ok", 10, 0, 1, 600});
  const std::string report = format_report(results);
  CHECK(contains(report, "on 10,000 vertices?"));
  CHECK(contains(report, "| mesh | 50 ms | 10 s | 200x |  |  |  |"));
  CHECK(contains(report, "| strip | 500 ms | 100 ms | **0.2x** |"));
  CHECK(contains(report, "| tube | 2 s | over 60 s | over 30x |"));
  CHECK(contains(report, "| tree | **wrong** | 10 s |  |"));
  CHECK(contains(report, "| onion | 10 ms | 10 s | inputs differ |"));
  CHECK(!contains(report, "sphere"));
}

TEST_CASE("the two largest sizes are shown, and the figures outlive their file") {
  Results results{"a machine"};
  results.rows[{"given", "mesh", 100'000, "solve"}] = {"ok", 0.2, 50'000'000};
  results.rows[{"given", "mesh", 1'000'000, "solve"}] = {"ok", 3, 400'000'000, 1, 0, 1, 1.5};
  results.rows[{"given", "mesh", 1'000'000, "check"}] = {"ok", 2};
  results.rows[{"given", "mesh", 1000, "solve"}] = {"ok", 0.01};
  const std::string report = format_report(results);
  CHECK(contains(report, "| mesh | 200 ms, 50 MB | 3 s, 400 MB |  |  |  | 2 s |"));
  CHECK(format_report(parse_results(format_results(results), "r.tsv")) == report);
}

TEST_CASE("the plot puts a power of ten on its grid line, and leaves failures out") {
  Results results;
  results.rows[{"given", "tree", 100, "solve"}] = {"timeout", 60};
  CHECK(format_plot(results).empty());
  results.rows[{"given", "mesh", 1000, "solve"}] = {"ok", 0.01};
  results.rows[{"given", "mesh", 10000, "solve"}] = {"ok", 0.1};
  const std::string svg = format_plot(results);
  CHECK(contains(svg, "points='60.0,212.0 245.0,212.0 '"));
  CHECK(contains(svg, "points='60.0,212.0 245.0,62.0 '"));
  CHECK(contains(svg, ">10 ms<"));
  CHECK(!contains(svg, "tree"));
}

TEST_CASE("only the text between the markers is rewritten") {
  const std::string begin = "a\n<!-- begin cplanar-bench -->";
  const std::string end = "<!-- end cplanar-bench -->\nz\n";
  CHECK(with_report(begin + "old" + end, "p.md", "new\n") == begin + "\n\nnew\n\n" + end);
  CHECK_THROWS_AS(with_report(begin, "p.md", "new\n"), InputError);
  CHECK_THROWS_AS(parse_results("some other file\n", "r.tsv"), InputError);
}

}  // namespace
}  // namespace cplanar::bench
