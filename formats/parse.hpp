// From a file's bytes to the reader of its format. Failures throw InputError.
#pragma once

#include <string>

#include "formats/amendments.hpp"

namespace cplanar {

struct Parsed {
  Instance instance;
  Format format = Format::yaml;
};

// `first_line` is that of one DOT graph among several.
Parsed parse_file(std::string bytes, const std::string& name, const Amendments& amendments,
                  Index first_line = 1);

// YAML or JSON, which is native or another tool's by its keys, unless `format` says whose.
Parsed parse_document(Value root, Format format, const std::string& name,
                      const Amendments& amendments);

}  // namespace cplanar
