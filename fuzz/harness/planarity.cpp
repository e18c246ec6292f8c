#include "fuzz/harness/planarity.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

#include "api/solve.hpp"
#include "formats/certificate.hpp"
#include "fuzz/harness/finding.hpp"

namespace cplanar::fuzz {

void compare_planarity(const Instance& instance) {
  boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS> graph(
      instance.vertex_count());
  for (Dart d = 0; d < instance.dart_count(); d += 2) {
    if (instance.tail(d) != instance.head(d))
      boost::add_edge(instance.tail(d), instance.head(d), graph);
  }
  const Certificate certificate = solve(instance, {Scope::any_embedding}).certificate.value();
  expect(boost::boyer_myrvold_planarity_test(graph) ==
             (reason_name(certificate) != std::string_view("not-planar")),
         "Boost.Graph disagrees on planarity");
}

}  // namespace cplanar::fuzz
