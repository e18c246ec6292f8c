#include "generate/families.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "api/solve.hpp"
#include "model/cluster_tree.hpp"
#include "model/errors.hpp"
#include "solver/faces.hpp"

namespace cplanar {
namespace {

Index depth_of(const Instance& instance) {
  const ClusterTree tree(instance.parent);
  Index depth = 0;
  for (Cluster c = 0; c < instance.cluster_count(); ++c) depth = std::max(depth, tree.depth(c));
  return depth;
}

// The longest face but one: a grid starts with a long face round it.
std::size_t longest_inner_face(const Instance& instance) {
  const Faces faces(instance.rotation.value_or(Rotation()));
  std::multiset<std::size_t> lengths;
  for (Face f = 0; f < faces.count(); ++f) lengths.insert(faces.darts[f].size());
  return *++lengths.rbegin();
}

TEST_CASE("every family is a simple plane graph of about the size asked for") {
  for (const Family& family : families()) {
    for (const Index size : {1, 7, 50, 2000}) {
      INFO(family.name, " ", size);
      const Instance instance = generate_family(family.name, size, 3);
      validate(instance);
      const Faces faces(instance.rotation.value_or(Rotation()));
      CHECK(instance.vertex_count() - instance.edge_count() + faces.count() == 2);
      CHECK(std::abs(instance.vertex_count() - size) <= 15 + size / 50);
      std::set<std::pair<Vertex, Vertex>> ends;
      for (Dart d = 0; d < instance.dart_count(); ++d) {
        ends.emplace(instance.tail(d), instance.head(d));
      }
      CHECK(count_of(ends) == instance.dart_count());
    }
  }
}

TEST_CASE("every family has its stated answer, in its embedding and in any") {
  for (const Family& family : families()) {
    for (const Index size : {1, 20, 60, 200}) {
      for (const Scope scope : {Scope::given_embedding, Scope::any_embedding}) {
        INFO(family.name, " ", size);
        const SolveOptions options{.scope = scope, .limits = {.bytes = 100'000'000}};
        CHECK(solve(generate_family(family.name, size), options).verdict ==
              (family.c_planar ? Verdict::c_planar : Verdict::not_c_planar));
      }
    }
  }
}

TEST_CASE("every family has its stated answer without a rotation") {
  for (const auto* list : {&families(), &families_without_rotation()}) {
    for (const Family& family : *list) {
      for (const Index size : {1, 30, 200, 1500}) {
        INFO(family.name, " ", size);
        const Instance instance = generate_family(family.name, size, 2, false);
        CHECK(!instance.rotation);
        CHECK(std::abs(instance.vertex_count() - size) <= 25 + size / 50);
        CHECK(solve(instance).verdict ==
              (family.c_planar ? Verdict::c_planar : Verdict::not_c_planar));
      }
    }
  }
}

TEST_CASE("the families have the shapes that make them differ") {
  const auto instance = [](const char* name) { return generate_family(name, 1600); };
  CHECK(depth_of(instance("mesh")) == 1);
  CHECK(depth_of(instance("sphere")) == 2);
  CHECK(depth_of(instance("nested")) == 3);
  CHECK(depth_of(instance("onion")) == 99);
  CHECK(longest_inner_face(instance("mesh")) == 8);
  CHECK(longest_inner_face(instance("strip")) == 10);
  CHECK(longest_inner_face(instance("sparse")) == 40);
  CHECK(instance("tree").edge_count() == 1599);
}

TEST_CASE("the seed alone chooses the instance") {
  CHECK(generate_family("sphere", 300, 5).tails == generate_family("sphere", 300, 5).tails);
  CHECK(generate_family("sphere", 300, 5).tails != generate_family("sphere", 300, 6).tails);
}

TEST_CASE("unknown families and impossible sizes are refused") {
  CHECK_THROWS_AS(generate_family("klein", 10), InputError);
  CHECK_THROWS_AS(generate_family("mesh", 0), InputError);
  CHECK_THROWS_AS(generate_family("mesh", 2'000'000'000), InputError);
}

}  // namespace
}  // namespace cplanar
