#include "checker/refutation/witnesses.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace cplanar::checker {
namespace {

void check_fields(const Step& step) {
  for (const Lists* lists : {&step.classes, &step.paths, &step.intervals}) {
    require_well_formed(*lists);
  }
  const bool single_dart = step.rule == Step::Rule::fix || step.rule == Step::Rule::pipe;
  const bool expand = step.rule == Step::Rule::expand;
  require(step.darts.empty() || single_dart || expand, "this rule takes no `darts`");
  require(step.classes.empty() || step.rule == Step::Rule::join, "this rule takes no `classes`");
  require(step.paths.empty() || !single_dart, "this rule takes no `paths`");
  require(step.intervals.empty() || expand, "this rule takes no `intervals`");
}

// The first and the last of the paths that share a vertex with some path.
struct Reach {
  Index first = 0;
  Index last = 0;

  void add(Reach other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
};

// A block is a dart, or an interval that no later one so far contains. The paths within a block
// have passed a narrower interval already, so only those between its blocks count for a new one.
void check_intervals(const Lists& intervals, const std::vector<Reach>& path_reach) {
  const Index n = count_of(path_reach);
  std::vector<Index> block_end(n);  // by its start; none once it is inside another
  std::iota(block_end.begin(), block_end.end(), 1);
  for (Index k = 0; k < count_of(intervals); ++k) {
    at("interval", k, [&] {
      require(intervals[k].size() == 2, "it needs two numbers");
      const Index a = intervals[k][0];
      const Index b = intervals[k][1];
      require(in_range(a, n) && in_range(b, n) && b - a >= 2 && b - a <= n - 2,
              "it is out of range, too short or too long");
      require(block_end[a] != b, "it repeats an earlier one");
      Reach reach{a, b};
      Index i = block_end[a];
      while (i != none && i < b) {
        reach.add(path_reach[i]);
        i = std::exchange(block_end[i], none);
      }
      require(i == b, "it overlaps an earlier one, or lies within it");
      block_end[a] = b;
      require(reach.first >= a && reach.last <= b, "a path inside it meets a path outside it");
    });
  }
}

}  // namespace

Subjects Witnesses::check(const Step& step) {
  context_.meter.spend();
  check_fields(step);
  switch (step.rule) {
    case Step::Rule::fix:
    case Step::Rule::pipe:
      return single_dart(step);
    case Step::Rule::expand:
      return expand(step);
    case Step::Rule::join:
      return join(step);
    case Step::Rule::theta:
      require(step.paths.size() == 3, "a theta has three paths");
      return bond(step.paths);
    case Step::Rule::shortcut:
    case Step::Rule::torus:
      return bond(step.paths);
    case Step::Rule::kuratowski:
      kuratowski(step.paths);
      return {};
  }
  refuse("its rule is unknown");
}

void Witnesses::require_degree(Vertex v, Index degree) const {
  if (graph_.degree(v) == degree) return;
  refuse(graph_.name(v) + " has " + std::to_string(graph_.degree(v)) + " darts, not " +
         std::to_string(degree));
}

// Only a vertex with a pipe will pass the whole step, and it has no loop.
void Witnesses::require_all_darts(Vertex v, std::span<const Index> numbers) {
  edge_marks_.wipe(graph_.edge_count());
  for (const Index number : numbers) {
    const auto fail = [&](const std::string& why) {
      refuse("dart " + std::to_string(number) + why);
    };
    if (tail(number) != v) fail(" is not at " + graph_.name(v));
    const Edge e = edge_of(graph_.dart(number));
    if (edge_marks_.get(e) != none) fail(" repeats an edge");
    edge_marks_.set(e, number);
  }
  require_degree(v, count_of(numbers));
}

// Calls visit() on each dart of a path, and returns the vertex at which it ends.
template <class Visit>
Vertex Witnesses::walk(Vertex start, std::span<const Index> path, const Visit& visit) {
  context_.meter.spend(count_of(path) + 1);
  Vertex here = start;
  for (const Index number : path) {
    const Dart d = graph_.dart(number);
    if (graph_.tail(d) != here) refuse("a path breaks off before dart " + std::to_string(number));
    visit(d);
    here = graph_.head(d);
  }
  return here;
}

Subjects Witnesses::single_dart(const Step& step) const {
  require(step.darts.size() == 1, "this rule takes one dart");
  const Vertex u = tail(step.darts[0]);
  if (step.rule == Step::Rule::pipe) require_degree(u, 3);
  return {u};
}

// Calls visit(i, x) for each vertex x on each path i of an `expand`, in order.
template <class Visit>
void Witnesses::walk_round(const Step& step, const Visit& visit) {
  Vertex here = head(step.darts.back());
  for (Index i = 0; i < count_of(step.darts); ++i) {
    visit(i, here);
    here = walk(here, step.paths[i], [&](Dart d) { visit(i, graph_.head(d)); });
    if (here != head(step.darts[i])) {
      refuse("path " + std::to_string(i) + " does not end at the head of its dart");
    }
  }
}

Subjects Witnesses::expand(const Step& step) {
  require(!step.darts.empty(), "it has no darts");
  const Vertex u = tail(step.darts[0]);
  require_all_darts(u, step.darts);
  require(step.paths.size() == step.darts.size(), "it needs one path for each dart");

  std::vector<Reach> vertex_reach;  // by the mark of a vertex
  vertex_marks_.wipe(graph_.vertex_count());
  walk_round(step, [&](Index i, Vertex x) {
    if (x == u) refuse("path " + std::to_string(i) + " touches " + graph_.name(u));
    if (vertex_marks_.get(x) == none) {
      vertex_marks_.set(x, count_of(vertex_reach));
      vertex_reach.push_back({i, i});
    }
    vertex_reach[vertex_marks_.get(x)].last = i;
  });
  std::vector<Reach> path_reach(step.darts.size(), {count_of(step.darts), 0});
  walk_round(step,
             [&](Index i, Vertex x) { path_reach[i].add(vertex_reach[vertex_marks_.get(x)]); });
  check_intervals(step.intervals, path_reach);
  return {u};
}

Subjects Witnesses::join(const Step& step) {
  require(step.paths.size() == step.classes.size(), "it needs one tree for each class");
  Subjects ends;
  for (Index i = 0; i < count_of(step.classes); ++i) {
    require(!step.classes[i].empty(), "a class is empty");
    const Vertex x = tail(step.classes[i][0]);
    if (ends.u == none) ends.u = x;
    if (ends.v == none && x != ends.u) ends.v = x;
    require(x == ends.u || x == ends.v, "the classes are at more than two vertices");
  }
  require(ends.v != none, "the classes are at fewer than two vertices");
  check_classes_at(ends.u, step);
  check_classes_at(ends.v, step);
  return ends;
}

void Witnesses::check_classes_at(Vertex subject, const Step& step) {
  const auto here = [&](Index i) { return tail(step.classes[i][0]) == subject; };
  std::vector<Index> darts;
  for (Index i = 0; i < count_of(step.classes); ++i) {
    if (here(i)) darts.insert(darts.end(), step.classes[i].begin(), step.classes[i].end());
  }
  require_all_darts(subject, darts);
  vertex_marks_.wipe(graph_.vertex_count());
  for (Index i = 0; i < count_of(step.classes); ++i) {
    if (here(i)) at("class", i, [&] { check_tree(i, step); });
  }
}

// Marks the tree's vertices with the number of its class.
void Witnesses::check_tree(Index number, const Step& step) {
  const auto darts = step.classes[number];
  const auto tree = step.paths[number];
  context_.meter.spend(count_of(darts) + count_of(tree));
  if (darts.size() == 1) return require(tree.empty(), "a class of one dart has no tree");
  const auto reached = [&](Vertex x) { return vertex_marks_.get(x) == number; };
  const auto reach = [&](Vertex x) {
    if (x == tail(darts[0])) refuse("its tree touches " + graph_.name(x));
    if (!reached(x) && vertex_marks_.get(x) != none) {
      refuse("its tree meets another at " + graph_.name(x));
    }
    vertex_marks_.set(x, number);
  };
  reach(head(darts[0]));
  for (const Index d : tree) {
    require(reached(tail(d)), "a dart of its tree is at a vertex not yet reached");
    reach(head(d));
  }
  for (const Index d : darts) {
    if (!reached(head(d))) refuse("its tree does not reach " + graph_.name(head(d)));
  }
}

void Witnesses::check_disjoint(const Lists& paths) {
  vertex_marks_.wipe(graph_.vertex_count());
  edge_marks_.wipe(graph_.edge_count());
  for (Index i = 0; i < count_of(paths); ++i) {
    require(!paths[i].empty(), "a path is empty");
    vertex_marks_.set(tail(paths[i].front()), i);
    vertex_marks_.set(head(paths[i].back()), i);
  }
  for (Index i = 0; i < count_of(paths); ++i) {
    bool inner = false;
    walk(tail(paths[i].front()), paths[i], [&](Dart d) {
      require(edge_marks_.get(edge_of(d)) == none, "the paths use an edge twice");
      edge_marks_.set(edge_of(d), i);
      if (!std::exchange(inner, true)) return;
      const Vertex x = graph_.tail(d);
      if (vertex_marks_.get(x) != none) refuse("the paths meet at " + graph_.name(x));
      vertex_marks_.set(x, i);
    });
  }
}

// Disjoint paths from one vertex to another that use every dart of both.
Subjects Witnesses::bond(const Lists& paths) {
  require(!paths.empty(), "it has no paths");
  check_disjoint(paths);
  const Subjects ends{tail(paths[0].front()), head(paths[0].back())};
  require(ends.u != ends.v, "the paths end where they start");
  for (Index i = 0; i < count_of(paths); ++i) {
    require(tail(paths[i].front()) == ends.u && head(paths[i].back()) == ends.v,
            "the paths do not all have the same ends");
  }
  require_degree(ends.u, count_of(paths));
  require_degree(ends.v, count_of(paths));
  return ends;
}

// Ten distinct pairs of five vertices are K5. Nine between two sides of six in all are K3,3.
void Witnesses::kuratowski(const Lists& paths) {
  require(paths.size() == 9 || paths.size() == 10, "it needs nine or ten paths");
  check_disjoint(paths);
  std::vector<Vertex> ends;
  std::vector<std::pair<Vertex, Vertex>> pairs;
  ends.reserve(2 * paths.size());
  pairs.reserve(paths.size());
  const auto joined = [&](Vertex a, Vertex b) {
    return std::ranges::count(pairs, std::pair{std::min(a, b), std::max(a, b)}) > 0;
  };
  for (Index i = 0; i < count_of(paths); ++i) {
    const Vertex a = tail(paths[i].front());
    const Vertex b = head(paths[i].back());
    if (a == b) refuse("a path joins " + graph_.name(a) + " to itself");
    if (joined(a, b)) refuse("two paths join " + graph_.name(a) + " and " + graph_.name(b));
    pairs.emplace_back(std::min(a, b), std::max(a, b));
    for (const Vertex x : {a, b}) {
      if (std::ranges::count(ends, x) == 0) ends.push_back(x);
    }
  }
  if (paths.size() == 10) return require(ends.size() == 5, "ten paths must join five vertices");
  require(ends.size() == 6, "nine paths must join six vertices");
  for (const auto& [a, b] : pairs) {
    require(joined(ends[0], a) != joined(ends[0], b), "the nine paths do not form K3,3");
  }
}

}  // namespace cplanar::checker
