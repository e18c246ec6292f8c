#include <set>

#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/diagrams/dot/dot_graphs.hpp"
#include "formats/graph_stream.hpp"
#include "formats/json_lines.hpp"
#include "formats/lists/planar_code.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/files.hpp"
#include "formats/write.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

Format chosen_format(const Arguments& arguments, const std::string& path) {
  const bool unknown = !extension_of(path).empty() && !format_of_extension(path);
  if (unknown && !arguments.has("to")) {
    throw InputError(path + ": the extension names no format; give one with --to");
  }
  return output_format(path, arguments.text("to"));
}

std::optional<Format> stated_or_named(const std::string& name, const ReadOptions& options) {
  return options.format.empty() ? format_of_extension(name) : format_named(options.format);
}

void for_each_line(std::string text, const std::string& name, const ReadOptions& options,
                   const std::function<void(Instance)>& use) {
  if (wide_encoding(text) != nullptr) text = to_utf8(std::move(text), name);
  const Amendments amendments(options);
  for (std::size_t start = 0, number = 1; start < text.size(); ++number) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    if (text.find_first_not_of(" \t\r\xef\xbb\xbf", start) < end) {
      use(parse_json_line(text.substr(start, end - start), name + ":" + std::to_string(number),
                          amendments));
    }
    start = end + 1;
  }
}

int run(const Arguments& arguments) {
  const std::string path = arguments.text("output", "-");
  const Format format = chosen_format(arguments, path);
  const ReadOptions options = read_options(arguments);
  const std::string name = source_name(arguments.operands[0]);
  if (arguments.operands[0] != "-") show_progress("converting");
  std::string bytes = read_file(arguments.operands[0]);

  std::string text;
  std::set<std::string> warnings;
  const auto append = [&](Instance instance) {
    if (stated_scope(arguments) && question(arguments, instance) == Scope::any_embedding) {
      instance.rotation.reset();
      instance.outer_dart = none;
    }
    const std::string next =
        format_instance(instance, format, target_name(path),
                        [&](const std::string& message) { warnings.insert(message); });
    if (format == Format::planar_code) return append_planar_code(text, next);
    text += next;
  };
  const bool holds_many = format == Format::jsonl || is_enumeration(format);
  if (holds_many && GraphStream::recognises(name, bytes, options)) {
    GraphStream stream(ByteStream(std::move(bytes)), name, options);
    while (const auto record = stream.next()) append(stream.parse(*record));
    if (text.empty()) warnings.insert(name + ": the file holds no graph");
  } else if (holds_many && stated_or_named(name, options) == Format::jsonl) {
    for_each_line(std::move(bytes), name, options, append);
  } else if (holds_many && detect_format(name, bytes, options.format) == Format::dot) {
    const Amendments amendments(options);
    for (DotGraphs graphs(std::move(bytes), name); auto graph = graphs.next();) {
      append(parse_file(std::move(graph->bytes), name, amendments, graph->line).instance);
    }
  } else {
    append(parse_instance(std::move(bytes), name, options));
  }
  clear_progress();
  write_file(path, text);
  for (const std::string& message : warnings) warn("warning: " + message);
  return status::yes;
}

Command describe() {
  return {"convert",
          "FILE",
          "Write an instance in another format.",
          "The formats are yaml, json, jsonl, dot, gml, graphml, elk, edge_list, planar_code,\n"
          "graph6 and sparse6. A warning names whatever the new format cannot hold. A file of\n"
          "many graphs can become jsonl or one of the last three. --embedding any drops the\n"
          "rotation. Exit status: 0 written, 2 bad input, 3 at a limit.",
          Options{{"output", "OUT", "where to write (default: standard output)", 'o',
                   Role::main_output},
                  {"to", "FORMAT", "the format (default: by OUT's extension, else yaml)"}} +
              input_options() + limit_options(),
          {"cplanar convert diagram.graphml -o diagram.yaml",
           "cplanar convert layout.gml --embedding drawing -o embedded.json",
           "cplanar convert graphs.pc --clusters clusters.yaml -o graphs.jsonl"},
          run};
}

const Registration registration(60, describe);

}  // namespace
}  // namespace cplanar::cli
