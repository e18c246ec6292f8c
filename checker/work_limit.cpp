#include "checker/work_limit.hpp"

#include "model/limits.hpp"

namespace cplanar {

// Several times what the tables of the dynamic program may take when it is asked for by name.
std::int64_t default_work_limit(const ClusteredGraph& graph) {
  constexpr std::int64_t base = 10'000'000'000;
  constexpr std::int64_t per_item = 100'000;
  return base + per_item * (crossing_count(graph) + graph.vertex_count() + graph.edge_count());
}

}  // namespace cplanar
