#include "cli/frame/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <new>

#include "cli/frame/memory.hpp"
#include "formats/text/files.hpp"

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
namespace {

constexpr std::uintptr_t huge_page = 2 << 20;
bool maps_large_blocks = false;
std::uintmax_t region_bytes = 0;

void advise_huge_pages(void* block, std::size_t bytes) {
  const std::size_t before_first = -reinterpret_cast<std::uintptr_t>(block) % huge_page;
  if (bytes < before_first + huge_page) return;
  madvise(static_cast<char*>(block) + before_first, bytes - before_first, MADV_HUGEPAGE);
}

// A few large arrays: each has pages of its own, which go back when it is outgrown.
void map_large_blocks() {
  maps_large_blocks = true;
  mallopt(M_MMAP_THRESHOLD, huge_page / 2);
  mallopt(M_TRIM_THRESHOLD, -1);
}

// Many small objects: all come from one region, and what one phase frees serves the next.
void use_one_region() {
  maps_large_blocks = false;
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  mallopt(M_TOP_PAD, static_cast<int>(std::min<std::uintmax_t>(region_bytes, INT32_MAX)));
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile growth = malloc(huge_page);
  free(growth);
  advise_huge_pages(before, static_cast<char*>(sbrk(0)) - before);
}

}  // namespace

// NOLINTNEXTLINE(misc-new-delete-overloads): the library's delete is free()
void* operator new(std::size_t bytes) {
  void* const block = malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  if (bytes >= huge_page && maps_large_blocks) advise_huge_pages(block, bytes);
  return block;
}

namespace cplanar::cli {

void prepare_heap(const std::string& path) {
  constexpr std::uintmax_t smallest_file = 100'000;
  constexpr std::uintmax_t bytes_for_each_read = 40;
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  if (unknown || size < smallest_file) return;
  // Under a cap on address space, reserving ahead would waste it.
  if (address_space_granted() != SIZE_MAX) return;
  region_bytes = bytes_for_each_read * size;
  if (size > huge_page && extension_of(path) == ".json") return map_large_blocks();
  use_one_region();
}

void prepare_heap_for_tables() {
  if (maps_large_blocks) use_one_region();
}

}  // namespace cplanar::cli
#else
void cplanar::cli::prepare_heap(const std::string& /*path*/) {}
void cplanar::cli::prepare_heap_for_tables() {}
#endif

namespace cplanar::cli {

void prepare_heap_for_threads() {
#ifdef __GLIBC__
  if (address_space_granted() != SIZE_MAX) mallopt(M_ARENA_MAX, 1);
#endif
}

}  // namespace cplanar::cli
