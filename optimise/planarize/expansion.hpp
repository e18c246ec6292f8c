// From the crossings of a kernel to those of its instance.
#pragma once

#include "model/budget.hpp"
#include "model/planarization_proof.hpp"
#include "optimise/planarize/drawing.hpp"

namespace cplanar::planarizing {

// With its certificate, which is not yet checked, and no lower bound. It may have fewer crossings.
PlanarizationProof expanded(const Instance& instance, const Kernel& kernel,
                            const Crossings& crossings, Budget& budget);

}  // namespace cplanar::planarizing
