// The graphs of a planar_code, graph6 or sparse6 file, one at a time and in constant memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/amendments.hpp"
#include "formats/format.hpp"
#include "formats/text/byte_stream.hpp"

namespace cplanar {

class GraphStream {
 public:
  struct Record {
    std::string bytes;
    std::int64_t number = 0;   // from 1
    bool is_too_long = false;  // and so has no bytes
  };

  // Whether the file is of such a format. `start` is its first line, or more, as it is on disk.
  static bool recognises(const std::string& name, std::string_view start,
                         const ReadOptions& options);

  // `name` stands for the file in messages. Throws InputError if the clusters file is bad.
  GraphStream(ByteStream bytes, std::string name, const ReadOptions& options);

  Format format() const { return format_; }
  // Splits off the next graph without decoding it, and passes a line of more than `most_bytes`
  // without holding it. Throws InputError if the rest is unreadable.
  std::optional<Record> next(std::size_t most_bytes = SIZE_MAX);
  // Applies the options, too. Safe from several threads. An InputError concerns this graph alone.
  Instance parse(const Record& record) const;

 private:
  ByteStream bytes_;
  std::string name_;
  Amendments amendments_;
  Format format_ = Format::graph6;
  ByteOrder order_ = ByteOrder::unknown;
  std::int64_t count_ = 0;
};

// For a stream that only splits, and leaves each record to parse_graph().
inline ReadOptions for_splitting(const ReadOptions& options) {
  return {.format = options.format, .cluster_by = options.cluster_by};
}
Instance parse_graph(const GraphStream::Record& record, Format format, const std::string& name,
                     const Amendments& amendments);

}  // namespace cplanar
