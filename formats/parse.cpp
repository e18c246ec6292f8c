#include "formats/parse.hpp"

#include "formats/diagrams/dot/dot.hpp"
#include "formats/diagrams/gml.hpp"
#include "formats/diagrams/graphml/graphml.hpp"
#include "formats/diagrams/json/elk.hpp"
#include "formats/diagrams/json/node_link.hpp"
#include "formats/foreign.hpp"
#include "formats/graph_stream.hpp"
#include "formats/lists/edge_list.hpp"
#include "formats/native/native.hpp"
#include "formats/text/encoding.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// None of these keys is allowed in a native instance.
std::optional<Format> foreign_json(Value root) {
  const auto starts_with_data = [](std::optional<Value> list) {
    if (!list || !list->is_list() || list->extent() == 0) return false;
    const Value first = *list->items("a list");
    return first.find("data") && !first.find("id");
  };
  if (root.find("elements") || starts_with_data(root) || starts_with_data(root.find("nodes")))
    return Format::cytoscape;
  if (root.find("nodes")) return Format::node_link;
  if (root.find("children")) return Format::elk;
  return std::nullopt;
}

bool may_be_native(Value root) {
  for (const char* key : {"format", "rotation", "vertices", "edges", "clusters"}) {
    if (root.find(key)) return true;
  }
  return false;
}

// What a reader does not recognise is told with the formats that there are.
template <class Read>
auto listing_formats_unless(bool is_recognised, Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    const bool is_misspelt =
        std::string_view(error.what()).find("did you mean") != std::string_view::npos;
    if (is_recognised || is_misspelt) throw;
    throw InputError(error.what() + (". " + readable_formats()));
  }
}

Instance only_graph(std::string bytes, const std::string& name, const Amendments& amendments) {
  GraphStream stream(ByteStream(std::move(bytes)), name, for_splitting(amendments.for_reader()));
  const std::optional<GraphStream::Record> first = stream.next();
  if (!first) throw InputError(name + ": the file holds no graph");
  Instance instance = parse_graph(*first, stream.format(), name, amendments);
  if (!stream.next()) return instance;
  throw InputError(name +
                   ": the file holds several graphs; `cplanar batch` decides them all, and "
                   "`cplanar convert` writes them to a .jsonl file, one a line");
}

Parsed parse_as(Format format, std::string bytes, const std::string& name,
                const Amendments& amendments, Index first_line, std::string_view start) {
  const ReadOptions& options = amendments.for_reader();
  const auto amended = [&](Instance instance) {
    return Parsed{amendments.apply(std::move(instance), format, name), format};
  };
  if (is_enumeration(format)) return {only_graph(std::move(bytes), name, amendments), format};
  if (format == Format::dot) return amended(read_dot(std::move(bytes), name, options, first_line));
  if (format == Format::gml) return amended(read_gml(std::move(bytes), name, options));
  if (format == Format::graphml) {
    return amended(listing_formats_unless(start.find("graphml") != std::string_view::npos, [&] {
      return read_graphml(std::move(bytes), name, options);
    }));
  }
  if (format == Format::edge_list) {
    refuse_cluster_by(options, format, name);
    return amended(read_edge_list(std::move(bytes), name, options));
  }
  std::optional<YamlDocument> document;
  const Value root = listing_formats_unless(format != Format::yaml || has_native_key(start), [&] {
    return document.emplace(std::move(bytes), name, options.warn).root();
  });
  return parse_document(root, format, name, amendments);
}

}  // namespace

Parsed parse_document(Value root, Format format, const std::string& name,
                      const Amendments& amendments) {
  const ReadOptions& options = amendments.for_reader();
  if (is_native(format)) format = foreign_json(root).value_or(format);
  const auto read = [&] {
    if (format == Format::node_link) return read_node_link(root, name, options);
    if (format == Format::cytoscape) return read_cytoscape(root, name, options);
    if (format == Format::elk) return read_elk(root, name, options);
    if (!root.is_map()) throw InputError(name + ": the format is not recognised");
    return listing_formats_unless(may_be_native(root), [&] {
      refuse_cluster_by(options, format, name);
      constexpr Index fits_in_cache = 20'000;
      return options.may_renumber ? read_native(root, fits_in_cache) : read_native(root);
    });
  };
  return {amendments.apply(listing_formats_unless(root.is_map() || !is_native(format), read),
                           format, name),
          format};
}

Parsed parse_file(std::string bytes, const std::string& name, const Amendments& amendments,
                  Index first_line) {
  if (bytes.empty()) throw InputError(name + ": the file is empty");
  if (bytes.starts_with("\x1f\x8b\x08")) {
    throw InputError(name + ": the file is compressed; unpack it first, as with `gzip -dc`");
  }
  const std::string& stated = amendments.for_reader().format;
  const Format format = detect_format(name, bytes, stated);
  const std::string start = first_lines(bytes);
  const auto refuse_if_foreign = [&] {
    if (const char* seen = foreign_format(name, start)) {
      throw InputError(name + ": this looks like " + seen + ", which is not read. " +
                       readable_formats());
    }
  };
  // Almost any text would pass for an edge list. Other readers have the first word.
  if (format == Format::edge_list && stated.empty()) refuse_if_foreign();
  try {
    return parse_as(format, std::move(bytes), name, amendments, first_line, start);
  } catch (const InputError&) {
    if (format != Format::json && format != Format::gml && stated.empty()) refuse_if_foreign();
    throw;
  }
}

}  // namespace cplanar
