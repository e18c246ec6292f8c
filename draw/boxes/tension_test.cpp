#include "draw/boxes/tension.hpp"

#include <doctest/doctest.h>

#include "draw/boxes/jumps.hpp"
#include "model/random.hpp"

namespace cplanar::orthogonal {
namespace {

constexpr Index count = 9;

std::vector<Term> random_terms(Random& random) {
  std::vector<Term> terms;
  for (Index i = 0; i < 16; ++i) {
    const Index low = random.below(count);
    const bool is_hard = random.chance(30);
    terms.push_back({low, (low + random.between(1, count - 1)) % count,
                     random.between(-20, is_hard ? 0 : 20), is_hard ? Term::hard : random.below(9),
                     random.below(9)});
  }
  return terms;
}

std::int64_t total(const std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                   const std::vector<PeriodicCost>& own) {
  std::int64_t sum = 0;
  for (const Term& term : terms) sum += term.cost(values[term.high] - values[term.low]);
  for (Index v = 0; v < count; ++v) sum += own[v][values[v] & 3];
  return sum;
}

// For convex costs this means that the values are optimal.
bool no_set_gains(const std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                  const std::vector<PeriodicCost>& own) {
  const std::int64_t now = total(values, terms, own);
  for (Index set = 0; set < 2 << count; ++set) {
    std::vector<std::int64_t> moved = values;
    for (Index v = 0; v < count; ++v) moved[v] += (set >> v & 1) * (set >> count == 0 ? 1 : -1);
    if (total(moved, terms, own) < now) return false;
  }
  return true;
}

TEST_CASE("tensions are optimal, or at a limit no worse, and jumps end where no set gains") {
  Random random("tension");
  TensionSolver solver;
  Budget budget;
  for (int i = 0; i < 60; ++i) {
    const std::vector<Term> terms = random_terms(random);
    std::vector<PeriodicCost> own(count);
    std::vector<std::int64_t> values(count);
    const std::int64_t at_first = total(values, terms, own);
    solver.minimise(values, terms, budget, 40);
    CHECK(total(values, terms, own) <= at_first);
    solver.minimise(values, terms, budget);
    CHECK(no_set_gains(values, terms, own));
    for (PeriodicCost& cost : own) cost[random.below(4)] = random.below(40);
    const std::int64_t cost = jump(values, terms, own, 1000, budget);
    CHECK(cost == total(values, terms, own));
    CHECK(no_set_gains(values, terms, own));
  }
}

}  // namespace
}  // namespace cplanar::orthogonal
