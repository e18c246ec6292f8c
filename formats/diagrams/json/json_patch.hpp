// Writes a JSON document again, with some members changed.
#pragma once

#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "formats/native/document.hpp"

namespace cplanar {

class JsonPatch {
 public:
  void set(Value object, const char* key, std::string json);
  void set(Value object, const char* key, double number);
  void erase(Value object, const char* key) { set(object, key, ""); }

  std::string applied_to(Value root) const;

 private:
  std::unordered_map<std::uint32_t, std::vector<std::pair<std::string_view, std::string>>> changes_;
};

}  // namespace cplanar
