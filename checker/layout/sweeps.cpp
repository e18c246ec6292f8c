#include "checker/layout/sweeps.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace cplanar::checker::geometry {
namespace {

constexpr std::int64_t steps_per_event = 32;

struct Event {
  enum Kind { open, probe, close };  // in this order, as touching is meeting
  Index position;
  Kind kind;
  Index item;
};

std::vector<Event> events_along(Axis axis, std::span<const Block> probes,
                                std::span<const Block> blocks) {
  std::vector<Event> events;
  events.reserve(probes.size() + 2 * blocks.size());
  for (Index i = 0; i < count_of(probes); ++i) {
    events.push_back({probes[i].low[axis], Event::probe, i});
  }
  for (Index i = 0; i < count_of(blocks); ++i) {
    events.push_back({blocks[i].low[axis], Event::open, i});
    events.push_back({blocks[i].high[axis], Event::close, i});
  }
  std::ranges::stable_sort(
      events, {}, [](const Event& event) { return std::pair(event.position, event.kind); });
  return events;
}

// The probes, which run across the axis, may meet each other.
std::optional<Meeting> sweep(Axis axis, std::span<const Block> probes,
                             std::span<const Block> blocks, Budget& budget) {
  const Axis other = across(axis);
  std::map<Index, const Block*> cut;  // by the sweep line; they are apart, so either end sorts them
  for (const Event& event : events_along(axis, probes, blocks)) {
    budget.spend(steps_per_event);
    const Block& block = (event.kind == Event::probe ? probes : blocks)[event.item];
    if (event.kind == Event::close) {
      cut.erase(block.high[other]);
      continue;
    }
    const auto next = cut.lower_bound(block.low[other]);
    if (next != cut.end() && next->second->low[other] <= block.high[other]) {
      return Meeting{block.owner, next->second->owner};
    }
    if (event.kind == Event::open) cut.emplace_hint(next, block.high[other], &block);
  }
  return std::nullopt;
}

class FenwickTree {
 public:
  explicit FenwickTree(Index size) : sums_(size) {}

  void add(Index at, Index amount) {
    for (Index i = at; i < count_of(sums_); i |= i + 1) sums_[i] += amount;
  }
  Index sum_before(Index end) const {
    Index sum = 0;
    for (Index i = end; i > 0; i &= i - 1) sum += sums_[i - 1];
    return sum;
  }

 private:
  std::vector<Index> sums_;
};

}  // namespace

std::optional<Meeting> find_meeting(std::span<const Block> blocks, Budget& budget) {
  const auto meeting = sweep(0, {}, blocks, budget);
  if (!meeting) return std::nullopt;
  return Meeting{std::min(meeting->first, meeting->second),
                 std::max(meeting->first, meeting->second)};
}

std::optional<Meeting> find_meeting(const Segments& segments, std::span<const Block> blocks,
                                    Budget& budget) {
  const auto meeting = sweep(0, segments[1], blocks, budget);
  return meeting ? meeting : sweep(1, segments[0], blocks, budget);
}

std::vector<Index> count_meetings(std::span<const Block> probes, std::span<const Block> bars,
                                  Axis axis, Budget& budget) {
  const Axis other = across(axis);
  // Ranked anew, so that a few bars cost little in a large grid.
  std::vector<Index> lines(bars.size());
  std::ranges::transform(bars, lines.begin(), [&](const Block& bar) { return bar.low[other]; });
  std::ranges::sort(lines);
  const auto lines_before = [&](Index line) {
    return static_cast<Index>(std::ranges::lower_bound(lines, line) - lines.begin());
  };

  FenwickTree cut(count_of(lines));
  std::vector<Index> counts(probes.size());
  for (const Event& event : events_along(axis, probes, bars)) {
    budget.spend(steps_per_event);
    if (event.kind == Event::probe) {
      const Block& probe = probes[event.item];
      counts[event.item] = cut.sum_before(lines_before(probe.high[other] + 1)) -
                           cut.sum_before(lines_before(probe.low[other]));
    } else {
      cut.add(lines_before(bars[event.item].low[other]), event.kind == Event::open ? 1 : -1);
    }
  }
  return counts;
}

}  // namespace cplanar::checker::geometry
