// A refutation: round by round, all the witnesses and then all the effects.
#include <algorithm>
#include <array>
#include <utility>

#include "checker/refutation/witnesses.hpp"
#include "checker/rules.hpp"
#include "checker/union_find.hpp"

namespace cplanar::checker {
namespace {

using Triple = std::array<Dart, 3>;

// The second half of a step, whose witness has been checked.
class Effects {
 public:
  Effects(Context& context, Skeleton& graph, Scope scope)
      : context_(context), graph_(graph), scope_(scope) {}

  void apply(const Step& step, Subjects subjects) {
    const auto [u, v] = subjects;
    for (const Vertex x : {u, v}) {
      if (x != none && graph_.replaced(x)) refuse(graph_.name(x) + " has been replaced");
    }
    switch (step.rule) {
      case Step::Rule::fix:
        return fix(u, graph_.dart(step.darts[0]));
      case Step::Rule::expand:
        return expand(u, step);
      case Step::Rule::join:
        return join(u, v, step.classes);
      case Step::Rule::shortcut:
        return shortcut(u, v, step.paths);
      case Step::Rule::torus:
        return torus(u, v, step.paths);
      case Step::Rule::theta:
        return theta(step.paths);
      case Step::Rule::pipe:
        return pipe(u);
      case Step::Rule::kuratowski:
        return contradict(graph_.has_clusters() ? "the clusters force a subdivision of K5 or K3,3"
                                                : "it contains a subdivision of K5 or K3,3");
    }
  }

  // The last one reached, or null.
  const char* contradiction() const { return contradiction_; }

 private:
  // Statements about orientations are numbered so that s ^ 1 denies s.
  static constexpr Index truth = 0;

  void contradict(const char* how) { contradiction_ = how; }

  // The statement that the three darts of a vertex are clockwise in this order.
  Index clockwise(Triple darts) const {
    const auto [a, b, c] = darts;
    const bool ascending = (a < b && b < c) || (b < c && c < a) || (c < a && a < b);
    return 2 * (graph_.tail(a) + 1) + (ascending ? 0 : 1);
  }

  void equate(Index s, Index t) {
    equivalent_.grow((std::max(s, t) | 1) + 1);
    equivalent_.unite(s, t);
    equivalent_.unite(s ^ 1, t ^ 1);
    if (equivalent_.find(s) == equivalent_.find(s ^ 1)) {
      contradict("the order of three edges would have to be both clockwise and anticlockwise");
    }
  }

  void require_pipe(Vertex u, Vertex v) const {
    if (graph_.partner(u) == v) return;
    refuse("no pipe joins " + graph_.name(u) + " and " + graph_.name(v));
  }

  // The darts that a path links.
  Dart first(std::span<const Index> path) const { return graph_.dart(path.front()); }
  Dart last(std::span<const Index> path) const { return twin(graph_.dart(path.back())); }

  // Moves the darts to a new vertex and their mates to another, with a pipe between the two.
  void add_piped_pair(std::span<const Dart> darts) {
    mates_.clear();
    for (const Dart d : darts) mates_.push_back(graph_.mate(d));
    const Vertex u = graph_.add_vertex(darts);
    graph_.set_pipe(u, graph_.add_vertex(mates_));
  }

  void fix(Vertex u, Dart start) {
    require(scope_ == Scope::given_embedding, "`fix` holds for the given embedding only");
    if (u >= context_.instance.vertex_count()) refuse(graph_.name(u) + " has no given rotation");
    if (graph_.degree(u) < 3) refuse(graph_.name(u) + " has fewer than three darts");
    std::vector<Dart> darts;
    for (const Dart d : context_.rotation()[u]) darts.push_back(graph_.first_dart(d));
    std::rotate(darts.begin(), std::ranges::find(darts, start), darts.end());
    const auto add_fixed = [&](Triple triple) {
      graph_.add_vertex(triple);
      equate(clockwise(triple), truth);
    };
    const Index n = count_of(darts);
    Dart carried = start;
    for (Index i = 1; i <= n - 3; ++i) {
      const Dart rest = graph_.add_edge();
      add_fixed({carried, darts[i], twin(rest)});
      carried = rest;
    }
    add_fixed({carried, darts[n - 2], darts[n - 1]});
    graph_.replace(u);
  }

