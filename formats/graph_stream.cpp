#include "formats/graph_stream.hpp"

#include "formats/lists/graph6.hpp"
#include "formats/lists/planar_code.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

bool ends_line(char c) { return c == '\n' || c == '\r'; }

// With its line break, or else the first `most` bytes. It stays in the stream.
std::string_view peek_line(ByteStream& bytes, std::size_t most, const std::string& name) {
  for (std::size_t size = 1; size <= limits::file_bytes; ++size) {
    const std::string_view line = bytes.peek(size);
    if (line.size() < size || ends_line(line.back()) || size == most) return line;
  }
  throw InputError(name + ": a line is past the limit of " + std::to_string(limits::file_bytes) +
                   " bytes");
}

std::optional<GraphStream::Record> take_graph6(ByteStream& bytes, std::size_t most,
                                               const std::string& name) {
  bool is_too_long = false;
  for (std::string_view line; !(line = peek_line(bytes, most, name)).empty();) {
    bytes.skip(line.size());
    is_too_long |= line.size() == most && !ends_line(line.back());
    if (is_too_long && ends_line(line.back())) break;
    const std::string_view body = graph6_body(line);
    if (!is_too_long && !body.empty()) return {{std::string(body)}};
  }
  if (!is_too_long) return std::nullopt;
  return {{.is_too_long = true}};
}

std::string place(const std::string& name, std::int64_t number) {
  return name + ": graph " + std::to_string(number);
}

}  // namespace

bool GraphStream::recognises(const std::string& name, std::string_view start,
                             const ReadOptions& options) {
  return is_enumeration(detect_format(name, start, options.format));
}

GraphStream::GraphStream(ByteStream bytes, std::string name, const ReadOptions& options)
    : bytes_(std::move(bytes)), name_(std::move(name)), amendments_(options) {
  // Only planar_code needs telling apart, and it may have no line break for gigabytes.
  const Format seen = detect_format(name_, bytes_.peek(planar_code_header.size()), options.format);
  format_ = is_enumeration(seen) ? seen : Format::graph6;
  refuse_cluster_by(amendments_.for_reader(), format_, name_);
  if (format_ != Format::planar_code && wide_encoding(bytes_.peek(2)) != nullptr) {
    // As Windows PowerShell redirects output. Such a file is decoded whole.
    bytes_ = ByteStream(to_utf8(std::string(bytes_.peek(limits::file_bytes)), name_));
  }
}

std::optional<GraphStream::Record> GraphStream::next(std::size_t most_bytes) {
  std::optional<Record> record;
  if (format_ != Format::planar_code) {
    record = take_graph6(bytes_, most_bytes, name_);
  } else if (auto graph = take_planar_code(bytes_, order_, place(name_, count_ + 1))) {
    record = {std::move(*graph)};
  }
  if (record) record->number = ++count_;
  return record;
}

Instance GraphStream::parse(const Record& record) const {
  return parse_graph(record, format_, name_, amendments_);
}

Instance parse_graph(const GraphStream::Record& record, Format format, const std::string& name,
                     const Amendments& amendments) {
  const std::string source = place(name, record.number);
  return amendments.apply(format == Format::planar_code ? read_planar_code(record.bytes, source)
                                                        : read_graph6(record.bytes, source),
                          format, source);
}

}  // namespace cplanar
