#include "formats/amendments.hpp"

#include "formats/clusters_table.hpp"
#include "formats/foreign.hpp"
#include "formats/geometry/drawing.hpp"
#include "formats/lookalikes.hpp"
#include "formats/native/clusters_reader.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/files.hpp"
#include "formats/text/text.hpp"
#include "model/admission.hpp"
#include "model/errors.hpp"

namespace cplanar {
namespace {

// Judged by the first line that says anything: a title may have a colon too, but no list after it.
bool is_mapping(const std::string& name, std::string_view bytes) {
  const std::optional<Format> named = format_of_extension(name);
  if (named && is_native(*named)) return true;
  const std::string start = first_lines(bytes);
  for (std::string_view rest = start; !rest.empty();) {
    const std::string_view line = trimmed(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(rest.find('\n'), rest.size() - 1) + 1);
    if (line.empty() || line[0] == '#') continue;
    for (const char* opening : {"{", "---", "%YAML", "? ", "/*", "//"}) {
      if (line.starts_with(opening)) return true;
    }
    for (const char* value : {": [", ": {", ": &", ": !", ": #", ": ~", ": null"}) {
      if (on_one_line(line).find(value) != std::string::npos) return true;
    }
    const std::string_view next = trimmed(rest).substr(0, trimmed(rest).find('\n'));
    const bool goes_on =
        next.empty() || next.find_first_of("-[{#") == 0 || next.find(':') != std::string_view::npos;
    return (line.ends_with(':') && goes_on) || has_native_key(start);
  }
  return true;
}

}  // namespace

void refuse_cluster_by(const ReadOptions& options, Format format, const std::string& name) {
  if (options.cluster_by.empty()) return;
  throw InputError(name + ": no vertex has the attribute " + quote(options.cluster_by) + ", as " +
                   format_name(format) + " files have none; --clusters takes a second file");
}

Amendments::Amendments(const ReadOptions& options) : options_(options), for_reader_(options) {
  if (options.match_labels && options.clusters_file.empty()) {
    throw InputError("--match-labels needs --clusters");
  }
  if (options.clusters_file.empty()) return;
  for_reader_.cluster_by.clear();
  clusters_bytes_ = read_file(options.clusters_file);
  const std::string name = source_name(options.clusters_file);
  if (!is_mapping(name, clusters_bytes_)) {
    table_ = std::make_unique<Table>(clusters_bytes_, name, options.encoding, options.warn);
  } else if (options.cluster_by.empty()) {
    mapping_ = std::make_unique<YamlDocument>(clusters_bytes_, name, options.warn);
  } else {
    throw InputError(
        name +
        ": give --cluster-by or --clusters, not both, unless this is a table with such a column");
  }
}

void clear_clusters(Instance& instance, const std::string& source) {
  if (!instance.stands_for.empty()) {
    throw InputError(source + ": edges end at the file's clusters, so they cannot be replaced");
  }
  instance.home.assign(instance.home.size(), root_cluster);
  instance.parent = {none};
  instance.cluster_names = Instance().cluster_names;
  instance.cluster_labels = {};
  instance.looks.of_clusters.clear();
  instance.boxes.of_clusters.clear();
}

void Amendments::replace_clusters(Instance& instance, Format format,
                                  const std::string& source) const {
  clear_clusters(instance, source);
  if (table_) return read_clusters_table(*table_, options_, format == Format::edge_list, instance);
  VertexFinder vertices(instance, options_.match_labels, options_.warn);
  read_clusters_file(mapping_->root(), vertices, instance);
}

Instance Amendments::apply(Instance instance, Format format, const std::string& source) const {
  if (mapping_ || table_) replace_clusters(instance, format, source);
  admit(instance, source);
  warn_of_lookalikes(instance, source, options_.warn);
  if (options_.from_drawing) embed_as_drawn(instance, source);
  return instance;
}

}  // namespace cplanar
