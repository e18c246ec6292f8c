// One function for each kind of evidence. A rejection's returns what it has shown.
#pragma once

#include <string>

#include "checker/context.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar::checker {

// Any certificate. Returns the claim that it proves.
std::string check_certificate(Context& context, const Certificate& certificate, Scope question);
// The same for a sub-instance, at the cost of the whole.
void check_within(Context& whole, const Instance& part, const Certificate& certificate,
                  Scope question);

void check_saturation(Context& context, const Saturation& saturation, Scope question);

// These hold for the given embedding only.
std::string check_rotation_not_planar(Context& context);
std::string check_separating_cycle(Context& context, const SeparatingCycle& evidence);
std::string check_enclosed_vertex(Context& context, const EnclosedVertex& evidence);
std::string check_trace(Context& context, const Trace& trace);

std::string check_refutation(Context& context, const Refutation& refutation, Scope scope);

std::string check_repair(Context& context, const RepairProof& proof, Scope question);
std::string check_planarization(Context& context, const PlanarizationProof& proof);
void check_lower_bound(Context& context, const LowerBound& bound, Deletion deletion, Scope scope);
// The end of a claim: the bound, and whether `count` meets it.
std::string verdict_on(Index count, const LowerBound& bound);

}  // namespace cplanar::checker
