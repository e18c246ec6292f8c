#include "fuzz/harness/soundness.hpp"

#include "fuzz/harness/generate.hpp"
#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cplanar::fuzz;
  Choices choices({data, size});
  try_forgeries(generate_mostly_small(choices), choices, process_tally());
  return 0;
}
