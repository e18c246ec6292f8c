// XML as a stream of events, through Expat. Nothing outside the file is ever read.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/warning.hpp"
#include "model/index.hpp"

namespace cplanar {

struct XmlElement {
  std::string_view space;  // the URI of its namespace, or empty
  std::string_view name;
  const char** attributes = nullptr;  // keys and values in turn, then null
  Index line = 0;

  std::optional<std::string_view> find(std::string_view key) const;
  // The same for an attribute in any namespace but none.
  std::optional<std::string_view> find_qualified(std::string_view key) const;
  std::string_view operator[](std::string_view key) const { return find(key).value_or(""); }
};

// Its methods may throw.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  virtual void open(const XmlElement& element) = 0;
  virtual void text(std::string_view piece) = 0;
  virtual void close() = 0;
};

// Throws InputError, or what the handler throws.
void parse_xml(std::string bytes, const std::string& name, XmlHandler& handler,
               const WarningHandler& warn);

}  // namespace cplanar
