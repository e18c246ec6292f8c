// A YAML or JSON file as one flat array of nodes that remember their places. Scalars stay text.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/warning.hpp"
#include "model/index.hpp"

namespace cplanar {

class Value;

inline constexpr std::size_t elk_depth_limit = 1000;

class Document {
 public:
  // Parses JSON; YamlDocument takes YAML too. Throws InputError.
  Document(std::string bytes, std::string name, const WarningHandler& warn = {})
      : Document(std::move(bytes), std::move(name), warn, nullptr) {}
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  Value root() const;

 private:
  friend class Value;
  friend class TextsAhead;
  friend class JsonHandler;
  friend class YamlHandler;
  friend class YamlDocument;
  friend class YamlMerger;

  enum Kind : std::uint32_t { scalar, null, list, map };
  // A container is followed by its descendants; a map's keys and values alternate.
  struct Node {
    std::uint32_t link;       // where the text starts, or the node after the last descendant
    std::uint32_t size : 30;  // of the text, or the number of children
    Kind kind : 2;
    std::uint32_t offset;  // in the source
  };

  Document(std::string bytes, std::string name, const WarningHandler& warn,
           void (*parse_yaml)(Document&));
  void parse_json();
  bool is_json() const { return text_ == source_.data(); }
  bool may_nest_deeper() const;
  void add_text(Kind kind, std::size_t start, std::size_t size, std::size_t offset);
  void open(Kind kind, std::size_t offset);
  void close(std::size_t children);
  std::string place(std::size_t offset) const;
  [[noreturn]] void refuse_nesting(std::size_t offset) const;
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;

  std::string name_;
  std::string source_;
  std::string yaml_text_;
  const char* text_ = nullptr;  // JSON is unescaped in the source, YAML in yaml_text_
  std::vector<Node> nodes_;
  std::vector<std::uint32_t> open_;
};

// A node of a document. Accessors throw InputError if it is of another kind; `what` is then the
// subject of the message, as in "`edges` must be a list".
class Value {
 public:
  struct Entry;
  template <class Item>
  class Range;

  bool is_map() const { return node().kind == Document::map; }
  bool is_list() const { return node().kind == Document::list; }
  bool is_null() const { return node().kind == Document::null; }
  bool is_absent() const { return is_null() && node().size == 0; }  // not even a word for it

  bool is_scalar() const { return node().kind == Document::scalar; }
  // Whether JSON has it as a string, and not as a number or a word.
  bool is_json_string() const {
    return is_scalar() && document_->is_json() && node().link > 0 &&
           document_->text_[node().link - 1] == '"';
  }

  // As typed: YAML's `null` and `~` are names too.
  std::string_view text(const char* what) const {
    if (node().kind >= Document::list || is_absent()) mismatch(what, "text");
    return {document_->text_ + node().link, node().size};
  }
  Index integer(const char* what) const;
  double number(const char* what) const;
  bool boolean(const char* what) const;
  // It must be one of the two words.
  bool is_first_of(std::string_view first, std::string_view second) const;
  // An absent value counts as an empty list or mapping.
  Range<Value> items(const char* what) const;
  Range<Entry> entries(const char* what) const;
  // The value of a mapping's first entry with this key. Anything but a mapping has none.
  std::optional<Value> find(std::string_view key) const;
  // The number of nodes below this one: a bound for reserving memory.
  std::size_t extent() const { return next().at_ - at_ - 1; }

  // Tells it from the document's other values.
  std::uint32_t number_in_document() const { return at_; }

  std::string place() const { return document_->place(node().offset); }  // file:line:column
  [[noreturn]] void fail(const std::string& cause) const { document_->fail(node().offset, cause); }

 private:
  friend class Document;
  friend class TextsAhead;
  Value(const Document* document, std::uint32_t at) : document_(document), at_(at) {}
  const Document::Node& node() const { return document_->nodes_[at_]; }
  Value next() const { return {document_, node().kind >= Document::list ? node().link : at_ + 1}; }
  [[noreturn]] void mismatch(const char* what, const char* expected) const;

  const Document* document_;
  std::uint32_t at_;
};

struct Value::Entry {
  Value key;
  Value value;
};

// Its own iterator.
template <class Item>
class Value::Range {
 public:
  Range(Value first, Index size) : at_(first), left_(size) {}
  std::size_t size() const { return left_; }
  Range begin() const { return *this; }
  Index end() const { return 0; }
  bool operator!=(Index end) const { return left_ != end; }
  Item operator*() const {
    if constexpr (std::is_same_v<Item, Entry>) {
      return {at_, at_.next()};
    } else {
      return at_;
    }
  }
  Range& operator++() {
    at_ = std::is_same_v<Item, Entry> ? at_.next().next() : at_.next();
    --left_;
    return *this;
  }

 private:
  Value at_;
  Index left_;
};

inline Value::Range<Value> Value::items(const char* what) const {
  if (!is_list() && !is_null()) mismatch(what, "a list");
  return {{document_, at_ + 1}, is_null() ? 0 : static_cast<Index>(node().size)};
}

inline Value::Range<Value::Entry> Value::entries(const char* what) const {
  if (!is_map() && !is_null()) mismatch(what, "a mapping");
  return {{document_, at_ + 1}, is_null() ? 0 : static_cast<Index>(node().size / 2)};
}

inline Value Document::root() const { return {this, 0}; }

// A mapping with a fixed set of keys. Refuses any other key, and one that is repeated.
class Fields {
 public:
  Fields(Value map, const char* what, std::initializer_list<std::string_view> keys);

  std::optional<Value> find(std::string_view key) const { return map_.find(key); }
  Value need(std::string_view key) const;

 private:
  Value map_;
  const char* what_;
};

}  // namespace cplanar
