#include "checker/work_limit.hpp"

#include "model/limits.hpp"

namespace cplanar {

// The base is sized for the widest tables that `--engine dp` fills before it gives up.
std::int64_t default_work_limit(const ClusteredGraph& graph) {
  constexpr std::int64_t base = 100'000'000'000;
  constexpr std::int64_t per_item = 100'000;
  return base + per_item * (crossing_count(graph) + graph.vertex_count() + graph.edge_count());
}

}  // namespace cplanar
