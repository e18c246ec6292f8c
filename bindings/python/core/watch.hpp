// Runs work without the interpreter lock, and stays ready for Ctrl-C.
#pragma once

#include <nanobind/nanobind.h>

#include <functional>

#include "model/budget.hpp"

namespace cplanar::python {

namespace nb = nanobind;

// One call's limits and listener. Its clock starts when it is made.
class Watch {
 public:
  // 0 is no limit, and `progress` may be None.
  Watch(double seconds, std::size_t bytes, nb::object progress);

  // The work runs on a thread of its own, and the listener on this one. If that or a signal handler
  // raises an exception, the work is cancelled, and the exception goes on once it has stopped.
  void run(const std::function<void(const Limits&)>& work) const;
  // For work that ends sooner than a thread would start.
  void run_briefly(const std::function<void(const Limits&)>& work) const;

 private:
  Limits limits_;
  nb::object progress_;
};

}  // namespace cplanar::python
