#include "fuzz/harness/editor.hpp"
#include "fuzz/harness/forge.hpp"

namespace cplanar::fuzz {
namespace {

class BoundTamperer : Editor {
 public:
  BoundTamperer(const Instance& instance, Choices& choices)
      : Editor(choices), instance_(instance) {}

  void operator()(LowerBound& bound) {
    switch (choices_.below(5)) {
      case 0:
        return edit(bound.value, instance_.edge_count());
      case 1:
      case 2:
        return edit_list(bound.inequalities,
                         [&](LowerBound::Inequality& inequality) { change(inequality); });
      default:
        edit_list(bound.parts,
                  [&](LowerBound::Part& part) { change(part, count_of(bound.inequalities)); });
    }
    // A forger would keep the total right.
    std::int64_t total = 0;
    for (const LowerBound::Part& part : bound.parts) total += part.bound;
    bound.value = static_cast<Index>(total);
  }

 private:
  void change(LowerBound::Inequality& inequality) {
    switch (choices_.below(7)) {
      case 0:
        inequality.rule = static_cast<LowerBound::Inequality::Rule>(choices_.below(3));
        return;
      case 1:
        return edit(inequality.clusters, instance_.cluster_count());
      case 2:
        return edit(inequality.within, instance_.cluster_count());
      case 3:
        return edit(inequality.side, instance_.vertex_count());
      case 4:
        return tamper(inequality.certificate, instance_, choices_);
      default:
        return edit(inequality.edges, instance_.edge_count());
    }
  }

  void change(LowerBound::Part& part, Index inequalities) {
    if (choices_.one_in(2) && part.bound < instance_.edge_count()) ++part.bound;
    if (choices_.one_in(4)) return edit(part.unit, 4);
    edit_list(part.tree, [&](LowerBound::Node& node) {
      if (!node.branch.empty() || choices_.one_in(8))
        return edit(node.branch, instance_.edge_count());
      edit_list(node.sum, [&](LowerBound::Term& term) {
        if (choices_.one_in(2)) return edit(term.inequality, inequalities);
        edit(term.multiplier, 3 * std::clamp(part.unit, 1, 10'000));
      });
    });
  }

  const Instance& instance_;
};

}  // namespace

void tamper(LowerBound& bound, const Instance& instance, Choices& choices) {
  BoundTamperer(instance, choices)(bound);
}

void tamper(RepairProof& proof, const Instance& instance, Choices& choices) {
  switch (choices.below(12)) {
    case 0:
      proof.scope = static_cast<Scope>(choices.below(2));
      return;
    case 1:
      proof.deletion = static_cast<Deletion>(choices.below(2));
      return;
    case 2:
      return Editor(choices).edit(proof.deleted, instance.edge_count());
    case 3:
      return tamper(proof.rest, instance, choices);
    default:
      return tamper(proof.lower_bound, instance, choices);
  }
}

}  // namespace cplanar::fuzz
