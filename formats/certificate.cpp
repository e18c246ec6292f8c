#include "formats/certificate.hpp"

#include "formats/native/native.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/text/files.hpp"

namespace cplanar {

Certificate parse_certificate(std::string bytes, const std::string& name,
                              const Instance& instance) {
  return read_certificate(YamlDocument(std::move(bytes), name).root(), instance);
}

Certificate read_certificate(const std::string& path, const Instance& instance) {
  return parse_certificate(read_file(path), source_name(path), instance);
}

}  // namespace cplanar
