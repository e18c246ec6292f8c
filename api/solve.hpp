// Deciding c-planarity. Every verdict has passed the independent checker.
#pragma once

#include <optional>
#include <string>

#include "model/budget.hpp"
#include "model/carving.hpp"
#include "model/certificate.hpp"
#include "model/statistics.hpp"

namespace cplanar {

enum class Engine { automatic, dp, sat, sync };
enum class Verdict { c_planar, not_c_planar, undecided };

struct SolveOptions {
  std::optional<Scope> scope;  // by default the given embedding if there is one, else any
  Engine engine = Engine::automatic;
  bool reduce = true;              // apply the reductions before the dynamic program
  std::optional<Carving> carving;  // of the dual, for the dynamic program
  bool cross_check = false;        // also ask the SAT solver
  Limits limits;
};

struct Answer {
  Verdict verdict = Verdict::undecided;
  Scope scope = Scope::given_embedding;    // the question that was asked
  std::optional<Certificate> certificate;  // present unless undecided
  std::string limit;                       // why it is undecided, or not cross-checked
  Statistics statistics;
  double solve_seconds = 0;
  double check_seconds = 0;
};

// The question, with its default. Throws InputError if it needs a rotation that the instance lacks.
Scope scope_asked(const Instance& instance, std::optional<Scope> stated);

// Throws InputError if the instance is not valid or lacks the rotation that the question needs, and
// InternalError if the checker or the cross-check refuses the answer.
Answer solve(const Instance& instance, const SolveOptions& options = {});

// The instance with the embedding that a valid "yes" has found. If that is a new one, the
// coordinates and the outer face of the old one are dropped.
Instance with_embedding(Instance instance, const Saturation& saturation);

// "c-planar", "not c-planar" or "undecided".
const char* verdict_text(Verdict verdict);

}  // namespace cplanar
