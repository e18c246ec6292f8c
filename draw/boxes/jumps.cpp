#include "draw/boxes/jumps.hpp"

#include <algorithm>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <numeric>

namespace cplanar::orthogonal {
namespace {

using Network =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, std::uint32_t, std::uint32_t>;
using Arc = Network::edge_descriptor;

// Its links are the terms, and then for each variable one from the source and one to the sink.
class Cutter {
 public:
  Cutter(const std::vector<Term>& terms, Index count)
      : terms_(terms), source_(count), sink_(count + 1) {
    std::vector<Index> tails;
    for (const Term& term : terms) tails.insert(tails.end(), {term.low, term.high});
    for (Index v = 0; v < count; ++v) tails.insert(tails.end(), {source_, v, v, sink_});
    darts_ = group_by(tails, count + 2);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    ends.reserve(tails.size());
    places_.resize(tails.size());
    for (const Dart d : darts_.items) {
      places_[d] = count_of(ends);
      ends.emplace_back(tails[d], tails[twin(d)]);
    }
    network_ = Network(boost::edges_are_sorted, ends.begin(), ends.end(), count + 2);
    for (const Dart d : darts_.items) reverses_.emplace_back(tails[twin(d)], places_[twin(d)]);
    capacities_.resize(tails.size());
    residuals_.resize(tails.size());
  }

  // False if no set gains by this step.
  bool move_best_set(std::vector<std::int64_t>& values, const std::vector<PeriodicCost>& own_costs,
                     int step) {
    const std::int64_t most_gain = set_capacities(values, own_costs, step);
    if (most_gain == 0) return false;
    const auto by_arc = [&](auto& array) {
      return boost::make_iterator_property_map(array.begin(), get(boost::edge_index, network_));
    };
    const std::int64_t flow = boost::boykov_kolmogorov_max_flow(
        network_, by_arc(capacities_), by_arc(residuals_), by_arc(reverses_),
        get(boost::vertex_index, network_), source_, sink_);
    if (flow == most_gain) return false;
    std::vector<bool> is_reached(sink_ + 1);
    is_reached[source_] = true;
    for (std::vector<Index> stack{source_}; !stack.empty();) {
      const Index u = stack.back();
      stack.pop_back();
      for (Index a = darts_.first[u]; a < darts_.first[u + 1]; ++a) {
        const Index v = source(reverses_[a], network_);
        if (residuals_[a] == 0 || is_reached[v]) continue;
        is_reached[v] = true;
        values[v] += step;
        stack.push_back(v);
      }
    }
    return true;
  }

 private:
  // What moves is on the source's side. Returns the capacity at the source.
  std::int64_t set_capacities(const std::vector<std::int64_t>& values,
                              const std::vector<PeriodicCost>& own_costs, int step) {
    changes_.resize(source_);
    for (Index v = 0; v < source_; ++v)
      changes_[v] = own_costs[v][(values[v] + step) & 3] - own_costs[v][values[v] & 3];
    Dart d = 0;
    for (const Term& term : terms_) {
      const std::int64_t now = values[term.high] - values[term.low];
      const std::int64_t low_alone = term.cost(now - step) - term.cost(now);
      const std::int64_t high_alone = term.cost(now + step) - term.cost(now);
      // Convexity makes their sum positive, so a negative one can be left to the variables.
      const std::int64_t shift = low_alone < 0 ? low_alone : high_alone < 0 ? -high_alone : 0;
      changes_[term.low] += shift;
      changes_[term.high] -= shift;
      capacities_[places_[d++]] = low_alone - shift;
      capacities_[places_[d++]] = high_alone + shift;
    }
    std::int64_t most_gain = 0;
    for (Index v = 0; v < source_; ++v, d += 4) {
      most_gain += capacities_[places_[d]] = std::max<std::int64_t>(-changes_[v], 0);
      capacities_[places_[d + 2]] = std::max<std::int64_t>(changes_[v], 0);
    }
    return most_gain;
  }

  const std::vector<Term>& terms_;
  Index source_;
  Index sink_;
  Lists darts_;                // by node, in the order of the network's arcs
  std::vector<Index> places_;  // by dart: its arc
  Network network_;
  std::vector<Arc> reverses_;
  std::vector<std::int64_t> capacities_;
  std::vector<std::int64_t> residuals_;
  std::vector<std::int64_t> changes_;  // by variable
};

}  // namespace

std::int64_t jump(std::vector<std::int64_t>& values, const std::vector<Term>& terms,
                  const std::vector<PeriodicCost>& own_costs, Index most_jumps, Budget& budget) {
  const auto own_cost = [&](int shift) {
    std::int64_t sum = 0;
    for (Index v = 0; v < count_of(values); ++v) sum += own_costs[v][(values[v] + shift) & 3];
    return sum;
  };
  const int shift = std::ranges::min(std::array{0, 1, 2, 3}, {}, own_cost);
  for (std::int64_t& value : values) value += shift;

  Cutter cutter(terms, count_of(values));
  for (Index jumps = 0, failures = 0; jumps < most_jumps && failures < 2; ++jumps) {
    budget.spend(15 * std::ssize(terms));
    failures = cutter.move_best_set(values, own_costs, jumps % 2 == 0 ? 1 : -1) ? 0 : failures + 1;
  }
  std::int64_t cost = own_cost(0);
  for (const Term& term : terms) cost += term.cost(values[term.high] - values[term.low]);
  return cost;
}

}  // namespace cplanar::orthogonal
