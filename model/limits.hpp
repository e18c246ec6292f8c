// The sizes past which input is refused. They keep every count within 32 bits.
#pragma once

#include <cstdint>
#include <string>

#include "model/instance.hpp"

namespace cplanar {
namespace limits {

inline constexpr std::int64_t file_bytes = 2'000'000'000;
inline constexpr std::int64_t vertices = 20'000'000;
inline constexpr std::int64_t edges = 60'000'000;
inline constexpr std::int64_t clusters = 20'000'000;
inline constexpr std::int64_t cluster_depth = 1'000'000;
inline constexpr std::int64_t crossings = 100'000'000;   // of edges with cluster outlines
inline constexpr std::int64_t alias_nodes = 10'000'000;  // values copied by YAML aliases
// Bytes of attributes, counted at each item that inherits them, beyond four times the file.
inline constexpr std::int64_t inherited_bytes = 250'000'000;

}  // namespace limits

// How often edges cross cluster outlines in all. A cluster with its parent's vertices adds nothing.
std::int64_t crossing_count(const ClusteredGraph& graph);

// Throws InputError, naming `source`, if the graph is past a limit.
void check_limits(const ClusteredGraph& graph, const std::string& source);

}  // namespace cplanar
