// What a fuzz target reports.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>

#include "model/certificate.hpp"

namespace cplanar::fuzz {

// A fault in cplanar.
struct Finding : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The checker accepted this certificate of the wrong verdict.
struct AcceptedForgery : Finding {
  AcceptedForgery(const std::string& message, Instance about, Certificate accepted)
      : Finding(message), instance(std::move(about)), certificate(std::move(accepted)) {}

  Instance instance;
  Certificate certificate;
};

inline void expect(bool condition, const std::string& fault) {
  if (!condition) throw Finding(fault);
}

// How often each kind of case came up, by group.
class Tally {
 public:
  void count(const std::string& group, const std::string& kind) { ++groups_[group][kind]; }
  void count_size(const ClusteredGraph& graph);
  // Counts each rule that the certificate's steps use.
  void count_rules(const std::string& group, const Certificate& certificate);

  // From 0 to 1.
  double share(const std::string& group, const std::string& kind) const;
  std::string table() const;

 private:
  std::map<std::string, std::map<std::string, std::int64_t>> groups_;
};

}  // namespace cplanar::fuzz
