#include "solver/dp/table.hpp"

#include <algorithm>
#include <numeric>

namespace cplanar::dp {
namespace {

constexpr std::size_t most_bytes = std::size_t{4} << 30;

bool dominates(std::span<const Label> coarse, std::span<const Label> fine) {
  for (std::size_t i = 0; i < fine.size(); ++i) {
    if (coarse[i] != coarse[fine[i]]) return false;
  }
  return true;
}

}  // namespace

void Effort::require_memory(std::size_t bytes) const {
  budget_.require_memory(held_ + bytes);
  if (bytes > most_bytes) throw TooWide();
}

void StateSet::clear() {
  states_.clear();
  origins_.clear();
}

void StateSet::add(std::span<const Label> state, std::array<Index, 2> origin, Effort& effort) {
  if (states_.add(state) < count_of(origins_)) return;
  origins_.push_back(origin);
  // The set may double before the next look, and is then copied into a table.
  if (origins_.size() % 256 == 0) effort.require_memory(4 * states_.bytes());
}

std::vector<Index> StateSet::undominated(Index prefix, Effort& effort) const {
  std::vector<Index> order(states_.count());
  std::vector<Index> classes(states_.count());
  std::iota(order.begin(), order.end(), 0);
  for (const Index i : order) {
    const std::span<const Label> partition = states_[i].subspan(prefix);
    for (Index k = 0; k < count_of(partition); ++k) classes[i] += partition[k] == k ? 1 : 0;
  }
  const auto compare_prefixes = [&](Index a, Index b) {
    const auto [at, other] =
        std::mismatch(states_[a].begin(), states_[a].begin() + prefix, states_[b].begin());
    return at == states_[a].begin() + prefix ? 0 : *at - *other;
  };
  std::ranges::sort(order, [&](Index a, Index b) {
    const int by_prefix = compare_prefixes(a, b);
    return by_prefix == 0 ? std::pair(classes[a], a) < std::pair(classes[b], b) : by_prefix < 0;
  });
  // Only a state with fewer classes can dominate, and those come first.
  std::vector<Index> kept;
  Index rivals_begin = 0;
  for (const Index i : order) {
    if (!kept.empty() && compare_prefixes(kept.back(), i) != 0) rivals_begin = count_of(kept);
    bool dominated = false;
    Index k = rivals_begin;
    for (; k < count_of(kept) && classes[kept[k]] < classes[i] && !dominated; ++k) {
      dominated = dominates(states_[kept[k]].subspan(prefix), states_[i].subspan(prefix));
    }
    effort.spend(16 + 2 * (k - rivals_begin));
    if (!dominated) kept.push_back(i);
  }
  return kept;
}

void normalise(std::span<Label> classes, Index bound, std::vector<Label>& scratch) {
  scratch.resize(bound);
  for (Index i = count_of(classes) - 1; i >= 0; --i) scratch[classes[i]] = i;
  for (Label& label : classes) label = scratch[label];
}

}  // namespace cplanar::dp
