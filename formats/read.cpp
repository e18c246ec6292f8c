#include "formats/read.hpp"

#include "formats/amendments.hpp"
#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/gml.hpp"
#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/format.hpp"
#include "formats/graph_stream.hpp"
#include "formats/native/native.hpp"
#include "formats/native/yaml/yaml.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

Instance only_graph(std::string bytes, const std::string& name, const ReadOptions& options) {
  GraphStream stream(ByteStream(std::move(bytes)), name, options);
  const std::optional<GraphStream::Record> first = stream.next();
  if (!first) throw InputError(name + ": the file holds no graph");
  Instance instance = stream.parse(*first);
  if (!stream.next()) return instance;
  throw InputError(name +
                   ": the file holds several graphs; `cplanar batch` decides them all, and "
                   "`cplanar convert` writes them to a .jsonl file, one a line");
}

Instance parse_as(Format format, std::string bytes, const std::string& name,
                  const ReadOptions& options) {
  if (format == Format::dot) return read_dot(std::move(bytes), name, options);
  if (format == Format::gml) return read_gml(std::move(bytes), name, options);
  if (format == Format::graphml) return read_graphml(std::move(bytes), name, options);
  refuse_cluster_by(options, format, name);
  constexpr Index fits_in_cache = 20'000;
  const YamlDocument document(std::move(bytes), name, options.warn);
  return options.may_renumber ? read_native(document.root(), fits_in_cache)
                              : read_native(document.root());
}

}  // namespace

Instance parse_instance(std::string bytes, const std::string& name, const ReadOptions& options) {
  if (bytes.empty()) throw InputError(name + ": the file is empty");
  if (bytes.starts_with("\x1f\x8b\x08")) {
    throw InputError(name + ": the file is compressed; unpack it first, as with `gzip -dc`");
  }
  const Format format = detect_format(name, bytes, options.format);
  if (is_enumeration(format)) return only_graph(std::move(bytes), name, options);
  const Amendments amendments(options);
  return amendments.apply(parse_as(format, std::move(bytes), name, options), name);
}

Instance read_instance(const std::string& path, const ReadOptions& options) {
  return parse_instance(read_file(path), source_name(path), options);
}

}  // namespace cplanar
