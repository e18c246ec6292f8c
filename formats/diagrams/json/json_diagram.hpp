// What the readers of other tools' JSON share. Failures throw InputError.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/diagrams/diagram.hpp"
#include "formats/native/document.hpp"

namespace cplanar {

// A scalar as it is typed, and a list as Python prints a tuple, which is what networkx had.
std::string identifier(Value value, const char* what);

// The value of a key, unless it is missing or null.
std::optional<Value> member(Value object, std::string_view key);
Value need_member(Value object, std::string_view key, const char* what);
// The items of the list under a key; none if it is missing.
std::vector<Value> member_items(Value object, std::string_view key);
// Empty unless it is a scalar.
std::string_view member_text(Value object, std::string_view key);
double member_number(Value object, std::string_view key, double fallback);

class JsonDiagram : public Diagram {
 public:
  JsonDiagram(const std::string& file, const ReadOptions& read_options);
  JsonDiagram(const JsonDiagram&) = delete;
  JsonDiagram& operator=(const JsonDiagram&) = delete;

  // `origin` is the node's place in messages.
  Index add(std::string_view name, Value origin, Index parent = none, bool is_group = false);
  Value origin(Index node) const { return origins_[node]; }
  // Takes each member that is a scalar or a list of scalars.
  void set_attributes(Index node, Value object);

 private:
  std::vector<Value> origins_;
};

}  // namespace cplanar
