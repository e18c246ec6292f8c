// Adds the inequalities up, at every leaf of every part.
#include <algorithm>
#include <limits>
#include <utility>

#include "checker/repair/inequalities.hpp"
#include "checker/rules.hpp"

namespace cplanar::checker {
namespace {

using Part = LowerBound::Part;

class PartChecker {
 public:
  PartChecker(Meter& meter, const Items& items, const std::vector<Fact>& facts)
      : meter_(meter), items_(items), facts_(facts), states_(items.count()) {}

  void check(const Part& part) {
    require(part.bound >= 1 && part.unit >= 1, "`bound` and `unit` must be at least 1");
    part_ = &part;
    bool complete = false;
    for (Index i = 0; i < count_of(part.tree); ++i) {
      require(!complete, "the tree has nodes left over");
      const LowerBound::Node& node = part.tree[i];
      at("node", i, [&] { node.branch.empty() ? check_leaf(node.sum) : enter(node.branch); });
      complete = node.branch.empty() && !turn_to_next_subtree();
    }
    require(complete, "the tree lacks a leaf");
  }

 private:
  enum class Fate { open, may_go, stays };
  struct State {
    const Part* user = nullptr;
    Fate fate = Fate::open;  // by the branches above
    std::int64_t load = 0;   // the multipliers of its inequalities, while a leaf is checked
  };
  struct Branch {
    std::vector<Index> items;
    bool goes = true;
  };

  State& use(Index item) {
    State& state = states_[item];
    require(state.user == nullptr || state.user == part_, "an earlier part uses the same item");
    state.user = part_;
    return state;
  }

  void enter(const std::vector<Index>& written) {
    Branch& branch = above_.emplace_back();
    for (const Index member : written) {
      branch.items.push_back(items_.of(member));
      State& state = use(branch.items.back());
      require(state.fate == Fate::open, "an item is listed twice, here or in the branches above");
      state.fate = Fate::may_go;
    }
  }

  // False if the tree is at its end.
  bool turn_to_next_subtree() {
    for (; !above_.empty(); above_.pop_back()) {
      Branch& branch = above_.back();
      for (const Index item : branch.items)
        states_[item].fate = branch.goes ? Fate::stays : Fate::open;
      if (std::exchange(branch.goes, false)) return true;
    }
    return false;
  }

  std::int64_t slack(Index item) const {
    return std::int64_t{part_->unit} * items_.weight(item) - states_[item].load;
  }

  void check_leaf(const std::vector<LowerBound::Term>& sum) {
    std::int64_t value = 0;
    std::vector<Index> loaded;
    Index before = none;
    for (const auto& [number, multiplier] : sum) {
      require(in_range(number, facts_.size()), "there is no such inequality");
      require(std::exchange(before, number) < number, "the inequalities must rise");
      require(multiplier >= 1, "a multiplier must be at least 1");
      value += std::int64_t{multiplier} * facts_[number].demand;
      meter_.spend(count_of(facts_[number].items));
      for (const Index item : facts_[number].items) {
        State& state = use(item);
        if (state.load == 0) loaded.push_back(item);
        state.load += multiplier;
      }
    }
    for (const Branch& branch : above_) value += gain_from(branch);
    for (const Index item : loaded) {
      if (states_[item].fate != Fate::stays) value += std::min<std::int64_t>(slack(item), 0);
      states_[item].load = 0;
    }
    const std::int64_t too_little = std::int64_t{part_->unit} * (part_->bound - 1);
    if (value > too_little) return;
    refuse("the value " + std::to_string(value) + " is not above " + std::to_string(too_little));
  }

  std::int64_t gain_from(const Branch& branch) {
    meter_.spend(count_of(branch.items));
    if (!branch.goes) return 0;
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (const Index item : branch.items) least = std::min(least, slack(item));
    return std::max<std::int64_t>(least, 0);
  }

  Meter& meter_;
  const Items& items_;
  const std::vector<Fact>& facts_;
  std::vector<State> states_;  // by item
  const Part* part_ = nullptr;
  std::vector<Branch> above_;
};

}  // namespace

void check_lower_bound(Context& context, const LowerBound& bound, Deletion deletion, Scope scope) {
  const Items items(context, deletion, scope);
  const std::vector<Fact> facts = check_inequalities(context, bound, items, deletion, scope);
  PartChecker checker(context.meter, items, facts);
  std::int64_t total = 0;
  for (Index i = 0; i < count_of(bound.parts); ++i) {
    at("part", i, [&] { checker.check(bound.parts[i]); });
    total += bound.parts[i].bound;
  }
  require(total == bound.value, "the lower bound is not the sum of the parts' bounds");
}

std::string verdict_on(Index count, const LowerBound& bound) {
  return "; the lower bound is " + std::to_string(bound.value) + ", so this is " +
         (bound.value < count ? "not proved optimal" : "optimal");
}

}  // namespace cplanar::checker
