#include "formats/graph_stream.hpp"

#include "formats/lists/graph6.hpp"
#include "formats/lists/planar_code.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar {
namespace {

// With its line break. It stays in the stream.
std::string_view peek_line(ByteStream& bytes, const std::string& name) {
  for (std::size_t size = 1; size <= limits::file_bytes; ++size) {
    const std::string_view line = bytes.peek(size);
    if (line.size() < size || line.back() == '\n' || line.back() == '\r') return line;
  }
  throw InputError(name + ": a line is past the limit of " + std::to_string(limits::file_bytes) +
                   " bytes");
}

std::optional<std::string> take_graph6(ByteStream& bytes, const std::string& name) {
  for (std::string_view line; !(line = peek_line(bytes, name)).empty();) {
    bytes.skip(line.size());
    if (const std::string_view body = graph6_body(line); !body.empty()) return std::string(body);
  }
  return std::nullopt;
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
  refuse_cluster_by(options, format_, name_);
  if (format_ != Format::planar_code && wide_encoding(bytes_.peek(2)) != nullptr) {
    // As Windows PowerShell redirects output. Such a file is decoded whole.
    bytes_ = ByteStream(to_utf8(std::string(bytes_.peek(limits::file_bytes)), name_));
  }
}

std::optional<GraphStream::Record> GraphStream::next() {
  std::optional<std::string> graph =
      format_ == Format::planar_code ? take_planar_code(bytes_, order_, place(name_, count_ + 1))
                                     : take_graph6(bytes_, name_);
  if (!graph) return std::nullopt;
  return Record{std::move(*graph), ++count_};
}

Instance GraphStream::parse(const Record& record) const {
  const std::string source = place(name_, record.number);
  return amendments_.apply(format_ == Format::planar_code ? read_planar_code(record.bytes, source)
                                                          : read_graph6(record.bytes, source),
                           source);
}

}  // namespace cplanar
