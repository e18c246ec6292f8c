// Notes from one search to another, stamped with the sender's work. The receiver takes those up to
// a stamp that it chooses by its own work, so what it gets does not depend on the threads' speed.
#pragma once

#include <cstdint>
#include <deque>
#include <mutex>
#include <optional>
#include <utility>

namespace cplanar::repairing {

template <class Note>
class Mailbox {
 public:
  // The stamps must not fall.
  void post(std::int64_t stamp, Note note) {
    const std::lock_guard lock(mutex_);
    notes_.emplace_back(stamp, std::move(note));
  }

  // The oldest. The sender's work must be past `latest`, or at its end.
  std::optional<Note> take(std::int64_t latest) {
    const std::lock_guard lock(mutex_);
    if (notes_.empty() || notes_.front().first > latest) return std::nullopt;
    Note note = std::move(notes_.front().second);
    notes_.pop_front();
    return note;
  }

 private:
  std::mutex mutex_;
  std::deque<std::pair<std::int64_t, Note>> notes_;
};

}  // namespace cplanar::repairing
