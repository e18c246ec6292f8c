#include "solver/engines.hpp"

#include "solver/dp/merge_order.hpp"
#include "solver/dp/program.hpp"
#include "solver/short_reasons.hpp"
#include "solver/sync/plain_planarity.hpp"
#include "solver/sync/synchronized_planarity.hpp"
#include "solver/witness/matching.hpp"
#include "solver/witness/saturation.hpp"
#include "solver/witness/trace.hpp"

namespace cplanar {
namespace {

constexpr dp::Allowance when_asked_for{2'000'000'000, 20'000};

// About what synchronized planarity would cost.
dp::Allowance before_changing_engine(const Embedded& embedded) {
  return {200'000 + 20 * std::int64_t{count_of(embedded.words.items)}, 400};
}

// Measured peaks of the flat arrays, the instance included.
std::size_t linear_bytes(const ClusteredGraph& graph, std::size_t strands) {
  return 60 * graph.home.size() + 40 * graph.tails.size() + 110 * strands;
}

void note_engine(Statistics& statistics, const char* name) {
  if (statistics.engine.ends_with(name)) return;
  statistics.engine += (statistics.engine.empty() ? "" : "+") + std::string(name);
}

// With `may_pass` it gives up as soon as the other engine seems the better.
Evidence run_dp(const Embedded& embedded, const Rotation& rotation, const DpOptions& options,
                bool may_pass, Budget& budget, Statistics& statistics) {
  const Strands& strands = embedded.strands;
  const Index clusters = embedded.clustering.count();
  const std::size_t bytes = linear_bytes(embedded.graph, strands.count());
  budget.require_memory(bytes);
  budget.report("reducing");
  Reductions reductions = options.reduce ? reduce(embedded.words, strands, clusters, budget)
                                         : without_reductions(embedded.words, strands);
  statistics.ports = count_of(embedded.words.items);
  if (reductions.stranded) return make_trace(reductions, embedded.clustering, strands, {}, {});
  for (const Index piece : reductions.left)
    statistics.ports_left += count_of(reductions.word(piece));

  budget.report("filling tables");
  std::vector<Port> partner;
  {
    dp::Leaves leaves(reductions, strands);
    // With so much left, finding a carving would cost as much as the other engine.
    const bool is_gamble = may_pass && options.reduce && options.carving == nullptr &&
                           2 * statistics.ports_left > statistics.ports;
    if (is_gamble && dp::promises_wide_tables(reductions, leaves)) throw dp::TooWide();
    dp::Program program(reductions, std::move(leaves), clusters, options.carving);
    const dp::Allowance allowance = may_pass ? before_changing_engine(embedded) : when_asked_for;
    const dp::Effort effort(budget, allowance);
    if (!program.run(effort, bytes, statistics)) {
      std::vector<Index> pieces;
      std::vector<Trace::Bag> bags = program.failed_bags(pieces);
      return make_trace(reductions, embedded.clustering, strands, std::move(bags), pieces);
    }
    partner.assign(embedded.words.items.size(), none);
    program.match_ports(partner);
  }
  complete_matching(reductions, embedded.words, strands, clusters, partner);
  reductions = {};
  std::vector<Strand> before(strands.count());
  for (Strand s = 0; s < strands.count(); ++s) before[s] = strand_of(partner[leaving_port(s)]);
  return saturate(embedded.graph, rotation, embedded.clustering, strands, before);
}

// A short reason, or the dynamic program while its tables stay small.
std::optional<Evidence> decide_without_sync(const Embedded& embedded, const Rotation& rotation,
                                            const DpOptions& options, Budget& budget,
                                            Statistics& statistics) {
  if (auto reason = find_short_reason(embedded)) return reason;
  if (!embedded.connected()) return std::nullopt;
  try {
    return run_dp(embedded, rotation, options, true, budget, statistics);
  } catch (const dp::TooWide&) {
    return std::nullopt;
  }
}

Evidence decide_embedded(const ClusteredGraph& graph, const Rotation& rotation,
                         const DpOptions& options, Budget& budget, Statistics& statistics) {
  const Embedded embedded(graph, rotation);
  note_engine(statistics, embedded.connected() ? "dp" : "sync");
  if (auto evidence = decide_without_sync(embedded, rotation, options, budget, statistics)) {
    return std::move(*evidence);
  }
  note_engine(statistics, "sync");
  return sync::decide(graph, &rotation, embedded.clustering, embedded.strands, budget, statistics);
}

Certificate sync_freely(const ClusteredGraph& graph, Budget& budget, Statistics& statistics) {
  note_engine(statistics, "sync");
  const Clustering clustering(graph);
  if (clustering.count() == 1)
    return {sync::decide_planarity(graph, clustering, budget), Scope::any_embedding};
  Certificate certificate{
      sync::decide(graph, nullptr, clustering, Strands(graph, clustering), budget, statistics),
      Scope::any_embedding};
  if (certificate.c_planar()) return certificate;
  // If the graph is not even planar, that is the better reason.
  if (auto refutation = sync::refute_planarity(graph))
    certificate.evidence = std::move(*refutation);
  return certificate;
}

}  // namespace

Certificate solve_by_dp(const ClusteredGraph& graph, const DpOptions& options, Budget& budget,
                        Statistics& statistics) {
  note_engine(statistics, "dp");
  if (!graph.rotation) throw LimitReached("the dynamic program needs a given embedding");
  const Embedded embedded(graph, *graph.rotation);
  if (!embedded.connected()) throw LimitReached("the dynamic program needs a connected graph");
  if (auto reason = find_short_reason(embedded)) return {std::move(*reason)};
  try {
    return {run_dp(embedded, *graph.rotation, options, false, budget, statistics)};
  } catch (const LimitReached& limit) {
    if (statistics.width == 0) throw;
    throw LimitReached(limit.what() + (", at width " + std::to_string(statistics.width)));
  }
}

Certificate solve_by_sync(const ClusteredGraph& graph, Scope scope, Budget& budget,
                          Statistics& statistics) {
  if (scope == Scope::any_embedding || !graph.rotation)
    return sync_freely(graph, budget, statistics);
  note_engine(statistics, "sync");
  const Embedded embedded(graph, *graph.rotation);
  if (auto reason = find_short_reason(embedded)) return {std::move(*reason)};
  return {sync::decide(graph, &*graph.rotation, embedded.clustering, embedded.strands, budget,
                       statistics)};
}

Certificate solve_automatically(const ClusteredGraph& graph, Scope scope, const DpOptions& options,
                                Budget& budget, Statistics& statistics) {
  if (graph.rotation) {
    // The given embedding is also the best guess at any.
    Certificate certificate{decide_embedded(graph, *graph.rotation, options, budget, statistics)};
    if (scope == Scope::given_embedding || certificate.c_planar()) return certificate;
  }
  return sync_freely(graph, budget, statistics);
}

bool is_c_planar(const ClusteredGraph& graph, Budget& budget) {
  if (!graph.rotation) {
    const Clustering clustering(graph);
    return sync::is_solvable(graph, nullptr, clustering, Strands(graph, clustering), budget);
  }
  const Embedded embedded(graph, *graph.rotation);
  Statistics unused;
  if (const auto evidence = decide_without_sync(embedded, *graph.rotation, {}, budget, unused)) {
    return std::holds_alternative<Saturation>(*evidence);
  }
  return sync::is_solvable(graph, &*graph.rotation, embedded.clustering, embedded.strands, budget);
}

}  // namespace cplanar
