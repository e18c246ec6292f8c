// Proofs of every kind in and out, in YAML or JSON.
#pragma once

#include <string>
#include <variant>

#include "formats/certificate.hpp"
#include "model/planarization_proof.hpp"

namespace cplanar {

using AnyProof = std::variant<Certificate, RepairProof, PlanarizationProof>;

// The file's `format` tells the kind. Throws as parse_certificate() does.
AnyProof parse_proof(std::string bytes, const std::string& name, const Instance& instance);
AnyProof read_proof(const std::string& path, const Instance& instance);

// JSON if `name` ends in .json, else YAML. The proof's indices must be in range.
std::string format_proof(const RepairProof& proof, const Instance& instance,
                         const std::string& name);
std::string format_proof(const PlanarizationProof& proof, const Instance& instance,
                         const std::string& name);
void write_proof(const std::string& path, const RepairProof& proof, const Instance& instance);
void write_proof(const std::string& path, const PlanarizationProof& proof,
                 const Instance& instance);

// As files spell it.
const char* deletion_name(Deletion deletion);

}  // namespace cplanar
