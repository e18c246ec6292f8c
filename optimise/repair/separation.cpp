#include "optimise/repair/separation.hpp"

#include <algorithm>

namespace cplanar::repairing {
namespace {

constexpr double unlisted = -1;

}  // namespace

Separator::Separator(const Problem& problem, Oracle& oracle, Random& random)
    : oracle_(oracle),
      random_(random),
      surroundings_(problem, oracle),
      density_(problem, oracle, random),
      gone_(problem.count(), unlisted) {}

// The solution's variables, and now and then their neighbours, by their distance from a deleted
// one.
std::vector<Share> Separator::neighbourhood(std::span<const Share> solution,
                                            const Surroundings::Allowed& allowed) {
  constexpr double nothing = 1e-6;
  std::vector<Variable> touched;
  for (const Share& share : solution) {
    if (share.gone > nothing) touched.push_back(share.variable);
  }
  const Variable centre = touched[random_.below(count_of(touched))];
  const bool looks_beyond = allowed && random_.chance(20);
  const Surroundings::Allowed is_listed = [&](Variable x) { return gone_[x] != unlisted; };
  std::vector<Share> shares;
  for (const Variable x :
       surroundings_.of(centre, looks_beyond ? allowed : is_listed,
                        (looks_beyond ? 64 + count_of(solution) : 0) + count_of(solution))) {
    shares.push_back({x, std::max(gone_[x], 0.0)});
    gone_[x] = unlisted;
  }
  for (const Share& share : solution) {
    if (gone_[share.variable] != unlisted) shares.push_back(share);
  }
  return shares;
}

double Separator::violation(const Cut& cut) const {
  double lack = cut.demand;
  for (const Variable x : cut.variables) lack -= gone_[x];
  return lack;
}

// Takes the variables from the least deleted to the most, as a greedy repair would. Each that does
// not fit shows an obstruction of variables that are deleted no more than it.
std::vector<Cut> Separator::obstructions(std::span<const Share> shares) {
  constexpr double too_far_gone = 0.9;
  constexpr double least_violation = 0.02;
  constexpr Index most_misses = 2;
  constexpr Index most_cuts = 8;
  std::vector<std::pair<double, Variable>> ranked;
  for (const auto& [x, gone] : shares) {
    // Noise varies the cuts, and the distance breaks ties in favour of small ones.
    const double distance = static_cast<double>(ranked.size()) / count_of(shares);
    if (gone < too_far_gone)
      ranked.emplace_back(gone * (1 + 0.3 * random_.fraction()) + 0.01 * distance, x);
  }
  std::ranges::sort(ranked);
  std::vector<Variable> order;
  order.reserve(ranked.size());
  for (const auto& [rank, x] : ranked) order.push_back(x);
  std::vector<Cut> cuts;
  Index fitting = 0;
  for (Index misses = 0; misses < most_misses && count_of(cuts) < most_cuts;) {
    std::optional<Cut> cut = oracle_.obstruction(order, fitting);
    if (!cut) break;
    const auto is_in_cut = [&](Variable x) {
      return std::ranges::binary_search(cut->variables, x);
    };
    const auto last = std::find_if(order.rbegin(), order.rend(), is_in_cut).base() - 1;
    fitting = last - order.begin();
    order.erase(last);
    if (violation(*cut) > least_violation) {
      cuts.push_back(std::move(*cut));
    } else {
      ++misses;
    }
  }
  return cuts;
}

std::vector<Cut> Separator::cuts(std::span<const Share> solution,
                                 const Surroundings::Allowed& allowed) {
  for (const Share& share : solution) gone_[share.variable] = share.gone;
  const std::vector<Share> shares = neighbourhood(solution, allowed);
  for (const Share& share : shares) gone_[share.variable] = share.gone;
  std::vector<Cut> found;
  // Density cuts are much the cheaper and stronger, but most graphs have few.
  while (found.empty() && 4 * on_density_ <= on_obstructions_) {
    const std::int64_t start = oracle_.work();
    if (auto cut = density_.contracted(shares)) {
      found.push_back(std::move(*cut));
    } else {
      on_density_ += oracle_.work() - start + 1000;
    }
  }
  if (found.empty()) {
    const std::int64_t start = oracle_.work();
    found = obstructions(shares);
    on_obstructions_ += oracle_.work() - start;
  }
  for (const Share& share : shares) gone_[share.variable] = unlisted;
  return found;
}

}  // namespace cplanar::repairing
