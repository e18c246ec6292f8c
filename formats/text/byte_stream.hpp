// Input with look-ahead, from memory or from a source that is read as it is needed.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace cplanar {

enum class ByteOrder { unknown, big, little };

class ByteStream {
 public:
  // Fills a buffer of the given size, or part of it, and returns the count: 0 at the end.
  using Source = std::function<std::size_t(char*, std::size_t)>;

  // The bytes of `start`, then those of `rest`.
  explicit ByteStream(std::string start, Source rest = {})
      : buffer_(std::move(start)), rest_(std::move(rest)) {}

  // The next `count` bytes, or fewer at the end. The view lasts until the next call.
  std::string_view peek(std::size_t count) {
    while (buffer_.size() - at_ < count && rest_) refill();
    return std::string_view(buffer_).substr(at_, count);
  }
  // Passes bytes that have been peeked at.
  void skip(std::size_t count) { at_ += count; }

 private:
  void refill() {
    constexpr std::size_t chunk = 1 << 16;
    buffer_.erase(0, at_);
    at_ = 0;
    const std::size_t size = buffer_.size();
    buffer_.resize(size + chunk);
    buffer_.resize(size + rest_(buffer_.data() + size, chunk));
    if (buffer_.size() == size) rest_ = nullptr;
  }

  std::string buffer_;
  std::size_t at_ = 0;
  Source rest_;
};

}  // namespace cplanar
