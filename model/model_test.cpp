#include <doctest/doctest.h>

#include <atomic>
#include <random>

#include "model/budget.hpp"
#include "model/cluster_tree.hpp"
#include "model/errors.hpp"
#include "model/instance.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

TEST_CASE("group_by keeps the order and leaves out none") {
  const Lists lists = group_by(std::vector<Index>{2, none, 0, 2}, 4);
  CHECK(lists.first == std::vector<Index>{0, 1, 1, 3, 3});
  CHECK(lists.items == std::vector<Index>{2, 0, 3});
}

TEST_CASE("a name index tells short, long and nearly equal names apart as it grows") {
  std::vector<std::string> texts{"", std::string(1, '\0'), std::string(7, '\0'),
                                 std::string(8, '\0')};
  for (int i = 0; i < 500; ++i) texts.push_back(std::string(i % 12, 'x') + std::to_string(i));
  Names names;
  NameIndex index(names);
  for (Index i = 0; i < count_of(texts); ++i) {
    CHECK(index.find(texts[i]) == none);
    CHECK(index.add(names, texts[i]) == i);
  }
  for (Index i = 0; i < count_of(texts); ++i) CHECK(index.add(names, texts[i]) == i);
  CHECK(names.size() == texts.size());
  CHECK(NameIndex(names, 1).find("") == none);
  CHECK(quote("a\nb") == "'a\\x0ab'");
}

TEST_CASE("sorting puts clusters in preorder, with all that refers to them") {
  Instance instance;
  instance.add_cluster("inner", 3);
  instance.add_cluster("first");
  instance.add_cluster("second");
  instance.add_vertex("v", 1);
  instance.stands_for = {3};
  CHECK_THROWS_AS(validate(instance), InputError);
  CHECK(sort_clusters(instance) == std::vector<Cluster>{0, 3, 1, 2});
  CHECK(instance.parent == std::vector<Cluster>{none, 0, 0, 2});
  CHECK(instance.cluster_names[instance.home[0]] == "inner");
  CHECK(instance.cluster_names[instance.stands_for[0]] == "second");
  CHECK_NOTHROW(validate(instance));
  instance.parent[2] = 3;
  CHECK_THROWS_WITH(sort_clusters(instance), doctest::Contains("do not form a tree"));
}

TEST_CASE("the lowest common ancestor is the one that climbing finds") {
  std::mt19937 random(1);
  Instance instance;
  for (Cluster c = 1; c < 120; ++c) {
    instance.add_cluster(std::to_string(c), std::max<Index>(0, c - 1 - random() % 3));
  }
  sort_clusters(instance);
  const ClusterTree tree(instance.parent);
  int wrong = 0;
  for (Cluster a = 0; a < instance.cluster_count(); ++a) {
    for (Cluster b = 0; b < instance.cluster_count(); ++b) {
      Cluster x = a;
      for (Cluster y = b; x != y;) x > y ? x = instance.parent[x] : y = instance.parent[y];
      wrong += tree.lca(a, b) != x || tree.contains(a, b) != (x == a);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("validation names the promise that is broken") {
  Instance good;
  good.add_vertex("a");
  good.add_edge(0, good.add_vertex("b", good.add_cluster("c")));
  good.rotation = darts_by_vertex(good);
  CHECK_NOTHROW(validate(good));
  const auto check_broken = [&](const char* promise, void (*change)(Instance&)) {
    Instance instance = good;
    change(instance);
    CHECK_THROWS_WITH_AS(validate(instance), doctest::Contains(promise), InputError);
  };
  check_broken("lacks an end", [](Instance& i) { i.tails.pop_back(); });
  check_broken("ends at no vertex", [](Instance& i) { i.tails[0] = 2; });
  check_broken("out of range", [](Instance& i) { i.home[0] = 2; });
  check_broken("two vertices", [](Instance& i) { i.add_vertex("a"); });
  check_broken("two clusters", [](Instance& i) { i.add_cluster("c"); });
  check_broken("wrong length", [](Instance& i) { i.positions.resize(1); });
  check_broken("each dart once", [](Instance& i) { i.rotation = Lists{{0, 1, 2}, {1, 0}}; });
  check_broken("outer face", [](Instance& i) { i.outer_dart = 2; });
}

// A vertex at each level, and `edges` edges from the outermost to the innermost.
ClusteredGraph tower(Index depth, Index edges) {
  ClusteredGraph graph;
  for (Cluster c = 0; c <= depth; ++c) graph.home.push_back(c);
  for (Cluster c = 0; c < depth; ++c) graph.parent.push_back(c);
  for (Edge e = 0; e < edges; ++e) graph.tails.insert(graph.tails.end(), {0, depth});
  return graph;
}

TEST_CASE("a graph is accepted at the limits and refused past them") {
  ClusteredGraph repeated = tower(3, 2);
  CHECK(crossing_count(repeated) == 6);
  repeated.home[1] = 2;
  CHECK(crossing_count(repeated) == 4);
  CHECK_NOTHROW(check_limits(tower(1'000'000, 100), "f"));
  CHECK_THROWS_WITH(check_limits(tower(1'000'001, 0), "f"),
                    "f: 1000001 levels of nested clusters are past the limit of 1000000");
  CHECK_THROWS_WITH(check_limits(tower(100'000, 50'000), "f"),
                    doctest::Contains("f: 5000000000 crossings of edges with cluster outlines"));
}

TEST_CASE("a budget stops work at its limits") {
  std::atomic<bool> cancel = false;
  Budget budget({.bytes = 1 << 20, .cancel = &cancel});
  CHECK_NOTHROW(budget.check());
  CHECK_NOTHROW(budget.require_memory(1 << 20));
  CHECK_THROWS_WITH(budget.require_memory(2 << 20), "the memory limit of 1 MB was reached");
  cancel = true;
  CHECK_THROWS_AS(budget.spend(1 << 20), LimitReached);
  Budget brief({.seconds = 1e-4});
  const auto work = [&] {
    while (true) brief.spend();
  };
  CHECK_THROWS_WITH(work(), "the time limit of 0.0001 s was reached");
}

TEST_CASE("names and labels must be UTF-8") {
  for (const char* bytes : {"\xe9", "\xc0\x80", "\xed\xb0\x80", "\xf4\x90\x80\x80", "a\xc3"}) {
    Instance instance;
    instance.add_vertex("é😀");
    validate(instance);
    Instance labelled = instance;
    labelled.vertex_labels.add(bytes);
    CHECK_THROWS_AS(validate(labelled), InputError);
    instance.add_cluster(bytes);
    CHECK_THROWS_WITH_AS(validate(instance), doctest::Contains("is not UTF-8"), InputError);
  }
}

}  // namespace
}  // namespace cplanar
