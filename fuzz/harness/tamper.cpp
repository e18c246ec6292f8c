#include <algorithm>
#include <iterator>

#include "fuzz/harness/editor.hpp"
#include "fuzz/harness/forge.hpp"

namespace cplanar::fuzz {
namespace {

class Tamperer : Editor {
 public:
  Tamperer(const Instance& instance, Choices& choices) : Editor(choices), instance_(instance) {}

  void operator()(NonPlanarRotation& /*reason*/) {}

  void operator()(Saturation& saturation) {
    if (choices_.one_in(2)) return edit(saturation.rotation, count_of(saturation.rotation.items));
    edit_list(saturation.edges, [&](SaturatingEdge& edge) {
      if (choices_.one_in(3)) return edit(edge.cluster, instance_.cluster_count());
      edit(choices_.one_in(2) ? edge.u : edge.v, instance_.vertex_count());
    });
  }

  void operator()(SeparatingCycle& reason) {
    switch (choices_.below(4)) {
      case 0:
        reason.kind = static_cast<SeparatingCycle::Kind>(choices_.below(2));
        return edit(reason.cluster, instance_.cluster_count());
      case 1:
        return edit(reason.cycle, instance_.dart_count());
      default:
        return edit(choices_.one_in(2) ? reason.left : reason.right, instance_.vertex_count());
    }
  }

  void operator()(EnclosedVertex& reason) {
    if (choices_.one_in(2)) return edit(reason.cluster, instance_.cluster_count());
    edit(reason.vertex, instance_.vertex_count());
  }

  void operator()(Trace& trace) {
    const Index ports = 2 * count_of(trace.strands);
    const Index part = choices_.below(trace.bags.empty() ? 3 : 6);
    if (part == 0) return edit(trace.strands);
    if (part > 2) {
      return edit_list(trace.bags,
                       [&](Trace::Bag& bag) { edit(bag, ports, count_of(trace.bags)); });
    }
    edit_list(trace.reductions, [&](Trace::Reduction& step) {
      if (choices_.one_in(3)) step.rule = static_cast<Trace::Reduction::Rule>(choices_.below(2));
      edit(step.ports, ports);
    });
  }

  void operator()(Refutation& refutation) {
    const Index darts = 4 * count_of(refutation.segments);  // steps add edges
    switch (choices_.below(8)) {
      case 0:
        return edit(refutation.clusters, instance_.cluster_count());
      case 1:
        return edit(refutation.segments);
      case 2:
        return join_rounds(refutation.rounds);
      default:
        return edit_list(refutation.rounds, [&](std::vector<Refutation::Step>& round) {
          edit_list(round, [&](Refutation::Step& step) { edit(step, darts); });
        });
    }
  }

 private:
  using Editor::edit;

  void edit(Lists& lists, Index end) {
    std::vector<std::vector<Index>> rows(lists.size());
    for (Index i = 0; i < count_of(lists); ++i) rows[i].assign(lists[i].begin(), lists[i].end());
    edit_list(rows, [&](std::vector<Index>& row) {
      if (row.empty() || !choices_.one_in(4)) return edit(row, end);
      const Index moved = row.back();
      row.pop_back();
      choices_.among(rows).push_back(moved);
    });
    lists = {};
    for (const std::vector<Index>& row : rows) lists.add(row);
  }

  void edit(std::vector<EdgePart>& parts) {
    edit_list(parts, [&](EdgePart& part) {
      if (choices_.one_in(2)) return edit(part.dart, instance_.dart_count());
      edit(part.cluster, instance_.cluster_count());
    });
  }

  void edit(Trace::Bag& bag, Index ports, Index bags) {
    switch (choices_.below(5)) {
      case 0:
        return edit(bag.ports, ports);
      case 1:
        return edit(bag.children, bags);
      case 2:
        return edit(bag.nets, ports / 2);
      case 3:
        return edit(bag.states, count_of(bag.nets));
      default:
        bag.states = {};
    }
  }

  void edit(Refutation::Step& step, Index darts) {
    constexpr Index rule_count = static_cast<Index>(Refutation::Step::Rule::kuratowski) + 1;
    const Index part = choices_.below(6);
    if (part == 0) {
      step.rule = static_cast<Refutation::Step::Rule>(choices_.below(rule_count));
    } else if (part <= 2 && !step.darts.empty()) {
      edit(step.darts, darts);
    } else if (part <= 3 && !step.classes.empty()) {
      edit(step.classes, darts);
    } else if (part <= 4 && !step.intervals.empty()) {
      edit(step.intervals, count_of(step.darts));
    } else {
      edit(step.paths, darts);
    }
  }

  // Has later witnesses read in an earlier graph.
  void join_rounds(std::vector<std::vector<Refutation::Step>>& rounds) {
    if (rounds.size() < 2) return;
    const auto later = rounds.begin() + choices_.between(1, count_of(rounds) - 1);
    std::ranges::move(*later, std::back_inserter(*std::prev(later)));
    rounds.erase(later);
  }

  const Instance& instance_;
};

}  // namespace

void tamper(Certificate& certificate, const Instance& instance, Choices& choices) {
  if (choices.one_in(12)) {
    certificate.scope = static_cast<Scope>(choices.below(2));
  } else {
    std::visit(Tamperer(instance, choices), certificate.evidence);
  }
}

}  // namespace cplanar::fuzz
