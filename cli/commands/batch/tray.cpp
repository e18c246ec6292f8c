#include "cli/commands/batch/tray.hpp"

#include <sys/mman.h>

#include <array>
#include <atomic>
#include <new>

#include "model/errors.hpp"

namespace cplanar::cli::batch {

constexpr std::size_t ring_bytes = 1 << 16;

struct Tray::Shared {
  std::atomic<std::size_t> put = 0;  // both count from the start
  std::atomic<std::size_t> taken = 0;
  std::array<char, ring_bytes> ring;
};

Tray::Tray() {
  void* const memory =
      mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw LimitReached("cannot start a process: out of memory");
  shared_ = new (memory) Shared;
}

Tray::~Tray() { munmap(shared_, sizeof(Shared)); }

bool Tray::put(std::string_view bytes) {
  const std::size_t start = shared_->put;
  if (start + bytes.size() > shared_->taken + ring_bytes) return false;
  const std::size_t at = start % ring_bytes;
  const std::size_t before_end = bytes.copy(&shared_->ring[at], ring_bytes - at);
  bytes.copy(shared_->ring.data(), bytes.size(), before_end);
  shared_->put.store(start + bytes.size(), std::memory_order_release);
  return true;
}

void Tray::take(std::string& bytes) {
  const std::size_t end = shared_->put;
  const std::size_t count = end - shared_->taken;
  const std::string_view ring(shared_->ring.data(), ring_bytes);
  const std::string_view first = ring.substr(shared_->taken % ring_bytes, count);
  bytes.append(first).append(ring.substr(0, count - first.size()));
  shared_->taken = end;
}

}  // namespace cplanar::cli::batch
