#include "bindings/python/core/watch.hpp"

#include <nanobind/stl/string.h>

#include <future>
#include <mutex>
#include <utility>

namespace cplanar::python {

Watch::Watch(double seconds, std::size_t bytes, nb::object progress)
    : limits_{.seconds = seconds, .bytes = bytes, .start = std::chrono::steady_clock::now()},
      progress_(std::move(progress)) {}

void Watch::run(const std::function<void(const Limits&)>& work) const {
  constexpr std::chrono::milliseconds tick(50);
  std::atomic<bool> cancel = false;
  std::mutex lock;
  std::string latest;
  Limits limits = limits_;
  limits.cancel = &cancel;
  if (!progress_.is_none()) {
    limits.progress = [&](const std::string& activity) {
      const std::lock_guard held(lock);
      latest = activity;
    };
  }
  std::future<void> done = std::async(std::launch::async, work, std::cref(limits));
  const auto wait = [&] {
    const nb::gil_scoped_release released;
    return done.wait_for(tick) == std::future_status::ready;
  };
  try {
    for (bool is_done = false; !is_done;) {
      is_done = wait();
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      std::unique_lock held(lock);
      const std::string activity = std::exchange(latest, "");
      held.unlock();
      if (!activity.empty()) progress_(activity);
    }
  } catch (...) {
    cancel = true;
    while (!wait()) {
    }
    throw;
  }
  done.get();
}

void Watch::run_briefly(const std::function<void(const Limits&)>& work) const {
  if (!progress_.is_none()) return run(work);
  const nb::gil_scoped_release released;
  work(limits_);
}

}  // namespace cplanar::python