  void expand(Vertex u, const Step& step) {
    graph_.replace(graph_.partner(u));
    graph_.replace(u);
    // By position: the dart that stands for what starts there, and the position after it.
    std::vector<std::pair<Dart, Index>> blocks;
    for (const Index number : step.darts) {
      blocks.emplace_back(graph_.dart(number), count_of(blocks) + 1);
    }
    std::vector<Dart> darts;
    const auto gather = [&](Index a, Index b) {
      darts.clear();
      for (Index i = a; i < b; i = blocks[i].second) darts.push_back(blocks[i].first);
    };
    for (Index k = 0; k < count_of(step.intervals); ++k) {
      const auto interval = step.intervals[k];
      const Dart here = graph_.add_edge();
      const Dart there = graph_.add_edge();
      graph_.set_mates(here, there);
      graph_.set_mates(twin(here), twin(there));
      gather(interval[0], interval[1]);
      darts.push_back(twin(here));
      add_piped_pair(darts);
      blocks[interval[0]] = {here, interval[1]};
    }
    gather(0, count_of(blocks));
    add_piped_pair(darts);
  }

  void join(Vertex u, Vertex v, const Lists& classes) {
    require_pipe(u, v);
    graph_.replace(u);
    graph_.replace(v);
    for (const Index number : classes.items) {
      const Dart d = graph_.dart(number);
      if (graph_.tail(d) != u) continue;
      const Dart between_images = graph_.add_edge();
      graph_.set_mates(graph_.mate(d), twin(between_images));
      graph_.set_mates(d, between_images);
    }
    std::vector<Dart> darts;
    for (Index i = 0; i < count_of(classes); ++i) {
      darts.clear();
      for (const Index number : classes[i]) darts.push_back(graph_.dart(number));
      add_piped_pair(darts);
    }
  }

  void shortcut(Vertex u, Vertex v, const Lists& paths) {
    const Vertex beyond_u = graph_.partner(u);
    const Vertex beyond_v = graph_.partner(v);
    require(beyond_u != v, "one pipe joins the two subjects");
    for (Index i = 0; i < count_of(paths); ++i) {
      graph_.set_mates(graph_.mate(first(paths[i])), graph_.mate(last(paths[i])));
    }
    graph_.set_pipe(beyond_u, beyond_v);
    graph_.drop_pipe_end(u);
    graph_.drop_pipe_end(v);
  }

  void torus(Vertex u, Vertex v, const Lists& paths) {
    require_pipe(u, v);
    std::vector<std::pair<Dart, Dart>> moves;  // a dart of u, and where the permutation takes it
    moves.reserve(paths.size());
    for (Index i = 0; i < count_of(paths); ++i) {
      moves.emplace_back(first(paths[i]), graph_.mate(last(paths[i])));
    }
    std::ranges::sort(moves);
    UnionFind cycles(count_of(moves));
    for (Index i = 0; i < count_of(moves); ++i) {
      const auto next = std::ranges::lower_bound(moves, std::pair{moves[i].second, none});
      cycles.unite(i, next - moves.begin());
    }
    std::vector<Index> lengths(moves.size());
    for (Index i = 0; i < count_of(moves); ++i) ++lengths[cycles.find(i)];
    require(std::ranges::any_of(lengths, [&](Index n) { return n != 0 && n != lengths[0]; }),
            "the cycles of the permutation all have one length");
    contradict("some edges would have to be in two different cyclic orders");
  }

  void theta(const Lists& paths) {
    equate(clockwise({first(paths[0]), first(paths[1]), first(paths[2])}),
           clockwise({last(paths[2]), last(paths[1]), last(paths[0])}));
  }

  void pipe(Vertex u) {
    graph_.partner(u);  // refuses if there is none
    const auto darts = graph_.darts(u);
    equate(clockwise({darts[0], darts[1], darts[2]}),
           clockwise({graph_.mate(darts[2]), graph_.mate(darts[1]), graph_.mate(darts[0])}));
  }

  Context& context_;
  Skeleton& graph_;
  Scope scope_;
  UnionFind equivalent_;  // statements
  const char* contradiction_ = nullptr;
  std::vector<Dart> mates_;  // scratch
};

}  // namespace

std::string check_refutation(Context& context, const Refutation& refutation, Scope scope) {
  Skeleton graph(context, refutation);
  Witnesses witnesses(context, graph);
  Effects effects(context, graph, scope);
  std::vector<Subjects> subjects;
  for (Index round = 0; round < count_of(refutation.rounds); ++round) {
    const std::vector<Step>& steps = refutation.rounds[round];
    subjects.resize(steps.size());
    at("round", round, [&] {
      for (Index i = 0; i < count_of(steps); ++i) {
        at("step", i, [&] { subjects[i] = witnesses.check(steps[i]); });
      }
      for (Index i = 0; i < count_of(steps); ++i) {
        at("step", i, [&] { effects.apply(steps[i], subjects[i]); });
      }
    });
  }
  if (effects.contradiction() == nullptr) refuse("no step reaches a contradiction");
  return effects.contradiction();
}

}  // namespace cplanar::checker
