// The exhaustive search at sizes that take too long for a test.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <stdexcept>
#include <string>

#include "corpus/exhaustive/sweep.hpp"

namespace cplanar::corpus {
namespace {

[[noreturn]] void refuse_usage() {
  throw std::runtime_error(
      "usage: cplanar-exhaustive [FLAT NESTED]\n"
      "The most vertices under flat and under nested clusterings, from 0 to " +
      std::to_string(most_vertices_to_sweep) + "; 7 and 6 by default.");
}

Index vertices_from(const std::string& word) {
  if (word.size() != 1 || word[0] < '0' || word[0] > '0' + most_vertices_to_sweep) refuse_usage();
  return word[0] - '0';
}

void sweep_up_to(Index most_vertices, Nesting nesting, fuzz::Tally& tally) {
  for (Index vertices = 1; vertices <= most_vertices; ++vertices) {
    const std::clock_t start = std::clock();
    const Census census = sweep(vertices, nesting, tally);
    std::printf("%-6s", nesting == Nesting::flat ? "flat" : "nested");
    for (const std::int64_t count : {std::int64_t{vertices}, census.graphs, census.clusterings,
                                     census.graphs * census.clusterings, census.rejected,
                                     census.rejected_for_any, census.outer_faces}) {
      std::printf("%12s", std::to_string(count).c_str());
    }
    std::printf("%12.1f\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    std::fflush(stdout);
  }
}

void run(int argc, char** argv) {
  if (argc != 1 && argc != 3) refuse_usage();
  const Index flat = argc == 1 ? 7 : vertices_from(argv[1]);
  const Index nested = argc == 1 ? 6 : vertices_from(argv[2]);
  std::printf("%-6s", "");
  for (const char* heading : {"vertices", "graphs", "clusterings", "instances", "no, given",
                              "no, any", "outer faces", "CPU seconds"}) {
    std::printf("%12s", heading);
  }
  std::puts("");
  fuzz::Tally tally;
  sweep_up_to(flat, Nesting::flat, tally);
  sweep_up_to(nested, Nesting::nested, tally);
  std::fputs(tally.table().c_str(), stdout);
}

}  // namespace
}  // namespace cplanar::corpus

int main(int argc, char** argv) {
  try {
    cplanar::corpus::run(argc, argv);
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
  }
}
