// JSON text into a Document, through RapidJSON's events.
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include "formats/native/document.hpp"
#include "formats/text/encoding.hpp"
#include "model/unicode.hpp"

namespace cplanar {

class JsonHandler : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonHandler> {
 public:
  JsonHandler(Document& document, const rapidjson::InsituStringStream& stream)
      : document_(document), stream_(stream) {}

  bool Null() { return add(Document::null, offset() - 4, 0); }
  bool Bool(bool value) { return add(Document::scalar, offset() - (value ? 4 : 5), value ? 4 : 5); }
  bool String(const char* text, unsigned size, bool /*copy*/) {
    // RapidJSON lets the second half of a surrogate pair stand alone.
    if (has_escapes_ && !is_utf8({text, size})) {
      document_.fail(text - document_.text_, "this string has half of a surrogate pair");
    }
    return add(Document::scalar, text - document_.text_, size);
  }
  bool RawNumber(const char* text, unsigned size, bool /*copy*/) {
    if (text[size - 1] > '9' && !first_word) first_word = text - document_.text_;
    return add(Document::scalar, text - document_.text_, size);
  }
  bool StartObject() { return open(Document::map); }
  bool StartArray() { return open(Document::list); }
  bool EndObject(unsigned members) { return EndArray(2 * members); }
  bool EndArray(unsigned items) {
    document_.close(items);
    return true;
  }

  std::optional<std::size_t> first_word;  // where NaN or Infinity stands

 private:
  std::size_t offset() const { return stream_.src_ - stream_.head_; }
  bool add(Document::Kind kind, std::size_t start, std::size_t size) {
    document_.add_text(kind, start, size, start);
    return true;
  }
  bool open(Document::Kind kind) {
    document_.open(kind, offset() - 1);
    return true;
  }

  Document& document_;
  const rapidjson::InsituStringStream& stream_;
  const bool has_escapes_ = document_.source_.find('\\') != std::string::npos;
};

void Document::parse_json() {
  constexpr unsigned flags = rapidjson::kParseInsituFlag | rapidjson::kParseNumbersAsStringsFlag |
                             rapidjson::kParseCommentsFlag | rapidjson::kParseTrailingCommasFlag |
                             rapidjson::kParseNanAndInfFlag;
  unify_line_ends(source_);  // RapidJSON ends a comment only at a line feed
  text_ = source_.data();
  nodes_.reserve(source_.size() / 4);
  const std::size_t last = source_.find_last_not_of(" \t\r\n");
  rapidjson::InsituStringStream stream(source_.data());
  JsonHandler handler(*this, stream);
  const rapidjson::ParseResult result = rapidjson::Reader().Parse<flags>(stream, handler);
  if (!result.IsError()) {
    // Python writes these words for networkx's attributes. No format of ours has them.
    if (!handler.first_word || root().find("nodes") || root().find("elements")) return;
    fail(*handler.first_word, "not valid JSON: invalid value");
  }
  if (result.Offset() > last) fail(last + 1, "the file ends too early; is it cut off?");
  if (result.Code() == rapidjson::kParseErrorDocumentRootNotSingular &&
      source_[result.Offset()] == '{') {
    fail(result.Offset(),
         "a second document starts here; `cplanar batch --from jsonl` reads one a line");
  }
  std::string cause = rapidjson::GetParseError_En(result.Code());
  cause.front() = static_cast<char>(std::tolower(cause.front()));
  cause.pop_back();
  fail(result.Offset(), "not valid JSON: " + cause);
}

}  // namespace cplanar
