#include "draw/diagram_file.hpp"

#include "draw/documents/elk_document.hpp"
#include "draw/documents/graphviz_sizes.hpp"
#include "draw/documents/graphviz_svg.hpp"
#include "draw/documents/plain_elk.hpp"
#include "formats/parse.hpp"
#include "model/errors.hpp"

namespace cplanar {

struct DiagramFile::Contents {
  std::string name;
  Instance instance;
  Measures measures;
  std::optional<DotDocument> dot;
  std::optional<Document> json;
  std::optional<ElkDocument> elk;
};

DiagramFile::DiagramFile(std::string bytes, std::string name, ReadOptions options)
    : contents_(std::make_unique<Contents>()) {
  Contents& file = *contents_;
  file.name = std::move(name);
  options.warns_of_invisible = false;
  options.may_renumber = false;
  const Amendments amendments(options);
  Parsed parsed = parse_file(bytes, file.name, amendments);
  file.instance = std::move(parsed.instance);
  const bool keeps_clusters = options.cluster_by.empty() && options.clusters_file.empty();
  if (parsed.format == Format::dot) {
    file.dot = dot_document(read_dot_source(std::move(bytes), file.name, amendments.for_reader()),
                            file.instance, file.name);
    file.measures = measure_by_graphviz(*file.dot, file.instance, file.name, options.warn);
    return;
  }
  if (parsed.format == Format::elk && keeps_clusters) {
    try {
      file.json.emplace(std::move(bytes), file.name);
    } catch (const InputError&) {
      // It is written as YAML, which does not tell text from numbers.
    }
  }
  file.measures = file.json ? file.elk.emplace(file.json->root(), file.instance).measures()
                            : measure(file.instance);
}

DiagramFile::DiagramFile(DiagramFile&& other) noexcept = default;
DiagramFile& DiagramFile::operator=(DiagramFile&& other) noexcept = default;
DiagramFile::~DiagramFile() = default;

const Instance& DiagramFile::instance() const { return contents_->instance; }
const Measures& DiagramFile::measures() const { return contents_->measures; }

std::string DiagramFile::format(const Layout& layout, LayoutFormat format) const {
  const auto& [name, instance, measures, dot, json, elk] = *contents_;
  if (layout.vertices.size() != measures.vertices.size() ||
      layout.clusters.size() != measures.clusters.size() ||
      layout.edges.size() != measures.edges.size())
    throw InputError(name + ": the layout is of another graph");
  if (elk && format == LayoutFormat::elk) return elk->with(layout);
  if (!dot || format == LayoutFormat::elk)
    return in_default_style(instance, measures, layout, format, name);
  DotSource placed = dot->placed(instance, measures, layout);
  return format == LayoutFormat::svg ? svg_by_graphviz(std::move(placed), name)
                                     : format_dot_source(placed);
}

std::string in_default_style(const Instance& instance, const Measures& measures,
                             const Layout& layout, LayoutFormat format, const std::string& name) {
  if (format == LayoutFormat::elk) return plain_elk(instance, layout, name);
  if (format == LayoutFormat::svg) return layout_svg(instance, layout);
  return format_dot_source(plain_dot(instance, layout, name).placed(instance, measures, layout));
}

}  // namespace cplanar
