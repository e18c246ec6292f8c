#include "formats/diagrams/graphml/xml.hpp"

#include <expat.h>

#include <algorithm>
#include <cstring>
#include <exception>
#include <memory>
#include <set>

#include "formats/text/encoding.hpp"
#include "formats/text/text.hpp"

namespace cplanar {
namespace {

// Expat limits how far entities expand. This bounds how deep they nest, too.
constexpr int entity_limit = 1000;
// Between a namespace and a name. XML allows it in neither.
constexpr char separator = '\x01';

// Empty unless the declaration names an encoding other than Unicode.
std::string declared_encoding(std::string_view bytes) {
  bytes = trimmed(bytes);
  if (!bytes.starts_with("<?xml")) return "";
  const std::string_view head = bytes.substr(0, bytes.find("?>"));
  const std::size_t start = head.find_first_of("\"'", head.find("encoding"));
  if (start == std::string_view::npos) return "";
  const std::size_t end = head.find(head[start], start + 1);
  const std::string encoding = lower_case(head.substr(start + 1, end - start - 1));
  return encoding.starts_with("utf") || encoding.ends_with("ascii") ? "" : encoding;
}

constexpr std::string_view declaration = R"(<?xml version="1.0" standalone="yes"?>)";

class Parser {
 public:
  Parser(const std::string& name, XmlHandler& handler) : name_(name), handler_(handler) {
    if (!expat_) throw std::bad_alloc();
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(expat_.get(), relay<&Parser::open>, relay<&Parser::close>);
    XML_SetCharacterDataHandler(expat_.get(), relay<&Parser::text>);
    XML_SetEntityDeclHandler(expat_.get(), relay<&Parser::declare_entity>);
    XML_SetExternalEntityRefHandler(expat_.get(), [](auto... /*reference*/) { return 0; });
  }

  void parse(std::string_view text) {
    // Nothing may stand before the declaration, but a blank line often does.
    std::size_t start = std::min(text.find_first_not_of(" \t\r\n"), text.size());
    const std::size_t end = text.find("?>", start);
    const bool is_declared = text.substr(start).starts_with("<?xml") &&
                             end != std::string_view::npos && is_space(text[start + 5]);
    if (is_declared) start = end + 2;
    skipped_lines_ = std::count(text.begin(), text.begin() + start, '\n');
    text.remove_prefix(start);
    text_ = text;
    // Unless the file stands alone, Expat drops an entity that an unread DTD might declare.
    XML_Parse(expat_.get(), declaration.data(), declaration.size(), XML_FALSE);
    constexpr std::size_t chunk = 1 << 24;
    for (bool last = false; !last;) {
      const std::size_t size = std::min(text.size(), chunk);
      last = size == text.size();
      if (XML_Parse(expat_.get(), text.data(), static_cast<int>(size), last) != XML_STATUS_OK) {
        report();
      }
      text.remove_prefix(size);
    }
  }

 private:
  // An exception must not pass through Expat, which is C.
  template <auto method, class... Arguments>
  static void relay(void* self, Arguments... arguments) {
    Parser& parser = *static_cast<Parser*>(self);
    if (parser.thrown_) return;
    try {
      (parser.*method)(arguments...);
    } catch (...) {
      parser.thrown_ = std::current_exception();
      XML_StopParser(parser.expat_.get(), XML_FALSE);
    }
  }

  Index line() const {
    return skipped_lines_ + static_cast<Index>(XML_GetCurrentLineNumber(expat_.get()));
  }

  void open(const char* tag, const char** attributes) {
    const std::string_view name = tag;
    const std::size_t start = name.find(separator) + 1;
    handler_.open(
        {name.substr(0, start == 0 ? 0 : start - 1), name.substr(start), attributes, line()});
  }
  void close(const char* /*tag*/) { handler_.close(); }
  void text(const char* piece, int size) { handler_.text({piece, piece + size}); }

  void declare_entity(const char* entity, int is_parameter, const char* /*value*/, int /*size*/,
                      const char* /*base*/, const char* /*system_id*/, const char* /*public_id*/,
                      const char* /*notation*/) {
    if (is_parameter == 0) declared_.emplace(entity);
    if (++entities_ <= entity_limit) return;
    fail_at(name_, line(),
            "entities are declared past the limit of " + std::to_string(entity_limit));
  }

  // The first from the place of the error on, or else the first within another entity.
  std::string_view undeclared_entity() const {
    const std::size_t error = XML_GetCurrentByteIndex(expat_.get()) - declaration.size();
    for (const std::size_t from : {error, std::size_t{0}}) {
      for (std::size_t at = from; (at = text_.find('&', at)) != std::string_view::npos;) {
        const std::size_t end = text_.find_first_of(";& \t\r\n", ++at);
        if (end == std::string_view::npos || text_[end] != ';' || text_[at] == '#') continue;
        if (!declared_.contains(text_.substr(at, end - at)))
          return text_.substr(at - 1, end - at + 2);
      }
    }
    return "";
  }

  [[noreturn]] void report() const {
    if (thrown_) std::rethrow_exception(thrown_);
    switch (const XML_Error code = XML_GetErrorCode(expat_.get())) {
      case XML_ERROR_NO_MEMORY:
        throw std::bad_alloc();
      case XML_ERROR_NO_ELEMENTS:
      case XML_ERROR_UNCLOSED_TOKEN:
      case XML_ERROR_UNCLOSED_CDATA_SECTION:
        fail_at(name_, line(), "the file ends too early; is it cut off?");
      case XML_ERROR_EXTERNAL_ENTITY_HANDLING:
        fail_at(name_, line(), "this entity is in another file, and those are never read");
      case XML_ERROR_UNDEFINED_ENTITY:
        fail_at(name_, line(),
                "the entity " + quote(undeclared_entity()) +
                    " is not declared in this file; write the character itself");
      case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        fail_at(name_, line(), "entities expand past the limit of 100 times the file's size");
      default:
        fail_at(name_, line(), std::string("not valid XML: ") + XML_ErrorString(code));
    }
  }

  const std::string& name_;
  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_{
      XML_ParserCreateNS("UTF-8", separator), XML_ParserFree};
  std::exception_ptr thrown_;
  Index skipped_lines_ = 0;
  int entities_ = 0;
  std::string_view text_;
  std::set<std::string, std::less<>> declared_{"amp", "apos", "gt", "lt", "quot"};
};

}  // namespace

std::optional<std::string_view> XmlElement::find(std::string_view key) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (key == pair[0]) return pair[1];
  }
  return std::nullopt;
}

std::optional<std::string_view> XmlElement::find_qualified(std::string_view key) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    const char* local = std::strchr(pair[0], separator);
    if (local != nullptr && key == local + 1) return pair[1];
  }
  return std::nullopt;
}

void parse_xml(std::string bytes, const std::string& name, XmlHandler& handler,
               const WarningHandler& warn) {
  const std::string declared = declared_encoding(bytes);
  Parser(name, handler).parse(to_utf8(std::move(bytes), name, warn, declared));
}

}  // namespace cplanar
