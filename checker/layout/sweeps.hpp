// Plane sweeps in O(n log n), however many pairs meet.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "checker/layout/grid.hpp"

namespace cplanar::checker::geometry {

using Segments = std::array<std::vector<Block>, 2>;  // by the axis along which they run

struct Meeting {
  Index first = none;  // the owners
  Index second = none;
};

// Two blocks that meet.
std::optional<Meeting> find_meeting(std::span<const Block> blocks, Budget& budget);

// A segment and then a block that it meets. The blocks must be apart.
std::optional<Meeting> find_meeting(const Segments& segments, std::span<const Block> blocks,
                                    Budget& budget);

// For each probe, how many bars it meets. The bars run along the axis, and the probes across it.
std::vector<Index> count_meetings(std::span<const Block> probes, std::span<const Block> bars,
                                  Axis axis, Budget& budget);

}  // namespace cplanar::checker::geometry
