#include "formats/diagrams/dot/dot_graphs.hpp"

#include <algorithm>

#include "formats/diagrams/dot/dot_tokens.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

std::size_t first_graph_size(std::string_view text) {
  const std::string no_name;
  DotTokens tokens(text, no_name);
  Index depth = 0;
  try {
    for (DotToken token; (token = tokens.next()).kind != DotToken::Kind::end;) {
      depth += token.is("{") - token.is("}");
      if (depth != 0 || !token.is("}")) continue;
      const std::size_t size = text.size() - tokens.rest().size();
      token = tokens.next();
      // Files that were joined keep their byte-order marks.
      if (token.text.starts_with("\xef\xbb\xbf")) return text.find("\xef\xbb\xbf", size);
      if (token.is_keyword("graph") || token.is_keyword("digraph") || token.is_keyword("strict"))
        return size;
      break;
    }
  } catch (const InputError&) {
    return text.size();  // the reader reports it
  }
  return text.size();
}

}  // namespace

DotGraphs::DotGraphs(std::string bytes, const std::string& name) : bytes_(std::move(bytes)) {
  if (wide_encoding(bytes_) == nullptr) {
    first_size_ = first_graph_size(bytes_);
    return;
  }
  // The mark overrides a graph's `charset`, as that of UTF-16 did.
  std::string text = "\xef\xbb\xbf" + to_utf8(bytes_, name);
  first_size_ = first_graph_size(text);
  if (first_size_ < text.size()) {
    bytes_ = std::move(text);
  } else {
    first_size_ = bytes_.size();
  }
}

std::optional<DotGraphs::Graph> DotGraphs::next() {
  if (at_ >= bytes_.size()) return std::nullopt;
  const std::size_t size =
      at_ == 0 ? first_size_ : first_graph_size(std::string_view(bytes_).substr(at_));
  Graph graph{bytes_.substr(at_, size), line_};
  at_ += size;
  const auto breaks = std::ranges::count(graph.bytes, '\n');
  line_ += breaks > 0 ? breaks : std::ranges::count(graph.bytes, '\r');
  return graph;
}

}  // namespace cplanar
