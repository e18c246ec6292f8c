// Until its component is done, an edge's `side` refers to another edge in place of a switch, or is
// none.
#include "solver/sync/planarity.hpp"

#include <algorithm>
#include <utility>

namespace cplanar::sync {

void Planarity::clear() {
  nodes_.clear();
  arcs_.clear();
  switch_count_ = 1;
  frames_.clear();
  branches_.clear();
  pairs_.clear();
  free_pair_ = none;
}

Index Planarity::push(const ConflictPair& pair, Index lower) {
  if (free_pair_ == none) {
    pairs_.push_back({pair.left, pair.right, lower});
    return count_of(pairs_) - 1;
  }
  const Index top = std::exchange(free_pair_, pairs_[free_pair_].lower);
  pairs_[top] = {pair.left, pair.right, lower};
  return top;
}

Index Planarity::pop(Index top) {
  return std::exchange(pairs_[top].lower, std::exchange(free_pair_, top));
}

void Planarity::sort_branches(std::span<Branch> branches) {
  constexpr std::size_t few = 24;
  if (branches.size() > few) {
    std::ranges::stable_sort(branches, {}, &Branch::nesting);
    return;
  }
  for (std::size_t i = 1; i < branches.size(); ++i) {
    for (std::size_t j = i; j > 0 && branches[j].nesting < branches[j - 1].nesting; --j) {
      std::swap(branches[j], branches[j - 1]);
    }
  }
}

// Makes one branch of the top vertex and its own. After a failure it stays on the stack.
bool Planarity::leave() {
  const Frame& at = frames_.back();
  const Vertex v = at.vertex;
  const Vertex parent = frames_.size() > 1 ? frames_[frames_.size() - 2].vertex : v;
  const std::span<Branch> branches = std::span(branches_).subspan(at.branches);
  sort_branches(branches);
  Branch whole{twin(at.back), v, 2 * parent, parent};
  nodes_[v].first = count_of(arcs_);
  for (Branch& part : branches) {
    const Edge e = count_of(arcs_);
    const Vertex low = part.nesting / 2;
    arcs_.push_back({part.dart, part.target, part.nesting, none});
    if (part.target > v) {
      nodes_[part.target].parent = e;
      trim_back_edges(part, e, v);
    } else if (whole.low_edge != none && 2 * low == whole.nesting) {
      arcs_[e].side = 2 * whole.low_edge;
      continue;
    } else {
      part.low_edge = e;
      part.conflicts = push({{}, {e, e}}, none);
    }
    if (low >= v) continue;
    if (whole.low_edge == none) {
      whole = {whole.dart, v, 2 * low, parent, part.conflicts, part.low_edge};
    } else if (!integrate(whole, part)) {
      return false;
    }
    whole.second_low = std::min(whole.second_low, 2 * low > whole.nesting ? low : part.second_low);
  }
  nodes_[v].end = count_of(arcs_);
  if (whole.second_low < parent) ++whole.nesting;
  branches_.erase(branches_.begin() + at.branches, branches_.end());
  frames_.pop_back();
  if (!frames_.empty()) branches_.push_back(whole);
  return true;
}

void Planarity::append(Interval& upper, Interval lower) {
  if (lower.empty()) return;
  if (upper.empty()) {
    upper.high = lower.high;
  } else {
    arcs_[upper.low].side = 2 * lower.high;
  }
  upper.low = lower.low;
}

// Adds the constraints between the return edges of a branch and those of its earlier siblings.
bool Planarity::integrate(Branch& whole, const Branch& part) {
  ConflictPair merged;
  for (Index top = part.conflicts; top != none; top = pop(top)) {
    ConflictPair& pair = pairs_[top];
    if (!pair.left.empty()) std::swap(pair.left, pair.right);
    if (!pair.left.empty()) return false;
    if (2 * arcs_[pair.right.low].target > whole.nesting) {
      append(merged.right, pair.right);
    } else {
      arcs_[pair.right.low].side = 2 * whole.low_edge;
    }
  }
  const auto conflicts = [&](Interval interval) {
    return !interval.empty() && 2 * arcs_[interval.high].target > part.nesting;
  };
  for (; whole.conflicts != none; whole.conflicts = pop(whole.conflicts)) {
    ConflictPair& pair = pairs_[whole.conflicts];
    if (conflicts(pair.right)) std::swap(pair.left, pair.right);
    if (conflicts(pair.right)) return false;
    if (!conflicts(pair.left)) break;
    append(merged.right, pair.right);
    append(merged.left, pair.left);
  }
  if (!merged.left.empty() || !merged.right.empty())
    whole.conflicts = push(merged, whole.conflicts);
  return true;
}

// An interval that ends is tied to the other of its pair, so that the two flip together.
void Planarity::trim(Interval& interval, Edge other_low, Vertex end) {
  while (!interval.empty() && arcs_[interval.high].target == end) {
    interval.high = arcs_[interval.high].side >> 1;
  }
  if (!interval.empty() || interval.low == none) return;
  arcs_[interval.low].side = other_low == none ? none : 2 * other_low + 1;
  interval.low = none;
}

// Drops the back edges that end at the source of the tree edge e, which takes the side of the
// highest that remains.
void Planarity::trim_back_edges(Branch& branch, Edge e, Vertex source) {
  for (; branch.conflicts != none; branch.conflicts = pop(branch.conflicts)) {
    ConflictPair& pair = pairs_[branch.conflicts];
    trim(pair.left, pair.right.low, source);
    trim(pair.right, pair.left.low, source);
    const Edge left = pair.left.high;
    const Edge right = pair.right.high;
    if (left == none && right == none) continue;
    const bool left_is_higher =
        right == none || (left != none && arcs_[left].target > arcs_[right].target);
    arcs_[e].side = 2 * (left_is_higher ? left : right);
    return;
  }
}

// The end of each chain of references gets a switch. Meanwhile, a side that is known is negated.
void Planarity::resolve_sides(Vertex root) {
  const std::span<Arc> arcs = std::span(arcs_).subspan(nodes_[root].below);
  for (Arc& start : arcs) {
    Arc* last = &start;
    for (; last->side >= 0; last = &arcs_[last->side / 2]) chain_.push_back(last - arcs_.data());
    if (last->side == none) last->side = ~(2 * add_switch());
    for (; !chain_.empty(); chain_.pop_back()) {
      Arc& arc = arcs_[chain_.back()];
      arc.side = last->side ^ (arc.side % 2);
      last = &arc;
    }
  }
  for (Arc& arc : arcs) arc.side = ~arc.side;
}

bool Planarity::has_twins(Vertex v) const {
  const Node& at = nodes_[v];
  return at.end - at.first == 2 && arcs_[at.first].nesting == arcs_[at.first + 1].nesting &&
         arcs_[at.first].nesting % 2 == 0;
}

// The subtree where it failed, and the path to that.
std::vector<Planarity::Link> Planarity::failed_part() const {
  const Frame& top = frames_.back();
  std::vector<Link> links;
  links.reserve(frames_.size() + branches_.size() + arcs_.size());
  for (std::size_t i = 1; i < frames_.size(); ++i) {
    links.push_back({frames_[i - 1].vertex, frames_[i].vertex, twin(frames_[i].back)});
  }
  for (const Branch& part : std::span(branches_).subspan(top.branches)) {
    links.push_back({top.vertex, part.target, part.dart});
  }
  for (Vertex v = top.vertex + 1; v < vertex_count(); ++v) {
    for (Edge e = nodes_[v].first; e < nodes_[v].end; ++e) {
      links.push_back({v, arcs_[e].target, arcs_[e].original});
    }
  }
  return links;
}

}  // namespace cplanar::sync
