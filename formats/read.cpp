#include "formats/read.hpp"

#include "formats/parse.hpp"
#include "formats/text/files.hpp"

namespace cplanar {

Instance parse_instance(std::string bytes, const std::string& name, const ReadOptions& options) {
  return parse_file(std::move(bytes), name, Amendments(options)).instance;
}

Instance read_instance(const std::string& path, const ReadOptions& options) {
  return parse_instance(read_file(path), source_name(path), options);
}

}  // namespace cplanar
