#include "cli/frame/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <filesystem>

#include "cli/frame/memory.hpp"

namespace cplanar::cli {

// All memory then comes from one region with huge pages, and what one phase frees serves the next.
void prepare_heap([[maybe_unused]] const std::string& path) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr std::uintmax_t smallest_file = 100'000;
  constexpr std::uintmax_t bytes_for_each_read = 40;
  constexpr std::uintptr_t huge_page = 2 << 20;
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  if (unknown || size < smallest_file) return;
  // Under a cap on address space, reserving ahead would waste it.
  if (address_space_granted() != SIZE_MAX) return;
  const int ahead =
      static_cast<int>(std::min<std::uintmax_t>(bytes_for_each_read * size, INT32_MAX));
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  mallopt(M_TOP_PAD, ahead);
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile growth = malloc(huge_page);
  free(growth);
  char* const start = before + -reinterpret_cast<std::uintptr_t>(before) % huge_page;
  char* const end = static_cast<char*>(sbrk(0));
  if (start < end) madvise(start, end - start, MADV_HUGEPAGE);
#endif
}

void prepare_heap_for_threads() {
#ifdef __GLIBC__
  if (address_space_granted() != SIZE_MAX) mallopt(M_ARENA_MAX, 1);
#endif
}

}  // namespace cplanar::cli
