// Asks every engine that applies, and compares. All of these throw Finding.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/solve.hpp"
#include "fuzz/harness/finding.hpp"
#include "solver/carving/dual.hpp"

namespace cplanar::fuzz {

// The questions that can be asked of it.
std::vector<Scope> scopes_of(const ClusteredGraph& graph);

// These stop the exponential engines before they make a run slow.
Limits little_patience();
SolveOptions bounded_dp(bool reduce);

// The verdict on one question, and who gave it.
class Consensus {
 public:
  Consensus(const Instance& instance, Scope scope) : instance_(instance), scope_(scope) {}

  void hear(const std::string& who, bool c_planar);
  // Solves an instance that must have the same verdict. Only at a limit may it be undecided.
  std::optional<Certificate> ask(const std::string& who, const Instance& equivalent,
                                 SolveOptions options = {});
  // Synchronized planarity, and where they apply the SAT solver and the dynamic program with and
  // without reductions. The limits are for these last ones.
  void ask_named_engines(Tally& tally, const Limits& limits = little_patience());
  // Those, and the automatic choice.
  void ask_every_engine(Tally& tally, const Limits& limits = little_patience());
  // The oracle, where the SAT solver alone does not apply. False if it gives up.
  bool ask_enumeration(Index most_calls, Tally& tally);

  const Instance& instance() const { return instance_; }
  Scope scope() const { return scope_; }
  bool c_planar() const { return c_planar_; }
  // Whether this is the given embedding of a connected graph.
  bool suits_dp() const { return scope_ == Scope::given_embedding && is_connected(instance_); }

 private:
  Finding finding(const std::string& fault) const;
  void ask_sat(Tally& tally, const Limits& limits);

  const Instance& instance_;
  Scope scope_;
  std::string first_;
  bool c_planar_ = false;
};

}  // namespace cplanar::fuzz
