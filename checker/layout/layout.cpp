#include "checker/layout/layout.hpp"

#include "checker/layout/rules.hpp"

namespace cplanar {

CheckResult check_layout(const Instance& instance, const Measures& measures, const Layout& layout,
                         Budget budget) {
  using namespace checker::geometry;
  Scene scene{instance, layout, ClusterTree(instance.parent), budget};
  try {
    checker::at("rule", 1, [&] { read_parts(scene, measures); });
    Index number = 1;
    for (const auto rule : {check_nesting, check_routes, check_clearance, check_borders,
                            check_contacts, check_labels, check_crossing_count}) {
      checker::at("rule", ++number, [&] { rule(scene); });
    }
  } catch (const InvalidCertificate& error) {
    return {false, error.what()};
  }
  return {true, "the layout is valid and has " + counted(layout.crossings, "crossing")};
}

}  // namespace cplanar
