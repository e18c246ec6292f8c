// Instances with no rotation, each of which leans on one part of synchronized planarity.
#pragma once

#include "generate/families.hpp"
#include "model/random.hpp"

namespace cplanar::generator {

// Parents come before their children.
struct Shape {
  Family family;
  ClusteredGraph (*build)(Index vertices, Random& random);
};

const std::vector<Shape>& shapes();

}  // namespace cplanar::generator
