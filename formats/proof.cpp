#include "formats/proof.hpp"

#include "formats/native/certificate_words.hpp"
#include "formats/native/native.hpp"
#include "formats/native/planarization.hpp"
#include "formats/native/repair.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/text/files.hpp"

namespace cplanar {

AnyProof parse_proof(std::string bytes, const std::string& name, const Instance& instance) {
  const YamlDocument document(std::move(bytes), name);
  const Value root = document.root();
  const std::optional<Value> format = root.find("format");
  if (!format || format->text("`format`") == certificate_format)
    return read_certificate(root, instance);
  if (format->text("`format`") == repair_format) return read_repair(root, instance);
  if (format->text("`format`") == planarization_format) return read_planarization(root, instance);
  format->fail("unknown certificate format " + quote(format->text("`format`")) +
               "; this release reads " + std::string(certificate_format) + ", " +
               std::string(repair_format) + " and " + std::string(planarization_format));
}

AnyProof read_proof(const std::string& path, const Instance& instance) {
  return parse_proof(read_file(path), source_name(path), instance);
}

void write_proof(const std::string& path, const RepairProof& proof, const Instance& instance) {
  write_file(path, format_proof(proof, instance, path));
}

void write_proof(const std::string& path, const PlanarizationProof& proof,
                 const Instance& instance) {
  write_file(path, format_proof(proof, instance, path));
}

}  // namespace cplanar
