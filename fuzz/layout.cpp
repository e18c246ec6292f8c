#include "fuzz/harness/layouts.hpp"
#include "fuzz/target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cplanar::fuzz;
  Choices choices({data, size});
  try_layout(choices, process_tally());
  return 0;
}
