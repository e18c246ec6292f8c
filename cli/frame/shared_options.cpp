#include "cli/frame/shared_options.hpp"

#include <cctype>
#include <charconv>
#include <cmath>

#include "cli/frame/console.hpp"
#include "cli/frame/heap.hpp"
#include "cli/frame/watchdog.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli {
namespace {

// A positive number times its unit, or 0 if the option is absent.
double quantity(const Arguments& arguments, const std::string& name,
                const std::map<std::string, double>& units, const std::string& examples) {
  if (!arguments.has(name)) return 0;
  const std::string typed = arguments.text(name);
  double value = 0;
  const char* end = std::from_chars(typed.data(), typed.data() + typed.size(), value).ptr;
  std::string unit;
  for (; *end != '\0'; ++end) {
    if (*end != ' ') unit += static_cast<char>(std::tolower(static_cast<unsigned char>(*end)));
  }
  if (!std::isfinite(value) || value <= 0 || !units.contains(unit)) {
    throw InputError("--" + name + " takes a positive amount such as " + examples + ", not " +
                     quote(typed));
  }
  return value * units.at(unit);
}

}  // namespace

Options input_options() {
  return {
      {"embedding", "given|any|drawing",
       "the file's rotation (default if it has one), any, or its coordinates"},
      {"cluster-by", "ATTRIBUTE", "take the clusters from a vertex attribute, or a table's column"},
      {"clusters", "FILE", "take the clusters from a second file: a mapping or a table", 0,
       Role::input},
      {"match-labels", "", "that file lists vertices by label, not by name"},
      {"ignore-invisible", "", "leave out the edges that a diagram does not show"},
      {"header", "yes|no", "whether an edge list's first row is a header"},
      {"encoding", "NAME", "the code page of a table, such as cp1251"},
      {"from", "FORMAT", "the input's format, if detection fails"}};
}

ReadOptions read_options(const Arguments& arguments) {
  return {.format = arguments.text("from"),
          .cluster_by = arguments.text("cluster-by"),
          .clusters_file = arguments.text("clusters"),
          .from_drawing = arguments.text("embedding") == "drawing",
          .warn = [](const std::string& message) { warn("warning: " + message); },
          .match_labels = arguments.has("match-labels"),
          .ignore_invisible = arguments.has("ignore-invisible"),
          .has_header = arguments.has("header") ? std::optional(arguments.text("header") == "yes")
                                                : std::nullopt,
          .encoding = arguments.text("encoding")};
}

Parsed load_file(const Arguments& arguments, bool may_renumber) {
  const std::string& path = arguments.operands.at(0);
  if (path != "-") show_progress("reading");
  // That heap keeps what is freed, and rounds up to huge pages.
  if (!arguments.has("memory-limit")) prepare_heap(path);
  ReadOptions options = read_options(arguments);
  options.may_renumber = may_renumber;
  std::string bytes = read_file(path);
  Parsed parsed = parse_file(std::move(bytes), source_name(path), Amendments(options));
  if (parsed.instance.rotation) prepare_heap_for_tables();
  return parsed;
}

Instance load_instance(const Arguments& arguments, bool may_renumber) {
  return load_file(arguments, may_renumber).instance;
}

std::optional<Scope> stated_scope(const Arguments& arguments) {
  if (!arguments.has("embedding")) return std::nullopt;
  return arguments.text("embedding") == "any" ? Scope::any_embedding : Scope::given_embedding;
}

Scope question(const Arguments& arguments, const Instance& instance) {
  if (instance.rotation) return stated_scope(arguments).value_or(Scope::given_embedding);
  if (stated_scope(arguments) == Scope::given_embedding) {
    throw InputError(source_name(arguments.operands.at(0)) +
                     ": the file gives no rotation; use --embedding any or --embedding drawing");
  }
  return Scope::any_embedding;
}

Options limit_options() {
  return {{"time-limit", "SECONDS", "give up after this long, such as 30, 0.5 or 10m"},
          {"memory-limit", "SIZE", "give up past this much, in MB or such as 512M or 4G"}};
}

Limits stated_limits(const Arguments& arguments) {
  std::map<std::string, double> sizes{{"", 1 << 20}, {"b", 1}};
  double bytes = 1;
  for (const std::string prefix : {"k", "m", "g", "t"}) {
    bytes *= 1024;
    for (const char* suffix : {"", "b", "ib"}) sizes[prefix + suffix] = bytes;
  }
  Limits limits;
  limits.seconds = quantity(arguments, "time-limit",
                            {{"", 1}, {"ms", 1e-3}, {"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}},
                            "30, 0.5 or 10m");
  const double memory = quantity(arguments, "memory-limit", sizes, "200, 512M or 4G");
  limits.bytes = static_cast<std::size_t>(std::min(std::ceil(memory), 1e18));
  return limits;
}

Limits limits_from(const Arguments& arguments) {
  Limits limits = watchdog::attach(stated_limits(arguments));
  limits.progress = show_progress;
  return limits;
}

}  // namespace cplanar::cli
