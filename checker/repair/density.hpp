// The rules that count the edges of a contracted graph.
#pragma once

#include "checker/context.hpp"
#include "model/repair_proof.hpp"

namespace cplanar::checker {

// The edges beyond those that a planar graph can have. Its edges and clusters must exist.
Index check_density(const Context& context, const LowerBound::Inequality& inequality);

}  // namespace cplanar::checker
