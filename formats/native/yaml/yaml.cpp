// YAML text into a Document, through yaml-cpp's events.
#include "formats/native/yaml/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <sstream>

#include "formats/native/yaml/merge_keys.hpp"
#include "formats/text/encoding.hpp"
#include "model/limits.hpp"
#include "model/unicode.hpp"

namespace cplanar {
namespace {

// Of the string that starts at `offset`, or npos. If no quote is there, `offset` itself.
std::size_t closing_quote(const std::string& source, std::size_t offset) {
  const char mark = offset < source.size() ? source[offset] : '\0';
  if (mark != '"' && mark != '\'') return offset;
  for (std::size_t i = offset + 1; i < source.size(); ++i) {
    const bool escape =
        mark == '"' ? source[i] == '\\' : source[i] == mark && source[i + 1] == mark;
    if (!escape && source[i] == mark) return i;
    if (escape) ++i;
  }
  return std::string::npos;
}

// yaml-cpp holds all that follows an open bracket in memory before it reports the first. This rough
// count finds where brackets pile up beyond any doubt, or returns npos.
std::size_t find_runaway_brackets(const std::string& source) {
  constexpr std::int64_t far_too_many = 10'000;
  constexpr std::string_view before_value = " \t\n,:[{";
  std::int64_t depth = 0;
  for (std::size_t i = 0; i < source.size(); ++i) {
    const char c = source[i];
    if ((c == ']' || c == '}') && depth > 0) --depth;
    if (i > 0 && before_value.find(source[i - 1]) == std::string_view::npos) continue;
    if ((c == '[' || c == '{') && ++depth > far_too_many) return i;
    i = std::min(c == '#' ? source.find('\n', i) : closing_quote(source, i), source.size());
  }
  return std::string::npos;
}

// YAML 1.1, which PyYAML writes, has three more line breaks, and indents the text after them.
std::string without_indents_after_old_breaks(const std::string& text) {
  std::string kept;
  for (const char c : text) {
    const bool is_indent =
        c == ' ' && (kept.ends_with("\xc2\x85") || kept.ends_with("\xe2\x80\xa8") ||
                     kept.ends_with("\xe2\x80\xa9"));
    if (!is_indent) kept += c;
  }
  return kept;
}

// For the faults that are hard to see, on the line of an error or the one before it.
std::string hint_for(std::string_view source, std::size_t offset) {
  const std::size_t line = source.substr(0, offset).rfind('\n');
  const std::size_t start =
      line == std::string_view::npos ? 0 : source.substr(0, line).rfind('\n') + 1;
  const std::string_view near = source.substr(0, source.find('\n', offset)).substr(start);
  const auto has = [&](const char* part) { return near.find(part) != std::string_view::npos; };
  if (has("?") && (has("[") || has("{")))
    return "; between brackets, put a name with '?' in quotes";
  if (has("\n\t")) return "; indent with spaces, not tabs";
  return has("\u00a0") ? "; there is a no-break space near here" : "";
}

}  // namespace

class YamlHandler : public YAML::EventHandler {
 public:
  explicit YamlHandler(Document& document) : document_(document) {}

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (children_.empty()) return;  // an empty document
    add(Document::null, null_as_typed(mark.pos), mark, anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    if (text == "<<" && (tag == "?" || tag.ends_with(":merge"))) merge_keys.push_back(mark.pos);
    // yaml-cpp lets such a string run to the end of the file, if a line break is there.
    if (closing_quote(document_.source_, mark.pos) == std::string::npos) {
      document_.fail(mark.pos, "this quote is never closed; is the file cut off?");
    }
    if (document_.source_[mark.pos] == '\'' && !is_ascii(text)) {
      return add(Document::scalar, without_indents_after_old_breaks(text), mark, anchor);
    }
    // It also gives the escapes \_ and \N as single bytes.
    add(Document::scalar, is_utf8(text) ? text : with_latin1_decoded(text), mark, anchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Document::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Document::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    auto& nodes = document_.nodes_;
    const std::uint32_t first = anchored_.at(anchor);
    const std::uint32_t end = nodes[first].kind >= Document::list ? nodes[first].link : first + 1;
    if (end == 0) document_.fail(mark.pos, "an alias refers to a value that contains it");
    count_child(mark, YAML::NullAnchor);
    const std::uint32_t shift = nodes.size() - first;
    for (std::uint32_t i = first; i < end; ++i) {
      Document::Node node = nodes[i];
      const bool container = node.kind >= Document::list;
      if (container) node.link += shift;
      // Long text counts for more, as readers copy it.
      copied_ += container ? 1 : 1 + node.size / 16;
      if (copied_ > limits::alias_nodes) {
        document_.fail(mark.pos, "aliases expand past the limit of " +
                                     std::to_string(limits::alias_nodes) + " values");
      }
      nodes.push_back(node);
    }
  }

  std::vector<std::uint32_t> merge_keys;  // their offsets

 private:
  // yaml-cpp reports the name `null` and a missing value alike, the latter at the next token.
  std::string_view null_as_typed(std::size_t offset) const {
    const std::string_view source = document_.source_;
    const std::string_view rest = source.substr(std::min(offset, source.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n,:]}"));
    if (word != "~" && word != "null" && word != "Null" && word != "NULL") return {};
    const bool is_key =
        document_.nodes_[document_.open_.back()].kind == Document::map && children_.back() % 2 == 0;
    const std::size_t after = rest.find_first_not_of(" \t", word.size());
    const bool before_colon = after != std::string_view::npos && rest[after] == ':';
    return before_colon && !is_key ? std::string_view() : word;
  }
  void count_child(const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (!children_.empty()) {
      ++children_.back();
    } else if (!document_.nodes_.empty()) {
      document_.fail(mark.pos, "a second document starts here, but a file holds one");
    }
    if (anchor == YAML::NullAnchor) return;
    anchored_.resize(std::max(anchored_.size(), anchor + 1));
    anchored_[anchor] = document_.nodes_.size();
  }
  void add(Document::Kind kind, std::string_view text, const YAML::Mark& mark,
           YAML::anchor_t anchor) {
    count_child(mark, anchor);
    // A missing value is best shown at its key.
    const bool missing = kind == Document::null && text.empty();
    const std::size_t offset = missing ? document_.nodes_.back().offset : mark.pos;
    document_.add_text(kind, document_.yaml_text_.size(), text.size(), offset);
    document_.yaml_text_ += text;
  }
  void open(Document::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    count_child(mark, anchor);
    document_.open(kind, mark.pos);
    children_.push_back(0);
  }
  void close() {
    document_.close(children_.back());
    children_.pop_back();
  }

  Document& document_;
  std::vector<std::size_t> children_;  // of each open container
  std::vector<std::uint32_t> anchored_;
  std::int64_t copied_ = 0;
};

void YamlDocument::parse(Document& document) {
  std::string& source = document.source_;
  unify_line_ends(source);  // yaml-cpp knows no bare carriage return
  if (const std::size_t at = find_runaway_brackets(source); at != std::string::npos) {
    document.refuse_nesting(at);
  }
  std::istringstream stream(source);
  YamlHandler handler(document);
  try {
    YAML::Parser parser(stream);
    // On a stray comma yaml-cpp reports empty documents for ever.
    constexpr int most_documents = 8;
    for (int count = 1; parser.HandleNextDocument(handler); ++count) {
      if (count < most_documents) continue;
      document.fail(source.size(), "not valid YAML: stray text at the top level");
    }
  } catch (const YAML::Exception& error) {
    const std::size_t last = source.find_last_not_of(" \t\r\n");
    const std::size_t offset = std::min<std::size_t>(std::max(error.mark.pos, 0), last + 1);
    document.fail(offset,
                  "not valid YAML: " + error.msg +
                      (offset > last ? "; is the file cut off?" : hint_for(source, offset)));
  }
  if (document.nodes_.empty()) document.fail(0, "the file is empty");
  document.text_ = document.yaml_text_.data();
  if (!handler.merge_keys.empty()) YamlMerger(document, std::move(handler.merge_keys)).run();
}

}  // namespace cplanar
