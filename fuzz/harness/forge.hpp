// Certificates that are nearly right.
#pragma once

#include "fuzz/harness/choices.hpp"
#include "model/repair_proof.hpp"

namespace cplanar::fuzz {

// Changes one thing: a number, an item, a step, a rule or the scope. Numbers may go out of range.
void tamper(Certificate& certificate, const Instance& instance, Choices& choices);
void tamper(RepairProof& proof, const Instance& instance, Choices& choices);
void tamper(LowerBound& bound, const Instance& instance, Choices& choices);

// Evidence made up for an instance that has a rotation and an edge: a saturation that is planar, a
// cycle that is closed, or any other reason that takes no search.
Certificate invent(const Instance& instance, Choices& choices);

}  // namespace cplanar::fuzz
