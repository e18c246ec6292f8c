// Turns the outlines that the levels of a mesh imply into curves of the mesh.
#pragma once

#include <vector>

#include "draw/regions/layout/plan.hpp"
#include "model/budget.hpp"

namespace cplanar::drawing {

// Gives each cluster that has no node an unseen vertex, for its outline to go round.
void fill_empty_clusters(Mesh& mesh, const Plan& plan, Budget& budget);

struct Crossing {
  double distance = 0;  // from the start of the line
  Cluster cluster = none;
  Cluster beyond = none;  // the innermost cluster just after it
};

// Where outlines cross a line that starts in one cluster, rises to `level` and ends in another.
std::vector<Crossing> crossings_along(const Plan& plan, Cluster from, Index level, Cluster to,
                                      double length);

// Each outline runs counterclockwise. Afterwards all levels are zero.
void insert_outlines(Mesh& mesh, const Plan& plan, Budget& budget);

}  // namespace cplanar::drawing
