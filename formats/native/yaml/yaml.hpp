#pragma once

#include "formats/native/document.hpp"

namespace cplanar {

// Parses YAML or JSON. Under a name that ends in .json, text in braces must be JSON.
class YamlDocument : public Document {
 public:
  // Throws InputError.
  YamlDocument(std::string bytes, std::string name, const WarningHandler& warn = {})
      : Document(std::move(bytes), std::move(name), warn, parse) {}

 private:
  static void parse(Document& document);
};

}  // namespace cplanar
